"""A fit for each class, session or regime."""

from __future__ import annotations

from typing import Any

from numpy.typing import ArrayLike

from .._base.messages import message_of, refusal
from .._base.types import Indices
from .._base.warnings import warn
from .._input.beside import take_beside
from .._input.blocks import BLOCK_VALUES
from .._input.groups import part_of, rows_by_label
from .._input.no_data import warn_of_times
from .._input.options import Bulk, NanPolicy, Options, Seed, Shrinkage
from .._input.source import Source
from .._input.weights import weighted_source, without_absent
from .._methods.dispatch import check_method
from .._methods.parts import Parts
from .._methods.progress import reporting
from .._result.result import Result
from .api import result_of

_NAMED = 10


def fit_groups(
    X: ArrayLike,
    groups: Any,
    eps: float | None = None,
    t_norm: float | None = None,
    t_inner: float | None = None,
    *,
    method: str = "auto",
    assume_centered: bool | None = None,
    t_clip: float | None = None,
    random_state: Seed = 0,
    n_threads: int | None = None,
    shrinkage: Shrinkage = None,
    nan_policy: NanPolicy = "raise",
    bulk: Bulk = "auto",
    progress: bool = False,
    sample_weight: Any = None,
) -> dict[Any, Result]:
    """The `fit` of each group of rows, by label, in order of first appearance.

    `groups` is a label for each row of `X` (n, d), or the name of a column of a frame. A list of
    names, or a table of labels, groups by all of them, and the labels are then tuples. A group that
    cannot be fitted, such as one of a single row, is left out with a warning that names it.

    Examples
    --------
    >>> import numpy as np
    >>> X = np.random.default_rng(0).standard_normal((400, 2))
    >>> X[:100] += 20
    >>> results = fit_groups(X, ["far"] * 100 + ["near"] * 300)
    >>> {label: result.counts["kept"] for label, result in results.items()}
    {'far': 100, 'near': 300}
    """
    options = Options.of(locals(), per_row=True)
    X, groups = take_beside(X, groups, "groups")
    source = weighted_source(X, sample_weight)
    warn_of_times(source)
    return fit_parts(source, groups, options)[0]


def fit_parts(
    source: Source, labels: Any, options: Options
) -> tuple[dict[Any, Result], dict[Any, Indices]]:
    """The results, and the rows of every group."""
    check_method(options, is_weighted=source.weights is not None)
    without_absent(source).check_missing(options.allows_missing)
    members, unlabelled = rows_by_label(labels, source, "groups")
    if not members:
        raise ValueError("No row has a group: every label is missing.")
    if unlabelled:
        warn(
            "unlabelled rows",
            "{unlabelled:,} of the rows have no group label, and were left out.",
            unlabelled=unlabelled,
        )
    parts, waiting = Parts(options, len(members), "groups"), list(members)[::-1]
    results: dict[Any, Result] = {}
    failures: dict[Any, ValueError] = {}
    with reporting(options) as report:
        while waiting:
            batch, size = {}, 0
            while waiting and size < BLOCK_VALUES:
                label = waiting.pop()
                batch[label] = part_of(source, members[label], f"group {label!r}")
                size += batch[label].values.size
            for label, answer in zip(batch, parts.run(result_of, [*batch.values()]), strict=True):
                if isinstance(answer, Result):
                    results[label], answer._threads = answer, options.n_threads
                else:
                    failures[label] = answer
                if report:
                    report("fitting", (len(results) + len(failures)) / len(members))
    if failures:
        label = next(iter(failures))
        error = message_of(failures[label])
        if not results:
            raise refusal(
                "no group fitted",
                "No group could be fitted. In group {label!r}: {error}",
                label=label,
                error=error,
            )
        names = ", ".join(map(repr, list(failures)[:_NAMED])) + ", ..." * (len(failures) > _NAMED)
        warn(
            "groups not fitted",
            "{count:,} of the groups could not be fitted, and were left out: {names}. In "
            "{label!r}: {error}",
            count=len(failures),
            names=names,
            label=label,
            error=error,
        )
    parts.warn()
    return results, members

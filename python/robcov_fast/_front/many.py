"""Many small estimates in one call."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from .._base.machine import check_width
from .._base.types import Floats
from .._estimate.estimate import Estimate
from .._input.blocks import BLOCK_VALUES
from .._input.convert import as_array, as_source
from .._input.options import Bulk, NanPolicy, Options, Seed, Shrinkage
from .._input.source import Source, is_lazy
from .._input.weights import with_weights, without_absent
from .._methods.adaptive.batch import estimate_plain
from .._methods.dispatch import check_method
from .._methods.parts import Parts
from .._methods.progress import reporting
from .._missing.survey import known_columns
from .._native.backend import core
from .api import estimate_of

_MOST_AT_ONCE = 512


def estimate_many(
    stack: ArrayLike | Sequence[ArrayLike],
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
) -> Floats:
    """The (b, d, d) covariances that `estimate` gives for each slice of `stack`, in parallel.

    `stack` is a (b, n, d) array, which may be a view and is not copied whole, or a list of arrays
    that have the same columns. `sample_weight` is (n,) for all, or has an entry for each slice.
    Each kind of warning comes once, with a count. If missing values are allowed, a column with
    fewer than 3 values in a slice is NaN there.

    Examples
    --------
    >>> X = np.random.default_rng(0).standard_normal((300, 3))
    >>> windows = np.lib.stride_tricks.sliding_window_view(X, 100, axis=0).transpose(0, 2, 1)
    >>> estimate_many(windows).shape
    (201, 3, 3)
    """
    options = Options.of(locals(), per_row=False)
    check_method(options, is_weighted=sample_weight is not None)
    slices = _slices(stack)
    parts, first, done = Parts(options, len(slices), "slices"), as_source(slices[0], "stack[0]"), 0
    d, weights = first.values.shape[1], _weights(sample_weight, len(slices))
    check_width(d, options.n_threads)
    out = np.empty((len(slices), d, d))
    with reporting(options) as report:
        for sources in _batches(slices, first, weights):
            estimates = estimate_plain(
                sources, parts.options, core.Context(options.n_threads, None)
            )
            for k, estimate in estimates.items():
                out[done + k] = estimate.shrunk(options.shrinkage).covariance
            rest = [k for k in range(len(sources)) if k not in estimates]
            answers = parts.run(_of_known_columns, [sources[k] for k in rest])
            for k, answer in zip(rest, answers, strict=True):
                if isinstance(answer, ValueError):
                    name, message = sources[k].name, str(answer)
                    raise ValueError(message if name in message else f"In {name}: {message}")
                out[done + k] = answer.covariance
                if report:
                    report("fitting", (done + k) / len(slices))
            done += len(sources)
            if report:
                report("fitting", done / len(slices))
    parts.warn()
    return out


def _of_known_columns(source: Source, options: Options) -> Estimate:
    if not options.allows_missing:
        return estimate_of(source, options)
    present, d = without_absent(source), source.values.shape[1]
    if len(known := known_columns(present)) < d:
        present.check_missing(allowed=True)
    if len(known) == 0:
        return Estimate(np.zeros(0), np.zeros((0, 0)), 0).widened(known, d)
    return estimate_of(source.narrowed(known), options).widened(known, d)


def _slices(stack: Any) -> Any:
    if hasattr(stack, "__array__") and not isinstance(stack, np.ndarray) and not is_lazy(stack):
        stack = as_array(stack)
    shape = getattr(stack, "shape", None)
    if shape is None and (isinstance(stack, str | bytes) or not isinstance(stack, Sequence)):
        raise TypeError(
            f"stack must be a 3-D array or a list of 2-D ones, not {type(stack).__name__}."
        )
    if shape is not None and len(shape) != 3 and not (len(shape) == 1 and stack.dtype == object):
        raise ValueError(
            f"stack must have the shape (slices, rows, columns), not {shape}. For one table, use "
            "estimate."
        )
    if len(stack) == 0:
        raise ValueError("stack is empty: it has no slices.")
    return stack


def _weights(given: Any, count: int) -> Any:
    """Those of each slice."""
    if given is None:
        return None
    if isinstance(given, str | bytes) or not hasattr(given, "__len__") or len(given) == 0:
        raise TypeError(f"sample_weight must have a weight for each row of a slice, not {given!r}.")
    if not isinstance(given, list | tuple) and np.ndim(given) > 1:
        given = as_array(given)
    if np.ndim(next(iter(given))) == 0:
        return [given] * count
    if len(given) != count:
        raise ValueError(f"sample_weight is for {len(given):,} slices, but stack has {count:,}.")
    return given


def _batches(slices: Any, first: Source, weights: Any) -> Iterator[list[Source]]:
    batch: list[Source] = []
    size = 0
    for k in range(len(slices)):
        source = as_source(slices[k], f"stack[{k}]")
        if source.values.shape[1] != first.values.shape[1]:
            raise ValueError(
                f"stack[{k}] has {source.values.shape[1]} columns, but stack[0] has "
                f"{first.values.shape[1]}."
            )
        if source.columns and first.columns and source.columns != first.columns:
            raise ValueError(f"stack[{k}] has other column names than stack[0], or another order.")
        if weights is not None:
            source = with_weights(source, weights[k], f"sample_weight of stack[{k}]")
        batch.append(source)
        size += source.values.size
        if size >= BLOCK_VALUES or len(batch) == _MOST_AT_ONCE or k == len(slices) - 1:
            yield batch
            batch, size = [], 0

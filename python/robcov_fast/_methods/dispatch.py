"""Runs the method that the options name, with the steps that all of them share."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from .._base.machine import check_width
from .._base.messages import refusal
from .._input.no_data import warn_of_omitted, warn_of_times
from .._input.options import Options, one_of
from .._input.source import Source, is_lazy
from .._input.weights import without_absent
from .._native.backend import core
from .._rules.verdicts import KEPT, MISSING
from .absent_rows import with_absent_rows
from .adaptive import fit as adaptive
from .cellwise import fit as cellwise
from .exact import fit as exact
from .lazy_outputs import made_lazy
from .model import Model
from .progress import reporting

METHODS: dict[str, Callable[[Source, Options, core.Context], Model]] = {
    "exact": exact.fit,
    "adaptive": adaptive.fit,
    "cellwise": cellwise.fit,
}


def model_of(whole: Source, options: Options) -> Model:
    """Its estimate is not yet shrunk."""
    check_method(options, is_weighted=whole.weights is not None)
    warn_of_times(whole)
    check_width(whole.values.shape[1], options.n_threads)
    source = without_absent(whole)
    with reporting(options) as report:
        model = METHODS[options.method](source, options, core.Context(options.n_threads, report))
    warn_of_omitted(source, model.counts[MISSING])
    if not options.per_row:
        return model
    context = core.Context(options.n_threads, None)
    if source.is_lazy and not is_lazy(model.codes):
        model = made_lazy(model, source, options, context)
    if model.weigher is not None:
        weights = source.by_row(model.weigher, np.zeros(0), context)
        model = replace(model, weights=np.where(model.codes == KEPT, weights, 0))
    return model if source is whole else with_absent_rows(model, whole)


def check_method(options: Options, *, is_weighted: bool = False) -> None:
    """Refuses options that their method cannot take."""
    one_of("method", options.method, "auto", *METHODS)
    if options.method == "exact":
        if options.eps is None:
            raise refusal(
                "missing option",
                "The exact method needs `eps`, an upper bound on the share of bad rows.",
            )
        if is_weighted or options.bulk != "auto":
            name = "sample_weight" if is_weighted else f'bulk="{options.bulk}"'
            raise refusal(
                "unsupported option",
                "The exact method is the paper's algorithm, which has no `{name}`. Leave it out, "
                'or use `method="adaptive"`.',
                name=name,
            )
        if options.nan_policy == "impute":
            raise refusal(
                "unsupported option",
                "The exact method cannot impute: the paper's algorithm and its proof need whole "
                'rows. Pass `nan_policy="omit"`, or use `method="adaptive"`.',
            )
    elif options.method == "cellwise" and options.bulk not in ("auto", "mixed"):
        raise refusal(
            "unsupported option",
            'The cellwise method has no `bulk="{bulk}"`. Pass `bulk="auto"`, or `bulk="mixed"` to '
            'drop no group, or use `method="adaptive"`.',
            bulk=options.bulk,
        )
    elif (options.t_norm, options.t_inner, options.t_clip) != (None, None, None):
        raise refusal(
            "unsupported option",
            "`t_norm`, `t_inner` and `t_clip` belong to the exact method. Leave them out, or pass "
            '`method="exact"`.',
        )

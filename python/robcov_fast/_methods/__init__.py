"""The estimators. Each takes a source and options, and gives a model."""

from __future__ import annotations

from collections.abc import Callable

from .._input.options import Options, one_of
from .._input.source import Source
from .._native.backend import core
from .._result.model import Model
from .adaptive import fit as adaptive
from .cellwise import fit as cellwise
from .exact import fit as exact

METHODS: dict[str, Callable[[Source, Options, core.Context], Model]] = {
    "exact": exact.fit,
    "adaptive": adaptive.fit,
    "cellwise": cellwise.fit,
}


def check_method(options: Options, *, is_weighted: bool = False) -> None:
    """Refuses options that their method cannot take."""
    one_of("method", options.method, "auto", *METHODS)
    if options.method == "exact":
        if options.eps is None:
            raise ValueError("The exact method needs eps, an upper bound on the share of bad rows.")
        if is_weighted or options.bulk != "auto":
            name = "sample_weight" if is_weighted else f'bulk="{options.bulk}"'
            raise ValueError(
                f"The exact method is the paper's algorithm, which has no {name}. Leave it out, or "
                'use method="adaptive".'
            )
        if options.nan_policy == "impute":
            raise ValueError(
                "The exact method cannot impute: the paper's algorithm and its proof need whole "
                'rows. Pass nan_policy="omit", or use method="adaptive".'
            )
    elif options.method == "cellwise" and options.bulk not in ("auto", "mixed"):
        raise ValueError(
            f'The cellwise method has no bulk="{options.bulk}". Pass bulk="auto", or bulk="mixed" '
            'to drop no group, or use method="adaptive".'
        )
    elif (options.t_norm, options.t_inner, options.t_clip) != (None, None, None):
        raise ValueError(
            "t_norm, t_inner and t_clip belong to the exact method. "
            'Leave them out, or pass method="exact".'
        )

"""A joint fit chooses the rows, the bisquare refines it, and rows that agree with it return."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..._base.types import Flags, Floats
from ..._base.warnings import warn
from ..._input.options import Options
from ..._input.source import Source
from ..._input.weights import relative
from .bisquare import Bisquare
from .design import Design
from .start import Start

# Each return lets the fit reach further along a predictor's tail.
_MOST_RETURNS = 6
_LARGE_LOSS = 0.25


@dataclass(frozen=True)
class Regression:
    slopes: Floats
    intercept: float
    errors: Floats  # of the slopes
    scale: float
    support: Flags


def regress(table: Source, options: Options, *, has_intercept: bool) -> Regression:
    """`table` is complete, in float64, with the response as its last column."""
    if len(table.values) < 2:
        raise ValueError("A regression needs at least 2 complete rows of positive weight.")
    start = Start(table, options)
    given = np.ones(len(table.values)) if table.weights is None else relative(table.weights)
    jitter = start.response_jitter()

    def started_from(response: Floats) -> Bisquare:
        is_kept = start.kept_rows(response)
        design = Design(table.values, is_kept, table.epsilon, jitter, has_intercept=has_intercept)
        return Bisquare.least_squares(design, given / given[is_kept].mean(), is_kept)

    fit = started_from(table.values[:, -1])
    if start.has_dummies:
        # A bad response moves its whole level by a share of the response's spread, which may be
        # many times the errors'. A second start, from the residuals, mends that.
        fit = started_from(fit.residuals_beyond_rounding())
    design, is_kept = fit.design, fit.robustness > 0
    if fit.has_freedom:
        fit = _with_returns(fit.narrowed().settled(is_kept), is_kept)
    support = fit.robustness > 0
    if (lost := np.count_nonzero(~support)) >= _LARGE_LOSS * len(support):
        warn(
            "large loss",
            "The regression gives no weight to {lost:,} of {rows:,} rows. Check that they are bad, "
            "with `support_`. If they are a class or a regime, add a dummy column for it.",
            lost=lost,
            rows=len(support),
        )
    slopes, intercept = design.in_units(fit.coefficients)
    return Regression(slopes, intercept, fit.standard_errors(), fit.scale * design.unit, support)


def _with_returns(fit: Bisquare, is_allowed: Flags) -> Bisquare:
    """A row may have been dropped for unusual predictors, or for errors of a larger variance."""
    for _ in range(_MOST_RETURNS):
        if not (is_back := fit.well_predicted(~is_allowed)).any():
            break
        is_allowed = is_allowed | is_back
        wider = fit.settled(is_allowed)
        if not (fit.agrees_with(wider) or fit.adjoins(is_back, wider)):
            break
        fit = wider
    return fit

"""The rule for labelled rows: a new row is judged by its residual from its nearest class."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from .._base.types import Array, Flags, Floats, Indices
from .._estimate.centres import Centres
from .._estimate.metric import Metric
from .._input.blocks import readable, row_blocks
from .._missing.incomplete_rows import expected
from .._native.backend import core
from .protocol import Rule
from .sample_verdicts import SampleVerdicts
from .verdicts import DIRECTION, KEPT, MISSING, NORM, Verdicts

_LARGEST, _HIGHEST = float(np.finfo(float).max), 1e290


def residuals_of(X: Array, anchors: Floats, factors: Floats, numbers: Indices) -> Floats:
    """A finite cell stays finite."""
    with np.errstate(over="ignore", invalid="ignore"):
        residuals: Floats = anchors[numbers]
        np.subtract(X, residuals, out=residuals)
        residuals *= factors[numbers, None]
    return residuals.clip(-_LARGEST, _LARGEST, out=residuals)


def squares_of(residuals: Array, metric: Metric, context: core.Context) -> Floats:
    """Squared lengths. That of a row with holes is made as unusual among whole rows."""
    centred = replace(metric, location=np.zeros(len(metric.location)))
    squares = centred.squares(residuals)
    incomplete = np.flatnonzero(np.isnan(squares))
    for part in row_blocks(len(incomplete), residuals.shape[1]):
        rows = incomplete[part]
        filled, stretch = expected(centred.gaussian, readable(residuals[rows]), context)
        squares[rows] = centred.squares(filled) * stretch
    return squares


def scores_of(shares: Floats, is_kept: Flags) -> Floats:
    """From squared lengths over their limit, as `ranked_score` of row_rule.hpp makes them."""
    shares = np.nan_to_num(shares, nan=_HIGHEST).clip(0, _HIGHEST)
    return np.where(is_kept, shares / (1 + shares), 1 + shares.clip(1e-9))


@dataclass(frozen=True)
class ClassRule:
    centres: Centres
    anchors: Floats  # (k, d) the locations that the residuals are from
    factors: Floats  # (k,) the scale of a new row's residual
    limits: Floats  # (k,) on its squared length; or NaN, where the pooled rule holds alone
    keeps_groups: Flags  # (k,) whether even the pooled rule's directions do not count
    known: SampleVerdicts  # on the fitted rows that are nearest to their own class

    def apply(
        self, X: Array, pooled: Rule, nan_policy: str, context: core.Context
    ) -> tuple[Indices, Verdicts]:
        nearest = self.centres.nearest(X, context)
        residuals = residuals_of(X, self.anchors, self.factors, nearest)
        verdicts = pooled.apply(residuals, nan_policy, context)
        rows = np.flatnonzero(~np.isnan(self.limits[nearest]) & (verdicts.codes != MISSING))
        shares = squares_of(residuals[rows], self.centres.metric, context)
        with np.errstate(over="ignore"):
            shares /= self.limits[nearest[rows]]
        in_group = (verdicts.codes[rows] == DIRECTION) & ~self.keeps_groups[nearest[rows]]
        verdicts.codes[rows] = np.where(in_group, DIRECTION, np.where(shares <= 1, KEPT, NORM))
        verdicts.scores[rows] = scores_of(shares, verdicts.codes[rows] == KEPT)
        return nearest, self.known.amend(X, verdicts, context)

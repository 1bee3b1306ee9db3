"""The rule for labelled rows: a new row is judged by its residual from its nearest class."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from .._base.types import Array, Codes, Floats, Indices
from .._estimate.centres import Centres
from .._native.backend import core
from .protocol import Rule
from .sample_verdicts import SampleVerdicts
from .verdicts import KEPT, MISSING, NORM, Verdicts

_LARGEST = float(np.finfo(float).max)


def residuals_of(X: Array, anchors: Floats, factors: Floats, numbers: Indices) -> Floats:
    """A finite cell stays finite."""
    with np.errstate(over="ignore", invalid="ignore"):
        residuals: Floats = anchors[numbers]
        np.subtract(X, residuals, out=residuals)
        residuals *= factors[numbers, None]
    return residuals.clip(-_LARGEST, _LARGEST, out=residuals)


def verdicts_by_limit(squares: Floats, limit: Any) -> tuple[Codes, Floats]:
    shares = (squares / limit).clip(0, 1e290)
    codes = np.where(shares <= 1, KEPT, NORM).astype(np.uint8)
    return codes, np.where(shares <= 1, shares / (1 + shares), 1 + shares)


@dataclass(frozen=True)
class ClassRule:
    centres: Centres
    anchors: Floats  # (k, d) the locations that the pooled rule's residuals are from
    factors: Floats  # (k,) the scale of a new row's residual
    limits: Floats  # (k,) on squared distances; or NaN, where the pooled rule holds
    top_score: float  # a new row that the pooled rule scores higher is flagged, though it keeps it
    known: SampleVerdicts  # on the fitted rows that are nearest to their own class

    def apply(
        self, X: Array, pooled: Rule, nan_policy: str, context: core.Context
    ) -> tuple[Indices, Verdicts]:
        nearest = self.centres.nearest(X, context)
        residuals = residuals_of(X, self.anchors, self.factors, nearest)
        verdicts = pooled.apply(residuals, nan_policy, context)
        codes, scores = verdicts.codes, verdicts.scores
        is_rare = (codes == KEPT) & (scores > self.top_score)
        # The score that a dropped row of the same length has: see `ranked_score` of row_rule.hpp.
        codes[is_rare], scores[is_rare] = NORM, 1 / (1 - scores[is_rare]).clip(1e-9)
        if len(rows := np.flatnonzero(~np.isnan(self.limits[nearest]) & (codes != MISSING))):
            squares = self.centres.squares(residuals[rows], context)
            codes[rows], scores[rows] = verdicts_by_limit(squares, self.limits[nearest[rows]])
        return nearest, self.known.amend(X, verdicts, context)

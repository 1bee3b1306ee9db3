"""A rule for whole rows, made to judge an incomplete one on its observed cells."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .._base.types import Array, Floats, Indices
from .._input.blocks import readable, row_blocks
from .._native.backend import core
from .gaussian import Gaussian
from .rule import MISSING, Rule, Tally


@dataclass(frozen=True)
class ObservedRule:
    """Missing cells take their expectations, which add nothing to the row's distance. The distance
    is then stretched to be as unusual among whole rows as it was among rows of that many cells.
    """

    rule: Rule
    filler: Gaussian

    def judge(self, X: Array, context: core.Context, *, sums: bool = False) -> Tally:
        """It has no sums to give: those of incomplete rows come from EM."""
        return self.amend(X, self.rule.judge(X, context), context)

    def amend(self, X: Array, tally: Tally, context: core.Context) -> Tally:
        """Judges the rows that `tally` has as missing. Those with no cell, or infinity, stay so."""
        incomplete, d = np.flatnonzero(tally.codes == MISSING), X.shape[1]
        for part in row_blocks(len(incomplete), d):
            block = readable(X[incomplete[part]])
            filled, distances = self.filler.fill(block, context)
            observed = d - np.isnan(block).sum(axis=1)
            stretch = _stretch(distances, observed.clip(1), d)
            found = self.rule.judge(filled, context, stretch=stretch)
            rows = incomplete[part][observed > 0]
            tally.codes[rows] = found.codes[observed > 0]
            tally.scores[rows] = found.scores[observed > 0]
        return Tally.of(tally.codes, tally.scores)

    def spare(self, X: Array, tally: Tally, quota: int, context: core.Context) -> Tally:
        return tally.keeping(tally.least_bad(quota))


def _stretch(distances: Floats, observed: Indices, d: int) -> Floats:
    """Matches chi-square quantiles, by Wilson and Hilferty's cube root."""
    distances = distances.clip(1e-3, 1e100)
    own, whole = 2 / (9 * observed), 2 / (9 * d)
    score = (np.cbrt(distances / observed) - 1 + own) / np.sqrt(own)
    stretch: Floats = (d * (1 - whole + score * np.sqrt(whole)) ** 3 / distances).clip(1)
    return stretch

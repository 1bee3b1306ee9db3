"""The rows that a regression starts from: those that a joint fit of all its columns keeps."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..._base.types import Flags, Floats
from ..._base.warnings import holding
from ..._estimate.coordinates import Coordinates
from ..._input.options import Options
from ..._input.source import Source, stratified
from ..._native.backend import core
from ..._rules.verdicts import KEPT
from ..dispatch import model_of
from ..ties import ties_of

# Huber's regression on the dummies: its steps, and its bend in median absolute deviations.
_MOST_STEPS, _BEND = 20, 3
# The steps end once no residual moves by this share of its column's deviation.
_SETTLED = 0.1
# In those deviations. Residuals below the first are rounding errors, and none exceeds the second.
_LEAST, _FARTHEST = 1e-7, 1e50
# The dummies may be collinear. It is far below the least weight that a whole level can have.
_RIDGE = 1e-13


class Start:
    """A dummy is a predictor of two values. Its level must not be dropped for being apart, since
    that is what its coefficient is for. So the joint fit is of the other columns' residuals.
    """

    def __init__(self, table: Source, options: Options) -> None:
        self._table, self._options, X = replace(table, weights=None), options, table.values[:, :-1]
        is_low, is_high = X.min(axis=0) == X, X.max(axis=0) == X
        self._is_dummy = (is_low | is_high).all(axis=0)
        self._levels = np.vstack([np.ones(len(X)), is_high.T[self._is_dummy]])
        self.has_dummies = len(self._levels) > 1

    def kept_rows(self, response: Floats) -> Flags:
        """`response` is the table's own, or that less some combination of the predictors."""
        source = self._without_dummies(response) if self.has_dummies else self._table
        with holding():  # what matters is the regression's own loss
            is_kept: Flags = model_of(source, self._options).codes == KEPT
        return is_kept

    def response_jitter(self) -> float:
        return float(self._jitter(self._table.values[:, -1:])[0])

    def _jitter(self, columns: Floats) -> Floats:
        every, context = np.ones(len(columns), bool), core.Context(self._options.n_threads, None)
        return ties_of(replace(self._table, values=columns), every, self._options, context)[0]

    def _without_dummies(self, response: Floats) -> Source:
        options, levels = self._options, self._levels
        others = np.asfortranarray(self._table.values[:, np.append(~self._is_dummy, True)])
        jitter = self._jitter(others)
        others[:, -1], some = response, stratified(len(others), others.shape[1], options)
        center = _median(others[some])
        units = _typical(np.abs(others[some] / 2 - center / 2))
        residuals = Coordinates(center, 0.5 / units).apply(others).clip(-_FARTHEST, _FARTHEST)
        deviations = np.ones(len(units))
        for _ in range(_MOST_STEPS):
            weighted = levels / np.abs(residuals / deviations).max(axis=1).clip(_BEND)
            gram = weighted @ levels.T
            gram *= 1 + _RIDGE * np.eye(len(gram))
            moves = (np.linalg.solve(gram, weighted @ residuals).T @ levels).T
            residuals -= moves
            deviations = _typical(np.abs(residuals[some])).clip(_LEAST)
            if (np.abs(moves).max(axis=0) <= _SETTLED * deviations).all():
                break
        residuals[np.abs(residuals) <= _LEAST] = 0
        return Source(residuals, jitter=(0.5 * jitter / units).clip(_LEAST))


def _typical(sizes: Floats) -> Floats:
    """By column, the median; or if most are zero, the least of the others."""
    least = sizes.min(axis=0, where=sizes > 0, initial=np.inf)
    typical: Floats = np.maximum(_median(sizes), np.where(least < np.inf, least, 1))
    return typical


def _median(values: Floats) -> Floats:
    """By column, the upper one. It takes a third of the time of np.median."""
    median: Floats = np.partition(values, len(values) // 2, axis=0)[len(values) // 2]
    return median

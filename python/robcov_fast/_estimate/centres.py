"""Distances from rows to the centres of many classes, which share one covariance."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .._base.types import Array, Flags, Floats, Indices
from .._input.blocks import readable, row_blocks
from .._native.backend import core
from .estimate import Estimate
from .gaussian import Gaussian
from .metric import Metric

# A row's leverage is never taken to be more.
MOST_LEVERAGE = 0.99
# Classes are held this near, so that their variance is finite.
_FARTHEST = 1e150


@dataclass(frozen=True)
class Centres:
    locations: Floats  # (k, d), with NaN for a class that had no row to locate it by
    metric: Metric  # about some point among them
    pooled: Estimate
    errors: Floats  # (k,) what a location's own error adds to a squared distance, on average

    @cached_property
    def _is_located(self) -> Flags:
        return ~np.isnan(self.locations[:, 0])

    @cached_property
    def _whitened(self) -> Floats:
        return np.nan_to_num(self.metric.whiten(self.locations))

    @cached_property
    def _all_classes(self) -> Gaussian:
        """It predicts a cell without knowing the row's class."""
        middle, located = self.metric.location, self.locations[self._is_located]
        locations = located.clip(middle - _FARTHEST, middle + _FARTHEST)
        total = self.pooled.covariance + np.atleast_2d(np.cov(locations.T, bias=True))
        return Estimate(locations.mean(axis=0), total, self.pooled.rows).gaussian

    def filled(self, X: Array, context: core.Context) -> Array:
        return self._all_classes.impute(readable(X), context) if np.isnan(X).any() else X

    @cached_property
    def _offsets(self) -> Floats:
        return np.where(
            self._is_located, np.square(self._whitened).sum(axis=1) - self.errors, np.inf
        )

    def nearest(self, X: Array, context: core.Context) -> Indices:
        nearest, centres = np.empty(len(X), np.intp), (self._whitened, self._offsets)
        for rows in row_blocks(*X.shape):
            z = self.metric.whiten(self.filled(X[rows], context))
            unfitted = np.zeros(z.shape), np.full(len(z), -1)
            nearest[rows] = core.nearest_centres(z, *unfitted, *centres, context)[0]
        return nearest

    def margins(
        self, X: Array, own: Indices, shares: Floats, pulls: Floats, context: core.Context
    ) -> tuple[Indices, Floats]:
        """Each fitted row's nearest class, and its margin from its `own`, with the row left out.

        It has its `shares` in its class's location. Its whitened residual r adds `pulls` r r^T to
        the covariance, which Sherman and Morrison's formula takes off again.
        """
        nearest, margins = np.empty(len(X), np.intp), np.empty(len(X))
        for rows in row_blocks(*X.shape):
            z = self.metric.whiten(self.filled(X[rows], context))
            r = z - (centres := self._whitened[own[rows]])
            squares, growth = np.einsum("ij,ij->i", r, r), 1 / (1 - shares[rows])
            pull = pulls[rows] * growth
            slack = 1 - (pull * squares).clip(max=MOST_LEVERAGE)
            # Like the core's gaps, it lacks the row's own squared length.
            to_own = self._offsets[own[rows]] - 2 * np.einsum("ij,ij->i", z, centres)
            to_own += squares * (growth**2 / slack - 1) - self.errors[own[rows]] * (growth - 1)
            r *= np.sqrt(pull / slack)[:, None]
            other, to_other = core.nearest_centres(
                z, r, own[rows], self._whitened, self._offsets, context
            )
            margins[rows] = to_own - to_other
            nearest[rows] = np.where((margins[rows] > 0) | (own[rows] < 0), other, own[rows])
        return nearest, margins

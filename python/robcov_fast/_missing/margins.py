"""What each column of a sample with holes shows by itself: its centre, scale, skew and ties."""

from __future__ import annotations

import numpy as np

from .._base.types import Array, Floats
from .._estimate.coordinates import Coordinates
from .._estimate.log_transform import LogTransform
from .._native.backend import core

_DEVIATIONS_PER_MAD = 1.4826
# The variance of a column's jitter, in squared steps. It keeps a value two steps from its
# prediction.
_JITTER_VARIANCE = 1 / 3
# A draw moves to a value that was seen by at most this many deviations.
_FARTHEST_SNAP = 4


class Margins:
    def __init__(self, X: Floats) -> None:
        self._sorted = X.T.copy()  # a column to a row, with NaN last
        self._sorted.sort(axis=1)
        self._own = own = core.margins_of(self._sorted)
        self.counts = own.counts
        self.coordinates = Coordinates(own.center, 1 / (_DEVIATIONS_PER_MAD * own.spread))

    def jitter_variances(self, is_logged: Array) -> Floats:
        """A variance, in `coordinates`, that hides each column's ties and rounding."""
        step = np.where(is_logged, self._own.logged_step, self._own.step)
        variances: Floats = _JITTER_VARIANCE * (step * self.coordinates.multiplier) ** 2
        return variances

    def log_transform(self) -> LogTransform:
        """Takes the logarithms of the columns that are plainly skewed."""
        is_logged, multiplier = self._own.height > 0, self.coordinates.multiplier.copy()
        multiplier[is_logged] = 1 / self._own.height[is_logged]
        return LogTransform(Coordinates(self._own.knee, multiplier), is_logged)

    def snap(self, filled: Floats, gaps: Array, deviations: Floats) -> None:
        """Moves the `gaps` of columns with ties to the nearest value that was seen.

        Not by many of the column's `deviations` given the others, or they would leave the model.
        """
        for j in np.flatnonzero(2 * self._own.levels < self.counts):
            seen, drawn = self._sorted[j, : self.counts[j]], filled[gaps[:, j], j]
            nearest = seen[np.searchsorted(seen[1:] / 2 + seen[:-1] / 2, drawn)]
            is_near = np.abs(nearest / 2 - drawn / 2) <= _FARTHEST_SNAP / 2 * deviations[j]
            filled[gaps[:, j], j] = np.where(is_near | (seen[0] == seen[-1]), nearest, drawn)

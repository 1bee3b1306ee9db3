"""A regression's columns in an orthonormal basis, which collinear ones do not upset."""

from __future__ import annotations

import numpy as np

from ..._base.types import Flags, Floats
from ..._estimate.coordinates import Coordinates

# A value's error is at most so many of its own roundings, since it may have been computed.
_ROUNDINGS = 16
# In the starting rows' reach. Values are held within this, so that their products stay finite.
_FARTHEST = 1e50
# A slope is estimable unless this share of it lies in directions that the rows do not span.
_LOST_SHARE = 1e-6


class Design:
    """The response is the last column of `rows`. The basis is that of the starting rows.

    Of all the slopes that fit equally well, it spans the shortest for standardized columns.
    """

    def __init__(
        self, rows: Floats, is_start: Flags, epsilon: float, jitter: float, *, has_intercept: bool
    ) -> None:
        start = rows.T.compress(is_start, axis=1).T
        self._center = start.mean(axis=0) * has_intercept
        reach = np.abs(start - self._center).max(axis=0)
        errors = _ROUNDINGS * epsilon * (np.abs(self._center) + reach)
        varies, units = reach > errors, np.where(reach > 0, reach, 1)
        Z = Coordinates(self._center, 1 / units).apply(rows).clip(-_FARTHEST, _FARTHEST)
        Z[:, :-1] *= varies[:-1]
        self.response, self.unit = Z[:, -1].copy(), float(units[-1])
        self.jitter = jitter / self.unit  # the response's, which hides its ties
        self.slope_units, self._errors = self.unit / units[:-1] * varies[:-1], errors / units

        triangle = np.linalg.qr(Z.T[:-1].compress(is_start, axis=1).T, mode="r")
        _, values, vectors = np.linalg.svd(triangle, full_matrices=False)
        noise = np.sqrt(len(start) * np.square(vectors) @ np.square(self._errors * varies)[:-1])
        is_spanned = values > noise + np.finfo(float).eps * max(Z.shape) * values.max()
        self.is_estimable = np.square(vectors[is_spanned]).sum(axis=0) > 1 - _LOST_SHARE
        self._level = np.full((1, int(has_intercept)), len(start) ** -0.5)
        spanning = vectors[is_spanned].T / values[is_spanned]
        self.to_slopes = np.hstack([np.zeros((len(spanning), int(has_intercept))), spanning])
        self.predictors = np.vstack([self._level.T.repeat(len(Z), 1), spanning.T @ Z.T[:-1]]).T

    def rounding(self, coefficients: Floats) -> float:
        """The residual that an exact fit may have."""
        slopes = np.abs(self.to_slopes @ coefficients)
        return float(self._errors[-1] + slopes @ self._errors[:-1]) or 1e-300

    def in_units(self, coefficients: Floats) -> tuple[Floats, float]:
        """The slopes and the intercept."""
        slopes = self.to_slopes @ coefficients * self.slope_units
        level = self._center[-1] + (self._level * coefficients[:1]).sum() * self.unit
        return slopes, float(level - slopes @ self._center[:-1])

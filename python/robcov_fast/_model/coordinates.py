"""The centred, unit-free coordinates that the core works in."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .._base.types import Array, Floats
from .._native.backend import core


def unscaled(X: Array) -> core.Rows:
    return core.Rows(X, np.zeros(X.shape[1]), np.ones(X.shape[1]))


@dataclass(frozen=True)
class Coordinates:
    """A row x reads as (x - center) * multiplier."""

    center: Floats
    multiplier: Floats

    @classmethod
    def of(cls, X: Array, *, recenter: bool, context: core.Context) -> Coordinates:
        return cls(*core.standardize(unscaled(X), recenter, context))

    def rows(self, X: Array) -> core.Rows:
        return core.Rows(X, self.center, self.multiplier)

    def moved_by(self, shift: Floats) -> Coordinates:
        return Coordinates(self.center + shift / self.multiplier, self.multiplier)

    def covariance(self, scaled: Floats) -> Floats:
        """A covariance in these coordinates, taken back to the data's units."""
        covariance, lost = core.undo_scaling(scaled, self.multiplier)
        if lost is not None:
            raise ValueError(
                f"The variance of column {lost} is outside the range of float64. "
                "Rescale that column: the kept values must spread over about 1e-150 to 1e150."
            )
        return covariance

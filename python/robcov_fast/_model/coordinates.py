"""The centred, unit-free coordinates that the core works in."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .._base.types import Array, Floats
from .._native.backend import core
from .._native.records import Sums

_LARGEST = float(np.finfo(float).max)


def unscaled(X: Array) -> core.Rows:
    return core.Rows(X)


def scatter(sums: Sums, factor: float = 1.0) -> Floats:
    """The second moments about the mean, times `factor`. They take the place of `sums.second`."""
    core.take_off_mean(*sums, factor)
    return sums.second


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

    def apply(self, X: Array) -> Floats:
        with np.errstate(over="ignore"):
            scaled: Floats = ((X - self.center) * self.multiplier).clip(-_LARGEST, _LARGEST)
        return scaled

    def undo(self, scaled: Floats) -> Floats:
        with np.errstate(over="ignore"):
            X: Floats = (scaled / self.multiplier + self.center).clip(-_LARGEST, _LARGEST)
        return X

    def moments(self, mean: Floats, scaled: Floats, about_zero: bool) -> tuple[Floats, Floats]:
        """The location and covariance in the data's units, or zero and the second moment."""
        location = self.center + mean / self.multiplier
        if about_zero:
            offset = location * self.multiplier
            with np.errstate(over="ignore"):  # `covariance` reports it
                location, scaled = np.zeros_like(location), scaled + np.outer(offset, offset)
        return location, self.covariance(scaled)

    def covariance(self, scaled: Floats) -> Floats:
        """A covariance in these coordinates, taken back in place to the data's units."""
        covariance = np.ascontiguousarray(scaled)
        lost = core.undo_scaling(covariance, self.multiplier)
        if lost is not None:
            raise ValueError(
                f"The variance of column {lost} is outside the range of float64. "
                "Rescale that column: the kept values must spread over about 1e-150 to 1e150."
            )
        return covariance

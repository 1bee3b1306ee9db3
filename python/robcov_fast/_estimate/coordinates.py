"""The centred, unit-free coordinates that the core works in."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .._base.types import Array, Floats
from .._native.backend import core

_LARGEST = float(np.finfo(float).max)


def unscaled(X: Array) -> core.Rows:
    return core.Rows(X)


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

    def equals(self, other: Coordinates) -> bool:
        return self is other or (
            np.array_equal(self.center, other.center)
            and np.array_equal(self.multiplier, other.multiplier)
        )

    def apply(self, X: Array) -> Floats:
        with np.errstate(over="ignore"):
            scaled: Floats = X - self.center
            scaled *= self.multiplier
        return scaled.clip(-_LARGEST, _LARGEST, out=scaled)

    def undo(self, scaled: Floats) -> Floats:
        with np.errstate(over="ignore"):
            X: Floats = (scaled / self.multiplier + self.center).clip(-_LARGEST, _LARGEST)
        return X

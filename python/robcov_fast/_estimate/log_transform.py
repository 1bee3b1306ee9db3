"""Logarithms for skewed columns, in which a Gaussian predicts their cells better."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .._base.types import Array, Flags, Floats
from .coordinates import Coordinates


@dataclass(frozen=True)
class LogTransform:
    """Takes the skewed columns to a signed logarithm about the centre of `coordinates`."""

    coordinates: Coordinates
    is_logged: Flags

    def apply(self, X: Array) -> Floats:
        scaled = self.coordinates.apply(X)
        logged = scaled[:, self.is_logged]
        scaled[:, self.is_logged] = np.copysign(np.log1p(np.abs(logged)), logged)
        return scaled

    def undo(self, scaled: Floats) -> Floats:
        logged = scaled[:, self.is_logged]
        scaled[:, self.is_logged] = np.copysign(np.expm1(np.abs(logged).clip(max=700)), logged)
        return self.coordinates.undo(scaled)

"""Weighted sums over rows: all that an estimate needs to know of them."""

from __future__ import annotations

import operator
from dataclasses import dataclass
from functools import reduce

import numpy as np

from .._base.types import Array, Floats
from .._input.blocks import readable_blocks
from .._native.backend import core
from .coordinates import Coordinates


@dataclass(frozen=True)
class Moments:
    """Sums over rows x, read in `coordinates`, with weights w. No method changes them.

    The coordinates' centre must be near the rows' mean, or the covariance loses its digits.
    """

    coordinates: Coordinates
    weight: float  # of w
    squared_weight: float  # of w^2
    sum: Floats  # of w x
    gram: Floats  # of w x x^T

    @classmethod
    def of(
        cls, X: Array, weights: Array, coordinates: Coordinates, context: core.Context
    ) -> Moments:
        """One pass over `X`. A row of weight 0 is not read, and so may hold anything."""

        def of_block(start: int, block: Array) -> Moments:
            own = weights[start:][: len(block)]
            members = np.flatnonzero(own)
            rows = coordinates.rows(block)
            return cls(coordinates, *core.moments(rows, members, context, own[members]))

        return reduce(operator.add, (of_block(*part) for part in readable_blocks(X)))

    @classmethod
    def of_covariance(cls, centered: Coordinates, covariance: Floats, rows: float) -> Moments:
        """Those of `rows` rows that share a weight of 1, and whose mean is the centre."""
        return cls(centered, 1.0, 1 / rows, np.zeros(len(covariance)), covariance)

    def __add__(self, other: Moments) -> Moments:
        """The moments of both sets of rows, in the coordinates of the first."""
        other = other.moved_to(self.coordinates)
        weights = (self.weight + other.weight, self.squared_weight + other.squared_weight)
        return Moments(self.coordinates, *weights, self.sum + other.sum, self.gram + other.gram)

    def faded(self, factor: float) -> Moments:
        """With every weight multiplied by `factor`."""
        weights = (self.weight * factor, self.squared_weight * factor**2)
        return Moments(self.coordinates, *weights, self.sum * factor, self.gram * factor)

    def moved_to(self, coordinates: Coordinates) -> Moments:
        """The moments of the same rows, read in other coordinates."""
        own = self.coordinates
        if own.equals(coordinates):
            return self
        origin = (coordinates.center - own.center) * own.multiplier
        total, gram = core.move_origin(self.weight, self.sum, self.gram, origin)
        ratio = coordinates.multiplier / own.multiplier
        gram *= np.outer(ratio, ratio)
        return Moments(coordinates, self.weight, self.squared_weight, total * ratio, gram)

    @property
    def effective_rows(self) -> float:
        """Kish's effective sample size: the number of rows, if their weights are equal."""
        return self.weight / self.squared_weight * self.weight if self.squared_weight > 0 else 0

    @property
    def mean(self) -> Floats:
        """In `coordinates`, as is the next."""
        return self.sum / self.weight

    def covariance(self) -> Floats:
        covariance = np.empty(self.gram.shape)
        core.write_covariance(self.weight, self.sum, self.gram, covariance)
        return covariance

"""A location and a covariance in the data's units, and the one way from moments to them."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from .._base.types import Floats
from .._native.backend import core
from .coordinates import Coordinates
from .gaussian import RIDGE, Gaussian, steadied
from .moments import Moments
from .shrinkage import correlation, shrink, shrunk_correlation


@dataclass(frozen=True)
class Estimate:
    location: Floats
    covariance: Floats
    rows: float  # the effective number that it stands on
    shrinkage: float | str = 0.0  # the weight that has been applied, or "nonlinear"

    def shrunk(self, shrinkage: float | str) -> Estimate:
        covariance, weight = shrink(self.covariance, shrinkage, self.rows)
        return replace(self, covariance=covariance, shrinkage=weight) if weight else self

    @cached_property
    def gaussian(self) -> Gaussian:
        """The model that predicts some cells of a row from the others."""
        return self._gaussian(steadied(correlation(self.covariance), self.rows))

    @cached_property
    def metric(self) -> Gaussian:
        """The one to measure distances with, since it is invertible at any shape."""
        return self._gaussian(shrunk_correlation(self.covariance, self.rows))

    @property
    def is_regular(self) -> bool:
        """Whether no column is constant, or all but determined by the others."""
        is_varying = self.covariance.diagonal().all()
        return bool(is_varying and self.gaussian.precision.diagonal().max() < 0.01 / RIDGE)

    def _gaussian(self, scaled: Floats) -> Gaussian:
        scale = np.sqrt(self.covariance.diagonal())
        coordinates = Coordinates(self.location, 1 / np.where(scale > 0, scale, 1))
        return Gaussian.of(coordinates, scaled, core.Context(1, None))


def finish(moments: Moments, *, about_zero: bool, divisor: float | None = None) -> Estimate:
    """The rows' mean and covariance; or `about_zero`, zero and their second moment.

    The sums of products are divided by the total weight, unless a `divisor` is given.
    """
    coordinates, covariance = moments.coordinates, np.empty(moments.gram.shape)
    location = core.finish(
        moments.weight, moments.sum, moments.gram, coordinates.center, coordinates.multiplier,
        about_zero, divisor or moments.weight, covariance,
    )  # fmt: skip
    return Estimate(location, covariance, moments.effective_rows)

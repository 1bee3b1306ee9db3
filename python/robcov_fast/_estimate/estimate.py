"""A location and a covariance in the data's units, and the one way from moments to them."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from .._base.types import Floats, Indices
from .._native.backend import core
from .coordinates import Coordinates
from .gaussian import AMPLE_ROWS, Gaussian, steadied
from .metric import Metric
from .moments import Moments
from .shrinkage import correlation, shrink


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
        scale = np.sqrt(self.covariance.diagonal())
        coordinates = Coordinates(self.location, 1 / np.where(scale > 0, scale, 1))
        scaled = steadied(correlation(self.covariance), self.rows)
        return Gaussian.of(coordinates, scaled, core.Context(1, None))

    def shrinkage_to_invert(self, asked: float | str) -> float | str:
        """Where rows are scarce, distances are shrunk unasked."""
        return asked or ("nonlinear" if self.rows < AMPLE_ROWS * len(self.location) else 0)

    def metric(self, shrinkage: float | str = 0, floor: Floats | None = None) -> Metric:
        """One for any shape and any units.

        No variance is below its `floor`. A column that is still constant does not count.
        """
        covariance = self.shrunk(self.shrinkage_to_invert(shrinkage)).covariance.copy()
        variances = covariance.diagonal() * (self.covariance.diagonal() > 0)
        np.fill_diagonal(covariance, variances if floor is None else variances.clip(floor))
        return Metric.of(self.location, covariance)

    def narrowed(self, columns: Indices) -> Estimate:
        if len(columns) == len(self.location):
            return self
        covariance = self.covariance[np.ix_(columns, columns)]
        return replace(self, location=self.location[columns], covariance=covariance)

    def widened(self, columns: Indices, width: int) -> Estimate:
        """As these `columns` of a table that is so wide, with NaN for the others."""
        if len(columns) == width:
            return self
        location, covariance = np.full(width, np.nan), np.full((width, width), np.nan)
        location[columns], covariance[np.ix_(columns, columns)] = self.location, self.covariance
        return replace(self, location=location, covariance=covariance)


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

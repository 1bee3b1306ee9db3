"""A Gaussian that predicts some cells of a row from the others."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .._base.types import Array, Floats, Indices
from .._input.order import fixed_stream
from .._native.backend import core
from .coordinates import Coordinates
from .moments import Moments

# Added to a diagonal of about 1, so that dependent columns leave the sweeps enough digits.
RIDGE = 1e-8
# With this many rows a column or more, the correlations stand as they are. With the second number
# or fewer, a factor model replaces them: a row would otherwise predict itself.
AMPLE_ROWS, _SCARCE_ROWS = 10, 2
_MOST_FACTORS = 40
# In deviations. No cell predicts, or is predicted, from beyond this, so a wild one cannot spread.
_FARTHEST = 10


class NotPositiveDefiniteError(ValueError):
    pass


@dataclass(frozen=True)
class Gaussian:
    coordinates: Coordinates  # centred on the mean
    precision: Floats

    @classmethod
    def of(
        cls,
        coordinates: Coordinates,
        covariance: Floats,
        context: core.Context,
        jitter: Floats | float = 0,
    ) -> Gaussian:
        """`jitter` is added to the variances."""
        ridged, variances = covariance.copy(), covariance.diagonal() + jitter
        ridged.flat[:: len(ridged) + 1] = variances + RIDGE * np.maximum(variances, 1)
        precision = core.invert(ridged, context)
        if precision is None:
            raise NotPositiveDefiniteError(
                "The covariance is not positive semidefinite, so no cell can be predicted."
            )
        return cls(coordinates, precision)

    def at_origin(self) -> Gaussian:
        own = self.coordinates
        return Gaussian(Coordinates(np.zeros(len(own.center)), own.multiplier), self.precision)

    def expected_moments(
        self, X: Array, members: Indices, context: core.Context, weights: Floats | None = None
    ) -> Moments:
        """The E step of EM, on the rows `members` of a readable `X`, with a weight for each."""
        rows = self.coordinates.rows(X)
        fields = core.complete(
            rows, members, self.precision, context, moments=True, weights=weights
        )
        return Moments(self.coordinates, *fields)

    def distances(self, X: Array, context: core.Context) -> Floats:
        """Squared, of each row's observed cells."""
        rows, distances = self.coordinates.rows(X), np.empty(len(X))
        core.complete(rows, np.arange(len(X)), self.precision, context, distances=distances)
        return distances

    def fill(self, X: Array, context: core.Context) -> tuple[Floats, Floats]:
        """`X` with missing cells expected, and its squared distances."""
        filled, distances = np.empty(X.shape), np.empty(len(X))
        rows, members = self.coordinates.rows(X), np.arange(len(X))
        core.complete(rows, members, self.precision, context, filled=filled, distances=distances)
        return filled, distances

    def drawn(self, X: Floats, order: Indices, context: core.Context) -> Floats:
        """`X` with missing cells drawn given the others, column by column in this `order`."""
        X, own = X.take(order, axis=1), self.coordinates
        rows = Coordinates(own.center[order], own.multiplier[order]).rows(X)
        filled, gaps = np.empty(X.shape), np.flatnonzero(np.isnan(X))
        filled.ravel()[gaps] = fixed_stream().standard_normal(len(gaps))
        precision = self.precision[np.ix_(order, order)]
        core.complete(rows, np.arange(len(X)), precision, context, filled=filled, draws=True)
        return filled.take(np.argsort(order), axis=1)

    def impute(self, X: Array, context: core.Context) -> Floats:
        """`X` with missing cells expected, safely for rows that have wild ones."""
        reach = _FARTHEST / self.coordinates.multiplier
        near = (self.coordinates.center - reach, self.coordinates.center + reach)
        expected = self.fill(X.clip(*near), context)[0].clip(*near)
        return np.where(np.isnan(X), expected, X)


def factor_share(rows: float, columns: int) -> float:
    """The weight of the factor model in `steadied`."""
    ramp = (columns / max(rows, 1) - 1 / AMPLE_ROWS) / (1 / _SCARCE_ROWS - 1 / AMPLE_ROWS)
    return min(max(ramp, 0), 1) ** 2


def steadied(covariance: Floats, rows: float) -> Floats:
    """Moves a covariance of few rows towards its own factor model, which has the same variances."""
    d = len(covariance)
    if (share := factor_share(rows, d)) == 0:
        return covariance
    if not (covariance.diagonal() >= 0).all():
        raise NotPositiveDefiniteError
    scale = np.sqrt(covariance.diagonal())
    divisor = np.where(scale > 0, scale, 1)
    correlation = covariance / divisor / divisor[:, None]
    count = min(int(rows) // AMPLE_ROWS + 1, _MOST_FACTORS, d - 1)
    values, vectors = _leading(correlation, count)
    # A factor is kept while it stands above what noise would give: Marchenko and Pastur's edge.
    rest = (correlation.trace() - np.cumsum(values)) / (d - np.arange(1, count + 1))
    kept = int(np.cumprod(values > rest * (1 + math.sqrt(d / rows)) ** 2).sum())
    loadings = vectors[:, :kept] * np.sqrt((values[:kept] - rest[kept - 1 : kept]).clip(0))
    model: Floats = loadings @ loadings.T
    np.fill_diagonal(model, np.maximum(correlation.diagonal(), model.diagonal()))
    model *= np.outer(scale, scale)
    return (1 - share) * covariance + share * model


def _leading(matrix: Floats, count: int) -> tuple[Floats, Floats]:
    """The largest eigenvalues and their vectors, by subspace iteration.

    It starts from sums of all columns. Their weights go by length, and not by the columns' order.
    """
    weights = fixed_stream().standard_normal((len(matrix), min(count + 10, len(matrix))))
    basis = weights[np.argsort(np.argsort(np.square(matrix).sum(axis=0)))]
    for _ in range(4):
        basis = np.linalg.qr(matrix @ basis)[0]
    values, vectors = np.linalg.eigh(basis.T @ matrix @ basis)
    return values[::-1][:count], basis @ vectors[:, ::-1][:, :count]

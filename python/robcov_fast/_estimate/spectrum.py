"""Rank, whitener and pseudoinverse of a PSD matrix, whatever its columns' units."""

from __future__ import annotations

import numpy as np

from .._base.types import Array, Floats

_EPS = float(np.finfo(float).eps)
# The Moore-Penrose inverse depends on the units. Past this ratio between the scales of dependent
# columns, float64 cannot form it, and the inverse is taken on the correlation scale instead.
_WIDEST_PROJECTED_RATIO = 1e5
# A row that leaves the span by less than this share of a deviation, or of its own size, is in it.
_SPAN_TOLERANCE = 1e-3


def rounding_of(location: Floats, variances: Floats, epsilon: float) -> Floats:
    """By column, the error in storing a kept value with the relative precision `epsilon`."""
    rounding: Floats = epsilon * (np.abs(location) + 4 * np.sqrt(variances))
    return rounding


class Spectrum:
    """The eigendecomposition of a PSD matrix scaled to unit diagonal.

    `rounding` is, for each column, the error that storing a value may have made. Variance that it
    could explain does not count towards the rank.
    """

    def __init__(self, matrix: Floats, rounding: Floats | None = None) -> None:
        self.varies = matrix.diagonal() > 0
        self.scale = np.sqrt(np.where(self.varies, matrix.diagonal(), 1))
        scale = self.scale[self.varies]
        values, vectors = np.linalg.eigh(self.scaled(matrix))
        self.tolerance = 8 * _EPS * np.sqrt(len(values)) * values.max(initial=1)
        floor: Array | float = self.tolerance
        if rounding is not None:
            noise = np.square((rounding[self.varies] / 2 / scale).clip(max=1))
            floor = floor + noise.clip(max=0.1) @ vectors**2
        significant = values > floor
        self.lowest = float(values.min(initial=0))
        self.rank = int(significant.sum())
        # Both bases are in the scaled coordinates of the columns that vary.
        self.null_basis = vectors[:, ~significant]
        self.scaled_whitener = vectors[:, significant] / np.sqrt(values[significant])
        self._values = values[significant]

    def root(self) -> Floats:
        """R, rank x d, such that R^T R is the matrix. The leading rows are the last."""
        root = np.zeros((self.rank, len(self.scale)))
        root[:, self.varies] = (self.scaled_whitener * self._values).T * self.scale[self.varies]
        return root

    def scaled(self, matrix: Floats) -> Floats:
        scale = self.scale[self.varies]
        result: Floats = matrix[np.ix_(self.varies, self.varies)] / scale / scale[:, None]
        return result

    def leaves_span(self, rows: Floats, rounding: Floats) -> Array:
        """Whether each centred row has a part, beyond `rounding`, that the whitener cannot see."""
        scale = self.scale[self.varies]
        scaled = rows[:, self.varies] / scale
        noise = np.abs(self.null_basis).T @ (rounding[self.varies] / scale)
        slack = noise + _SPAN_TOLERANCE * (1 + np.abs(scaled).max(axis=1, keepdims=True, initial=0))
        off_constant = (np.abs(rows) > rounding)[:, ~self.varies].any(axis=1)
        leaves: Array = off_constant | (np.abs(scaled @ self.null_basis) > slack).any(axis=1)
        return leaves

    def whitener(self) -> Floats:
        """W, d x rank, such that W W^T is the pseudoinverse."""
        scale = self.scale[self.varies, None]
        factor = self.scaled_whitener / scale
        dependent = np.square(self.null_basis).sum(axis=1) > 1e4 * _EPS
        if dependent.any():
            sizes = scale[dependent]
            if sizes.max() <= _WIDEST_PROJECTED_RATIO * sizes.min():
                null = np.linalg.qr(self.null_basis[dependent] * (sizes.min() / sizes))[0]
                factor[dependent] -= null @ (null.T @ factor[dependent])
        whitener = np.zeros((len(self.varies), self.rank))
        whitener[self.varies] = factor
        return whitener

"""Mahalanobis distances. Every one that is computed in Python is a Metric's."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .._base.types import Array, Floats
from .._input.blocks import readable, row_blocks
from .._native.backend import core
from .coordinates import Coordinates
from .gaussian import RIDGE, Gaussian

# In deviations. Whitened values are held within this, so that their products stay finite.
_FARTHEST = 1e100


@dataclass(frozen=True)
class Metric:
    location: Floats
    whitener: Floats  # (d, r), with a row of zeros for a column that does not count

    @classmethod
    def of(cls, location: Floats, covariance: Floats) -> Metric:
        """`covariance` must be invertible, but for its constant columns."""
        used = np.flatnonzero(covariance.diagonal() > 0)
        scale = np.sqrt(covariance.diagonal()[used])
        scaled = covariance[np.ix_(used, used)] / scale / scale[:, None]
        whitener = np.zeros((len(location), len(used)))
        root = np.linalg.cholesky(scaled + RIDGE * np.eye(len(used)))
        whitener[used] = np.linalg.inv(root).T / scale[:, None]
        return cls(location, whitener)

    @property
    def dimension(self) -> int:
        return int(self.whitener.shape[1])

    @cached_property
    def coordinates(self) -> Coordinates:
        """Those in which the whitener's entries are at most 1."""
        sizes = np.abs(self.whitener).max(axis=1, initial=0)
        return Coordinates(self.location, np.where(sizes > 0, sizes, 1))

    @property
    def root(self) -> Floats:
        """The whitener, in `coordinates`."""
        return self.whitener / self.coordinates.multiplier[:, None]

    @cached_property
    def gaussian(self) -> Gaussian:
        """The same, to predict holes with."""
        root = self.root
        return Gaussian(self.coordinates, root @ root.T + np.diag(1.0 * ~root.any(axis=1)))

    def whiten(self, X: Array) -> Floats:
        """(m, r) Of rows without holes. It is finite."""
        whitened: Floats = self.coordinates.apply(X).clip(-_FARTHEST, _FARTHEST) @ self.root
        return whitened

    def squares(self, X: Array, context: core.Context | None = None) -> Floats:
        """Squared distances. With a `context`, that of a row with holes is of its other cells."""
        squares = np.empty(len(X))
        with np.errstate(over="ignore", invalid="ignore"):
            for rows in row_blocks(*X.shape):
                block = X[rows]
                if context is not None and np.isnan(block).any():
                    block = self.gaussian.fill(readable(block), context)[0]
                whitened = (block - self.location) @ self.whitener
                own = np.einsum("ij,ij->i", whitened, whitened)
                own[np.isnan(own) & np.isfinite(block).all(axis=1)] = np.inf
                squares[rows] = own
        return squares

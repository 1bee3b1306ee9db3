"""Mahalanobis distances under an estimate that may be singular."""

from __future__ import annotations

import numpy as np

from .._base.types import Array, Flags, Floats
from .._input.blocks import row_blocks
from .._input.source import Block
from .spectrum import Spectrum


class Mahalanobis:
    """`epsilon` is the relative precision of the input's dtype."""

    def __init__(
        self, location: Floats, covariance: Floats, epsilon: float, *, is_shrunk: bool
    ) -> None:
        self._location = location
        # By column, the error that storing a kept value may have made.
        self._rounding = epsilon * (np.abs(location) + 4 * np.sqrt(covariance.diagonal()))
        with np.errstate(over="ignore"):  # only for a constant column, whose noise is not used
            noise = None if is_shrunk else np.square(self._rounding / 2)
            self._spectrum = Spectrum(covariance, noise)
            self.whitener = self._spectrum.whitener()

    def distances(self, values: Array) -> Floats:
        distances = np.empty(len(values))
        with np.errstate(over="ignore", invalid="ignore"):
            for rows in row_blocks(*values.shape):
                whitened = (values[rows] - self._location) @ self.whitener
                squared = np.einsum("ij,ij->i", whitened, whitened)
                squared[np.isnan(squared) & np.isfinite(values[rows]).all(axis=1)] = np.inf
                distances[rows] = squared
        return distances

    def measure(self, block: Block) -> tuple[Floats, Flags]:
        """The squared distances, and whether each row leaves the span of the kept ones."""
        values, leaves = block.values, np.zeros(len(block.values), bool)
        if self._spectrum.rank < len(self._location):
            with np.errstate(over="ignore", invalid="ignore"):
                for rows in row_blocks(*values.shape):
                    centred = values[rows] - self._location
                    leaves[rows] = self._spectrum.leaves_span(centred, self._rounding)
        return self.distances(values), leaves

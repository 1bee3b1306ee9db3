"""What the cellwise method learns: a rule that judges each cell by the rest of its row."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from .._base.types import Array, Flags, Floats
from .._input.blocks import row_blocks
from .._native.backend import core
from .coordinates import Coordinates
from .gaussian import Gaussian
from .rule import KEPT, MISSING, NORM, Tally


@dataclass(frozen=True)
class Bends:
    """Takes the skewed columns to a signed logarithm about the centre of `coordinates`."""

    coordinates: Coordinates
    is_bent: Flags

    def apply(self, X: Array) -> Floats:
        scaled = self.coordinates.apply(X)
        bent = scaled[:, self.is_bent]
        scaled[:, self.is_bent] = np.copysign(np.log1p(np.abs(bent)), bent)
        return scaled

    def undo(self, scaled: Floats) -> Floats:
        bent = scaled[:, self.is_bent]
        scaled[:, self.is_bent] = np.copysign(np.expm1(np.abs(bent).clip(max=700)), bent)
        return self.coordinates.undo(scaled)


class Cells(NamedTuple):
    support: Flags
    residuals: Floats

    def flagged(self) -> Flags:
        return ~self.support & ~np.isnan(self.residuals)


@dataclass(frozen=True)
class CellRule:
    bends: Bends
    gaussian: Gaussian  # of the bent columns
    cuts: Floats  # (2, d) on squared residuals, for values below the mean and above it

    def cells(self, X: Array, context: core.Context) -> Cells:
        flagged, residuals = np.empty(X.shape, bool), np.empty(X.shape)
        for rows in row_blocks(*X.shape):
            self._complete(X[rows], context, flagged=flagged[rows], residuals=residuals[rows])
            flagged[rows] |= np.isnan(residuals[rows])
        return Cells(np.logical_not(flagged, out=flagged), residuals)

    def cleaned(self, X: Array, context: core.Context) -> Floats:
        """`X` with its missing and flagged cells predicted."""
        flagged, filled = np.empty(X.shape, bool), np.empty(X.shape)
        self._complete(X, context, flagged=flagged, filled=filled)
        expected = self.bends.undo(self.gaussian.coordinates.undo(filled))
        return np.where(flagged | np.isnan(X), expected, X)

    def _complete(self, X: Array, context: core.Context, **outputs: Array) -> None:
        rows, precision = (
            self.gaussian.coordinates.rows(self.bends.apply(X)),
            self.gaussian.precision,
        )
        core.complete(rows, np.arange(len(X)), precision, context, self.cuts, **outputs)  # type: ignore[arg-type]

    def contributions(self, X: Array) -> Floats:
        """Each cell's share of its row's squared residuals."""
        squares = np.nan_to_num(self.cells(X, core.Context(1, None)).residuals) ** 2
        shares: Floats = squares / squares.sum(axis=1, keepdims=True).clip(1e-300)
        return shares


def tally_of(cells: Cells, *, imputes: bool) -> Tally:
    """A row goes if most of its cells are flagged. Its score counts them, and its residuals break
    the ties. Unless it `imputes`, a row with a missing cell is not judged.
    """
    n, d = cells.support.shape
    codes, scores = np.empty(n, np.uint8), np.empty(n)
    for rows in row_blocks(n, d):
        gaps = np.isnan(cells.residuals[rows])
        observed = d - gaps.sum(axis=1)
        flagged, too_many = observed - cells.support[rows].sum(axis=1), observed // 2 + 1
        size = np.where(gaps, 0, np.abs(cells.residuals[rows])).sum(axis=1) / observed.clip(1)
        size = np.log1p(size)
        is_missing = observed < (1 if imputes else d)
        scores[rows] = np.where(is_missing, 0, (flagged + size / (1 + size)) / too_many)
        codes[rows] = np.where(is_missing, MISSING, np.where(flagged < too_many, KEPT, NORM))
    return Tally.of(codes, scores)

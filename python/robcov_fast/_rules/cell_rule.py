"""The rule of the cellwise method, which tests each cell against the rest of its row."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from .._base.types import Array, Flags, Floats
from .._estimate.coordinates import Coordinates
from .._estimate.estimate import Estimate
from .._estimate.gaussian import Gaussian
from .._input.blocks import row_blocks
from .._native.backend import core
from .protocol import Imputer
from .verdicts import KEPT, MISSING, NORM, Verdicts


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


class Cells(NamedTuple):
    support: Flags
    residuals: Floats

    def flagged(self) -> Flags:
        return ~self.support & ~np.isnan(self.residuals)


@dataclass(frozen=True)
class CellRule:
    transform: LogTransform
    gaussian: Gaussian  # of the transformed columns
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
        expected = self.transform.undo(self.gaussian.coordinates.undo(filled))
        return np.where(flagged | np.isnan(X), expected, X)

    def _complete(self, X: Array, context: core.Context, **outputs: Array) -> None:
        rows, precision = (
            self.gaussian.coordinates.rows(self.transform.apply(X)),
            self.gaussian.precision,
        )
        core.complete(rows, np.arange(len(X)), precision, context, self.cuts, **outputs)  # type: ignore[arg-type]

    def apply(self, X: Array, nan_policy: str, context: core.Context) -> Verdicts:
        parts = [
            verdicts_of(self.cells(X[rows], context), imputes=nan_policy == "impute")
            for rows in row_blocks(*X.shape)
        ]
        verdicts = Verdicts.joined(parts)
        verdicts.codes[np.isinf(X).any(axis=1)] = MISSING
        return verdicts.recounted()

    def ready_to_impute(self, estimate: Estimate) -> CellRule:
        return self

    def imputer(self, estimate: Estimate) -> Imputer:
        return self.cleaned

    def contributions(self, row: Floats, context: core.Context) -> Floats:
        """Each cell's share of the row's squared residuals."""
        squares = np.nan_to_num(self.cells(row[None], context).residuals[0]) ** 2
        shares: Floats = squares / max(squares.sum(), 1e-300)
        return shares


def verdicts_of(cells: Cells, *, imputes: bool) -> Verdicts:
    """A row goes if most of its cells are flagged. Its score counts them, and its residuals break
    the ties. Unless it `imputes`, a row with a missing cell counts as missing.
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
    return Verdicts.of(codes, scores)

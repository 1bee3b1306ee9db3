"""The rule of the cellwise method, which tests each cell against the rest of its row."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial
from typing import NamedTuple

import numpy as np

from .._base.types import Array, Flags, Floats
from .._estimate.estimate import Estimate
from .._estimate.gaussian import Gaussian
from .._estimate.log_transform import LogTransform
from .._input.blocks import row_blocks
from .._native.backend import core
from .protocol import Imputer
from .row_rule import RowRule
from .sample_verdicts import SampleVerdicts
from .verdicts import DIRECTION, KEPT, MISSING, Verdicts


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
    bounds: Floats | None = None  # (2, d) on predictions, since a logarithm's grow without limit
    is_plain: Flags | None = None  # the columns whose holes are predicted without logarithms
    screen: Screen | None = None
    sample_verdicts: SampleVerdicts | None = None  # with the scores that they had when held out

    def cells(self, X: Array, context: core.Context) -> Cells:
        """Without regard to the screen."""
        flagged, residuals = np.empty(X.shape, bool), np.empty(X.shape)
        for rows in row_blocks(*X.shape):
            self._complete(X[rows], context, flagged=flagged[rows], residuals=residuals[rows])
            flagged[rows] |= np.isnan(residuals[rows])
        return Cells(np.logical_not(flagged, out=flagged), residuals)

    def cleaned(self, estimate: Estimate, X: Array, context: core.Context) -> Floats:
        """`X` with its missing and flagged cells predicted."""
        flagged, filled, gaps = np.empty(X.shape, bool), np.empty(X.shape), np.isnan(X)
        self._complete(X, context, flagged=flagged, filled=filled)
        expected = self.transform.undo(filled)
        if self.bounds is not None:
            expected = np.fmin(np.fmax(expected, self.bounds[0]), self.bounds[1])
        if self.is_plain is not None and self.is_plain.any():
            plain = estimate.gaussian.impute(np.where(flagged, np.nan, X), context)
            expected = np.where(gaps & self.is_plain, plain, expected)
        cleaned = np.where(flagged | gaps, expected, X)
        if self.screen and (rows := self.screen.apply(X, context).is_rejected()).any():
            cleaned[rows] = self.screen.cells.cleaned(estimate, X[rows], context)
        return cleaned

    def _complete(self, X: Array, context: core.Context, **outputs: Array) -> None:
        rows, precision = (
            self.gaussian.coordinates.rows(self.transform.apply(X)),
            self.gaussian.precision,
        )
        core.complete(rows, np.arange(len(X)), precision, context, self.cuts, **outputs)  # type: ignore[arg-type]

    def apply(self, X: Array, nan_policy: str, context: core.Context) -> Verdicts:
        blocks, imputes = (X[rows] for rows in row_blocks(*X.shape)), nan_policy == "impute"
        verdicts = Verdicts.joined([self.examine(b, context, imputes=imputes)[1] for b in blocks])
        verdicts.codes[np.isinf(X).any(axis=1)] = MISSING
        return verdicts.recounted()

    def examine(self, X: Array, context: core.Context, *, imputes: bool) -> tuple[Cells, Verdicts]:
        cells = self.cells(X, context)
        verdicts = verdicts_of(cells, imputes=imputes)
        if self.sample_verdicts is not None:
            rows, places = self.sample_verdicts.find(X, context)
            is_kept = verdicts.codes[rows] == KEPT
            verdicts.scores[rows[is_kept]] = self.sample_verdicts.scores[places[is_kept]].clip(
                max=1
            )
        if self.screen is None:
            return cells, verdicts
        grouped = self.screen.apply(X, context)
        rows = np.flatnonzero(grouped.is_rejected() & (verdicts.codes != MISSING))
        verdicts.codes[rows] = DIRECTION
        verdicts.scores[rows] = np.maximum(verdicts.scores[rows], grouped.scores[rows])
        if len(rows):
            cells.support[rows], cells.residuals[rows] = self.screen.cells.cells(X[rows], context)
        return cells, replace(verdicts, direction_index=grouped.direction_index).recounted()

    def ready_to_impute(self, estimate: Estimate) -> CellRule:
        return self

    def imputer(self, estimate: Estimate) -> Imputer:
        return partial(self.cleaned, estimate)

    def contributions(self, row: Floats, context: core.Context) -> Floats:
        """Each cell's share of the row's squared residuals."""
        squares = np.nan_to_num(self.cells(row[None], context).residuals[0]) ** 2
        shares: Floats = squares / max(squares.sum(), 1e-300)
        return shares


@dataclass(frozen=True)
class Screen:
    """Drops the groups that show once bad cells are set aside.

    It keeps the cell rule that they were found under, which also judges their cells. One learnt
    without a group would take a few cells of each such row for bad, and the rest for ordinary.
    """

    cells: CellRule
    rows: RowRule  # of the transformed columns. Only its directions count.

    def apply(self, X: Array, context: core.Context) -> Verdicts:
        parts = [self._of_block(X[rows], context) for rows in row_blocks(*X.shape)]
        index, scores = map(np.concatenate, zip(*parts, strict=True))
        codes = np.where(index >= 0, DIRECTION, KEPT).astype(np.uint8)
        return replace(Verdicts.of(codes, scores), direction_index=index)

    def _of_block(self, X: Array, context: core.Context) -> tuple[Array, Floats]:
        holed = np.where(
            self.cells.cells(X, context).support, self.cells.transform.apply(X), np.nan
        )
        found = self.rows.apply(holed, "impute", context)
        assert found.direction_index is not None
        return np.where(found.is_rejected(), found.direction_index, -1), found.scores

    def directions(self) -> Floats:
        """In the columns' own units, by the slopes of the logarithms at the centre."""
        transform, own = self.cells.transform, self.rows.coordinates
        slopes = transform.coordinates.multiplier * np.exp(
            -np.abs(own.center) * transform.is_logged
        )
        directions: Floats = self.rows.directions * own.multiplier * slopes
        return directions


def verdicts_of(cells: Cells, *, imputes: bool) -> Verdicts:
    return Verdicts.of(*core.verdicts_on_cells(cells.support, cells.residuals, imputes))

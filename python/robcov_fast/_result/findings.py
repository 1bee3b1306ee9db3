"""What a summary says: which rows are odd and why, and what dropping them changed."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

import numpy as np

from .._base.text import counted, figure, one_line
from .._base.types import Array, Floats, Indices
from .._input.order import fixed_stream, spread_among
from .._input.source import computed, unique_labels
from .._rules.verdicts import CLIPPED, DIRECTION, NORM
from .fitted_rows import FittedRows
from .summary import Summary, Table

# These keep a summary within a screen.
_ROWS, _GROUPS, _COLUMNS_EACH, _MOVED, _MOVED_PAIRS = 5, 4, 2, 2, 4
_NAME_WIDTH = 60
# A group is described from so many of its rows.
_GROUP_ROWS = 200
# A column sets a group apart if the group's median distance from the mean is so many deviations.
_APART = 2
# Smaller changes go unmentioned: of a mean in deviations, of a deviation, and of a correlation.
_MEAN_CHANGE, _DEVIATION_CHANGE, _CORRELATION_CHANGE = 0.1, 0.1, 0.05
# Cells explain a row if it would have this share of its score, at most, with them mended.
_REMAINING_SCORE = 0.1
_CELL_HEADER = ("column", "value", "mean", "given the rest")
_REASONS = {
    "norm": "far from the rest",
    "direction": "in a group",
    "missing": "with missing values",
    "clipped": "clipped",
    "absent": "of weight 0",
}


class Cell(NamedTuple):
    row: int
    column: int
    value: float
    expected: float  # from the row's other cells


def flagged_cells(rows: FittedRows, most: int | None = None) -> Iterator[Cell]:
    """Of a cellwise fit, worst first."""
    result = rows.result
    places, columns = np.nonzero(result._cell_tables().flagged())
    chosen = np.argsort(-np.abs(result.cell_residuals[places, columns]), kind="stable")[:most]
    distinct, own = np.unique(places[chosen], return_inverse=True)
    if len(chosen):
        values, cells = rows.source.rows(distinct), (own, columns[chosen])
        every = (places[chosen], columns[chosen], values[cells], result.impute(values)[cells])
        yield from map(Cell, *(part.tolist() for part in every))


def summarize(rows: FittedRows, names: Callable[[Indices], list[str]] | None = None) -> Summary:
    """`names` gives those of some rows, if the source's index does not."""
    result, findings = rows.result, _Findings(rows, names)
    n, d = rows.source.values.shape
    dropped, has_cells = n - result.counts["kept"], result._cells is not None
    reasons = _REASONS | {"norm": "with most cells flagged"} if has_cells else _REASONS
    why = [f"{count:,} {reasons[k]}" for k, count in result.counts.items() if count and k != "kept"]
    how = [result.method, *[f"{result.bulk} bulk"] * (result.bulk != "auto")]
    how += ["weighted"] * (result._sample_weight is not None) + ["shrunk"] * bool(result.shrinkage)
    facts = [
        ("Fit", f"{counted(n, 'row')} and {counted(d, 'column')} ({', '.join(how)})"),
        ("Rows dropped", f"{dropped:,} ({dropped / n:.1%}){': ' * bool(why)}{', '.join(why)}"),
    ]
    if result._cells is not None:
        flagged = result._cells.flagged()
        facts.append(("Cells flagged", f"{flagged.sum():,} ({flagged.mean():.1%})"))
    tables = [findings.cells() if has_cells else findings.worst(), findings.groups()]
    tables.append(findings.moved())
    return Summary(facts, [table for table in tables if table.rows], findings.notes)


class _Findings:
    def __init__(self, rows: FittedRows, names: Callable[[Indices], list[str]] | None) -> None:
        self._rows, self._result, self._given_names = rows, rows.result, names
        self._scale = np.sqrt(rows.result.covariance.diagonal())
        prefix = "column " * (rows.result.columns is None)
        self._labels = [f"{prefix}{label}" for label in unique_labels(rows.result._labels)]
        self.notes: list[str] = []

    def _label(self, j: Any) -> str:
        return one_line(self._labels[j], _NAME_WIDTH)

    def _names(self, rows: Indices) -> list[str]:
        source = self._rows.source
        if source.index is not None:
            labels = [str(label).removesuffix(" 00:00:00") for label in source.index[rows]]
            return [one_line("row " * name.isdecimal() + name, _NAME_WIDTH) for name in labels]
        names = self._given_names(rows) if self._given_names else [""] * len(rows)
        return [
            one_line(source.row_place(row) + f" ({name})" * bool(name), _NAME_WIDTH)
            for row, name in zip(rows.tolist(), names, strict=True)
        ]

    def _figure(self, value: float, j: Any) -> str:
        return figure(value, self._scale[j])

    def _cell(self, j: int, value: float, expected: float | None) -> list[str]:
        exact = f"{value:.7g}" if len(f"{value:.7g}") < 8 else self._figure(value, j)
        given = "(more are odd)" if expected is None else self._figure(expected, j)
        return [self._label(j), exact, self._figure(self._result.location[j], j), given]

    def _standardized(self, values: Floats) -> Floats:
        """A cell that leaves a constant column is as far as can be."""
        with np.errstate(all="ignore"):
            far: Floats = np.nan_to_num((values - self._result.location) / self._scale)
        return far.clip(-1e300, 1e300)

    def cells(self) -> Table:
        cells = list(flagged_cells(self._rows, 2 * _ROWS))
        names = self._names(np.array([cell.row for cell in cells], int))
        lines = [[name, *self._cell(*cell[1:])] for name, cell in zip(names, cells, strict=True)]
        return Table(["Worst cells", *_CELL_HEADER], "<<>>>", lines)

    def worst(self) -> Table:
        dropped = np.flatnonzero(np.isin(self._rows.codes, (NORM, DIRECTION, CLIPPED)))
        scores = computed(self._result.scores)[0]
        worst, lines = dropped[np.argsort(-scores[dropped], kind="stable")[:_ROWS]], []
        values = self._rows.source.rows(worst)
        for name, row, own in zip(self._names(worst), worst, values, strict=True):
            cells = [self._cell(j, own[j], given) for j, given in self._culprits(own, scores[row])]
            lines += _headed([name, figure(scores[row])], cells)
        return Table(["Worst rows", "score (cut is 1)", *_CELL_HEADER], "<><>>>", lines)

    def _culprits(self, row: Floats, score: float) -> list[tuple[int, float | None]]:
        """Columns, each with what the others predict, if the row would be kept with that."""
        rule, context, holed = self._result._rule, self._result._context(), row.copy()
        predicted, columns, rest = rule.imputer(self._result._estimate), [], score
        filled = predicted(row[None], context)
        for _ in range(min(_COLUMNS_EACH, int(np.count_nonzero(~np.isnan(row))) - 1)):
            shares = np.where(np.isnan(holed), -1, rule.contributions(filled[0], context))
            columns.append(int(shares.argmax()))
            holed[columns] = np.nan
            filled = predicted(holed[None], context)
            if (rest := rule.apply(filled, "raise", context).scores[0]) <= 1:
                return [(j, filled[0, j]) for j in columns]
        if rest > _REMAINING_SCORE * score:
            columns = _largest(np.abs(self._standardized(row)), 1e-300, _COLUMNS_EACH) or [0]
        return [(j, self._result.location[j] if len(row) == 1 else None) for j in columns]

    def groups(self) -> Table:
        result, codes, lines = self._result, self._rows.codes, []
        index = np.full(len(codes), -1)
        if result._direction_index is not None:
            index = computed(result.direction_index)[0]
        # Far rows are as a group if there are more than are shown one by one.
        if result._cells is None and result.counts["norm"] > _ROWS:
            index = np.where(codes == NORM, len(result.directions), index)
        order = _largest(sizes := np.bincount(index[index >= 0]), 2, None)
        for k in order[:_GROUPS]:
            members = np.flatnonzero(index == k)[
                spread_among(sizes[k], _GROUP_ROWS, fixed_stream())
            ]
            name = f"group {k}" if k < len(result.directions) else _REASONS["norm"]
            lines += _headed(
                [name, f"{sizes[k]:,}"], self._marks(self._rows.source.rows(members), k)
            )
        if rest := order[_GROUPS:]:
            lines.append([f"{len(rest):,} more", f"{sizes[rest].sum():,}", "", "", ""])
        header = ["Dropped groups", "rows", "set apart by", "their quartiles", "mean (sd) of kept"]
        return Table(header, "<><>>", lines)

    def _marks(self, values: Floats, k: int) -> list[list[str]]:
        """The columns in which a group lies far out; or else those that lead its direction."""
        sizes, marks = np.median(np.abs(self._standardized(values)), axis=0), []
        for j in _largest(sizes, _APART, _COLUMNS_EACH):
            ends = np.nanquantile(values[:, j], (0.25, 0.75), method="nearest")
            span = " to ".join(dict.fromkeys(self._figure(end, j) for end in ends))
            kept = f"{self._figure(self._result.location[j], j)} ({figure(self._scale[j])})"
            marks.append([self._label(j), span, kept])
        if marks or k == len(self._result.directions):
            return marks or [["no one column", "", ""]]
        leading = _largest(np.abs(self._result.directions[k] * self._scale), 0, _COLUMNS_EACH)
        return [[f"a mix, mostly of {' and '.join(map(self._label, leading))}", "", ""]]

    def moved(self) -> Table:
        result, plain, scale, lines = self._result, self._rows.plain, self._scale, []
        for j in _largest(np.abs(self._standardized(plain.means)), _MEAN_CHANGE, _MOVED):
            both = (self._figure(means[j], j) for means in (plain.means, result.location))
            lines.append([f"mean of {self._label(j)}", *both])
        with np.errstate(all="ignore"):
            widening = np.abs(np.log(plain.deviations / scale))
        for j in _largest(widening, np.log1p(_DEVIATION_CHANGE), _MOVED):
            lines.append([f"sd of {self._label(j)}", figure(plain.deviations[j]), figure(scale[j])])
        pair = (plain.correlation, result.correlation)
        for at in _largest(np.triu(np.abs(pair[0] - pair[1])), _CORRELATION_CHANGE, _MOVED_PAIRS):
            j, k = divmod(at, len(scale))
            both = (f"{round(matrix[j, k], 2) + 0:.2f}" for matrix in pair)
            lines.append([f"correlation of {self._label(j)} and {self._label(k)}", *both])
        if not lines:
            self.notes.append(
                f"Nothing moved from the plain estimate: no mean by {_MEAN_CHANGE} sd, no sd by "
                f"{_DEVIATION_CHANGE:.0%}, no correlation by {_CORRELATION_CHANGE}."
            )
        return Table(["Moved most", "plain", "robust"], "<>>", lines)


def _headed(first: list[str], lines: list[list[str]]) -> list[list[str]]:
    return [[*(cell * (k == 0) for cell in first), *line] for k, line in enumerate(lines)]


def _largest(changes: Array, least: float, most: int | None) -> list[int]:
    large = np.flatnonzero(changes >= least)
    return list(large[np.argsort(-changes.ravel()[large], kind="stable")[:most]].tolist())

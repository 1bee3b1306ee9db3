"""Turns a grid of text cells into a table of numbers."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from .._base.types import Floats
from .layout import Grid
from .numbers import Readings, read_cell
from .table import Choices, Selection, Table, tidy

_DATE = re.compile(r"\d{1,4}[-/.:]\d{1,2}\b.*|(\d{1,2}[ -])?[A-Za-z]{3,9}\.?[ -](\d\d?, )?\d{4}")
_MARK_NAMES = {".": "point", ",": "comma"}


def to_table(grid: Grid, choices: Choices, *, delimiter: str | None) -> Table:
    """`delimiter` is None for a workbook, whose real numbers say nothing about those in text."""
    selection = Selection(grid.names, choices)
    wanted = set(selection.wanted())
    numeric: dict[int, Readings] = {}
    for j in range(len(grid.names)):
        cells = grid.column(j)
        readings = Readings.of(cells, choices.missing)
        present = int(readings.present.sum())
        is_numeric = 2 * max(readings.count, readings.with_units) >= present > 0
        if j not in wanted:
            selection.skip(j, "not selected", None if is_numeric else [*map(tidy, cells)])
        elif is_numeric or (j in selection.asked and present):
            numeric[j] = readings
        elif present:
            reason = (
                "dates" if _DATE.fullmatch(cells[readings.present.argmax()].strip()) else "text"
            )
            reason += f", with {readings.count} of {present} cells numbers" * (readings.count > 0)
            selection.skip(j, reason, [*map(tidy, cells)])
        elif grid.names[j] or j in selection.asked:
            selection.skip(j, "empty")
    if delimiter == "," and not selection.asked:
        _refuse_split_decimals(grid, numeric)

    marks = {readings.evident_mark for readings in numeric.values()} - {None}
    usual = next(iter(marks)) if len(marks) == 1 and delimiter else None
    notes = list(grid.notes)
    for j in list(numeric):
        column = _Column(grid, j, selection.labels[j], numeric.pop(j))
        mark = choices.decimal or column.mark(usual, delimiter, notes)
        values = column.values(mark, choices.missing)
        if column.readings.unit:
            notes.append(f"The unit {column.readings.unit!r} was taken off {column.label!r}.")
        selection.offer(j, values)
    return _without_totals(selection.table(np.array(grid.lines), notes))


class _Column:
    def __init__(self, grid: Grid, position: int, label: str, readings: Readings) -> None:
        self._grid, self._position = grid, position
        self.label, self.readings = label, readings

    def mark(self, usual: str | None, delimiter: str | None, notes: list[str]) -> str:
        """The column's own evidence comes first, then that of the other columns."""
        doubtful = self.readings.ambiguous_rows
        if self.readings.evident_mark or len(doubtful) == 0:
            return self.readings.evident_mark or "."
        place, cell = self._cell(doubtful[0])
        if usual is None and "," not in cell and delimiter != ";":
            return "."
        point, comma = self.readings.point[doubtful[0]], self.readings.comma[doubtful[0]]
        if usual is None:
            raise ValueError(
                f"{place}: {cell!r} could be {point:g} or {comma:g}. "
                "Pass --decimal point or --decimal comma."
            )
        if usual not in cell:
            notes.append(
                f"{place}: {cell!r} was read as {point if usual == '.' else comma:g}, since other "
                f"columns have a decimal {_MARK_NAMES[usual]}."
            )
        return usual

    def values(self, mark: str, missing: Sequence[str]) -> Floats:
        values = self.readings.under(mark)
        bad = np.flatnonzero(np.isnan(values) & self.readings.present)
        if len(bad) == 0:
            codes = [read_cell(code).point for code in missing]
            return np.where(np.isin(values, codes), np.nan, values)
        place, cell = self._cell(bad[0])
        if read_cell(cell).is_number and read_cell(cell).unit == self.readings.unit:
            # A column that has only the other mark was not read cell by cell.
            cells = self._grid.column(self._position)
            bad = np.array([row for row in bad if re.search("[.,]", cells[row])] or bad)
            place, cell = self._cell(bad[0])
            flaw = f"is not a number with a decimal {_MARK_NAMES[mark]}"
        else:
            flaw = "is not a number" + f" in {self.readings.unit!r}" * bool(self.readings.unit)
        more = f" (nor are {len(bad) - 1} more cells)" * (len(bad) > 1)
        raise ValueError(
            f"{place}: {cell[:60]!r} {flaw}{more}. Mend it, or pass --missing={cell[:60]!r}, "
            f"--skip-lines {self._grid.lines[bad[0]]} or --exclude {self.label!r}."
        )

    def _cell(self, row: int) -> tuple[str, str]:
        place = f"Line {self._grid.lines[row]}, column {self.label!r}"
        return place, self._grid.column(self._position)[row].strip()


def _refuse_split_decimals(grid: Grid, numeric: dict[int, Readings]) -> None:
    """In a comma-separated file, an unquoted 4,1 spills into the next column.

    That column has no name; or it is the last, and is blank wherever a decimal would be zero.
    """
    for j in numeric:
        is_last = j == len(grid.names) - 1 and not numeric[j].present.all()
        if j - 1 not in numeric or not grid.names[j - 1] or (grid.names[j] and not is_last):
            continue
        pairs = [
            f"{a},{b}".strip() for a, b in zip(grid.column(j - 1), grid.column(j), strict=True)
        ]
        if not all(re.fullmatch(r"-?\d+,\d*", pair) for pair in pairs):
            continue
        has_points = any(readings.evident_mark for readings in numeric.values())
        if grid.names[j] and (has_points or {pair[-1] for pair in pairs} != set(",123456789")):
            continue
        row = int(numeric[j].present.argmax())
        raise ValueError(
            f"Line {grid.lines[row]}, column {grid.names[j - 1]!r}: a decimal comma seems to have "
            f"split its values ({pairs[row]}) over columns {j} and {j + 1}. Mend the file, or pass "
            f"--exclude {j}-{j + 1}. If they are two columns, list all that you want in --columns."
        )


def _without_totals(table: Table) -> Table:
    """Leaves out a last row that has no label, but is the sum of the others."""
    values, lines = table.data.values, table.data.lines
    assert lines is not None
    with np.errstate(all="ignore"):
        sums, sizes = np.nansum(values[:-1], axis=0), np.abs(np.nan_to_num(values[:-1]))
        is_sum = np.isclose(values[-1], sums, rtol=1e-4, atol=0).all()
    if len(values) < 10 or not is_sum or not (np.abs(sums) > 2 * sizes.max(axis=0)).any():
        return table
    table.notes.append(f"Line {lines[-1]} was left out: it is the sum of the others.")
    return replace(table, data=replace(table.data, values=values[:-1], lines=lines[:-1]))

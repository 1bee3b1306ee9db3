"""Turns a grid of text cells into a table of numbers."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from ..._base.types import Floats
from .grid import Grid
from .numbers import Readings, missing_codes, read_cell
from .roles import is_date
from .sections import check_sections
from .table import Choices, Selection, Table

FORMULA = "a formula with no stored value"  # stands for such a cell of a workbook
_MARK_NAMES = {".": "point", ",": "comma"}


def to_table(grid: Grid, choices: Choices, *, delimiter: str | None) -> Table:
    """`delimiter` is None for a workbook, whose real numbers say nothing about those in text."""
    selection = Selection(grid.names, choices, grid.rows)
    wanted, lines = set(selection.wanted()), grid.lines
    numeric: list[int] = []
    marks: set[str | None] = {None}
    has_gaps = False
    for j in range(len(grid.names)):
        cells, readings = partial(grid.column, j), grid.sample(j).readings(j, choices.missing)
        present = int(readings.present.sum())
        is_numeric = (
            grid.is_parsed(j) or 2 * max(readings.count, readings.with_units) >= present > 0
        )
        if j not in wanted:
            selection.skip(j, "not selected", None if is_numeric else cells)
        elif is_numeric or (j in selection.asked and present):
            numeric.append(j)
            marks.add(readings.evident_mark)
            has_gaps = not readings.present.all()
        elif present:
            first = cells()[readings.present.argmax()]
            reason = "dates" if is_date(first) else "text"
            reason = "formulas with no stored value" if first == FORMULA else reason
            reason += f", with {readings.count} of {present} cells numbers" * (readings.count > 0)
            selection.skip(j, reason, cells)
        elif grid.names[j] or j in selection.asked:
            selection.skip(j, "empty")
    marks.remove(None)
    if delimiter == "," and not selection.asked:
        _refuse_split_decimals(grid, numeric, has_gaps=has_gaps, has_points=bool(marks))

    usual = next(iter(marks)) if len(marks) == 1 and delimiter else None
    notes = list(grid.notes)
    for j in numeric:
        column = _Column(grid, j, selection.labels[j], grid.readings(j, choices.missing))
        mark = choices.decimal or column.mark(usual, delimiter, notes)
        values = column.values(mark, choices.missing)
        if column.readings.unit:
            notes.append(f"The unit {column.readings.unit!r} was taken off {column.label!r}.")
        selection.offer(j, values, partial(grid.column, j))
        if selection.has_used(j):
            grid.release(j)
    table = selection.table(lines, notes, grid.column)
    check_sections(table, grid.breaks)
    return _without_totals(table)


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
            codes = missing_codes(missing, mark)
            return np.where(np.isin(values, codes), np.nan, values) if codes else values
        place, cell = self._cell(bad[0])
        if cell == FORMULA:
            raise ValueError(
                f"{place} is {FORMULA}. Save the file from a spreadsheet program, which computes "
                f"it, or pass --exclude {self.label!r}."
            )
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


def _refuse_split_decimals(
    grid: Grid, numeric: list[int], *, has_gaps: bool, has_points: bool
) -> None:
    """In a comma-separated file, an unquoted 4,1 spills into the next column.

    That column has no name; or it is the last, and is blank wherever a decimal would be zero.
    """
    for j in numeric:
        is_last = j == len(grid.names) - 1 and has_gaps
        if j - 1 not in numeric or not grid.names[j - 1] or (grid.names[j] and not is_last):
            continue
        if not grid.is_whole(j) or not grid.is_whole(j - 1):
            continue
        pairs = [
            f"{a},{b}".strip() for a, b in zip(grid.column(j - 1), grid.column(j), strict=True)
        ]
        if not all(re.fullmatch(r"-?\d+,\d*", pair) for pair in pairs):
            continue
        if grid.names[j] and (has_points or {pair[-1] for pair in pairs} != set(",123456789")):
            continue
        row = next((k for k, pair in enumerate(pairs) if not pair.endswith(",")), 0)
        raise ValueError(
            f"Line {grid.lines[row]}, column {grid.names[j - 1]!r}: a decimal comma seems to have "
            f"split its values ({pairs[row]}) over columns {j} and {j + 1}. Mend the file, or pass "
            f"--exclude {j}-{j + 1}. If they are two columns, list all that you want in --columns."
        )


def _without_totals(table: Table) -> Table:
    """Leaves out a last row that has no label, but is the sum of the others."""
    values, lines = table.data.values, table.data.lines
    assert lines is not None
    if len(values) < 10:
        return table
    with np.errstate(all="ignore"):
        is_large = False
        for column in values.T:
            total = np.nansum(column[:-1])
            if not np.isclose(column[-1], total, rtol=1e-4, atol=0):
                return table
            is_large |= abs(total) > 2 * np.fmax.reduce(np.abs(column[:-1]))
    if not is_large:
        return table
    table.notes.append(f"Line {lines[-1]} was left out: it is the sum of the others.")
    table.groups = table.groups and table.groups[:-1]
    return replace(table, data=replace(table.data, values=values[:-1], lines=lines[:-1]))

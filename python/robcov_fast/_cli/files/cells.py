"""Turns a grid of text cells into a table of numbers."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..._base.types import Floats
from .footer import without_bare_total
from .grid import Grid
from .numbers import Readings, missing_codes, read_cell
from .roles import is_date
from .sections import check_sections
from .selection import Selection
from .table import Choices, Spelling, Table

FORMULA = "\x02"  # comes before a workbook's formula that has no stored value
_MARK_NAMES = {".": "point", ",": "comma"}


def to_table(grid: Grid, choices: Choices, *, delimiter: str | None) -> Table:
    """`delimiter` is None for a workbook, whose real numbers say nothing about those in text."""
    selection = Selection(grid.names, choices)
    wanted = set(selection.wanted())
    numeric: list[int] = []
    marks: set[str | None] = {None}
    for j in range(len(grid.names)):
        if j not in wanted:
            is_text = Readings.of(grid.held(j, slice(1)), choices.missing).is_text
            selection.skip(j, "not selected", may_name=is_text)
            continue
        cells = _telling_cells(grid, j, choices.missing)
        readings = Readings.of(cells, choices.missing)
        present = int(readings.present.sum())
        if grid.is_parsed(j) or (present and (selection.is_asked(j) or not readings.is_text)):
            numeric.append(j)
            marks.add(readings.evident_mark)
        elif present:
            first = cells[readings.present.argmax()]
            reason = "dates" if is_date(first) else "text"
            reason = "formulas with no stored value" if first.startswith(FORMULA) else reason
            share = "some" if len(cells) < grid.rows else f"{readings.count} of {present} cells"
            reason += f", with {share} numbers" * (readings.count > 0)
            selection.skip(j, reason, may_name=True)
        elif grid.names[j] or selection.is_asked(j):
            selection.skip(j, "empty")
    marks.remove(None)
    if delimiter == "," and not selection.asked:
        _refuse_split_decimals(grid, numeric, has_points=bool(marks))

    usual = next(iter(marks)) if len(marks) == 1 and delimiter else None
    notes, spellings = list(grid.notes), {}
    for j in numeric:
        column = _Column(grid, j, selection.labels[j], grid.readings(j, choices.missing))
        mark = choices.decimal or column.mark(usual, delimiter, notes)
        selection.offer(j, column.values(mark, choices.missing))
        spellings[j] = Spelling(mark, column.readings.unit)
        if column.readings.unit:
            notes.append(f"The unit {column.readings.unit!r} was taken off {column.label!r}.")
        grid.release(j)
    table = replace(selection.table(grid.text, grid.lines, notes), spellings=spellings)
    check_sections(table, grid.breaks)
    return without_bare_total(table)


def _telling_cells(grid: Grid, j: int, missing: Sequence[str]) -> list[str]:
    """A column that starts as text is read whole only if it does not end so."""
    if grid.is_unread(j) and not Readings.of(grid.held(j, slice(-1, None)), missing).is_text:
        return grid.column(j)
    return grid.held(j)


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
        if cell.startswith(FORMULA):
            raise ValueError(
                f"{place} is a formula with no stored value. Save the file from a spreadsheet "
                f"program, which computes it, or pass --exclude {self.label!r}."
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
        return place, next(self._grid.text([self._position], np.array([row])))[0].strip()


def _refuse_split_decimals(grid: Grid, numeric: list[int], *, has_points: bool) -> None:
    """In a comma-separated file, an unquoted 4,1 spills into the next column.

    That column has no name; or it is the last, and is blank wherever a decimal would be zero.
    """
    for j in numeric:
        is_last = j == len(grid.names) - 1
        if j - 1 not in numeric or not grid.names[j - 1] or (grid.names[j] and not is_last):
            continue
        wholes, decimals = (grid.held(k, slice(1)) for k in (j - 1, j))
        pairs = [f"{a},{b}".strip() for a, b in zip(wholes, decimals, strict=True)]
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

"""Decides which columns of a sheet are numbers, and how those are written."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from ..._base.types import Floats
from .columns import MISSING, Column
from .footer import without_bare_total
from .header import find_header
from .layout import Grid
from .numbers import is_missing, missing_codes, read_cell
from .roles import is_date
from .sections import check_sections
from .selection import Selection
from .sheet import Sheet
from .table import Choices, Spelling, Table

_MARK_NAMES = {".": "point", ",": "comma"}


def read_sheet(sheet: Sheet, choices: Choices) -> Table:
    header = find_header(sheet.records(), choices, is_padded=sheet.delimiter is None)
    selection = Selection(header.names, choices)
    wanted = selection.wanted()
    filled = {j for r in header.sample[-30:] for j, c in enumerate(r.cells) if not is_missing(c)}
    words = (filled - set(header.numeric)).intersection(wanted)
    numeric = set(filter(selection.is_asked, wanted))
    while True:  # twice, if a column that began as text turns out to be numbers
        words -= numeric
        stored = sorted({*wanted, *header.numeric[-1:]} - words)
        grid = Grid(sheet, header, stored, sorted(words), choices)
        columns = {j: grid.column(j) for j in sorted(wanted)}
        numeric = {
            j
            for j, own in columns.items()
            if own.present and (selection.is_asked(j) or not own.is_text)
        }
        if words.isdisjoint(numeric):
            break
        del grid, columns
    for j, name in enumerate(header.names):
        if j not in columns:
            selection.skip(j, "not selected", may_name=j not in header.numeric)
        elif j not in numeric and columns[j].present:
            selection.skip(j, _kind_of_text(grid, j, columns[j], sheet), may_name=True)
        elif j not in numeric and (name or selection.is_asked(j)):
            selection.skip(j, "empty")
    marks = {columns[j].evident_mark for j in numeric} - {None}
    if sheet.delimiter == "," and not selection.asked:
        _refuse_split_decimals(grid, numeric, has_points=bool(marks))
    spellings = {}
    for j in sorted(numeric):
        column = _Variable(grid, j, selection.labels[j], columns[j], sheet)
        spellings[j] = Spelling(choices.decimal or column.mark(marks), columns[j].unit)
        if choices.missing or not columns[j].is_ready(spellings[j].mark):
            grid.values[:, stored.index(j)] = column.values(spellings[j].mark, choices)
        if columns[j].unit:
            grid.notes.append(f"The unit {columns[j].unit!r} was taken off {column.label!r}.")
    slots = {j: k for k, j in enumerate(stored) if j in numeric}
    table = selection.table(grid.values, slots, grid.text, grid.lines, grid.notes)
    check_sections(table, grid.breaks)
    return without_bare_total(replace(table, spellings=spellings))


def _cell(grid: Grid, j: int, row: int) -> str:
    return next(grid.text([j], np.array([row])))[0].strip()


def _is_formula(cell: str, sheet: Sheet) -> bool:
    return sheet.delimiter is None and cell.startswith("=")


def _kind_of_text(grid: Grid, j: int, column: Column, sheet: Sheet) -> str:
    first = _cell(grid, j, int((column.codes != MISSING).argmax()))
    kind = "dates" if is_date(first) else "text"
    kind = "formulas with no stored value" if _is_formula(first, sheet) else kind
    return kind + f", with {column.numbers} of {column.present} cells numbers" * bool(
        column.numbers
    )


class _Variable:
    def __init__(self, grid: Grid, j: int, label: str, column: Column, sheet: Sheet) -> None:
        self._grid, self._j, self.label, self._column, self._sheet = grid, j, label, column, sheet

    def mark(self, marks: set[str | None]) -> str:
        """The column's own evidence comes first, then that of the other columns."""
        if self._column.evident_mark or (row := self._column.first_doubt()) is None:
            return self._column.evident_mark or "."
        place, cell = self._located(row)
        if not marks and "," not in cell and self._sheet.delimiter != ";":
            return "."
        usual = next(iter(marks)) if len(marks) == 1 else None
        point, comma = read_cell(cell).point, read_cell(cell).comma
        if usual is None:
            raise ValueError(
                f"{place}: {cell!r} could be {point:g} or {comma:g}. "
                "Pass --decimal point or --decimal comma."
            )
        if usual not in cell:
            self._grid.notes.append(
                f"{place}: {cell!r} was read as {point if usual == '.' else comma:g}, since other "
                f"columns have a decimal {_MARK_NAMES[usual]}."
            )
        return usual

    def values(self, mark: str, choices: Choices) -> Floats:
        values, unit = self._column.under(mark), self._column.unit
        if not len(bad := np.flatnonzero(np.isnan(values) & (self._column.codes != MISSING))):
            return np.where(np.isin(values, missing_codes(choices.missing, mark)), np.nan, values)
        place, cell = self._located(bad[0])
        if _is_formula(cell, self._sheet):
            raise ValueError(
                f"{place} is a formula with no stored value. Save the file from a spreadsheet "
                f"program, which computes it, or pass --exclude {self.label!r}."
            )
        if read_cell(cell).is_number and read_cell(cell).unit == unit:
            flaw = f"is not a number with a decimal {_MARK_NAMES[mark]}"
        else:
            flaw = "is not a number" + f" in {unit!r}" * bool(unit)
        more = f" (nor are {len(bad) - 1} more cells)" * (len(bad) > 1)
        raise ValueError(
            f"{place}: {cell[:60]!r} {flaw}{more}. Mend it, or pass --missing={cell[:60]!r}, "
            f"--skip-lines {self._grid.lines[bad[0]]} or --exclude {self.label!r}."
        )

    def _located(self, row: int) -> tuple[str, str]:
        place = f"Line {self._grid.lines[row]}, column {self.label!r}"
        return place, _cell(self._grid, self._j, row)


def _refuse_split_decimals(grid: Grid, numeric: set[int], *, has_points: bool) -> None:
    """In a comma-separated file, an unquoted 4,1 spills into the next column.

    That column has no name; or it is the last, and is blank wherever a decimal would be zero.
    """
    names, first = grid.header.names, np.arange(len(grid.lines))[:200]
    for j in sorted(numeric):
        if j - 1 not in numeric or not names[j - 1] or (names[j] and j < len(names) - 1):
            continue
        pairs = [f"{a.strip()},{b.strip()}" for a, b in grid.text([j - 1, j], first)]
        if not all(re.fullmatch(r"-?\d+,\d*", pair) for pair in pairs):
            continue
        if names[j] and (has_points or {pair[-1] for pair in pairs} != set(",123456789")):
            continue
        row = next((k for k, pair in enumerate(pairs) if not pair.endswith(",")), 0)
        raise ValueError(
            f"Line {grid.lines[row]}, column {names[j - 1]!r}: a decimal comma seems to have "
            f"split its values ({pairs[row]}) over columns {j} and {j + 1}. Mend the file, or pass "
            f"--exclude {j}-{j + 1}. If they are two columns, list all that you want in --columns."
        )

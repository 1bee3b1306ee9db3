"""Excel workbooks, through openpyxl."""

from __future__ import annotations

import re
import warnings
import zipfile
from collections.abc import Container, Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import islice, repeat
from typing import Any

from ..._base.extras import require
from ..._base.types import Indices
from .cells import FORMULA, to_table
from .grid import Record
from .layout import HEAD, arrange
from .limits import MOST_SHEET_ROWS
from .numbers import is_plain_number
from .table import Choices, File, Table

# A sheet with less than this share of the fullest one's numbers is notes, not another table.
_NOTES_SHARE = 0.1
_BARE_FORMULA = re.compile(rb"(</f>|<f [^>]{0,150}/>)(<v ?/>|<v></v>|</c>)")
# XlsxWriter stores a zero for each formula, and asks for all to be computed on opening.
_ZERO_FORMULA = re.compile(rb"(</f>|<f [^>]{0,150}/>)<v>0</v>")
_UNCOMPUTED = re.compile(rb'fullCalcOnLoad="(1|true)"')
# It follows a real number that was respelt for the reader. It counts as a space, and no XML has it.
_RESPELT = "\x1f"


def read(source: File, choices: Choices) -> Table:
    openpyxl = require("openpyxl", "Reading .xlsx")
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # about styles and extensions, which hold no values
        book = openpyxl.load_workbook(source, read_only=True, data_only=True)
        sheet = _choose({sheet.title: sheet for sheet in book.worksheets}, choices.part)
        formulas, zeros = None, set[int]()
        has_zeros = _holds(source, "workbook", _UNCOMPUTED) and _holds(
            source, "sheet", _ZERO_FORMULA
        )
        if has_zeros or _holds(source, "worksheets/", _BARE_FORMULA):
            formulas = openpyxl.load_workbook(source, read_only=True)[sheet.title]
            zeros = _columns_of_placeholders(sheet, formulas) if has_zeros else zeros
        records = _records(sheet, formulas, zeros, choices.decimal or ".")
        table = to_table(arrange(records, choices), choices, delimiter=None)
    if len(book.worksheets) > 1 and choices.part is None:
        table.notes.append(f"Sheet {sheet.title!r} was read. For another, pass --sheet.")
    return replace(table, text=partial(_as_written, table))


def _as_written(table: Table, columns: Sequence[int], rows: Indices) -> Iterator[Sequence[str]]:
    def original(cell: str, j: int) -> str:
        if not cell.endswith(_RESPELT):
            return cell.removeprefix(FORMULA)
        mark = table.spellings[j].mark if j in table.used else "."
        return str(float(cell[:-1].replace(",", "."))).replace(".", mark)

    return ([*map(original, cells, columns)] for cells in table.text(columns, rows))


def _holds(source: File, within: str, pattern: re.Pattern[bytes]) -> bool:
    with zipfile.ZipFile(source) as archive:
        for name in archive.namelist():
            with archive.open(name) as part:
                last = b""
                while within in name and (piece := part.read(1 << 20)):
                    if pattern.search(last[-200:] + piece):
                        return True
                    last = piece
    return False


def _columns_of_placeholders(sheet: Any, formulas: Any) -> set[int]:
    """Those in which every formula has zero stored."""
    stored = {
        (j, bool(row[j].value))
        for row, source in zip(_rows(sheet), _rows(formulas), strict=False)
        for j, cell in enumerate(source)
        if cell.data_type == "f"
    }
    return {j for j, _ in stored if (j, True) not in stored}


def _choose(sheets: dict[str, Any], wanted: str | None) -> Any:
    if wanted is not None:
        if wanted not in sheets:
            raise ValueError(f"There is no sheet {wanted!r}, only {', '.join(map(repr, sheets))}.")
        return sheets[wanted]
    sheets = {n: sheet for n, sheet in sheets.items() if sheet.sheet_state == "visible"} or sheets
    counts = {
        name: sum(
            is_plain_number(c) for row in islice(_records(sheet), HEAD) for c in row.cells[:50]
        )
        for name, sheet in sheets.items()
    }
    tables = [name for name, count in counts.items() if count > _NOTES_SHARE * max(counts.values())]
    if len(tables) > 1:
        raise ValueError(f"Sheets {', '.join(map(repr, tables))} all hold numbers. Pass --sheet.")
    return sheets[(tables or list(sheets))[0]]


def _records(
    sheet: Any, formulas: Any = None, zeros: Container[int] = (), mark: str = "."
) -> Iterator[Record]:
    """`formulas` is the same sheet, opened to show them in place of their values."""
    sources = _rows(formulas) if formulas else repeat(())
    for line, (row, source) in enumerate(zip(_rows(sheet), sources, strict=False), 1):
        if line > MOST_SHEET_ROWS:
            raise ValueError(f"The sheet is over the limit of {MOST_SHEET_ROWS:,} rows.")
        cells = [_text(cell.value, mark) for cell in row]
        for j, cell in enumerate(source):
            if cell.data_type == "f" and (j in zeros or not cells[j]) and row[j].data_type == "n":
                cells[j] = f"{FORMULA}{getattr(cell.value, 'text', cell.value)}"
        while cells and not cells[-1]:
            cells.pop()
        yield Record(line, cells)


def _rows(sheet: Any) -> Iterator[Any]:
    sheet.reset_dimensions()  # some programs state them wrongly, which would cut the table short
    yield from sheet.iter_rows(min_row=1, min_col=1)


def _text(value: Any, mark: str) -> str:
    if value is None:
        return ""
    text = str(value).replace("\0", "").removesuffix(" 00:00:00")
    if not isinstance(value, float):
        return text
    # A fourth decimal shows that the mark is no thousands separator.
    plain = (text + "0" * bool(re.fullmatch(r"-?\d+\.\d{3}", text))).replace(".", mark)
    return plain + _RESPELT * (plain != text)

"""Excel workbooks, through openpyxl."""

from __future__ import annotations

import io
import re
import warnings
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import Any

from .._base.extras import require
from .cells import to_table
from .layout import HEAD, Record, arrange
from .numbers import is_plain_number
from .table import Choices, File, Table

# A sheet with less than this share of the fullest one's numbers is notes, not another table.
_NOTES_SHARE = 0.1


def read(source: File, choices: Choices) -> Table:
    openpyxl = require("openpyxl", "Reading .xlsx")
    content = io.BytesIO(source.read_bytes()) if isinstance(source, Path) else source
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # about styles and extensions, which hold no values
        book = openpyxl.load_workbook(content, read_only=True, data_only=True)
        sheet = _choose({sheet.title: sheet for sheet in book.worksheets}, choices.part)
        table = to_table(arrange(_records(sheet), choices, is_padded=True), choices, delimiter=None)
    if len(book.worksheets) > 1 and choices.part is None:
        table.notes.append(f"Sheet {sheet.title!r} was read. For another, pass --sheet.")
    return table


def _choose(sheets: dict[str, Any], wanted: str | None) -> Any:
    if wanted is not None:
        if wanted not in sheets:
            raise ValueError(f"There is no sheet {wanted!r}, only {', '.join(map(repr, sheets))}.")
        return sheets[wanted]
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


def _records(sheet: Any) -> Iterator[Record]:
    sheet.reset_dimensions()  # some programs state them wrongly, which would cut the table short
    for line, row in enumerate(sheet.iter_rows(min_row=1, min_col=1, values_only=True), 1):
        cells = [_text(value) for value in row]
        while cells and not cells[-1]:
            cells.pop()
        yield Record(line, cells)


def _text(value: Any) -> str:
    if value is None:
        return ""
    text = str(value).replace("\0", "").removesuffix(" 00:00:00")
    # A fourth decimal shows that the point is no thousands separator.
    return text + "0" if isinstance(value, float) and re.fullmatch(r"-?\d+\.\d{3}", text) else text

"""Excel workbooks, through python-calamine."""

from __future__ import annotations

import html
import re
import warnings
import zipfile
from collections.abc import Callable, Iterator
from functools import partial, reduce
from itertools import islice
from typing import Any
from xml.etree import ElementTree

import numpy as np

from ..._base.extras import require
from . import limits
from .numbers import is_plain_number
from .sheet import Block
from .table import Choices, File, Record, Table
from .variables import read_sheet

# A sheet with less than this share of the fullest one's numbers is notes, not another table.
_NOTES_SHARE = 0.1
_BLOCK_CELLS = 100_000
_CELL = r'<(?:\w+:)?c [^>]*?\br="([A-Z]+)(\d+)"[^>]*(?<!/)>'
_VALUE = r"\s*(?:<(?:\w+:)?v>([^<]*)|<(?:\w+:)?v ?/>|</)"
_FORMULA = r"\s*<(?:\w+:)?f\b[^>]*?(?:/>|>([^<]*)</[^>]*>)"
_UNCOMPUTED = re.compile(rf'(?![^>]*\bt="(?:str|e)"){_CELL}{_FORMULA}{_VALUE}')
_ERROR = re.compile(rf'(?=<[^>]*\bt="e"){_CELL}(?:{_FORMULA})?{_VALUE}')


def read(file: File, choices: Choices) -> Table:
    book = require("python_calamine", "Reading .xlsx").load_workbook(file)
    known = [sheet for sheet in book.sheets_metadata if str(sheet.typ).endswith("WorkSheet")]
    names = [sheet.name for sheet in known]
    if choices.part is not None and choices.part not in names:
        raise ValueError(f"There is no sheet {choices.part!r}, only {', '.join(map(repr, names))}.")
    shown = [sheet.name for sheet in known if str(sheet.visible).endswith("Visible")] or names
    with zipfile.ZipFile(file) as archive:
        rivals = shown if choices.part is None else [choices.part]
        sheet = _fullest([_Worksheet(book, archive, name) for name in rivals])
    table = read_sheet(sheet, choices)
    if len(names) > 1 and choices.part is None:
        table.notes.append(f"Sheet {sheet.name!r} was read. For another, pass --sheet.")
    return table


def _fullest(sheets: list[_Worksheet]) -> _Worksheet:
    heads = ([c for r in islice(sheet.records(), 200) for c in r.cells[:50]] for sheet in sheets)
    counts = np.array([sum(map(is_plain_number, head)) for head in heads])
    if len(tables := np.flatnonzero(counts > _NOTES_SHARE * counts.max())) > 1:
        listed = ", ".join(repr(sheets[k].name) for k in tables)
        raise ValueError(f"Sheets {listed} all hold numbers. Pass --sheet.")
    return sheets[counts.argmax()]


class _Worksheet:
    delimiter: str | None = None

    def __init__(self, book: Any, archive: zipfile.ZipFile, name: str) -> None:
        source, self.name = _source(archive, name), name
        # The library sets aside room for every cell up to the last one, and aborts without it.
        last = [
            max(found, key=lambda x: (len(x), x))
            for found in zip(*re.findall(_CELL, source), strict=True)
        ]
        rows, columns = (int(last[1]), _position(last[0]) + 1) if last else (0, 0)
        limits.check_sheet(name, rows, columns)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", DeprecationWarning)  # about merged cells' ranges
            self._rows = book.get_sheet_by_name(name).to_python(skip_empty_area=False)
        is_stale = re.search(rb'fullCalcOnLoad="(1|true)"', archive.read("xl/workbook.xml"))
        for letters, line, text in _lost_cells(source, is_stale=bool(is_stale)):
            row, j = int(line) - 1, _position(letters)
            self._rows += [[] for _ in range(row + 1 - len(self._rows))]
            self._rows[row] += [""] * (j + 1 - len(self._rows[row]))
            self._rows[row][j] = html.unescape(text)

    def records(self) -> Iterator[Record]:
        return map(self._record, range(len(self._rows)))

    def blocks(self, line: int, widths: range) -> Iterator[tuple[Block, Callable[[], Block]]]:
        for start in range(line - 1, len(self._rows), step := 1 + _BLOCK_CELLS // widths[-1]):
            read = partial(self._block, range(len(self._rows))[start : start + step], widths)
            yield read(), read

    def _block(self, rows: range, widths: range) -> Block:
        block = Block.of([*map(self._record, rows)], widths)
        block.is_typed = np.zeros((len(rows), widths[-1]), bool)
        for flags, k in zip(block.is_typed, rows, strict=True):
            own = [isinstance(cell, float) for cell in self._rows[k][: widths[-1]]]
            flags[: len(own)] = own
        return block

    def _record(self, row: int) -> Record:
        cells = [
            repr(cell).removesuffix(".0") if isinstance(cell, float) else str(cell)
            for cell in self._rows[row]
        ]
        while cells and not cells[-1]:
            cells.pop()
        return Record(row + 1, cells)


def _source(archive: zipfile.ZipFile, name: str) -> str:
    """A sheet's XML."""
    sheets = ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet")
    sheet = next(sheet.attrib for sheet in sheets if sheet.get("name") == name)
    key = next(value for attribute, value in sheet.items() if attribute.endswith("}id"))
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    target = next(link.attrib["Target"] for link in links if link.get("Id") == key)
    return archive.read("xl/" + target.lstrip("/").removeprefix("xl/")).decode(errors="replace")


def _position(letters: str) -> int:
    return reduce(lambda number, letter: 26 * number + ord(letter) - ord("@"), letters, 0) - 1


def _lost_cells(source: str, *, is_stale: bool) -> Iterator[tuple[str, str, str]]:
    """Errors and formulas that were never computed, which the library gives as empty or zero.

    XlsxWriter stores a zero for each formula, and marks the whole workbook as stale.
    """
    for letters, line, _, value in _ERROR.findall(source) if 't="e"' in source else ():
        yield letters, line, value
    formulas = _UNCOMPUTED.findall(source) if re.search(r"[<:]f[ >]", source) else []
    computed = {letters for letters, _, _, value in formulas if value not in ("", "0")}
    for letters, line, formula, value in formulas:
        if not value or (is_stale and letters not in computed):
            yield letters, line, f"={formula}"

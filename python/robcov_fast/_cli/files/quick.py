"""Parses the plain stretches of a delimited file, many lines at a time."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..._base.types import Array, Floats
from ..._native.backend import core
from .grid import Batch, Grid, joined
from .numbers import Readings, is_missing, is_plain_number
from .selection import Selection
from .table import Choices
from .text import split_lines


@dataclass(frozen=True)
class Plan:
    """What a sample of the rows says of the rest."""

    delimiter: str
    fields: np.dtype  # one for every column, so that a row of another width is an error
    numeric: list[int]
    doubtful: list[int]  # may be numbers that are not plain, so they are held as text
    mark: str | None  # None if no number may have one, since it could be either
    gaps: list[str]  # spellings of a missing value
    header: str  # a line that starts so may repeat a header of numbers

    @classmethod
    def of(cls, sample: Grid, delimiter: str, choices: Choices) -> Plan | None:
        wanted = Selection(sample.names, choices).wanted()
        readings = {j: sample.readings(j, choices.missing) for j in wanted}
        marks = {column.evident_mark for column in readings.values()} - {None}
        mark = choices.decimal or (marks.pop() if len(marks) == 1 else None)
        if mark is None and not marks and delimiter != ";":
            mark = "."
        numeric, doubtful = [], []
        gaps = {"", "NA", *(text for text in choices.missing if not is_plain_number(text))}
        for j, column in readings.items():
            cells = sample.column(j)
            absent = {cells[k] for k in np.flatnonzero(~column.present)}
            if _is_plain(column, [cell for cell in cells if cell not in absent], mark):
                numeric.append(j)
                gaps |= {cell for cell in absent if is_missing(cell)}
            elif not column.is_text:
                doubtful.append(j)
        if not numeric or mark == delimiter:
            return None
        numbered = all(is_plain_number(sample.names[j]) for j in numeric)
        header = delimiter.join(sample.names[:2]) if numbered else ""
        kinds = dict.fromkeys(range(len(sample.names)), "U1") | dict.fromkeys(numeric, "f8")
        fields = np.dtype([(f"f{j}", kind) for j, kind in kinds.items()], align=True)
        return cls(delimiter, fields, sorted(numeric), doubtful, mark, sorted(gaps), header)

    def parse(self, lines: list[str], first: int) -> Batch | None:
        """None unless each of the lines is a plain row."""
        text = "".join(lines)
        has_quotes = '"' in text
        if (
            lines[-1].count('"') % 2
            or text.isspace()
            or (self.header and self.header in text.replace('"', ""))
            or (has_quotes and self.delimiter != " " and f'{self.delimiter} "' in text)
        ):
            return None
        try:
            numbers = self._numbers(text, lines)
            words = self._load(lines, object, self.doubtful, 2).T if self.doubtful else ()
        except ValueError:
            return None
        if numbers.shape[1] != len(lines) or np.isnan(numbers).all(axis=0).any():
            return None
        columns: dict[int, Floats | str] = dict(zip(self.numeric, numbers, strict=True))
        for j, cells in zip(self.doubtful, words, strict=True):
            columns[j] = joined(cells.tolist())
        return Batch(np.arange(first, first + len(lines)), columns)

    def _numbers(self, text: str, lines: list[str]) -> Floats:
        if self.mark != ".":
            text = text.replace(".", "\x01")
        if self.mark == ",":
            text = text.replace(",", ".")
        # NumPy's parser also reads quotes, padding and words, but takes up to five times as long.
        if '"' not in text and self.delimiter != " " and self.delimiter.isascii():
            is_numeric = np.isin(np.arange(len(self.fields.names or ())), self.numeric)
            encoded = text.encode(errors="replace")
            numbers = core.read_numbers(encoded, self.delimiter, is_numeric, len(lines))
            if numbers is not None:
                return numbers
        try:
            rows = self._load(lines if self.mark == "." else split_lines(text), self.fields)
        except ValueError:
            rows = self._load(split_lines(self._with_nans(text)), self.fields)
        return np.array([rows[f"f{j}"] for j in self.numeric])

    def _with_nans(self, text: str) -> str:
        cut = self.delimiter
        text = "\n" + text.replace("\r\n", "\n").replace("\r", "\n")
        for gap in self.gaps:
            if gap in text and (gap or cut != " "):
                for before, after in [(cut, cut), (cut, cut), ("\n", cut), (cut, "\n")]:
                    text = text.replace(before + gap + after, f"{before}nan{after}")
        return text[1:]

    def _load(self, lines: list[str], dtype: Any, used: Any = None, ndmin: Any = 1) -> Array:
        cut = None if self.delimiter == " " else self.delimiter
        rows: Array = np.loadtxt(lines, dtype, None, cut, usecols=used, ndmin=ndmin, quotechar='"')
        return rows


def _is_plain(column: Readings, cells: list[str], mark: str | None) -> bool:
    """Whether `float` reads these cells, once they have a decimal point."""
    if not cells or column.unit or any(("." if mark == "," else ",") in cell for cell in cells):
        return False
    try:
        return bool([float(cell.replace(",", ".")) for cell in cells])
    except ValueError:
        return False

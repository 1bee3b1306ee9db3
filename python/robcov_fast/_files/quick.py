"""Gives the plain stretches of a delimited file to NumPy's parser."""

from __future__ import annotations

import io
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from .._base.types import Array, Floats
from .grid import Batch, Grid, joined
from .numbers import Readings, is_missing, is_plain_number
from .roles import may_label
from .table import Choices


@dataclass(frozen=True)
class Plan:
    """What a sample of the rows says of the rest."""

    delimiter: str
    width: int
    numeric: list[int]  # the other columns are kept as text
    mark: str | None  # None if no number may have one, since it could be either
    gaps: list[str]  # spellings of a missing value
    header: str  # a line that starts so may repeat the header

    @classmethod
    def of(cls, sample: Grid, delimiter: str, choices: Choices) -> Plan | None:
        readings = {j: sample.readings(j, choices.missing) for j in range(len(sample.names))}
        marks = {column.evident_mark for column in readings.values()} - {None}
        mark = choices.decimal or (marks.pop() if len(marks) == 1 else None)
        if mark is None and not marks and delimiter != ";":
            mark = "."
        numeric, gaps = [], {"", "NA", *(t for t in choices.missing if not is_plain_number(t))}
        for j, column in readings.items():
            cells = sample.column(j)
            absent = {cell for cell in set(cells) if is_missing(cell, choices.missing)}
            if _is_plain(column, [c for c in cells if c not in absent], mark) and not may_label(
                sample.names[j], j, column.point
            ):
                numeric.append(j)
                gaps |= {cell for cell in absent if not is_plain_number(cell)}
        if not numeric or mark == delimiter:
            return None
        numbered = all(is_plain_number(sample.names[j]) for j in numeric)
        header = delimiter.join(sample.names[:2]) if numbered else "\0"
        return cls(delimiter, len(sample.names), numeric, mark, sorted(gaps), header)

    def parse(self, lines: list[str], first: int) -> Batch | None:
        """None unless each of the lines is a plain row."""
        text = "".join(lines)
        if lines[-1].count('"') % 2 or text.isspace() or self.header in text.replace('"', ""):
            return None
        others = sorted(set(range(self.width)) - set(self.numeric))
        try:
            numbers = self._numbers(text, is_all=not others)
            # Every column has a field here, so that a row of another width is an error.
            fields = [(f"f{j}", "O" if j in others else "U1") for j in range(self.width)]
            words = self._load(text, np.dtype(fields), None, 1) if others else numbers
        except ValueError:
            return None
        is_whole = numbers.shape == (len(lines), len(self.numeric)) and len(words) == len(lines)
        if not is_whole or np.isnan(numbers).all(axis=1).any():
            return None
        columns: dict[int, Floats | str] = {
            j: numbers[:, k].copy() for k, j in enumerate(self.numeric)
        }
        for j in others:
            cells = [cell.lstrip(" ") for cell in words[f"f{j}"].tolist()]
            columns[j] = joined(cells)
        if ' "' in text and any('"' in columns[j] for j in others):  # NumPy keeps such a quote
            return None
        return Batch(np.arange(first, first + len(lines)), [columns[j] for j in range(self.width)])

    def _numbers(self, text: str, *, is_all: bool) -> Array:
        if self.mark != ".":
            text = text.replace(".", "\x01")
        if self.mark == ",":
            text = text.replace(",", ".")
        used = None if is_all else self.numeric
        try:
            return self._load(text, np.dtype(float), used, 2)
        except ValueError:
            return self._load(self._with_nans(text), np.dtype(float), used, 2)

    def _with_nans(self, text: str) -> str:
        cut = self.delimiter
        text = "\n" + text.replace("\r\n", "\n").replace("\r", "\n")
        for gap in self.gaps:
            if gap in text and (gap or cut != " "):
                for before, after in [(cut, cut), (cut, cut), ("\n", cut), (cut, "\n")]:
                    text = text.replace(before + gap + after, f"{before}nan{after}")
        return text[1:]

    def _load(self, text: str, dtype: np.dtype, used: Sequence[int] | None, ndmin: int) -> Array:
        delimiter = None if self.delimiter == " " else self.delimiter
        values: Array = np.loadtxt(  # type: ignore[call-overload]
            io.StringIO(text, None),
            dtype,
            None,
            delimiter,
            usecols=used,
            ndmin=ndmin,
            quotechar='"',
        )
        return values


def _is_plain(column: Readings, cells: list[str], mark: str | None) -> bool:
    """Whether `float` reads these cells, once they have a decimal point."""
    if not cells or column.unit or any(("." if mark == "," else ",") in cell for cell in cells):
        return False
    try:
        return bool([float(cell.replace(",", ".")) for cell in cells])
    except ValueError:
        return False

"""Gives the plain stretches of a delimited file to NumPy's parser, or Arrow's."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from importlib.util import find_spec

import numpy as np

from ..._base.types import Array, Floats
from . import arrow_csv
from .grid import Batch, Grid, joined
from .numbers import Readings, is_missing, is_plain_number
from .roles import may_label
from .table import Choices, Selection
from .text import split_lines


@dataclass(frozen=True)
class Plan:
    """What a sample of the rows says of the rest."""

    delimiter: str
    width: int
    numeric: list[int]  # the other columns are kept as text
    mark: str | None  # None if no number may have one, since it could be either
    gaps: list[str]  # spellings of a missing value
    uses_arrow: bool
    header: str  # a line that starts so may repeat a header of numbers

    @classmethod
    def of(cls, sample: Grid, delimiter: str, choices: Choices, is_large: bool) -> Plan | None:
        readings = {j: sample.readings(j, choices.missing) for j in range(len(sample.names))}
        marks = {column.evident_mark for column in readings.values()} - {None}
        mark = choices.decimal or (marks.pop() if len(marks) == 1 else None)
        if mark is None and not marks and delimiter != ";":
            mark = "."
        numeric, gaps = [], {"", "NA", *(t for t in choices.missing if not is_plain_number(t))}
        by = Selection(sample.names, choices, 0).by
        for j, column in readings.items():
            cells = sample.column(j)
            absent = {cell for cell in set(cells) if is_missing(cell, choices.missing)}
            if (
                j not in by
                and _is_plain(column, [c for c in cells if c not in absent], mark)
                and not may_label(sample.names[j], j, column.point)
            ):
                numeric.append(j)
                gaps |= {cell for cell in absent if not is_plain_number(cell)}
        if not numeric or mark == delimiter:
            return None
        numbered = all(is_plain_number(sample.names[j]) for j in numeric)
        header = delimiter.join(sample.names[:2]) if numbered else ""
        uses_arrow = (
            is_large and delimiter != " " and delimiter.isascii() and bool(find_spec("pyarrow"))
        )
        return cls(delimiter, len(sample.names), numeric, mark, sorted(gaps), uses_arrow, header)

    def parse(self, lines: list[str], first: int) -> Batch | None:
        """None unless each of the lines is a plain row."""
        text = "".join(lines)
        if (
            lines[-1].count('"') % 2
            or text.isspace()
            or (self.header and self.header in text.replace('"', ""))
        ):
            return None
        others = sorted(set(range(self.width)) - set(self.numeric))
        try:
            if self.uses_arrow and self.mark:
                numbers, words = arrow_csv.parse(
                    text, self.delimiter, self.mark, self.gaps, self.numeric, others
                )
            else:
                numbers, words = self._by_numpy(text, lines, others)
        except ValueError:
            return None
        is_whole = all(len(column) == len(lines) for column in (numbers[0], *words))
        if not is_whole or len(numbers) != len(self.numeric) or np.isnan(numbers).all(axis=0).any():
            return None
        columns: dict[int, Floats | str] = dict(zip(self.numeric, numbers, strict=True))
        for j, cells in zip(others, words, strict=True):
            columns[j] = joined([cell.lstrip(" ") for cell in cells])
        # These parsers keep a quote that follows a space.
        if any('"' in columns[j] for j in others) and ' "' in text:
            return None
        return Batch(np.arange(first, first + len(lines)), [columns[j] for j in range(self.width)])

    def _by_numpy(
        self, text: str, lines: list[str], others: list[int]
    ) -> tuple[Floats, list[list[str]]]:
        numbers = self._numbers(text, lines, is_all=not others).T
        if not others:
            return numbers, []
        # Every column has a field here, so that a row of another width is an error.
        fields = [(f"f{j}", "O" if j in others else "U1") for j in range(self.width)]
        words = self._load(lines, np.dtype(fields), None, 1)
        return numbers, [words[f"f{j}"].tolist() for j in others]

    def _numbers(self, text: str, lines: list[str], *, is_all: bool) -> Array:
        if self.mark != ".":
            text = text.replace(".", "\x01")
        if self.mark == ",":
            text = text.replace(",", ".")
        used = None if is_all else self.numeric
        try:
            return self._load(
                lines if self.mark == "." else split_lines(text), np.dtype(float), used, 2
            )
        except ValueError:
            return self._load(split_lines(self._with_nans(text)), np.dtype(float), used, 2)

    def _with_nans(self, text: str) -> str:
        cut = self.delimiter
        text = "\n" + text.replace("\r\n", "\n").replace("\r", "\n")
        for gap in self.gaps:
            if gap in text and (gap or cut != " "):
                for before, after in [(cut, cut), (cut, cut), ("\n", cut), (cut, "\n")]:
                    text = text.replace(before + gap + after, f"{before}nan{after}")
        return text[1:]

    def _load(
        self, lines: list[str], dtype: np.dtype, used: Sequence[int] | None, ndmin: int
    ) -> Array:
        delimiter = None if self.delimiter == " " else self.delimiter
        values: Array = np.loadtxt(  # type: ignore[call-overload]
            lines,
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

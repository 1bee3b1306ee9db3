"""What the readers take and give, and the choice of columns that they share."""

from __future__ import annotations

import io
import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from .._base.types import Array
from .._input.source import Source

File = Path | io.BytesIO

_ROW_NAME = re.compile(
    r"(|#|n[or]\.?|index|row|rownames?|unnamed: 0|__index_level_\d+__|(.*[_ ])?id)"
)
_DATE_NAME = re.compile(r"(.*[_ ])?(date|datum|datetime|timestamp)([_ ].*)?")
_CLOCK_NAME = re.compile(r"time|day|week|month|year")


@dataclass(frozen=True)
class Choices:
    """The flags that say how to read the input."""

    columns: Sequence[str] = ()
    exclude: Sequence[str] = ()
    missing: Sequence[str] = ()
    skip_lines: Sequence[range] = ()
    header: int | None = None  # its line; 0 for none; None to find out
    delimiter: str | None = None
    decimal: str | None = None
    encoding: str | None = None
    part: str | None = None  # a workbook's sheet, or an archive's array


@dataclass
class Table:
    data: Source
    row_names: Sequence[str] | None = None
    skipped: list[tuple[str, str]] = field(default_factory=list)  # column and reason
    notes: list[str] = field(default_factory=list)


class Selection:
    """Applies --columns and --exclude, and gathers the columns that a reader accepts."""

    def __init__(self, names: Sequence[str], choices: Choices, *, first: int = 1) -> None:
        self.names, self._first = list(names), first
        self.labels = [name or f"column {j + first}" for j, name in enumerate(names)]
        self.asked = self._resolve(choices.columns)
        self._excluded = set(self._resolve(choices.exclude))
        self.skipped: list[tuple[str, str]] = []
        self.row_names: Sequence[str] | None = None
        self._used: dict[int, Array] = {}

    def wanted(self) -> list[int]:
        """The columns that no flag rules out, in the order to use them."""
        return [j for j in self.asked or range(len(self.names)) if j not in self._excluded]

    def skip(self, j: int, reason: str, cells: Sequence[str] | None = None) -> None:
        """`cells` may serve as the rows' names."""
        if j in self.asked and j not in self._excluded:
            raise ValueError(f"--columns asks for {self.labels[j]!r}, but it holds no numbers.")
        self.skipped.append((self.labels[j], reason))
        if cells is not None and self.row_names is None and 10 * len(set(cells)) >= 8 * len(cells):
            self.row_names = cells

    def offer(self, j: int, values: Array, cells: Sequence[str] | None = None) -> None:
        """Uses a column of numbers, unless it only names or dates the rows."""
        role = None if self.asked else _role(self.names[j], j, values, any(self.names))
        if role is None or len(self.names) == 1:
            self._used[j] = values
        else:
            self.skip(j, role, cells or [f"{value:.15g}" for value in values])

    def table(self, lines: Array | None, notes: list[str], *, has_float32: bool = False) -> Table:
        used = [j for j in self.wanted() if j in self._used]
        if not used:
            why = "; ".join(f"{name!r}: {reason}" for name, reason in self.skipped[:5])
            raise ValueError(f"The input has no column of numbers to use ({why}).")
        values = np.array([self._used.pop(j) for j in used], dtype=float).T
        columns = tuple(self.labels[j] for j in used)
        data = Source(values, "The input", columns, lines=lines, has_float32=has_float32)
        return Table(data, self.row_names, self.skipped, notes + _sentinel_notes(values, columns))

    def _resolve(self, requests: Sequence[str]) -> list[int]:
        """Each request is a name, a position, a range such as 2-5, or several with commas."""
        found: list[int] = []
        for request in requests:
            for part in [request] if self._named(request) else request.split(","):
                found += self._named(part) or self._numbered(part)
        return list(dict.fromkeys(found))

    def _named(self, request: str) -> list[int]:
        request = tidy(request)
        exact = [j for j, label in enumerate(self.labels) if label == request]
        return exact or [j for j, x in enumerate(self.labels) if x.lower() == request.lower()]

    def _numbered(self, request: str) -> list[int]:
        if span := re.fullmatch(r"\s*(\d+)(?:-(\d+))?\s*", request):
            low, high = int(span[1]) - self._first, int(span[2] or span[1]) - self._first
            if 0 <= low <= high < len(self.names):
                return list(range(low, high + 1))
        known = ", ".join(map(repr, self.labels[:12])) + ", ..." * (len(self.labels) > 12)
        raise ValueError(
            f"The input has no column {request!r}. Give a position from {self._first} to "
            f"{len(self.names) - 1 + self._first}, or a name: {known}."
        )


def tidy(text: str) -> str:
    """Without padding, line breaks, or differences that cannot be seen."""
    return " ".join(unicodedata.normalize("NFC", text).replace("\ufeff", "").split())


def _role(name: str, position: int, values: Array, has_header: bool) -> str | None:
    name = name.lower()
    if _DATE_NAME.fullmatch(name):
        return "dates"
    if len(values) < 5 or not np.isfinite(values).all():
        return None
    steps = np.diff(values.astype(float))
    is_even = steps[0] != 0 and np.allclose(steps, steps[0], rtol=1e-6, atol=0)
    if is_even and _CLOCK_NAME.fullmatch(name):
        return "dates"
    if (values % 1 != 0).any():
        return None
    if position == 0 and is_even and steps[0] == 1:
        return "row numbers"
    is_named_so = has_header and _ROW_NAME.fullmatch(name) and (name or position == 0)
    return "row names" if is_named_so and len(np.unique(values)) == len(values) else None


def _sentinel_notes(values: Array, names: Sequence[str]) -> list[str]:
    """Points out codes such as -200 or 9999, which instruments write for a missing value."""
    suspects: dict[float, list[tuple[str, int]]] = {}
    for name, column in zip(names, values.T, strict=True):
        column = column[np.isfinite(column)]
        for code in {column.min(initial=0), column.max(initial=0)}:
            is_round = code % 1 == 0 and code <= -9
            if not (is_round or re.fullmatch(r"-?9{2,}(\.9+)?", f"{code:.15g}")):
                continue
            rest = column[column != code]
            if len(column) - len(rest) < 2 or len(np.unique(rest)) < 3:
                continue
            if np.abs(rest - code).min() > np.ptp(rest) or code < 0 <= rest.min():
                suspects.setdefault(code, []).append((name, len(column) - len(rest)))
    return [
        f"{code:g} stands apart in {sum(count for _, count in found):,} cells of {len(found)} "
        f"column{'s' * (len(found) > 1)}, most often in {max(found, key=lambda x: x[1])[0]!r}, and "
        f"was read as a number. If it marks a missing value, pass --missing={code:g}."
        for code, found in suspects.items()
    ]

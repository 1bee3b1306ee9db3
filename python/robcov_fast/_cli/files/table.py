"""What the readers take and give, and the choice of columns that they share."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import IO

import numpy as np

from ..._base.types import Array
from ..._input.source import Source, unique_labels
from .roles import role_of
from .sentinels import sentinel_notes

File = IO[bytes]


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
    by: str | None = None  # the column of group labels
    progress: Callable[[float], None] | None = None  # is told the share that has been read


Cells = Callable[[], Sequence[str]]  # a column's text, which is made only if it is wanted


@dataclass
class Table:
    data: Source
    row_names: Sequence[str] | None = None
    skipped: list[tuple[str, str]] = field(default_factory=list)  # column and reason
    notes: list[str] = field(default_factory=list)
    groups: Sequence[str | None] | None = None
    # Each column of the input, in order: its name, and its position in `data` or else its text.
    layout: list[tuple[str, int | Cells]] = field(default_factory=list)


class Selection:
    """Applies --columns and --exclude, and gathers the columns that a reader accepts."""

    def __init__(
        self, names: Sequence[str], choices: Choices, rows: int, *, first: int = 1
    ) -> None:
        self.names, self._first = list(names), first
        self._given = [name or f"column {j + first}" for j, name in enumerate(names)]
        self.labels = list(unique_labels(self._given))
        self.asked = self._resolve(choices.columns)
        self._excluded = set(self._resolve(choices.exclude))
        self.by = self._resolve([choices.by] if choices.by is not None else [])
        if len(self.by) > 1:
            raise ValueError(f"--by must name one column, but {choices.by!r} is {len(self.by)}.")
        self._excluded.update(self.by)
        self._missing = choices.missing
        self.skipped: list[tuple[str, str]] = []
        self.row_names: Sequence[str] | None = None
        self._rows, self._values = rows, np.empty((0, rows))
        self._used: list[int] = []

    def wanted(self) -> list[int]:
        """The columns that no flag rules out, in the order to use them."""
        return [j for j in self.asked or range(len(self.names)) if j not in self._excluded]

    def skip(self, j: int, reason: str, cells: Cells | None = None) -> None:
        """`cells` may serve as the rows' names."""
        if j in self.asked and j not in self._excluded:
            raise ValueError(f"--columns asks for {self.labels[j]!r}, but it holds no numbers.")
        self.skipped.append((self.labels[j], "groups" if j in self.by else reason))
        if cells is not None and self.row_names is None and j not in self.by:
            names = cells()
            self.row_names = [*map(tidy, names)] if 10 * len(set(names)) >= 8 * len(names) else None

    def offer(self, j: int, values: Array, cells: Cells) -> None:
        """Uses a column of numbers, unless it only names or dates the rows."""
        role = None if self.asked or len(self.names) == 1 else role_of(self.names, j, values)
        if role is not None:
            return self.skip(j, role, cells)
        if not self._used:
            self._values = np.empty((len(self.wanted()), self._rows))
        self._values[len(self._used)] = values
        self._used.append(j)

    def has_used(self, j: int) -> bool:
        return self._used[-1:] == [j]

    def table(
        self,
        lines: Array | None,
        notes: list[str],
        text: Callable[[int], Sequence[str]],
        *,
        has_float32: bool = False,
    ) -> Table:
        """`text` gives the cells of a column."""
        if not self._used:
            why = "; ".join(f"{name!r}: {reason}" for name, reason in self.skipped[:5])
            raise ValueError(f"The input has no column of numbers to use ({why}).")
        slots = {j: k for k, j in enumerate(self._used)}
        used = [j for j in self.wanted() if j in slots]
        values = (
            self._values[: len(used)]
            if used == self._used
            else self._values[[slots[j] for j in used]]
        )
        columns = tuple(self.labels[j] for j in used)
        data = Source(values.T, "The input", columns, lines=lines, has_float32=has_float32)
        if renamed := [self.labels[j] for j in used if self.labels[j] != self._given[j]]:
            notes = [*notes, f"Repeated column names were numbered, as in {renamed[0]!r}."]
        places = {j: k for k, j in enumerate(used)}
        layout: list[tuple[str, int | Cells]] = [
            (name, places.get(j, partial(text, j))) for j, name in enumerate(self.names)
        ]
        notes = notes + sentinel_notes(values.T, columns)
        return Table(data, self.row_names, self.skipped, notes, self.groups(text), layout)

    def groups(self, text: Callable[[int], Sequence[str]]) -> list[str | None] | None:
        if not self.by:
            return None
        cells = text(self.by[0])
        labels = {
            c: None if c.strip() in ("", "nan", *self._missing) else tidy(c) for c in set(cells)
        }
        return [labels[cell] for cell in cells]

    def _resolve(self, requests: Sequence[str]) -> list[int]:
        """Each request is a name, a position, a range such as 2-5, or several with commas."""
        found: list[int] = []
        for request in requests:
            for part in [request] if self._named(request) else request.split(","):
                found += self._named(part) or self._numbered(part)
        return list(dict.fromkeys(found))

    def _named(self, request: str) -> list[int]:
        request = tidy(request)
        for labels in (self._given, self.labels):
            if exact := [j for j, label in enumerate(labels) if label == request]:
                return exact
        return [j for j, x in enumerate(self._given) if x.lower() == request.lower()]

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

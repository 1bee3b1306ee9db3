"""The rows of a text file or sheet, as they pass from its reader to the table."""

from __future__ import annotations

import mmap
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from ..._base.types import Floats, Indices
from . import limits
from .numbers import Readings

_JOINT = "\0"  # no cell holds it


class Record(NamedTuple):
    line: int
    cells: list[str]


class Batch(NamedTuple):
    """Data rows, by column: numbers that are parsed already, or the cells as one long string."""

    lines: Indices
    columns: list[Floats | str]


def joined(cells: Sequence[str]) -> str:
    """At a tenth of a list's memory."""
    return _JOINT.join(cells)


@dataclass
class Grid:
    names: list[str]
    mark: str | None = None  # the decimal mark of the numbers that are parsed already
    notes: list[str] = field(default_factory=list)
    batches: list[Batch] = field(default_factory=list)
    rows: int = 0
    breaks: list[int] = field(default_factory=list)  # lines of titles between the rows
    _pages: dict[int, Floats] = field(default_factory=dict)  # by column, the room that is left

    def add(self, batch: Batch) -> None:
        for j, part in enumerate(batch.columns):
            if not isinstance(part, str):
                batch.columns[j] = self._stored(j, part)
        self.batches.append(batch)
        self.rows += len(batch.lines)
        limits.check_values(self.rows, len(self.names))

    def _stored(self, j: int, values: Floats) -> Floats:
        """In pages of the column's own, so that releasing it gives memory back to the system."""
        if len(self._pages.get(j, ())) < len(values):
            size = max(len(values), self.rows // 2)
            self._pages[j] = (
                np.frombuffer(mmap.mmap(-1, 8 * size)) if size > 1 << 14 else np.empty(size)
            )
        stored, self._pages[j] = self._pages[j][: len(values)], self._pages[j][len(values) :]
        stored[:] = values
        return stored

    @property
    def lines(self) -> Indices:
        return np.concatenate([batch.lines for batch in self.batches])

    def is_whole(self, j: int) -> bool:
        """False if the first rows have a decimal point in this column."""
        return "." not in self.batches[0].columns[j]

    def release(self, j: int) -> None:
        """Frees a column that has been copied."""
        self._pages.pop(j, None)
        for batch in self.batches:
            batch.columns[j] = ""

    def column(self, j: int) -> list[str]:
        cells: list[str] = []
        for batch in self.batches:
            part = batch.columns[j]
            cells += (
                part.split(_JOINT) if isinstance(part, str) else map(self._spelt, part.tolist())
            )
        return cells

    def _spelt(self, value: float) -> str:
        return (
            "" if value != value else repr(value).removesuffix(".0").replace(".", self.mark or ".")
        )

    def is_parsed(self, j: int) -> bool:
        return not all(isinstance(batch.columns[j], str) for batch in self.batches)

    def sample(self, j: int) -> Grid:
        """Of this column's parsed batches, which are all alike, the first few alone."""
        parsed = [batch for batch in self.batches if not isinstance(batch.columns[j], str)]
        texts = [batch for batch in self.batches if isinstance(batch.columns[j], str)]
        return replace(self, batches=texts + parsed[:3])

    def readings(self, j: int, missing: Sequence[str]) -> Readings:
        parts = [batch.columns[j] for batch in self.batches]
        texts = [part for part in parts if isinstance(part, str)]
        read = Readings.of(_JOINT.join(texts).split(_JOINT), missing)
        if len(texts) == len(parts):
            return read
        sizes = [len(batch.lines) for batch in self.batches]
        is_text = np.repeat([isinstance(part, str) for part in parts], sizes)
        values = np.concatenate(
            [np.zeros(n) if isinstance(p, str) else p for p, n in zip(parts, sizes, strict=True)]
        )
        if read.unit:  # which the parsed cells lack
            return Readings.of(self.column(j), missing)
        return Readings.of_parsed(values, self.mark or ".", is_text, read)

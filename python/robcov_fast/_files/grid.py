"""The rows of a text file or sheet, as they pass from its reader to the table."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from .._base.types import Floats, Indices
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

    def add(self, batch: Batch) -> None:
        self.batches.append(batch)
        self.rows += len(batch.lines)
        limits.check_values(self.rows, len(self.names))

    @property
    def lines(self) -> Indices:
        return np.concatenate([batch.lines for batch in self.batches])

    def is_whole(self, j: int) -> bool:
        """False if the first rows have a decimal point in this column."""
        return "." not in self.batches[0].columns[j]

    def release(self, j: int) -> None:
        """Frees a column that has been copied."""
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

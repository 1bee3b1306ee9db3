"""The rows of a text file or sheet, as they pass from its reader to the table."""

from __future__ import annotations

import mmap
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ..._base.types import Floats, Indices
from . import limits
from .numbers import Readings

_JOINT = "\0"  # no cell holds it


class Record(NamedTuple):
    line: int
    cells: list[str]
    follows_gap: bool = False  # whether an empty row comes before it


class Batch(NamedTuple):
    """Data rows, by column: numbers that are parsed already, or the cells as one long string.

    One from the quick parser lacks the columns that no fit will use.
    """

    lines: Indices
    columns: dict[int, Floats | str]


def joined(cells: Sequence[str]) -> str:
    """At a tenth of a list's memory."""
    return _JOINT.join(cells)


@dataclass
class Grid:
    names: list[str]
    # Gives the records that start on these lines. Without it, every cell must be held as text.
    reread: Callable[[Indices], Iterator[list[str]]] | None
    mark: str | None = None  # the decimal mark of the numbers that are parsed already
    notes: list[str] = field(default_factory=list)
    batches: list[Batch] = field(default_factory=list)
    rows: int = 0
    breaks: list[int] = field(default_factory=list)  # lines of titles between the rows
    _pages: dict[int, Floats] = field(default_factory=dict)  # by column, the room that is left
    _values: int = 0

    def add(self, batch: Batch) -> None:
        for j, part in batch.columns.items():
            if not isinstance(part, str):
                batch.columns[j] = self._stored(j, part)
        self.batches.append(batch)
        self.rows += len(batch.lines)
        self._values += len(batch.lines) * len(batch.columns)
        limits.check_values(self.rows, self._values // self.rows)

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

    def release(self, j: int) -> None:
        """Frees a column that has been copied, if it can be read again."""
        self._pages.pop(j, None)
        for batch in self.batches if self.reread else ():
            batch.columns.pop(j, None)

    @property
    def lines(self) -> Indices:
        return np.concatenate([batch.lines for batch in self.batches])

    def text(self, columns: Sequence[int], rows: Indices) -> Iterator[Sequence[str]]:
        if self.reread:
            for cells in self.reread(self.lines[rows]):
                cells += [""] * (len(self.names) - len(cells))
                yield [cells[j] for j in columns]
            return
        start = 0
        for batch in self.batches:
            low, high = np.searchsorted(rows, (start, start + len(batch.lines)))
            held = [str(batch.columns[j]).split(_JOINT) for j in columns] if low < high else []
            yield from ([cells[k] for cells in held] for k in (rows[low:high] - start).tolist())
            start += len(batch.lines)

    def column(self, j: int) -> list[str]:
        if all(isinstance(batch.columns.get(j), str) for batch in self.batches):
            return self.held(j)
        return [cell for (cell,) in self.text([j], np.arange(self.rows))]

    def held(self, j: int, batches: slice = slice(None)) -> list[str]:
        """The cells that are held as text, as those of the first batch and of the last are."""
        parts = (batch.columns.get(j) for batch in self.batches[batches])
        return [cell for part in parts if isinstance(part, str) for cell in part.split(_JOINT)]

    def is_parsed(self, j: int) -> bool:
        return any(isinstance(batch.columns.get(j), np.ndarray) for batch in self.batches)

    def is_unread(self, j: int) -> bool:
        return any(j not in batch.columns for batch in self.batches)

    def readings(self, j: int, missing: Sequence[str]) -> Readings:
        held = Readings.of(self.held(j), missing) if self.is_parsed(j) else None
        if held is None or held.unit:  # which the parsed cells lack
            return Readings.of(self.column(j), missing)
        parts, sizes = [b.columns[j] for b in self.batches], [len(b.lines) for b in self.batches]
        is_text = np.repeat([isinstance(part, str) for part in parts], sizes)
        values = np.concatenate(
            [np.zeros(n) if isinstance(p, str) else p for p, n in zip(parts, sizes, strict=True)]
        )
        return Readings.of_parsed(values, self.mark or ".", is_text, held)

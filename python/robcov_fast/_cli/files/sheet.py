"""The cells of a text file or a workbook's sheet, as they pass from its reader to the table."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, Protocol

import numpy as np
import pyarrow as pa

from ..._base.types import Array, Flags, Indices
from .table import Record


@dataclass
class Block:
    """Successive records, by column."""

    lines: Indices
    columns: list[Any]  # Arrow's strings
    ragged: dict[int, list[str]] = field(default_factory=dict)  # rows of a wrong width, in full
    is_typed: Flags | None = None  # (rows, columns): a workbook's cells that are stored as numbers

    @classmethod
    def of(cls, records: Sequence[Record], widths: range) -> Block:
        width = widths[-1]
        rows = [(record.cells + [""] * width)[:width] for record in records]
        return cls(
            np.array([record.line for record in records]),
            [*map(strings, zip(*rows, strict=True))],
            {k: cells for k, (_, cells) in enumerate(records) if len(cells) not in widths},
        )

    def text(self, columns: Sequence[int], rows: Indices) -> Iterator[Sequence[str]]:
        chosen = positions(rows)
        return zip(*(self.columns[j].take(chosen).to_pylist() for j in columns), strict=True)

    def records(self, rows: Indices) -> Iterator[Record]:
        every = self.text(range(len(self.columns)), rows) if len(rows) else ()
        for k, cells in zip(rows.tolist(), every, strict=True):
            yield Record(int(self.lines[k]), self.ragged.get(k, list(cells)))


class Sheet(Protocol):
    delimiter: str | None  # None for a workbook, whose short records end in empty cells

    def records(self) -> Iterator[Record]: ...

    def blocks(self, line: int, widths: range) -> Iterator[tuple[Block, Callable[[], Block]]]:
        """From this line on. With each comes a call that reads it again."""


# Arrow's own conversions import pandas, which takes longer than most files take to read.


def strings(cells: Sequence[str]) -> Any:
    encoded = [cell.encode(errors="backslashreplace") for cell in cells]
    ends = np.cumsum([0, *map(len, encoded)], dtype=np.int32)
    return pa.StringArray.from_buffers(len(cells), *map(pa.py_buffer, (ends, b"".join(encoded))))


def positions(rows: Indices) -> Any:
    return pa.Array.from_buffers(pa.int64(), len(rows), [None, pa.py_buffer(rows.astype("q"))])


def flags(values: Flags) -> Any:
    bits = np.packbits(values, bitorder="little")
    return pa.Array.from_buffers(pa.bool_(), len(values), [None, pa.py_buffer(bits)])


def as_numpy(array: Any) -> Array:
    """Of numbers or flags, with no nulls."""
    if pa.types.is_boolean(array.type):
        return as_numpy(array.cast("uint8")).view(bool)
    kind = str(array.type)
    return np.frombuffer(array.buffers()[1] or b"", kind, array.offset + len(array))[array.offset :]

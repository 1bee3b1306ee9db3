"""What the readers take and give."""

from __future__ import annotations

import unicodedata
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import IO, NamedTuple

from ..._base.types import Array, Indices
from ..._input.blocks import row_blocks
from ..._input.source import Source

File = IO[bytes]
# Given some columns of the input and some ascending rows, it reads those cells as they are written.
Text = Callable[[Sequence[int], Indices], Iterator[Sequence[str]]]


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
    by: Sequence[str] = ()  # the columns of group labels
    weights: str | None = None  # the column of them
    progress: Callable[[float], None] | None = None  # is told the share that has been read


class Record(NamedTuple):
    line: int
    cells: list[str]


class Spelling(NamedTuple):
    """How a column's numbers are written."""

    mark: str = "."
    unit: str = ""


@dataclass
class Table:
    """Only numbers are held. Text is read again when it is wanted, so it is never respelt."""

    data: Source
    header: list[str]  # of every column of the input
    used: list[int]  # the positions there of the columns of `data`
    text: Text
    row_names: Callable[[Indices], list[str]]  # of rows in any order; empty without such a column
    skipped: list[tuple[str, str]]  # column and reason
    notes: list[str]
    groups: list[tuple[str, ...] | None] | None
    spellings: dict[int, Spelling] = field(default_factory=dict)  # by position in the input


def tidy(text: str) -> str:
    """Without padding, line breaks, or differences that cannot be seen."""
    return " ".join(unicodedata.normalize("NFC", text).replace("\ufeff", "").split())


def compacted(values: Array, rows: Indices, columns: Sequence[int] | None = None) -> Array:
    """These ascending rows and these columns of a C-ordered matrix, moved to its own start."""
    chosen = list(range(values.shape[1]) if columns is None else columns)
    if len(rows) == len(values) and chosen == list(range(values.shape[1])):
        return values
    moved = values.reshape(-1)[: len(rows) * len(chosen)].reshape(len(rows), len(chosen))
    for some in row_blocks(len(rows), values.shape[1] + 1):
        moved[some] = values[rows[some]][:, chosen]
    return moved

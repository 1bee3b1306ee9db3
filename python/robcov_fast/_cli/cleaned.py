"""The table that --cleaned writes: the input's own text, with predictions written over it."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import chain, islice
from typing import BinaryIO

import numpy as np

from .._base.types import Floats
from .._input.blocks import row_blocks
from .files import Table
from .files.header import reads_as_header
from .files.numbers import spelt
from .files.table import Spelling
from .parts import Part
from .safe_csv import inert, write_as_is

# Python's objects take several times the memory of the numbers.
_COST_PER_CELL = 40
_ROWS_TRIED = 30
_THOUSANDS = re.compile(r"(?<=\d)[.'\s](?=\d)")


def cleaned(file: BinaryIO, table: Table, parts: Sequence[Part]) -> None:
    rows, header = _rows(table, parts), table.header
    first = list(islice(rows, _ROWS_TRIED))
    if not any(header):
        header = [f"column {j + (table.data.lines is not None)}" for j in range(len(header))]
        numbers = [str(j) for j in range(len(header))]  # as the columns of an array are known
        header = numbers if table.data.lines is None and reads_as_header(numbers, first) else header
    write_as_is(file, chain([[*map(inert, header)]], first, rows))


def _rows(table: Table, parts: Sequence[Part]) -> Iterator[list[str]]:
    values, owners = table.data.values, np.full(len(table.data.values), -1)
    for k, part in enumerate(parts):
        owners[part.rows] = k
    spellings = [table.spellings.get(j, Spelling()) for j in table.used]
    with_commas = [(k, j) for k, j in enumerate(table.used) if spellings[k].mark == ","]
    others = sorted(set(range(len(table.header))) - set(table.used))
    text = table.text(range(len(table.header)), np.arange(len(values)))
    for some in row_blocks(len(values), _COST_PER_CELL * len(table.header)):
        read = np.array(values[some], dtype=float)
        filled, rows = _filled(read, owners[some], parts), [*map(list, islice(text, len(read)))]
        for cells, numbers in zip(rows, read, strict=True):
            for k, j in with_commas:
                # A workbook's own numbers have points already.
                if any(map(str.isdigit, cells[j])) and cells[j] != repr(float(numbers[k])):
                    cells[j] = _THOUSANDS.sub("", cells[j]).replace(",", ".")
            for j in others:
                cells[j] = inert(cells[j])
        for i, k in np.argwhere(filled != read).tolist():
            j, value = table.used[k], float(filled[i, k])
            rows[i][j] = inert(rows[i][j]) if value != value else spelt(value, spellings[k].unit)
        yield from rows


def _filled(values: Floats, owners: np.ndarray, parts: Sequence[Part]) -> Floats:
    """A row stays as it is if it is in no fitted group, or holds infinity at the weight 0."""
    filled, owners = values.copy(), np.where(np.isinf(values).any(axis=1), -1, owners)
    for k in set(owners.tolist()) - {-1}:
        filled[owners == k] = parts[k].result.impute(values[owners == k])
    return filled

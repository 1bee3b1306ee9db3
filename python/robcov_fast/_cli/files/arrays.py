"""NumPy's files: .npy and .npz."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from ..._base.types import Array, Indices
from ..._input.blocks import on_disk, readable, row_blocks
from ..._input.convert import as_source
from . import limits
from .numbers import missing_codes
from .selection import Selection
from .sentinels import sentinel_notes
from .table import Choices, File, Table

# A longer array is streamed, and not searched for codes.
_ROWS_READ = 100_000


def read_npy(source: File, choices: Choices) -> Table:
    try:
        version = np.lib.format.read_magic(source)
        read_header = getattr(np.lib.format, f"read_array_header_{min(version[0], 2)}_0")
        shape, is_fortran, dtype = read_header(source)
        start = source.tell()
        if dtype.hasobject:
            raise ValueError("they are not safe to load")
        if 0 in shape or not shape:
            values = np.zeros(shape, dtype)
        else:
            values = np.memmap(source, dtype, "r", start, shape, "F" if is_fortran else "C")
    except ValueError as error:
        raise ValueError(f"The .npy file is cut short, or holds Python objects: {error}") from None
    table = _from_array(values, choices)
    if (rest := source.seek(0, os.SEEK_END) - start - values.nbytes) > 0:
        table.notes.append(
            f"Only the first array was read. The file has {rest:,} more bytes, as when np.save is "
            "called on it again. To use them, join the arrays and save once."
        )
    return table


def read_npz(source: File, choices: Choices) -> Table:
    with np.load(source) as archive:
        names = list(archive) if choices.part is None else [choices.part]
        if names != [choices.part] and len(names) > 1:
            names = [name for name in names if _is_matrix(archive, name)]
        if len(names) != 1 or names[0] not in archive:
            held = ", ".join(map(repr, archive)) or "nothing"
            raise ValueError(f"The archive holds {held}. Pass --array with the one to use.")
        table = _from_array(archive[names[0]], choices)
        if len(archive) > 1 and choices.part is None:
            table.notes.append(f"Array {names[0]!r} was read. For another, pass --array.")
    return table


def _is_matrix(archive: Any, name: str) -> bool:
    try:
        return bool(archive[name].ndim == 2 and archive[name].dtype.kind in "biuf")
    except ValueError:  # it holds Python objects, which are not safe to load
        return False


def _from_array(values: Array, choices: Choices) -> Table:
    data = as_source(values[:, None] if values.ndim == 1 else values, "The input")
    (n, d), codes = data.values.shape, missing_codes(choices.missing)
    limits.check_columns(d)
    selection, text = Selection([""] * d, choices, first=0), partial(_text, data.values)
    wanted = selection.wanted()
    if wanted == list(range(d)) and not codes and choices.weights is None:
        notes = sentinel_notes(readable(data.values), range(d)) if n <= _ROWS_READ else []
        return selection.table_of(data, wanted, text, notes)
    if not wanted:
        raise ValueError("--exclude leaves no column to use.")
    # The changed copy goes to disk, since the file may be larger than memory.
    dtype = data.values.dtype if data.values.dtype.kind == "f" else np.dtype(float)
    blocks = (data.values[rows][:, wanted].astype(dtype) for rows in row_blocks(n, d))
    pieces = (np.where(np.isin(b, np.array(codes, dtype)), dtype.type("nan"), b) for b in blocks)
    chosen = on_disk((piece.astype(dtype) for piece in pieces), dtype, (n, len(wanted)))
    for j in sorted(set(range(d)) - set(wanted)):
        selection.skip(j, "not selected")
    return selection.table_of(replace(data, values=chosen, columns=tuple(wanted)), wanted, text, [])


def _text(values: Array, columns: Sequence[int], rows: Indices) -> Iterator[Sequence[str]]:
    for some in row_blocks(len(rows), 100 * len(columns)):
        block = values[rows[some, None], columns]
        yield from (block.view(np.uint8) if block.dtype == bool else block).astype(str).tolist()

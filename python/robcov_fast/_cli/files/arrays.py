"""NumPy's files: .npy and .npz."""

from __future__ import annotations

import tempfile
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from ..._base.types import Array
from ..._input.blocks import readable, row_blocks
from ..._input.convert import as_source
from . import limits
from .numbers import missing_codes
from .sentinels import sentinel_notes
from .table import Cells, Choices, File, Selection, Table

# A longer array is streamed, and not searched for codes.
_ROWS_READ = 100_000


def read_npy(source: File, choices: Choices) -> Table:
    try:
        version = np.lib.format.read_magic(source)
        read_header = getattr(np.lib.format, f"read_array_header_{min(version[0], 2)}_0")
        shape, is_fortran, dtype = read_header(source)
        if dtype.hasobject:
            raise ValueError("they are not safe to load")
        if 0 in shape or not shape:
            values = np.zeros(shape, dtype)
        else:
            values = np.memmap(source, dtype, "r", source.tell(), shape, "F" if is_fortran else "C")
    except ValueError as error:
        raise ValueError(f"The .npy file is cut short, or holds Python objects: {error}") from None
    return _from_array(values, choices)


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
    selection = Selection([""] * d, choices, 0, first=0)
    wanted, groups = selection.wanted(), selection.groups(lambda j: _spelt(data.values[:, j]))
    places = {j: k for k, j in enumerate(wanted)}
    layout: list[tuple[str, int | Cells]] = [
        (str(j), places.get(j, partial(_spelt, data.values[:, j]))) for j in range(d)
    ]
    if wanted == list(range(d)) and not codes:
        return Table(
            data,
            notes=sentinel_notes(readable(data.values[:_ROWS_READ]), range(d))
            if n <= _ROWS_READ
            else [],
            layout=layout,
        )
    if not wanted:
        raise ValueError("--exclude leaves no column to use.")
    # The changed copy goes to disk, since the file may be larger than memory.
    dtype = data.values.dtype if data.values.dtype.kind == "f" else np.dtype(float)
    with tempfile.TemporaryFile() as scratch:
        for rows in row_blocks(n, d):
            block = data.values[rows][:, wanted].astype(dtype)
            block[np.isin(block, np.array(codes, dtype))] = np.nan
            scratch.write(block.tobytes())
        scratch.flush()
        chosen = np.memmap(scratch, dtype, "r", shape=(n, len(wanted)))
    skipped = [(f"column {j}", "not selected") for j in sorted(set(range(d)) - set(wanted))]
    return Table(
        replace(data, values=chosen, columns=tuple(wanted)),
        skipped=skipped,
        groups=groups,
        layout=layout,
    )


def _spelt(column: Array) -> list[str]:
    return [str(value) for value in column]

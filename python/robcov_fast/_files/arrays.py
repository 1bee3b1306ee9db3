"""Files whose columns have types: .npy, .npz and Parquet."""

from __future__ import annotations

import tempfile
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from .._base.extras import require
from .._base.types import Array
from .._input.blocks import row_blocks
from .._input.convert import as_source
from .numbers import is_plain_number, read_cell
from .table import Choices, File, Selection, Table


def read_npy(source: File, choices: Choices) -> Table:
    try:
        values = np.load(source, mmap_mode="r" if isinstance(source, Path) else None)
    except ValueError as error:
        raise ValueError(f"The .npy file is cut short, or holds Python objects: {error}") from None
    return _from_array(values, choices)


def read_npz(source: File, choices: Choices) -> Table:
    if not isinstance(source, Path):
        source.seek(0)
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
    (n, d), codes = data.values.shape, _missing_codes(choices)
    wanted = Selection([""] * d, choices, first=0).wanted()
    if wanted == list(range(d)) and not codes:
        return Table(data)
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
    return Table(replace(data, values=chosen, columns=tuple(wanted)), skipped=skipped)


def _missing_codes(choices: Choices) -> list[float]:
    return [read_cell(code).point for code in choices.missing if is_plain_number(code)]


def read_parquet(source: File, choices: Choices) -> Table:
    parquet, arrow = (require(name, "Reading Parquet") for name in ("pyarrow.parquet", "pyarrow"))
    table, kinds = parquet.ParquetFile(source).read(), arrow.types
    if table.num_rows == 0:
        raise ValueError("The input has no rows.")
    selection = Selection([name.strip() for name in table.column_names], choices)
    wanted, has_float32 = set(selection.wanted()), False
    index = (table.schema.pandas_metadata or {}).get("index_columns", [])
    for j, column in enumerate(table.columns):
        tests = (kinds.is_integer, kinds.is_floating, kinds.is_decimal, kinds.is_boolean)
        is_numeric = any(test(column.type) for test in tests)
        is_index = table.column_names[j] in index and j not in selection.asked
        if is_numeric and j in wanted and not is_index and column.null_count < len(column):
            values = np.asarray(column.cast(arrow.float64(), safe=False))
            values = np.where(np.isin(values, _missing_codes(choices)), np.nan, values)
            has_float32 |= bool(kinds.is_float32(column.type))
            selection.offer(j, values)
            continue
        can_name = is_index or not (is_numeric or kinds.is_nested(column.type))
        names = [str(value) for value in column.to_pylist()] if can_name else None
        reason = "row names" if is_index else "empty" if is_numeric else f"type {column.type}"
        selection.skip(j, reason if j in wanted else "not selected", names)
    return selection.table(None, [], has_float32=has_float32)

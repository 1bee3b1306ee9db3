"""Parquet files, through Arrow."""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np

from ..._base.extras import require
from ..._input.frames import arrow_index, arrow_values, is_arrow_number
from . import limits
from .numbers import missing_codes
from .table import Choices, File, Selection, Table


def read(file: File, choices: Choices) -> Table:
    reader = require("pyarrow.parquet", "Reading Parquet").ParquetFile(file)
    rows = reader.metadata.num_rows
    if rows == 0:
        raise ValueError("The input has no rows.")
    limits.check_columns(reader.metadata.num_columns)
    limits.check_values(rows, reader.metadata.num_columns)
    table = reader.read()
    selection = Selection([name.strip() for name in table.column_names], choices, table.num_rows)
    wanted, has_float32, index = set(selection.wanted()), False, arrow_index(table)
    for j, column in enumerate(table.columns):
        is_numeric, cells = is_arrow_number(column.type), partial(_text, table, j)
        is_index = table.column_names[j] in index and j not in selection.asked
        if is_numeric and j in wanted and not is_index and column.null_count < len(column):
            values = arrow_values(column)
            is_code = np.isin(values, np.array(missing_codes(choices.missing), values.dtype))
            has_float32 |= values.dtype != float
            selection.offer(j, np.where(is_code, np.nan, values).astype(float), cells)
            continue
        can_name = is_index or not (is_numeric or column.type.num_fields)
        reason = "row names" if is_index else "empty" if is_numeric else f"type {column.type}"
        selection.skip(j, reason if j in wanted else "not selected", cells if can_name else None)
    return selection.table(None, [], partial(_text, table), has_float32=has_float32)


def _text(table: Any, j: int) -> list[str]:
    try:
        values = table.column(j).to_pylist()
    except (OverflowError, ValueError):  # a date beyond Python's
        values = table.column(j).cast("string").to_pylist()
    return ["" if value is None else str(value) for value in values]

"""Arrow's CSV parser, which repays its import on a large file."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..._base.extras import require
from ..._base.machine import default_threads
from ..._base.types import Floats


def parse(
    text: str, delimiter: str, mark: str, gaps: list[str], numeric: list[int], others: list[int]
) -> tuple[Floats, list[list[str]]]:
    """The `numeric` columns, one to a row, and the text of the `others`. Or a ValueError."""
    arrow, csv = require("pyarrow", "This parser"), require("pyarrow.csv", "This parser")
    types = {str(j): arrow.float64() for j in numeric} | {str(j): arrow.string() for j in others}
    content = text.encode()
    table = csv.read_csv(
        arrow.BufferReader(content),
        csv.ReadOptions(
            use_threads=default_threads() > 1,
            block_size=max(len(content) // 4, 1 << 18),
            column_names=[str(j) for j in range(len(types))],
        ),
        csv.ParseOptions(delimiter=delimiter),
        csv.ConvertOptions(column_types=types, null_values=gaps, decimal_point=mark),
        arrow.system_memory_pool(),  # Arrow's own keeps what is freed
    )
    numbers = np.empty((len(numeric), table.num_rows))
    for row, j in zip(numbers, numeric, strict=True):
        np.concatenate([_floats(chunk) for chunk in table.column(j).chunks], out=row)
    return numbers, [table.column(j).to_pylist() for j in others]


def _floats(column: Any) -> Floats:
    """Straight from the buffers, since Arrow's conversions import pandas."""
    valid, data = column.buffers()
    values = np.frombuffer(data, float, len(column))
    if not column.null_count:
        return values
    is_valid = np.unpackbits(np.frombuffer(valid, np.uint8), count=len(column), bitorder="little")
    return np.where(is_valid, values, np.nan)

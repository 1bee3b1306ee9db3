"""What the columns of an Arrow table hold. Arrow is loaded already, and is not imported."""

from __future__ import annotations

import json
import sys
from typing import Any

import numpy as np

from .._base.types import Array


def arrow_kinds(schema: Any) -> list[str]:
    """For each column: "number", "vector", "time", "category", "index" or "other".

    Parquet stores pandas' periods and categories as plain integers, so the metadata must tell.
    """
    types, pandas = sys.modules["pyarrow"].types, schema.pandas_metadata or {}
    categories = {
        column.get("field_name")
        for column in pandas.get("columns", [])
        if column.get("pandas_type") == "categorical"
    }

    def kind(j: int, name: str, dtype: Any) -> str:
        if name in pandas.get("index_columns", []):
            return "index"
        if types.is_temporal(dtype) or period_of(schema, j) is not None:
            return "time"
        if is_arrow_number(dtype):
            return "category" if name in categories else "number"
        is_list = any(
            test(dtype) for test in (types.is_list, types.is_large_list, types.is_fixed_size_list)
        )
        if is_list and is_arrow_number(dtype.value_type):
            return "vector"
        return "number" if types.is_null(dtype) else "other"

    return [kind(j, field.name, field.type) for j, field in enumerate(schema)]


def period_of(schema: Any, j: int) -> str | None:
    """The frequency of a column of pandas' periods."""
    field = schema[j]
    if getattr(field.type, "extension_name", None) == "pandas.period":
        return str(field.type.freq)
    if (field.metadata or {}).get(b"ARROW:extension:name") == b"pandas.period":
        return str(json.loads(field.metadata[b"ARROW:extension:metadata"])["freq"])
    return None


def is_arrow_number(dtype: Any) -> bool:
    kinds = sys.modules["pyarrow"].types
    tests = (kinds.is_integer, kinds.is_floating, kinds.is_decimal, kinds.is_boolean)
    return any(test(dtype) for test in tests)


def arrow_values(column: Any) -> Array:
    """Floats, as narrow as they were stored, with NaN for null."""
    kinds = sys.modules["pyarrow"].types
    if kinds.is_decimal(column.type):  # Arrow's direct cast can miss the nearest float
        column = column.cast("string")
    return np.asarray(
        column if kinds.is_floating(column.type) else column.cast("float64", safe=False)
    )

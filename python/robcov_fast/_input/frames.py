"""Reads pandas and Polars frames, without importing either library."""

from __future__ import annotations

import sys
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from .._base.types import Array


@dataclass(frozen=True)
class Frame:
    values: Array
    columns: tuple[Any, ...]
    index: Any
    library: str
    has_float32: bool


def read_frame(X: Any, name: str) -> Frame | None:
    """None if `X` is not a frame."""
    pandas, polars = sys.modules.get("pandas"), sys.modules.get("polars")
    if pandas is not None and isinstance(X, pandas.DataFrame):
        return _read_pandas(X, name, pandas)
    if polars is not None and isinstance(X, polars.DataFrame):
        return _read_polars(X, name, polars)
    if polars is not None and isinstance(X, polars.LazyFrame):
        raise TypeError(f"{name} is a LazyFrame. Pass {name}.collect().")
    return None


def _refuse(name: str, others: Sequence[tuple[Any, Any]], way_out: str) -> None:
    if others:
        listed = ", ".join(f"{column!r} ({dtype})" for column, dtype in others[:5])
        more = f" and {len(others) - 5} more" * (len(others) > 5)
        raise TypeError(
            f"{name} has text or other columns that are not real numbers: {listed}{more}. "
            f"Convert them, or leave them out with {name}.{way_out}."
        )


def _read_pandas(X: Any, name: str, pandas: Any) -> Frame:
    numeric = {"integer", "floating", "mixed-integer-float", "decimal", "boolean", "empty"}

    def is_real(position: int, dtype: Any) -> bool:
        if dtype.kind != "O":
            return dtype.kind in "biuf"
        return pandas.api.types.infer_dtype(X.iloc[:, position], skipna=True) in numeric

    dtypes = list(X.dtypes)
    others = [(X.columns[j], dtype) for j, dtype in enumerate(dtypes) if not is_real(j, dtype)]
    _refuse(name, others, 'select_dtypes("number")')
    narrow = [dtype.kind == "f" and getattr(dtype, "itemsize", 8) < 8 for dtype in dtypes]
    wanted = np.float32 if all(narrow) else np.float64
    if all(isinstance(dtype, np.dtype) and dtype.kind != "O" for dtype in dtypes):
        values = X.to_numpy(dtype=wanted)
    else:
        values = np.empty(X.shape, dtype=wanted, order="F")
        for j in range(X.shape[1]):
            values[:, j] = X.iloc[:, j].to_numpy(dtype=wanted, na_value=np.nan)
    return Frame(values, tuple(X.columns), X.index, "pandas", any(narrow))


def _read_polars(X: Any, name: str, polars: Any) -> Frame:
    allowed = (polars.Boolean, polars.Null)
    others = [(c, t) for c, t in X.schema.items() if not (t.is_numeric() or t in allowed)]
    _refuse(name, others, "select(polars.selectors.numeric())")
    narrow = [dtype == polars.Float32 for dtype in X.dtypes]
    values = X.cast(polars.Float32 if all(narrow) else polars.Float64).to_numpy()
    return Frame(values, tuple(X.columns), None, "polars", any(narrow))

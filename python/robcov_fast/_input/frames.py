"""Reads tables with named columns: pandas, Polars, Dask, Arrow and xarray. None is imported."""

from __future__ import annotations

import sys
from collections.abc import Sequence
from typing import Any

import numpy as np

from .arrow import arrow_kinds, arrow_values
from .source import Origin, Source, check_shape

_NUMBERS = {"integer", "floating", "mixed-integer-float", "decimal", "boolean", "empty"}
_TIMES = {"date", "datetime", "datetime64", "time", "timedelta", "timedelta64", "period"}


def _is(X: Any, module: str, *classes: str) -> bool:
    loaded = sys.modules.get(module)
    return loaded is not None and any(isinstance(X, getattr(loaded, c, ())) for c in classes)


def read_frame(X: Any, name: str) -> Source | None:
    """None if `X` is not a frame."""
    if isinstance(X, np.ndarray):
        return None
    if _is(X, "polars", "LazyFrame"):
        raise TypeError(f"{name} is a LazyFrame. Pass {name}.collect().")
    if _is(X, "dask.dataframe", "DataFrame"):
        X = X.compute()
    for module, classes, read in [
        ("pandas", ["DataFrame"], _read_pandas),
        ("polars", ["DataFrame"], _read_polars),
        ("pyarrow", ["Table", "RecordBatch"], _read_arrow),
    ]:
        if _is(X, module, *classes):
            check_shape((len(X), len(X.columns)), name, X)
            return read(X, name)
    return None


def column_names(X: Any) -> tuple[Any, ...] | None:
    """Of an array that may have them."""
    if _is(X, "xarray", "DataArray"):
        return tuple(X.indexes[X.dims[1]]) if X.dims[1] in X.indexes else None
    names = getattr(X, "columns", None)
    return tuple(names) if names is not None and len(names) == np.shape(X)[1] else None


def _sorted_out(
    name: str, names: Sequence[Any], dtypes: Sequence[Any], kinds: Sequence[str], way_out: str
) -> tuple[list[int], tuple[Any, ...]]:
    """The positions of the columns of kind "number", and the names of those of kind "time"."""
    if others := [(names[j], dtypes[j]) for j, kind in enumerate(kinds) if kind == "other"]:
        listed = ", ".join(f"{column!r} ({dtype})" for column, dtype in others[:5])
        more = f" and {len(others) - 5} more" * (len(others) > 5)
        raise TypeError(
            f"{name} has text or other columns that are not real numbers: {listed}{more}. "
            f"Convert them, or leave them out with {name}.{way_out}."
        )
    used = [j for j, kind in enumerate(kinds) if kind == "number"]
    if not used:
        raise TypeError(f"{name} has no column of numbers, only dates, times or an index.")
    return used, tuple(names[j] for j, kind in enumerate(kinds) if kind == "time")


def _coarsest(sizes: Sequence[int]) -> float:
    """The precision of the narrowest float, from the columns' sizes in bytes."""
    return float(np.finfo(f"f{min(*sizes, 8)}").eps)


def _read_pandas(frame: Any, name: str) -> Source:
    def kind(position: int, dtype: Any) -> str:
        if dtype.kind != "O":
            return "number" if dtype.kind in "biuf" else "time" if dtype.kind in "mM" else "other"
        found = sys.modules["pandas"].api.types.infer_dtype(frame.iloc[:, position], skipna=True)
        return "number" if found in _NUMBERS else "time" if found in _TIMES else "other"

    dtypes = list(frame.dtypes)
    kinds = [kind(j, dtype) for j, dtype in enumerate(dtypes)]
    others = [frame.columns[j] for j, found in enumerate(kinds) if found == "other"]
    keeps_all = all(d.kind in "iuf" for d, k in zip(dtypes, kinds, strict=True) if k == "number")
    way_out = 'select_dtypes("number")' if keeps_all else f"drop(columns={others!r})"
    used, times = _sorted_out(name, frame.columns, dtypes, kinds, way_out)
    X, dtypes = frame.iloc[:, used] if times else frame, [dtypes[j] for j in used]
    sizes = [getattr(dtype, "itemsize", 8) if dtype.kind == "f" else 8 for dtype in dtypes]
    wanted = np.float32 if max(sizes) < 8 else np.float64
    if all(isinstance(dtype, np.dtype) and dtype.kind != "O" for dtype in dtypes):
        values = X.to_numpy(dtype=wanted)
    else:
        values = np.empty(X.shape, dtype=wanted, order="F")
        for j in range(X.shape[1]):
            values[:, j] = X.iloc[:, j].to_numpy(dtype=wanted, na_value=np.nan)
    origin = Origin(frame, used, times)
    return Source(values, name, tuple(X.columns), X.index, "pandas", origin, _coarsest(sizes))


def _read_polars(frame: Any, name: str) -> Source:
    polars = sys.modules["polars"]
    kinds = [
        "number"
        if t.is_numeric() or t in (polars.Boolean, polars.Null)
        else "time"
        if t.is_temporal()
        else "other"
        for t in frame.dtypes
    ]
    way_out = "select(polars.selectors.numeric())"
    used, times = _sorted_out(name, frame.columns, frame.dtypes, kinds, way_out)
    X = frame[:, used]
    sizes = [{"Float16": 2, "Float32": 4}.get(str(dtype), 8) for dtype in X.dtypes]
    values = X.cast(polars.Float32 if max(sizes) < 8 else polars.Float64).to_numpy()
    origin = Origin(frame, used, times)
    return Source(values, name, tuple(X.columns), None, "polars", origin, _coarsest(sizes))


def _read_arrow(table: Any, name: str) -> Source:
    names, dtypes = table.schema.names, table.schema.types
    kinds = ["other" if k in ("vector", "category") else k for k in arrow_kinds(table.schema)]
    others = [column for column, kind in zip(names, kinds, strict=True) if kind == "other"]
    used, times = _sorted_out(name, names, dtypes, kinds, f"drop_columns({others!r})")
    columns = [arrow_values(table.column(j)) for j in used]
    return Source(
        np.array(columns).T, name, tuple(names[j] for j in used),
        origin=Origin(table, used, times), coarsest=_coarsest([c.itemsize for c in columns]),
    )  # fmt: skip

"""Turns what the caller passed into a Source, without copying where it can."""

from __future__ import annotations

import sys
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Any, cast

import numpy as np

from .._base.types import Array
from .blocks import readable, unmasked
from .frames import column_names, read_frame
from .source import Source, check_shape, is_lazy


def as_source(X: Any, name: str = "X") -> Source:
    if isinstance(X, Source):
        return X
    if type(X) is np.ndarray and _is_plain(X.dtype):
        check_shape(X.shape, name, X)
        return Source(X, name)
    sparse = sys.modules.get("scipy.sparse")
    if sparse is not None and sparse.issparse(X):
        raise TypeError(
            f"{name} is a sparse matrix, and a covariance needs dense rows. "
            f"Pass {name}.toarray(), or reduce it to fewer columns first."
        )
    if frame := read_frame(X, name):
        return frame
    if is_lazy(getattr(X, "data", None) if hasattr(X, "dims") else X):
        return _lazy_source(X, name)
    try:
        if isinstance(X, list | tuple) and has_masked_rows(X):
            X = np.ma.stack([np.asanyarray(row) for row in X])
        values = as_array(X)
    except ValueError as error:
        raise ValueError(
            f"{name} is not a rectangular table: every row must have the same length."
        ) from error
    check_shape(values.shape, name, X)
    columns = None if values is X else column_names(X)
    data = Source(
        np.asarray(values), name, columns, coarsest=_epsilon_of(getattr(X, "dtype", None))
    )
    if np.ma.is_masked(values):
        return replace(
            data, values=unmasked(np.ma.array(as_real(data), mask=np.ma.getmask(values)))
        )
    return data if _is_plain(values.dtype) else replace(data, values=as_real(data))


def as_array(X: Any) -> Array:
    """With its mask, if it has one. PyTorch does not hand over its bfloat16."""
    is_torch = not isinstance(X, np.ndarray) and str(getattr(X, "dtype", "")) == "torch.bfloat16"
    values: Array = np.asanyarray(X.float() if is_torch else X)
    return values


def has_masked_rows(rows: Sequence[Any]) -> bool:
    return any(hasattr(r, "__array__") and np.ma.isMaskedArray(np.asanyarray(r)) for r in rows)


def _lazy_source(X: Any, name: str) -> Source:
    from .lazy import LazySource

    array = X if is_lazy(X) else X.data
    source = LazySource.of(array, name)
    if not _is_plain(array.dtype):
        real = partial(_real_block, name=name)
        like, values = (
            as_real(Source(np.zeros((0, 1), array.dtype), name)),
            cast(Any, source.values),
        )
        source = LazySource(values.map_blocks(real, meta=like), name)
    columns, coarsest = column_names(X), _epsilon_of(array.dtype)
    return replace(source, columns=columns, coarsest=coarsest, is_wrapped=array is not X)


def _real_block(block: Array, name: str, block_info: Any = None) -> Array:
    start, end = block_info[0]["array-location"][0]
    data = Source(np.asarray(block), name, row_numbers=range(start, end))
    return unmasked(np.ma.array(as_real(data), mask=np.ma.getmask(block)))


def _is_plain(dtype: np.dtype) -> bool:
    return dtype.kind in "biuf" and not is_added_real(dtype)


def is_added_real(dtype: Any) -> bool:
    """Such as the bfloat16 of ml_dtypes, which JAX uses."""
    return getattr(dtype, "isbuiltin", 0) == 2 and np.can_cast(dtype, np.float32)


def _epsilon_of(dtype: Any) -> float:
    """Of a float type that NumPy itself does not have, or else zero."""
    if not is_added_real(dtype):
        return 2.0**-7 * (not isinstance(dtype, np.dtype) and str(dtype) == "torch.bfloat16")
    steps = 0.5 ** np.arange(1, 24)
    held = steps[(1 + steps).astype(dtype).astype(float) == 1 + steps]
    return float(held.min()) if len(held) else 0


def as_real(data: Source) -> Array:
    values, name = data.values, data.name
    kind = values.dtype.kind
    if is_added_real(values.dtype):
        return values.astype(np.float32)
    if kind in "biuf":
        return values
    if kind != "O":
        kinds = {"c": "complex numbers", "M": "dates", "m": "durations", "V": "records"}
        raise TypeError(
            f"{name} holds {kinds.get(kind, 'text')} (dtype {values.dtype}), not real numbers. "
            "Convert it, or select its numeric columns."
        )
    converted, null = np.empty(values.shape), getattr(sys.modules.get("pandas"), "NA", None)
    for (row, column), cell in np.ndenumerate(values):
        try:
            if isinstance(cell, str | bytes | complex | np.complexfloating):
                raise TypeError
            converted[row, column] = np.nan if cell is None or cell is null else float(cell)
        except (TypeError, ValueError, OverflowError):
            what = "text" if isinstance(cell, str | bytes) else type(cell).__name__
            raise TypeError(
                f"{name} holds {cell!r} ({what}) at {data.place(row, column)}, which is not a real "
                "number that float64 can hold. Convert that column, or leave it out."
            ) from None
    return converted


def finite_matrix(X: Any, name: str) -> Array:
    """For the functions that have no nan_policy."""
    data = as_source(X, name).load()
    data.complete_rows(omit=False, can_omit=False)
    return readable(data.values)

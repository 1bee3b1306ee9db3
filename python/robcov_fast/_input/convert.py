"""Turns what the caller passed into a Source, without copying where it can."""

from __future__ import annotations

import sys
from dataclasses import replace
from typing import Any

import numpy as np

from .._base.types import Array
from .blocks import readable, unmasked
from .frames import column_names, read_frame
from .source import Source, check_shape, is_lazy


def as_source(X: Any, name: str = "X") -> Source:
    if isinstance(X, Source):
        return X
    sparse = sys.modules.get("scipy.sparse")
    if sparse is not None and sparse.issparse(X):
        raise TypeError(
            f"{name} is a sparse matrix, and a covariance needs dense rows. "
            f"Pass {name}.toarray(), or reduce it to fewer columns first."
        )
    if frame := read_frame(X, name):
        return frame
    if is_lazy(X):
        from .lazy import LazySource

        lazy = LazySource.of(X, name)
        if X.dtype.kind in "biuf":
            return lazy
        as_real(Source(np.zeros((0, X.shape[1]), X.dtype), name))  # refuses a dtype before loading
        return LazySource.of(lazy.like_input(as_source(X.compute(), name).values), name)
    try:
        if isinstance(X, list | tuple) and any(map(np.ma.isMaskedArray, X)):
            X = np.ma.stack(X)
        values = np.asarray(X)
    except ValueError as error:
        raise ValueError(
            f"{name} is not a rectangular table: every row must have the same length."
        ) from error
    check_shape(values.shape, name, X)
    data = Source(values, name, None if values is X else column_names(X))
    if np.ma.is_masked(X):
        return replace(data, values=unmasked(np.ma.array(as_real(data), mask=np.ma.getmask(X))))
    return data if values.dtype.kind in "biuf" else replace(data, values=as_real(data))


def as_real(data: Source) -> Array:
    values, name = data.values, data.name
    kind = values.dtype.kind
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

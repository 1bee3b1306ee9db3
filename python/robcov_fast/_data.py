"""Turns what the caller passed into a checked numeric matrix, without copying where it can."""

from __future__ import annotations

import sys
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ._frames import read_frame
from ._types import Array, Flags

# Values in one block of a pass made in Python: 32 MB as float64.
BLOCK_VALUES = 1 << 22


@dataclass(frozen=True)
class Data:
    """A matrix of any real dtype, with the labels it came with."""

    values: Array
    name: str = "X"
    columns: tuple[Any, ...] | None = None
    index: Any = None
    library: str = "pandas"  # the one that labelled tables are made with
    has_float32: bool = False  # whether some columns were stored so, though `values` may be wider
    first_row: int = 0
    lines: Array | None = None  # where each row stands in the file that it came from

    @property
    def epsilon(self) -> float:
        """The relative precision that the values were stored with."""
        dtype = np.dtype(np.float32) if self.has_float32 else self.values.dtype
        return float(np.finfo(dtype if dtype.kind == "f" and dtype.itemsize < 8 else float).eps)

    def label(self, column: int) -> Any:
        return column if self.columns is None else self.columns[column]

    def place(self, row: int, column: int) -> str:
        where = f"row {self.first_row + row}" if self.lines is None else f"line {self.lines[row]}"
        return f"{where}, column {self.label(column)!r}"


def is_lazy(X: Any) -> bool:
    dask = sys.modules.get("dask.array")
    return dask is not None and isinstance(X, dask.Array)


def as_data(X: Any, name: str = "X") -> Data:
    if isinstance(X, Data):
        return X
    sparse = sys.modules.get("scipy.sparse")
    if sparse is not None and sparse.issparse(X):
        raise TypeError(
            f"{name} is a sparse matrix, and a covariance needs dense rows. "
            f"Pass {name}.toarray(), or reduce it to fewer columns first."
        )
    if frame := read_frame(X, name):
        check_shape(X.shape, name, X)
        return Data(
            frame.values, name, frame.columns, frame.index, frame.library, frame.has_float32
        )
    if is_lazy(X):
        X = X.compute()
    try:
        values = np.asarray(X)
    except ValueError as error:
        raise ValueError(
            f"{name} is not a rectangular table: every row must have the same length."
        ) from error
    check_shape(values.shape, name, X)
    names = getattr(X, "column_names", None)  # an Arrow table
    data = Data(values, name, None if names is None else tuple(names))
    if np.ma.is_masked(X):
        return replace(data, values=unmasked(np.ma.array(as_real(data), mask=np.ma.getmask(X))))
    return data if values.dtype.kind in "biuf" else replace(data, values=as_real(data))


def unmasked(values: Array) -> Array:
    """Masked cells become NaN."""
    if np.ma.is_masked(values):
        return np.where(np.ma.getmaskarray(values), np.nan, np.ma.getdata(values))
    return np.asarray(values)


def check_shape(shape: tuple[int, ...], name: str, X: Any) -> None:
    if len(shape) == 0:
        raise TypeError(f"{name} must be a 2-D array of numbers, not {type(X).__name__}.")
    if 0 in shape:
        raise ValueError(f"{name} is empty: its shape is {shape}.")
    if len(shape) != 2:
        way_out = (
            f"Reshape it with {name}.reshape(-1, 1) for one column, or (1, -1) for one row."
            if len(shape) == 1
            else f"If the last axis holds the variables, as an image's bands do, use "
            f"{name}.reshape(-1, {name}.shape[-1]). If the first counts the observations, use "
            f"{name}.reshape(len({name}), -1)."
        )
        raise ValueError(
            f"{name} must be 2-D, with one observation a row, but its shape is {shape}. {way_out}"
        )


def as_real(data: Data) -> Array:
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
    converted = np.empty(values.shape)
    for (row, column), cell in np.ndenumerate(values):
        try:
            if isinstance(cell, str | bytes | complex | np.complexfloating):
                raise TypeError
            converted[row, column] = np.nan if cell is None else float(cell)
        except (TypeError, ValueError, OverflowError):
            what = "text" if isinstance(cell, str | bytes) else type(cell).__name__
            raise TypeError(
                f"{name} holds {cell!r} ({what}) at {data.place(row, column)}, which is not a real "
                "number that float64 can hold. Convert that column, or leave it out."
            ) from None
    return converted


def is_readable(values: Array) -> bool:
    """Whether the core can read `values` in place."""
    whole_strides = all(stride % values.itemsize == 0 for stride in values.strides)
    return values.dtype in (np.float32, np.float64) and values.flags.aligned and whole_strides


def readable(values: Array) -> Array:
    if is_readable(values):
        return values
    with np.errstate(over="ignore"):  # a long double out of range is reported as infinite
        return np.array(values, dtype=np.float64)


def row_blocks(rows: int, columns: int) -> Iterator[slice]:
    step = max(BLOCK_VALUES // columns, 1)
    return (slice(start, start + step) for start in range(0, rows, step))


def readable_blocks(values: Array) -> Iterator[tuple[int, Array]]:
    """The first row and contents of each piece. Any conversion is made piece by piece."""
    if is_readable(values):
        return iter([(0, values)])
    return ((rows.start, readable(values[rows])) for rows in row_blocks(*values.shape))


def complete_rows(data: Data, omit: bool, *, can_omit: bool = True) -> Flags:
    """Marks the rows without NaN. Infinity is an error, and so is NaN unless `omit` is set."""
    complete = np.ones(len(data.values), dtype=bool)
    missing, first = 0, ""
    for rows in row_blocks(*data.values.shape):
        block = readable(data.values[rows])
        if np.isfinite(block).all():
            continue
        if (infinite := np.isinf(block)).any():
            row, column = divmod(int(infinite.argmax()), block.shape[1])
            raise ValueError(
                f"{data.name} has infinite values, the first at "
                f"{data.place(rows.start + row, column)}. Replace them with finite numbers"
                + (', or with NaN and pass nan_policy="omit".' if can_omit else ".")
            )
        gaps = np.isnan(block)
        row, column = divmod(int(gaps.argmax()), block.shape[1])
        first = first or data.place(rows.start + row, column)
        missing += int(gaps.sum())
        complete[rows] = ~gaps.any(axis=1)
    if missing and not omit:
        raise ValueError(
            f"{data.name} has {missing} missing value{'s' * (missing > 1)} (NaN), the first at "
            f"{first}. "
            + ('Pass nan_policy="omit" to leave those rows out.' if can_omit else "Remove them.")
        )
    return complete


def finite_matrix(X: Any, name: str) -> Array:
    """For the functions that have no nan_policy."""
    data = as_data(X, name)
    complete_rows(data, omit=False, can_omit=False)
    return readable(data.values)

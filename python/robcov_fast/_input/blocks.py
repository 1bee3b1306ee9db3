"""Cuts an array into pieces that the core can read."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator

import numpy as np

from .._base.types import Array

# Values in one block of a pass made in Python: 32 MB as float64.
BLOCK_VALUES = 1 << 22
_READABLE = (np.dtype(np.float64), np.dtype(np.float32))


def is_readable(values: Array) -> bool:
    """Whether the core can read `values` in place."""
    whole_strides = not math.gcd(*values.strides) % values.itemsize
    return values.dtype in _READABLE and values.flags.aligned and whole_strides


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
    if is_readable(values) or len(values) == 0:
        return iter([(0, readable(values))])
    return ((rows.start, readable(values[rows])) for rows in row_blocks(*values.shape))


def on_disk(pieces: Iterable[Array], dtype: np.dtype, shape: tuple[int, int]) -> Array:
    """The pieces as one array, mapped from a file that goes when it does."""
    import tempfile  # slow to import

    with tempfile.TemporaryFile() as scratch:
        for piece in pieces:
            scratch.write(piece.tobytes())
        scratch.flush()
        return np.memmap(scratch, dtype, "r", shape=shape)


def unmasked(values: Array) -> Array:
    """Masked cells become NaN."""
    if np.ma.is_masked(values):
        return np.where(np.ma.getmaskarray(values), np.nan, np.ma.getdata(values))
    return np.asarray(values)

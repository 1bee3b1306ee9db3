"""Orders of rows and of columns that belong to their values.

They are the same however a table is arranged, and in any units. So is whatever is drawn by rank in
them from a fixed stream of random numbers, which is how the methods use chance within a sample.
"""

from __future__ import annotations

import numpy as np

from .._base.types import Array, Floats, Indices
from .._native.backend import core
from .blocks import readable


def fixed_stream() -> np.random.Generator:
    return np.random.default_rng(0)


def row_order(X: Array, context: core.Context) -> Indices:
    """See cpp/adaptive/row_order.hpp."""
    rows = core.Rows(readable(X), np.zeros(X.shape[1]), np.ones(X.shape[1]))
    return core.canonical_order(rows, np.arange(len(X)), context)


def column_keys(standardized: Floats) -> Floats:
    """What to sort the columns by. The rows must be in `row_order`, and may have holes."""
    # Arbitrary weights set even discrete columns apart.
    keys: Floats = fixed_stream().random(len(standardized)) @ np.fmin(np.abs(standardized), np.pi)
    return keys


def spread_among(size: int, most: int, rng: np.random.Generator) -> Indices:
    """Up to `most` places: one at random from each of equal stretches.

    Unlike a stride, it cannot keep step with a period in the rows.
    """
    if most >= size:
        return np.arange(size)
    edges = np.arange(most + 1, dtype=np.int64) * size // most
    return rng.integers(edges[:-1], edges[1:])

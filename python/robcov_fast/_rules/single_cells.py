"""Tells when rows were dropped for single cells."""

from __future__ import annotations

import numpy as np

from .._base.messages import Message
from .._base.types import Array
from .._estimate.coordinates import Coordinates
from .._input.order import fixed_stream, spread_among

ADVICE = Message(
    "bad cells", '`method="cellwise"` sets such cells aside, and keeps the rest of their rows.'
)
_ROWS_READ = 32
# In typical deviations of its column.
_WILD = 6


def culprits(values: Array, dropped: Array, coordinates: Coordinates) -> Array:
    """The column to blame in some of the `dropped` rows, if most have few cells to blame."""
    X = values[dropped[spread_among(len(dropped), _ROWS_READ, fixed_stream())]]
    sizes = np.nan_to_num(np.abs(coordinates.apply(X)))
    # In a row that is far in most columns, some cell is wild by chance.
    usual = np.quantile(sizes, 0.5, axis=1, method="lower", keepdims=True)
    wild = (sizes / _WILD > np.maximum(usual, 1)).sum(axis=1)
    has_few = (wild >= 1) & (wild <= max(X.shape[1] // 4, 1))
    return sizes.argmax(axis=1)[has_few] if 2 * has_few.sum() > len(X) else np.zeros(0, int)

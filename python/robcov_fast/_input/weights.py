"""Checks `sample_weight`, and leaves out the rows of weight 0."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from .._base.messages import refusal
from .._base.types import Floats
from .beside import check_beside, plain_list, take_beside
from .convert import as_array, as_source
from .source import Source

_NAME = "sample_weight"
_LARGEST_RELATIVE = 1e140


def weighted_source(X: Any, given: Any) -> Source:
    """`given` is None, a weight for each row, or the name of a frame's column."""
    if given is None:
        return as_source(X)
    X, given = take_beside(X, given, _NAME)
    return with_weights(as_source(X), given)


def with_weights(source: Source, given: Any, name: str = _NAME) -> Source:
    check_beside(given, source, name, "weight")
    weights = _as_floats(given, source, name)
    if len(bad := np.flatnonzero(~(weights >= 0) | np.isinf(weights))):
        more = f", and {len(bad) - 1:,} more are not" * (len(bad) > 1)
        raise ValueError(
            f"{name} must be finite and not negative, but is {weights[bad[0]]:g} at "
            f"{source.row_place(int(bad[0]))}{more}. Give a row the weight 0 to leave it out."
        )
    return replace(source, weights=weights)


def _as_floats(given: Any, source: Source, name: str) -> Floats:
    values = as_array(given) if hasattr(given, "__array__") else np.array(plain_list(given), object)
    if values.dtype.kind in "biuf":
        return np.array(np.ma.filled(values.astype(float), np.nan))
    weights = np.empty(len(values))
    for row, value in enumerate(values.tolist()):
        try:
            if isinstance(value, str | bytes) or values.dtype.kind in "mM":
                raise TypeError
            weights[row] = value
        except (TypeError, ValueError, OverflowError):
            raise TypeError(
                f"{name} must hold numbers, but has {value!r} at {source.row_place(row)}."
            ) from None
    return weights


def relative(weights: Floats) -> Floats:
    """In units whose squares float64 can hold, whichever rows turn out to be kept."""
    unit = max(weights[weights > 0].min(initial=np.inf), weights.max() / _LARGEST_RELATIVE)
    scaled: Floats = weights / unit
    return scaled


def without_absent(source: Source) -> Source:
    if source.weights is None or source.weights.all():
        return source
    check_any_weight(source)
    return source.only(source.weights > 0)


def check_any_weight(source: Source) -> None:
    if source.weights is not None and not source.weights.any():
        raise refusal(
            "no weight", "Every row's `sample_weight` is zero. At least 2 rows need a positive one."
        )

"""How coarse each column's values are."""

from __future__ import annotations

import numpy as np

from .._base.types import Flags, Floats
from .._estimate.coordinates import unscaled
from .._input.blocks import readable
from .._input.options import Options
from .._input.source import Source, stratified
from .._native.backend import core

# Its square is finite.
_LARGEST_STEP = 1e150


def ties_of(
    source: Source, is_used: Flags, options: Options, context: core.Context
) -> tuple[Floats, Floats]:
    """By column, the jitter that hides its ties, and the least step between tied values, or 0.

    Residuals lose the ties of their columns, so a fit of them must be told.
    """
    used = np.flatnonzero(is_used)
    X = readable(source.values[used[stratified(len(used), source.values.shape[1], options)]])
    X = np.sort(X, axis=0)  # the core reads some of the rows, by their places
    if (gaps := np.isnan(X)).any():
        columns = (
            X[~gaps[:, j], j, None] if not gaps[0, j] else [[0.0]] for j in range(X.shape[1])
        )
        parts = [core.jitter_of(unscaled(np.asarray(x)), source.epsilon, context) for x in columns]
        jitter = np.concatenate(parts)
    else:
        jitter = core.jitter_of(unscaled(X), source.epsilon, context)
    steps = 2 * np.diff(X / 2, axis=0).clip(max=jitter)
    return jitter, np.min(steps, axis=0, where=steps > 0, initial=_LARGEST_STEP).clip(max=jitter)

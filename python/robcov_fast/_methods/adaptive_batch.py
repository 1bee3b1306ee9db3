"""The adaptive method on many small sources at once, with no Python between them."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from .._base.types import Floats
from .._input.blocks import readable
from .._input.options import Options
from .._input.source import Source, sample_size
from .._model.shrinkage import shrink
from .._native.backend import core
from .adaptive import LARGE_SHARE


def estimate_plain(
    sources: Sequence[Source], options: Options, out: Floats, context: core.Context
) -> list[int]:
    """Fills `out` for the sources that need no sample, budget or warning. Returns the rest."""
    if options.method != "adaptive" or len(sources) < options.n_threads:
        return list(range(len(sources)))
    small = [k for k, source in enumerate(sources) if _is_small(source)]
    arrays, epsilons = (
        [readable(sources[k].values) for k in small],
        [sources[k].epsilon for k in small],
    )
    found = out if len(small) == len(out) else np.empty((len(small), *out.shape[1:]))
    seed, rest = options.core_seed(), set(range(len(sources)))
    counts = core.estimate_batch(arrays, epsilons, seed, options.assume_centered, found, context)
    most = LARGE_SHARE if options.eps is None else min(LARGE_SHARE, 2 * options.eps)
    for k, array, kept, covariance in zip(small, arrays, counts.tolist(), found, strict=True):
        if kept == len(array) or len(array) - kept + 0.5 < most * len(array):
            out[k] = shrink(covariance, options.shrinkage, kept)[0]
            rest.remove(k)
    return sorted(rest)


def _is_small(source: Source) -> bool:
    has_times = source.origin is not None and bool(source.origin.times)
    rows = len(source.values)
    return not (source.is_lazy or has_times) and 2 <= rows == sample_size(*source.values.shape)

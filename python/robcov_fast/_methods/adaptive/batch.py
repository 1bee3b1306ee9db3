"""The adaptive method on many small sources at once, with no Python between them."""

from __future__ import annotations

from collections.abc import Sequence

from ..._estimate.estimate import Estimate
from ..._input.blocks import readable
from ..._input.options import BULKS, Options
from ..._input.source import Source, sample_size
from ..._native.backend import core
from .. import budget
from .troubles import LARGE_SHARE


def estimate_plain(
    sources: Sequence[Source], options: Options, context: core.Context
) -> dict[int, Estimate]:
    """By position, the unshrunk estimates of the sources that need no sample, budget or warning."""
    if options.method != "adaptive" or options.bulk == "heavy" or len(sources) < options.n_threads:
        return {}
    small = [k for k, source in enumerate(sources) if _is_small(source)]
    arrays = [readable(sources[k].values) for k in small]
    epsilons = [sources[k].epsilon for k in small]
    estimates = {}
    answers = core.estimate_batch(
        arrays, epsilons, BULKS.index(options.bulk), options.assume_centered, context
    )
    for k, array, answer in zip(small, arrays, answers, strict=True):
        if answer is None:
            continue
        estimate, rows = Estimate(*answer), len(array)
        dropped = rows - estimate.rows
        if dropped + 0.5 < LARGE_SHARE * rows and dropped <= budget.allowed(options.eps, rows):
            estimates[k] = estimate
    return estimates


def _is_small(source: Source) -> bool:
    has_times = source.origin is not None and bool(source.origin.times)
    rows = len(source.values)
    is_weighted = source.weights is not None
    return not (source.is_lazy or has_times or is_weighted) and 2 <= rows == sample_size(
        *source.values.shape
    )

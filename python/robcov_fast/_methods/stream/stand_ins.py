"""Rows that stand in for those of a fit, which its pickle does not hold."""

from __future__ import annotations

import math

import numpy as np

from ..._estimate.spectrum import Spectrum
from ..._input.order import fixed_stream
from .reservoir import Held, Reservoir, highest_keys
from .segments import Segment


def with_stand_ins(reservoir: Reservoir, first: Segment) -> Reservoir:
    """As if the `first` segment's rows had been offered too: Gaussian ones, of just its moments."""
    rng, rows, estimate = fixed_stream(), -first.start, first.estimate(about_zero=False)
    keys, times, threshold = highest_keys(rows, reservoir.size, rng)
    count = len(keys)
    root = Spectrum(estimate.covariance).root()[::-1][: count - 1]
    draws = rng.standard_normal((count, len(root)))
    X = estimate.location + math.sqrt(count) * np.linalg.qr(draws - draws.mean(axis=0))[0] @ root
    logs = np.full(count, first.log_weight - math.log(rows))
    held, later = Held(X, times, keys, logs, np.ones(count, bool)), reservoir.compacted()
    return Reservoir(later.size, held, later.held, max(threshold, later.threshold)).compacted()

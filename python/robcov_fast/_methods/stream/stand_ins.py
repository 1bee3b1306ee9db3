"""A reservoir for a fit whose rows are gone, as they are from its pickle."""

from __future__ import annotations

import math

import numpy as np

from ..._estimate.estimate import Estimate
from ..._estimate.spectrum import Spectrum
from ..._input.order import fixed_stream
from .reservoir import Held, Reservoir, highest_keys


def stand_ins(estimate: Estimate, rows: int, weight: float, size: int) -> Reservoir:
    """Gaussian rows with just the estimate's moments, for so many kept `rows` of this `weight`."""
    rng = fixed_stream()
    keys, times, threshold = highest_keys(rows, size, rng)
    count = len(keys)
    root = Spectrum(estimate.covariance).root()[::-1][: count - 1]
    draws = rng.standard_normal((count, len(root)))
    X = estimate.location + math.sqrt(count) * np.linalg.qr(draws - draws.mean(axis=0))[0] @ root
    held = Held(X, times, keys, np.full(count, math.log(weight / rows)), np.ones(count, bool))
    return Reservoir(size, held, held.take(np.arange(0)), threshold)

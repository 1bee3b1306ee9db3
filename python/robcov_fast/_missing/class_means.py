"""The means of classes whose rows have holes, by EM under the covariance that they share."""

from __future__ import annotations

import numpy as np

from .._base.types import Array, Floats, Indices
from .._estimate.coordinates import unscaled
from .._estimate.gaussian import Gaussian
from .._input.blocks import row_blocks
from .._native.backend import core
from .em import MOST_CYCLES, TIGHT


def expected_means(
    X: Array,
    numbers: Indices,
    weights: Floats,
    start: Floats,
    gaussian: Gaussian,
    context: core.Context,
) -> Floats:
    """From the (k, d) means of the observed cells, which are biased if other cells decide which."""
    means, k, centred = start.copy(), len(start), gaussian.at_origin()
    totals = np.bincount(numbers.clip(0), weights, k)[:, None]
    precisions = np.sqrt(np.bincount(numbers[weights > 0], minlength=k))[:, None]
    for _ in range(MOST_CYCLES):
        sums = np.zeros(means.shape)
        for rows in row_blocks(*X.shape):
            used = rows.start + np.flatnonzero(weights[rows])
            filled = centred.fill(X[used] - means[numbers[used]], context)[0]
            sums += core.class_sums(unscaled(filled), numbers[used], weights[used], k, context)[0]
        step = sums / np.where(totals > 0, totals, 1)
        means += step
        if np.abs(step * precisions * centred.coordinates.multiplier).max() <= TIGHT:
            break
    return means

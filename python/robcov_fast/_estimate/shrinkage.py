"""Shrinks correlations towards zero, which makes an estimate invertible in any units."""

from __future__ import annotations

import numpy as np

from .._base.types import Floats


def correlation(covariance: Floats) -> Floats:
    """Constant columns get 1 on the diagonal and 0 elsewhere."""
    scale = np.sqrt(np.where(covariance.diagonal() > 0, covariance.diagonal(), 1))
    result: Floats = np.clip(covariance / (scale * scale[:, None]), -1, 1)
    np.fill_diagonal(result, 1)
    return result


def shrink(covariance: Floats, shrinkage: float | str, rows: float) -> tuple[Floats, float]:
    """Returns (1 - s) * covariance + s * its diagonal, and s."""
    weight = _best_weight(covariance, rows) if isinstance(shrinkage, str) else shrinkage
    if weight == 0:
        return covariance, 0.0
    variances = covariance.diagonal()
    # A constant column has no scale of its own, so it borrows the others'.
    borrowed = np.median(variances[variances > 0]) if variances.any() else 1.0
    shrunk = (1 - weight) * covariance
    np.fill_diagonal(shrunk, np.where(variances > 0, variances, weight * borrowed))
    return shrunk, weight


def _best_weight(covariance: Floats, rows: float) -> float:
    """The share of the off-diagonal entries' sum of squares that is sampling noise.

    That weight minimizes the expected squared error. For Gaussian rows an entry r has variance
    (1 + r^2) / rows on the correlation scale.
    """
    varying = int(np.count_nonzero(covariance.diagonal()))
    observed = float(np.square(correlation(covariance)).sum()) - len(covariance)
    noise = (varying * (varying - 1) + observed) / rows
    return noise / observed if noise < observed else 1.0

"""Shrinks the correlations, which makes an estimate invertible in any units."""

from __future__ import annotations

import numpy as np

from .._base.types import Floats
from .nonlinear import shrink_spectrum

# Of the median variance, what a constant column gets under nonlinear shrinkage.
_NONLINEAR_SHARE = 0.1


def correlation(covariance: Floats) -> Floats:
    """Constant columns get 1 on the diagonal and 0 elsewhere."""
    scale = np.sqrt(np.where(covariance.diagonal() > 0, covariance.diagonal(), 1))
    result: Floats = np.clip(covariance / (scale * scale[:, None]), -1, 1)
    np.fill_diagonal(result, 1)
    return result


def shrink(covariance: Floats, shrinkage: float | str, rows: float) -> tuple[Floats, float | str]:
    """Also returns the weight s of (1 - s) * covariance + s * its diagonal, or "nonlinear"."""
    used = _best_weight(covariance, rows) if shrinkage == "auto" else shrinkage
    if used == 0:
        return covariance, 0.0
    variances = covariance.diagonal()
    if isinstance(used, str):
        scale, share = np.sqrt(variances), _NONLINEAR_SHARE
        shrunk = shrunk_correlation(covariance, rows) * np.outer(scale, scale)
    else:
        shrunk, share = (1 - used) * covariance, used
        np.fill_diagonal(shrunk, variances)
    # A constant column has no scale of its own, so it borrows the others'.
    borrowed = np.median(variances[variances > 0]) if variances.any() else 1.0
    shrunk[variances == 0, variances == 0] = share * borrowed
    return shrunk, used


def shrunk_correlation(covariance: Floats, rows: float) -> Floats:
    """Nonlinearly. Constant columns have no part in it."""
    shrunk, varying = correlation(covariance), np.flatnonzero(covariance.diagonal())
    if len(varying) > 1:
        block = np.ix_(varying, varying)
        shrunk[block] = shrink_spectrum(shrunk[block], rows)
    return shrunk


def _best_weight(covariance: Floats, rows: float) -> float:
    """The share of the off-diagonal entries' sum of squares that is sampling noise.

    That weight minimizes the expected squared error. For Gaussian rows an entry r has variance
    (1 + r^2) / rows on the correlation scale.
    """
    varying = int(np.count_nonzero(covariance.diagonal()))
    observed = float(np.square(correlation(covariance)).sum()) - len(covariance)
    noise = (varying * (varying - 1) + observed) / rows
    return noise / observed if noise < observed else 1.0

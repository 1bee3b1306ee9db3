"""Ledoit and Wolf's (2022) quadratic-inverse shrinkage, of the correlations' eigenvalues."""

from __future__ import annotations

import math

import numpy as np

from .._base.types import Floats

# An eigenvalue under this share of the largest is zero but for rounding.
_LEAST_EIGENVALUE = 1e-10


def shrink_spectrum(correlation: Floats, rows: float) -> Floats:
    """Keeps the eigenvectors and the trace. `rows` is the effective number."""
    values, vectors = np.linalg.eigh(correlation)
    d, freedom = len(values), max(rows - 1, 1)
    rank = min(int((values > _LEAST_EIGENVALUE * values[-1]).sum()), int(freedom))
    # Repeated rows lower the rank too, but by less than half, and then leave many null directions.
    if 2 * rank > freedom and 4 * (d - rank) > freedom - rank:
        shrunk = _shrunk_values(np.r_[np.zeros(d - rank), values[-rank:]], rank, rank)
    else:
        # Columns depend on each other exactly, which so many rows leave little doubt of.
        shrunk = _shrunk_values(values[-rank:], rank, freedom)
        null = max(shrunk.min() * (rank / freedom) ** 4, 100 * _LEAST_EIGENVALUE * values[-1])
        shrunk = np.r_[np.full(d - rank, null), shrunk]
    root = vectors * np.sqrt(shrunk * (d / shrunk.sum()))
    result: Floats = root @ root.T
    return result


def _shrunk_values(values: Floats, rank: int, freedom: float) -> Floats:
    """With x the inverse of an eigenvalue, and c the rank over the degrees of freedom, its new
    inverse is x |1 - c + c m(x)|^2. Here m(x) is the mean of y / (y - x - i h y) over all inverses
    y: a Stieltjes transform, smoothed by the bandwidth h.
    """
    d, inverses = len(values), 1 / values[-rank:]
    bandwidth = min(d / freedom, freedom / d) ** 0.7 / d**0.35
    transform = np.zeros(rank, complex)
    for some in np.array_split(inverses[:, None], math.ceil(rank / 256)):
        transform += (some / (some * (1 - 1j * bandwidth) - inverses)).sum(axis=0) / rank
    shrunk = 1 / (inverses * np.abs(1 - rank / freedom * (1 - transform)) ** 2)
    # With about as many degrees of freedom as columns, the least eigenvalues are all but zero by
    # chance, and too far apart in ratio to be smoothed. So many are taken together (by trial).
    edge = min(int(4 + 3 * math.sqrt(d) - abs(freedom - d)), (rank + 1) // 2)
    least = 0.0
    if edge > 0 or rank < d:
        ridge = values[-rank:][edge - 1] if edge > 0 else 1e-6 * values[-rank]
        least = _variance_below(values, ridge, freedom)
    every: Floats = np.r_[np.zeros(d - rank), shrunk].clip(least)
    return every


def _variance_below(values: Floats, ridge: float, freedom: float) -> float:
    """The mean true variance along the eigenvectors whose values are about `ridge` or less.

    For G = (S + ridge)^-1, generalized cross-validation gives tr(Sigma G^2) as
    tr(S G^2) / (1 - tr(S G) / freedom)^2. As the ridge vanishes, this is the paper's value for the
    directions that no row reached.
    """
    inverses = 1 / (values + ridge)
    return float(
        values @ inverses**2 / (1 - values @ inverses / freedom) ** 2 / (inverses**2).sum()
    )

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
    root = vectors * np.sqrt(_shrunk_values(values, max(rows - 1, 1)))
    shrunk: Floats = root @ root.T
    return shrunk


def _shrunk_values(values: Floats, freedom: float) -> Floats:
    """With x the inverse of an eigenvalue, and c the rank over the degrees of freedom, its new
    inverse is x |1 - c + c m(x)|^2. Here m(x) is the mean of y / (y - x - i h y) over all inverses
    y: a Stieltjes transform, smoothed by the bandwidth h.
    """
    d = len(values)
    rank = min(int((values > _LEAST_EIGENVALUE * values[-1]).sum()), int(freedom))
    inverses = 1 / values[-rank:]
    bandwidth = min(d / freedom, freedom / d) ** 0.7 / d**0.35
    transform = np.zeros(rank, complex)
    for some in np.array_split(inverses[:, None], math.ceil(rank / 256)):
        transform += (some / (some * (1 - 1j * bandwidth) - inverses)).sum(axis=0) / rank
    ratio = rank / freedom if d <= freedom else 1
    shrunk = 1 / (inverses * np.abs(1 - ratio + ratio * transform) ** 2)
    # Dependent columns get the least variance, and directions that no row reached, the paper's.
    null = shrunk.min() if d <= freedom else rank / max(d - rank, 1) / inverses.mean()
    every: Floats = np.concatenate([np.full(d - rank, null), shrunk])
    return every * float(d / every.sum())

"""Correlated rows with bad or missing cells, and the error of an estimate from them."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from .scenarios import Matrix, Rng

Mask = NDArray[np.bool_]


def correlated(rng: Rng, n: int, d: int) -> tuple[Matrix, Matrix]:
    """Gaussian rows whose neighbouring columns have a correlation of -0.9, and their covariance."""
    truth = (-0.9) ** np.abs(np.arange(d) - np.arange(d)[:, None])
    return rng.standard_normal((n, d)) @ np.linalg.cholesky(truth).T, truth


def divergence(estimate: Matrix, truth: Matrix) -> float:
    """Twice the Kullback-Leibler divergence between the two Gaussians."""
    ratio = np.linalg.solve(truth, estimate)
    return float(ratio.trace() - len(ratio) - np.linalg.slogdet(ratio)[1])


def holes_in(rng: Rng, X: Matrix, pattern: str) -> Mask:
    n, d = X.shape
    if pattern == "late start":
        return np.arange(n)[:, None] < np.linspace(-0.5, 0.7, d) * n
    if pattern == "by value":
        return (X[:, :1] > 0) & (rng.random((n, d)) < 0.4) & (np.arange(d) > 0)
    return rng.random((n, d)) < 0.2

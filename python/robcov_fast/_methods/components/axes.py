"""The principal axes of a covariance or of some rows, and how many of them are wanted.

An eigenvalue far below the largest is lost in the rounding of a plain decomposition, as happens
with columns in unlike units. If one is needed, the rank is found on standardized columns, and the
axes come from the singular values of a square root, which keep twice the digits.
"""

from __future__ import annotations

import math

import numpy as np

from ..._base.types import Array, Flags, Floats
from ..._estimate.estimate import Estimate
from ..._estimate.spectrum import Spectrum, rounding_of
from ..._estimate.subspace import Subspace
from ..._input.order import fixed_stream

Wanted = int | float | str | None  # a count, a share of the variance, "mle", or None for the rank

# Of the largest eigenvalue, the least share that a plain decomposition is trusted with.
_RESOLVED = 1e-9


def of_estimate(estimate: Estimate, wanted: Wanted, epsilon: float) -> Subspace:
    """At least the `wanted` axes, or all that have any variance."""
    mean, covariance = estimate.location, estimate.covariance
    values, vectors = _resolved(covariance)
    if _is_short(values, wanted, len(mean)):
        spectrum = Spectrum(covariance, rounding_of(mean, covariance.diagonal(), epsilon))
        values, components = _by_singular_values(spectrum.root(), spectrum.rank)
        return Subspace(mean, components, values, float(covariance.trace()))
    return Subspace(mean, vectors.T, values, float(covariance.trace()))


def of_rows(X: Array, is_used: Flags, wanted: Wanted, epsilon: float) -> Subspace:
    """The same from those rows' inner products, so with no d x d matrix."""
    rows = X[is_used].astype(float, copy=False)
    first = rows[0].copy()
    rows -= first  # so that a constant column is exactly zero
    rows -= (shift := rows.mean(axis=0))
    rows /= math.sqrt(len(rows))
    mean, products = first + shift, rows @ rows.T
    values, vectors = _resolved(products)
    if _is_short(values, wanted, len(rows) - 1):
        variances = np.square(rows).sum(axis=0)
        scale = np.sqrt(np.where(variances > 0, variances, np.inf))
        noise = np.square(rounding_of(mean, variances, epsilon) / 2 / scale).clip(max=0.1).sum()
        standardized = rows / scale
        scaled = np.linalg.eigvalsh(standardized @ standardized.T)
        rank = np.count_nonzero(scaled > 1e-13 * scaled[-1] + noise / len(rows))
        values, components = _by_singular_values(rows, int(rank))
        return Subspace(mean, components, values, float(products.trace()))
    return Subspace(mean, (vectors / np.sqrt(values)).T @ rows, values, float(products.trace()))


def _resolved(matrix: Floats) -> tuple[Floats, Floats]:
    values, vectors = np.linalg.eigh(matrix)
    places = np.flatnonzero(values > _RESOLVED * max(values[-1], 0))[::-1]
    return values[places], vectors[:, places]


def _is_short(values: Floats, wanted: Wanted, most: int) -> bool:
    needed = min(wanted, most) if isinstance(wanted, int) else most
    return len(values) < needed and not isinstance(wanted, float)


def _by_singular_values(root: Floats, rank: int) -> tuple[Floats, Floats]:
    order = np.argsort(-np.abs(root).max(axis=0, initial=0))  # large columns first lose least
    _, sizes, axes = np.linalg.svd(root[:, order], full_matrices=False)
    return sizes[:rank] ** 2, axes[:rank, np.argsort(order)]


def count_of(wanted: Wanted, axes: Subspace, rows: float) -> int:
    values, rank = axes.variances, len(axes.variances)
    if isinstance(wanted, float):
        return min(int(np.searchsorted(np.cumsum(values), wanted * axes.total, "right")) + 1, rank)
    if wanted == "mle" and rank == len(axes.mean) > 1:
        return _likeliest_count(values, rows)
    return wanted if isinstance(wanted, int) else rank


def _likeliest_count(values: Floats, rows: float) -> int:
    """By Minka's (2000) Laplace approximation to the evidence for probabilistic PCA."""
    d, k = len(values), np.arange(1, len(values))
    noise = np.cumsum(values[::-1])[-2::-1] / (d - k)
    free, halves = d * k - k * (k + 1) / 2, (d - k + 1) / 2

    def logs(gaps: Floats) -> Floats:
        upper: Floats = np.triu(np.log(gaps.clip(1e-300)), 1)
        return upper

    curvature = np.cumsum(logs(values[:, None] - values).sum(axis=1))[:-1]
    curvature += np.cumsum(logs(1 / values - 1 / values[:, None]).sum(axis=0))[:-1]
    curvature += (d - k) * logs(1 / np.r_[1, noise] - 1 / values[:, None]).sum(axis=0)[1:]
    prior = np.cumsum([math.lgamma(h) - h * math.log(math.pi) - math.log(2) for h in halves])
    fit = -rows / 2 * (np.cumsum(np.log(values))[:-1] + (d - k) * np.log(noise))
    evidence = prior + fit + ((free + k) * math.log(2 * math.pi / rows) - curvature) / 2
    return int(k[evidence.argmax()])


def completed(components: Floats, count: int) -> Floats:
    """With more orthonormal rows, along which nothing varies."""
    if count <= len(components):
        return components
    more = fixed_stream().standard_normal((count - len(components), components.shape[1]))
    for _ in range(2):
        more = np.linalg.qr((more - more @ components.T @ components).T)[0].T
    return np.vstack([components, more])

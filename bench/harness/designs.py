"""Simulation designs of the robust statistics literature, and an estimator's loss on them."""

from __future__ import annotations

import zlib
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import product

import numpy as np
from scipy.linalg import eigh
from scipy.stats import chi2

from harness.scenarios import Matrix, Rng

# From a generator and the number of a replicate, to rows and their true covariance.
Design = Callable[[Rng, int], tuple[Matrix, Matrix]]
# The replicates of each shape.
SHAPES = {(40, 2): 24, (200, 2): 12, (25, 5): 18, (50, 5): 18, (100, 5): 12, (1000, 5): 6}
SHAPES |= {(50, 10): 9, (100, 10): 9, (200, 10): 9, (100, 20): 6, (400, 20): 3}


def stein_loss(estimate: Matrix, truth: Matrix) -> float:
    ratios = eigh(estimate, truth, eigvals_only=True)
    return float(np.sum(ratios - np.log(ratios) - 1)) if ratios[0] > 1e-12 else np.inf


def shift(n: int, d: int, share: float, size: float, rng: Rng, k: int) -> tuple[Matrix, Matrix]:
    """After Maronna and Yohai (2017): a bad row's first value x becomes size + (0, 0.5 or 1) x."""
    X, bad = rng.standard_normal((n, d)), int(share * n)
    X[:bad, 0] = size + k % 3 / 2 * X[:bad, 0]
    return X, np.eye(d)


def correlated(
    n: int, d: int, share: float, kind: str, size: float, rng: Rng, k: int
) -> tuple[Matrix, Matrix]:
    """After Hubert, Rousseeuw and Verdonck (2012): outliers on the last axis, or all around."""
    Z, place, bad = rng.standard_normal((n, d)), rng.standard_normal(d), int(share * n)
    place -= place.mean()
    place *= size * np.sqrt(chi2.ppf(0.99, d)) / np.linalg.norm(place)
    if kind == "radial":
        wide = np.sqrt(5) * rng.standard_normal((20 * n, d))
        Z[:bad] = wide[np.square(wide).sum(axis=1) > chi2.ppf(0.8, d)][:bad]
    else:
        Z[:bad] = place + (0.01 if kind == "point" else 1) * Z[:bad]
    truth = 0.25 * np.eye(d) + 0.75
    values, vectors = np.linalg.eigh(truth)
    return Z @ (vectors * np.sqrt(values) @ vectors.T), truth


def settings() -> Iterator[tuple[str, list[Design], int]]:
    """A family, a design for each size of outlier, and the replicates."""
    for (n, d), replicates in SHAPES.items():
        yield "clean", [partial(shift, n, d, 0, 0)], 3 * replicates
        sizes = (2, 3, 4, 5, 7) if d < 10 else (3, 4, 5, 7, 10) if d < 20 else (4, 5, 7, 12)
        for share in (0.1, 0.2):
            designs: list[Design] = [partial(shift, n, d, share, size) for size in sizes]
            yield f"shift, {d} columns", designs, replicates
    kinds, shapes = ("point", "cluster", "radial"), [(100, 2), (100, 5), (200, 10)]
    for kind, (n, d), share in product(kinds, shapes, (0.1, 0.25, 0.4)):
        scales = (1,) if kind == "radial" else (1.25, 2, 4, 20)
        yield kind, [partial(correlated, n, d, share, kind, size) for size in scales], 9


def losses(estimate_all: Callable[[list[Matrix]], Sequence[Matrix]]) -> dict[str, float]:
    """By family, the geometric mean over its settings of the mean loss at the worst size."""
    logs: dict[str, list[float]] = {}
    for number, (family, designs, replicates) in enumerate(settings()):
        key = [zlib.crc32(family.encode()), number]
        drawn = [
            design(np.random.default_rng([*key, k]), k)
            for design in designs
            for k in range(replicates)
        ]
        samples, truths = zip(*drawn, strict=True)
        found = list(map(stein_loss, estimate_all(list(samples)), truths))
        worst = np.reshape(found, (len(designs), replicates)).mean(axis=1).max()
        logs.setdefault(family, []).append(np.log(worst))
    return {family: float(np.exp(np.mean(values))) for family, values in logs.items()}

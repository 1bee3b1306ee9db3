"""Faults of the kinds that instruments and forms make, put into real tables."""

from __future__ import annotations

import warnings
from collections.abc import Callable, Iterator
from itertools import product

import numpy as np
from skfolio.datasets import load_sp500_dataset
from sklearn.datasets import load_breast_cancer, load_diabetes, load_wine

from harness import peers
from harness.report import table
from harness.scenarios import Matrix, Rng

ESTIMATORS = ["np.cov", "robcov_fast", "scikit-learn MinCovDet"]
SHARE, COLUMNS, FACTOR = 0.1, 8, 2

# What becomes of some values x of a column, given its deviation.
FAULTS: list[Callable[[Rng, Matrix, float], Matrix]] = [
    lambda rng, x, sd: np.full_like(x, x.min() - 30 * sd),  # a code for "unknown"
    lambda rng, x, sd: x + 30 * sd * rng.standard_normal(len(x)),  # a noisy spell
    lambda rng, x, sd: x + np.linspace(0, 50 * sd, len(x)),  # a drift
]


def tables() -> dict[str, Matrix]:
    return {
        "stock returns": np.log(load_sp500_dataset()).diff().dropna().to_numpy()[-2500:],
        "breast cancer": load_breast_cancer().data,
        "diabetes": np.delete(load_diabetes(scaled=False).data, 1, axis=1),  # without sex
        "wine": load_wine().data,
    }


def _ratios(name: str, X: Matrix) -> Iterator[float]:
    """The estimated variance of each faulty column, over its variance without the fault."""
    rng, estimate = np.random.default_rng(0), peers.estimator(name)
    for j, fault in product(rng.choice(X.shape[1], COLUMNS, replace=False), FAULTS):
        faulty, rows = X.copy(), rng.choice(len(X), int(SHARE * len(X)), replace=False)
        faulty[rows, j] = fault(rng, X[rows, j], X[:, j].std())
        yield estimate(faulty)[j, j] / X[:, j].var()


def real() -> str:
    data = tables()

    def rows() -> Iterator[list[str]]:
        for name in ESTIMATORS:
            ratios = np.array([list(_ratios(name, X)) for X in data.values()])
            close = np.mean(np.abs(np.log(ratios)) <= np.log(FACTOR))
            yield [name, *(f"{r:.2f}" for r in np.median(ratios, axis=1)), f"{close:.0%}"]

    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return table(["estimator", *data, f"within a factor of {FACTOR}"], rows())

"""RobustRegression beside other robust regressions, on spoilt rows."""

from __future__ import annotations

import time
import warnings
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np
from sklearn import linear_model
from statsmodels.robust.resistant_linear_model import RLMDetSMM
from threadpoolctl import threadpool_limits

import robcov_fast
from harness.regressions import SPOILS, Spoil
from harness.report import figure, table
from harness.scenarios import Matrix, directions

# Rows, predictors, and the samples drawn of each design.
SHAPES = [(200, 5, 10), (2000, 20, 5)]
BAD_SHARE = 0.15
DESIGNS: dict[str, Spoil | None] = {"clean": None, **SPOILS}

# From the predictors and the response, to the intercept and the slopes.
Regressor = Callable[[Matrix, Matrix], Matrix]


def _of(model: Any) -> Regressor:
    def coefficients(X: Matrix, y: Matrix) -> Matrix:
        fitted = getattr(model.fit(X, y), "estimator_", model)
        return np.r_[fitted.intercept_, fitted.coef_]

    return coefficients


def _mm(X: Matrix, y: Matrix) -> Matrix:
    return RLMDetSMM(y, np.c_[np.ones(len(X)), X]).fit(h=(len(X) + X.shape[1] + 2) // 2).params


REGRESSORS: dict[str, Regressor] = {
    "least squares": _of(linear_model.LinearRegression()),
    "`RobustRegression`": _of(robcov_fast.RobustRegression(n_threads=1)),
    "Huber": _of(linear_model.HuberRegressor()),
    "RANSAC": _of(linear_model.RANSACRegressor(random_state=0)),
    "Theil-Sen": _of(linear_model.TheilSenRegressor(random_state=0)),
    "statsmodels MM": _mm,
}


def _trial(regress: Regressor, spoil: Spoil | None, n: int, d: int, seed: int) -> list[float]:
    """The squared error, that of least squares on the good rows, and the CPU seconds."""
    rng, bad = np.random.default_rng(seed), int(BAD_SHARE * n) if spoil else 0
    X, truth = rng.standard_normal((n, d)), np.r_[0, 2 * directions(rng, d, 1)[0]]
    y = X @ truth[1:] + rng.standard_normal(n)
    if spoil:
        X[:bad], y[:bad] = spoil(rng, X[:bad], y[:bad])
    start = time.process_time()
    found = regress(X, y)
    seconds = time.process_time() - start
    best = REGRESSORS["least squares"](X[bad:], y[bad:])
    return [np.square(found - truth).sum(), np.square(best - truth).sum(), seconds]


def regression() -> str:
    def rows() -> Iterator[list[str]]:
        for n, d, samples in SHAPES:
            for name, regress in REGRESSORS.items():
                trials = np.array(
                    [
                        [_trial(regress, spoil, n, d, seed) for seed in range(samples)]
                        for spoil in DESIGNS.values()
                    ]
                )
                errors, best = trials[..., :2].mean(axis=1).T
                milliseconds = 1000 * np.median(trials[..., 2])
                yield [name, f"{n:,} x {d}", figure(milliseconds), *map(figure, errors / best)]

    with warnings.catch_warnings(), threadpool_limits(1):
        warnings.simplefilter("ignore")
        return table(["estimator", "size", "ms", *DESIGNS], rows())

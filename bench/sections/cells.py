"""Missing and bad cells: time and error beside np.cov and scikit-learn's IterativeImputer."""

from __future__ import annotations

import warnings
from functools import partial

import numpy as np
from sklearn.experimental import enable_iterative_imputer  # noqa: F401
from sklearn.impute import IterativeImputer

import robcov_fast
from harness.cells import correlated, divergence, holes_in
from harness.report import figure, table
from harness.scenarios import Matrix
from harness.timing import best_time

SIZES = [(1000, 10), (800, 40), (8000, 40)]


def _iterative(X: Matrix) -> Matrix:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return np.cov(IterativeImputer(random_state=0).fit_transform(X).T)


def cells() -> str:
    rows = []
    for n, d in SIZES:
        rng = np.random.default_rng(0)
        X, truth = correlated(rng, n, d)
        plain = best_time(partial(np.cov, X, rowvar=False))
        holed = np.where(holes_in(rng, X, "random"), np.nan, X)
        spoilt = np.where(rng.random(X.shape) < 0.1, 4, X)
        for fault, data, name, run in [
            ("none", X, "np.cov", partial(np.cov, rowvar=False)),
            ("missing", holed, '"impute"', partial(robcov_fast.estimate, nan_policy="impute")),
            ("missing", holed, "IterativeImputer, np.cov", _iterative),
            ("bad", spoilt, '"cellwise"', partial(robcov_fast.estimate, method="cellwise")),
            ("bad", spoilt, "np.cov", partial(np.cov, rowvar=False)),
        ]:
            cost = 1 if name == "np.cov" else best_time(partial(run, data)) / plain
            error = divergence(run(data), truth)
            rows.append([f"{n:,} x {d}", fault, name, figure(cost), figure(error)])
    return table(["size", "cells", "estimator", "over np.cov", "divergence"], rows)

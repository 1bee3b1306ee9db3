"""Minimum-variance portfolios on each estimate, judged on the days that follow."""

from __future__ import annotations

import warnings
from collections.abc import Callable
from functools import partial

import numpy as np

import robcov_fast
from harness.report import table
from harness.scenarios import Matrix

_WINDOWS, _HELD_DAYS, _HALF_LIFE = (63, 126, 252, 504), 21, 126
_ours = partial(robcov_fast.estimate, bulk="heavy", shrinkage="nonlinear")


def _faded(past: Matrix) -> Matrix:
    return _ours(past, sample_weight=0.5 ** (np.arange(len(past))[::-1] / _HALF_LIFE))


def _volatility(estimator: Callable[[Matrix], Matrix], returns: Matrix, window: int) -> float:
    earned = []
    for day in range(max(_WINDOWS), len(returns), _HELD_DAYS):
        weights = np.linalg.pinv(estimator(returns[day - window : day])).sum(axis=1)
        earned.append(returns[day : day + _HELD_DAYS] @ weights / weights.sum())
    return float(np.concatenate(earned).std())


def portfolios() -> str:
    from skfolio.datasets import load_sp500_dataset
    from sklearn.covariance import ledoit_wolf

    returns = np.diff(np.log(load_sp500_dataset().to_numpy()), axis=0)
    estimators: dict[str, Callable[[Matrix], Matrix]] = {
        "Ledoit-Wolf": lambda past: ledoit_wolf(past)[0],
        "`np.cov`": partial(np.cov, rowvar=False),
        "robcov_fast, defaults": robcov_fast.estimate,
        '`bulk="heavy", shrinkage="nonlinear"`': _ours,
        f"the same, with a half-life of {_HALF_LIFE} days": _faded,
    }
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", robcov_fast.RobcovWarning)
        found = np.array(
            [[_volatility(f, returns, w) for w in _WINDOWS] for f in estimators.values()]
        )
    rows = (
        [name, *(f"{x:.3f}" for x in row)]
        for name, row in zip(estimators, found / found[0], strict=True)
    )
    return table(["estimator", *(f"{window} days" for window in _WINDOWS)], rows)

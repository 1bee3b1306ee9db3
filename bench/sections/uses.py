"""Discriminants and components beside scikit-learn's, with corrupt training rows. Linux only."""

from __future__ import annotations

import multiprocessing
import warnings
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from typing import Any

import numpy as np
from sklearn.datasets import load_digits
from sklearn.decomposition import PCA
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis, QuadraticDiscriminantAnalysis

import robcov_fast
from harness.report import figure, table
from harness.scenarios import Matrix
from harness.status import memory_of, reset_peak
from harness.timing import best_time

_COMPONENTS = 5


def _models(task: str) -> tuple[Any, Any]:
    """Ours, and its plain counterpart."""
    if task == "PCA":
        return robcov_fast.RobustPCA(_COMPONENTS, bulk="mixed"), PCA(_COMPONENTS, random_state=0)
    if task == "LDA":
        return robcov_fast.RobustDiscriminant(), LinearDiscriminantAnalysis()
    return robcov_fast.RobustDiscriminant(True), QuadraticDiscriminantAnalysis(reg_param=0.1, tol=0)


def _data(shape: tuple[int, int] | None) -> tuple[Matrix, Any, Matrix, Any]:
    """Training rows, a tenth with a fifth of their cells 8 deviations off; and test rows."""
    rng = np.random.default_rng(0)
    if shape is None:
        X, y = load_digits(return_X_y=True)
        order, n = rng.permutation(len(X)), 1200
        X, y = X[order], y[order]
    else:
        (n, d), rows = shape, shape[0] + min(shape[0], 5000)
        y, loadings = np.arange(rows) % 10, rng.standard_normal((_COMPONENTS, d))
        X = rng.standard_normal((rows, _COMPONENTS)) @ loadings
        X += rng.standard_normal((rows, d)) + (2.5 / d**0.5 * rng.standard_normal((10, d)))[y]
    is_bad = rng.random((n // 10, X.shape[1])) < 0.2
    X[: n // 10] += is_bad * rng.choice([-8, 8], is_bad.shape) * X.std(axis=0)
    return X[:n], y[:n], X[n:], y[n:]


def _measure(task: str, which: int, shape: tuple[int, int] | None) -> tuple[float, int, float]:
    """Seconds, the growth of the resident peak, and the error. It runs in a new process."""
    warnings.simplefilter("ignore")
    (X, y, new, truth), model = _data(shape), _models(task)[which]
    before = reset_peak()
    seconds = best_time(partial(model.fit, X, y), 1.5)
    peak = memory_of("VmHWM") - before
    if task != "PCA":
        return seconds, peak, 1 - model.score(new, truth)
    return seconds, peak, 1 - model.transform(new).var(axis=0).sum() / new.var(axis=0).sum()


def uses() -> str:
    context = multiprocessing.get_context("forkserver")
    context.set_forkserver_preload([__name__])

    def measure(*case: Any) -> tuple[float, int, float]:
        with ProcessPoolExecutor(1, context) as pool:
            return pool.submit(_measure, *case).result()

    def rows() -> Iterator[list[str]]:
        for task in ("LDA", "QDA", "PCA"):
            wide = [(100, 10_000), (100, 100_000)] * (task == "PCA")
            for shape in [None, (20_000, 100), (200_000, 100), *wide]:
                own, plain = (measure(task, which, shape) for which in (0, 1))
                yield [
                    task,
                    "digits" if shape is None else f"{shape[0]:,} x {shape[1]:,}",
                    figure(own[0]),
                    figure(own[0] / plain[0]),
                    f"{own[1] / 1e6:.0f} ({plain[1] / 1e6:.0f})",
                    f"{own[2]:.1%} ({plain[2]:.1%})",
                ]

    return table(
        ["task", "data", "seconds", "over scikit-learn's", "peak extra, MB", "error"], rows()
    )

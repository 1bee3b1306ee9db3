"""robcov-fast demo: hide a group in generated data, then find it."""

from __future__ import annotations

import time

import numpy as np

from .._base.types import Floats, Indices
from .._front.api import fit
from .._methods.exact.steps import relative_error

_ROWS, _COLUMNS, _EPS = 5000, 100, 0.01
_EXCESS = 4  # variance that the group adds along its direction


def _planted() -> tuple[Floats, Indices]:
    rng = np.random.default_rng(0)
    rows = rng.standard_normal((_ROWS, _COLUMNS))
    bad = np.sort(rng.choice(_ROWS, int(_EPS * _ROWS), replace=False))
    # Once the group has inflated its direction, a row of it lies this far along that direction.
    # Shrinking its other coordinates to match gives it an ordinary Mahalanobis distance.
    along = _EXCESS / _EPS / (1 + _EXCESS)
    rows[bad] *= np.sqrt(1 - along / _COLUMNS)
    rows[bad, 0] = rng.choice([-1, 1], len(bad)) * np.sqrt(_EXCESS / _EPS)
    return rows @ rng.standard_normal((_COLUMNS, _COLUMNS)), bad


def run() -> None:
    X, bad = _planted()
    good = np.delete(X, bad, axis=0)
    truth, plain = good.T @ good / len(good), X.T @ X / len(X)
    distances = np.einsum("ij,ji->i", X, np.linalg.solve(plain, X.T))
    farthest = np.argsort(-distances)[: len(bad)]
    print(f"{_ROWS:,} rows x {_COLUMNS} columns. {len(bad)} planted rows inflate one direction")
    print("while their Mahalanobis distances look ordinary.\n")
    print(f"{'':26}{'error':>7}{'planted rows found':>21}{'good rows lost':>17}{'seconds':>10}")

    def report(name: str, covariance: Floats, dropped: Indices, seconds: str) -> None:
        found = int(np.isin(dropped, bad).sum())
        error, hits = relative_error(truth, covariance), f"{found} of {len(bad)}"
        print(f"{name:26}{error:7.2f}{hits:>21}{len(dropped) - found:17}{seconds:>10}".rstrip())

    report("sample covariance", plain, farthest, "")
    runs: dict[str, float | None] = {"exact": _EPS, "adaptive": None}
    for method, eps in runs.items():
        start = time.perf_counter()
        result = fit(X, eps, method=method)
        seconds = time.perf_counter() - start
        dropped = np.flatnonzero(~result.support)
        report(f"robcov_fast, {method}", result.covariance, dropped, f"{seconds:.3f}")
    print(f"\nRows dropped: {', '.join(map(str, dropped[:10]))}, ...")
    print("The error is the relative operator error against the good rows' covariance. For the")
    print(f"sample covariance, the {len(bad)} rows of largest distance count as found or lost.")

"""Public tables as they were published, and with the slips that typing and merging put in."""

from __future__ import annotations

import warnings
from collections.abc import Callable, Iterator

import numpy as np
from scipy.stats import spearmanr
from sklearn import datasets
from sklearn.covariance import MinCovDet
from statsmodels import datasets as published

import robcov_fast
from harness.report import table
from harness.scenarios import Matrix, Rng

PUBLISHED = (
    "anes96", "ccard", "engel", "fair", "grunfeld", "macrodata", "modechoice", "randhie",
    "scotland", "star98", "statecrime",
)  # fmt: skip
MOST_ROWS, MOST_COLUMNS, FEWEST_LEVELS, DRAWS = 2000, 12, 7, 3

# The share of the rows that each slip is in, and what becomes of their values x of a column.
SLIPS: dict[str, tuple[float, Callable[[Rng, Matrix, Matrix], Matrix]]] = {
    "decimal point": (0.02, lambda rng, x, _: x * 10.0 ** rng.integers(1, 3, len(x))),
    "code": (0.05, lambda _, x, column: 0 * x + 10 ** (len(str(int(abs(column).max()))) + 1) - 1),
    "unit": (0.15, lambda _, x, __: 1000 * x),
}


def tables() -> Iterator[Matrix]:
    """The numeric columns that are more than a few levels."""
    frames = [getattr(published, name).load_pandas().data for name in PUBLISHED]
    loads = datasets.load_iris, datasets.load_wine, datasets.load_breast_cancer
    frames += [load(as_frame=True).data for load in loads]
    frames.append(datasets.load_diabetes(as_frame=True, scaled=False).data)
    for frame in frames:
        numbers = frame.select_dtypes("number").dropna()
        X = numbers.loc[:, numbers.nunique() >= FEWEST_LEVELS].to_numpy(float)[:, :MOST_COLUMNS]
        yield np.random.default_rng(0).permutation(X)[:MOST_ROWS]


def _of_fit(covariance: Matrix, support: Matrix) -> tuple[Matrix, float]:
    scale = np.sqrt(covariance.diagonal().clip(1e-300))
    return covariance / np.outer(scale, scale), 1 - float(support.mean())


def _ours(X: Matrix) -> tuple[Matrix, float]:
    result = robcov_fast.fit(X)
    return _of_fit(result.covariance, result.support)


def _mcd(X: Matrix) -> tuple[Matrix, float]:
    model = MinCovDet(random_state=0).fit(X / X.std(axis=0))
    return _of_fit(model.covariance_, model.support_)


def _spearman(X: Matrix) -> tuple[Matrix, float]:
    """On Pearson's scale, for Gaussian rows."""
    ranked = spearmanr(np.c_[X, X[:, 0]]).statistic[:-1, :-1]  # two columns would give a number
    return 2 * np.sin(np.pi / 6 * ranked), 0


ESTIMATORS: dict[str, Callable[[Matrix], tuple[Matrix, float]]] = {
    "`np.corrcoef`": lambda X: (np.corrcoef(X.T), 0),
    "robcov_fast": _ours,
    "MinCovDet": _mcd,
    "Spearman": _spearman,
}


def _spoilt(slip: str) -> Iterator[tuple[Matrix, Matrix]]:
    """Tables with this slip in one column, and the correlations of their other rows."""
    rng, (share, spoil) = np.random.default_rng(0), SLIPS[slip]
    for X in list(tables()) * DRAWS:
        rows = rng.choice(len(X), max(int(share * len(X)), 1), replace=False)
        spoilt, j = X.copy(), rng.integers(X.shape[1])
        spoilt[rows, j] = spoil(rng, X[rows, j], X[:, j])
        yield spoilt, np.corrcoef(np.delete(X, rows, axis=0).T)


def slips() -> str:
    clean = [(X, np.corrcoef(X.T)) for X in tables()]
    cases = [clean, *(list(_spoilt(slip)) for slip in SLIPS)]

    def rows() -> Iterator[list[str]]:
        for name, estimate in ESTIMATORS.items():
            lost = np.mean([estimate(X)[1] for X, _ in clean])
            errors = ([abs(estimate(X)[0] - truth).max() for X, truth in case] for case in cases)
            yield [name, f"{lost:.1%}", *(f"{np.mean(each):.2f}" for each in errors)]

    titles = [f"{slip}, {share:.0%}" for slip, (share, _) in SLIPS.items()]
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return table(["estimator", "rows dropped", "as published", *titles], rows())

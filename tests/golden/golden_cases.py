"""The fits of the golden master: every method, on every kind of source."""

import tempfile
from functools import partial

import numpy as np

import robcov_fast as rf
from harness.scenarios import ATTACKS, DIFFUSE, draw


def rng():
    return np.random.default_rng(0)


def planted(attack="shifted", n=1000, d=10, eps=0.05, **options):
    return draw(attack, n, d, eps, **options).X


def long():
    """More rows than the rule is learnt from."""
    return planted(n=14_000, d=6)


def skewed():
    return np.exp(0.5 * rng().standard_normal((2000, 6)) @ np.tri(6) / 2)


def counts():
    X = rng().poisson([0.2, 1, 6, 30], (1500, 4))
    X[:60, 2] = 999
    return X


def mixture():
    X = rng().standard_normal((3000, 8))
    for k in range(8):
        X[150 * k : 150 * (k + 1), k] += 9
    return X


def degenerate():
    """A constant column, one that a single row leaves, a dependent one, and an enormous row."""
    X = planted(d=6)
    X[3] *= 1e200
    return np.column_stack([X, np.ones(1000), np.arange(1000) == 7, X[:, 0] - X[:, 1]])


def wide(n, d):
    X = rng().standard_normal((n, 3)) @ np.tri(3, d, d // 2) + rng().standard_normal((n, d))
    X[: n // 20] *= 4
    return X


def holes(X, share=0.05):
    return np.where(rng().random(X.shape) < share, np.nan, X)


def bad_cells(n=600, d=8):
    X = rng().standard_normal((n, d)) @ np.tri(d)
    X[:, 0] = np.exp(X[:, 0] / 3)
    return np.where(np.random.default_rng(1).random(X.shape) < 0.04, 25, X)


def mapped(X):
    with tempfile.TemporaryFile() as file:
        X.tofile(file)
        return np.memmap(file, X.dtype, "r", shape=X.shape)


def lazy(X):
    import dask.array

    return dask.array.from_array(X, chunks=(3000, -1))


def pandas_frame(X):
    import pandas

    return pandas.DataFrame(X).add_prefix("x")


def polars_frame(X):
    from with_gil import pl

    return pl.DataFrame(X)


def case(make, source=np.asarray, **options):
    """A function that gives a result, and the rows that it was fitted to."""

    def run():
        X = make()
        return rf.fit(source(X), **options), X

    return run


def second_group():
    X, labels = planted(n=1200), np.arange(1200) % 2
    return rf.fit_groups(X, labels)[1], X[labels == 1]


centred = partial(planted, "hidden", 2000, 12, 0.01, centered=True)
EXACT, CELLWISE = {"method": "exact", "eps": 0.01}, {"method": "cellwise"}
IMPUTE, OMIT = {"nan_policy": "impute"}, {"nan_policy": "omit"}

FITS = {
    **{name: case(partial(planted, name)) for name in ATTACKS | DIFFUSE},
    "clean": case(partial(planted, None)),
    "student": case(partial(planted, n=3000, d=20, tails="student")),
    "one column": case(partial(planted, n=400, d=1)),
    "few rows": case(partial(planted, n=60, d=4, eps=0.1)),
    "small, hidden": case(partial(planted, "hidden", 250, 20)),
    "many columns": case(partial(planted, "hidden", 4000, 100)),
    "very many columns": case(partial(planted, "point_mass", 3000, 300)),
    "square": case(partial(wide, 120, 130)),
    "wide": case(partial(wide, 60, 400)),
    "skewed": case(skewed),
    "counts": case(counts),
    "mixture": case(mixture),
    "degenerate": case(degenerate),
    "copies": case(lambda: np.repeat(planted(n=300), 3, axis=0)),
    "long": case(long),
    "float32": case(lambda: planted().astype(np.float32)),
    "by column": case(planted, np.asfortranarray),
    "memory map": case(long, mapped),
    "dask": case(long, lazy),
    "pandas": case(planted, pandas_frame),
    "polars": case(planted, polars_frame),
    "groups": second_group,
    "budget": case(long, eps=0.01),
    "budget, dask": case(long, lazy, eps=0.01),
    "centred": case(centred, assume_centered=True),
    "shrunk": case(partial(wide, 60, 100), shrinkage="auto"),
    "omit": case(lambda: holes(planted(), 0.01), **OMIT),
    "omit, wide": case(lambda: holes(wide(60, 200), 0.001), **OMIT),
    "omit, dask": case(lambda: holes(long(), 0.01), lazy, **OMIT),
    "impute": case(lambda: holes(planted()), **IMPUTE),
    "impute, budget": case(lambda: holes(planted()), eps=0.01, **IMPUTE),
    "impute, memory map": case(lambda: holes(long()), mapped, **IMPUTE),
    "impute, dask": case(lambda: holes(long()), lazy, **IMPUTE),
    "impute, budget, dask": case(lambda: holes(long()), lazy, eps=0.01, **IMPUTE),
    "exact": case(centred, **EXACT),
    "exact, thresholds": case(centred, eps=0.01, t_norm=12, t_inner=60, t_clip=20),
    "exact, not centred": case(partial(planted, eps=0.01), assume_centered=False, **EXACT),
    "exact, memory map": case(centred, mapped, **EXACT),
    "exact, dask": case(centred, lazy, **EXACT),
    "exact, omit": case(lambda: holes(centred(), 0.002), pandas_frame, **EXACT, **OMIT),
    "cellwise": case(bad_cells, **CELLWISE),
    "cellwise, few rows": case(partial(bad_cells, 60, 20), shrinkage=0.1, **CELLWISE),
    "cellwise, omit": case(lambda: holes(bad_cells(), 0.01), polars_frame, **CELLWISE, **OMIT),
    "cellwise, impute": case(lambda: holes(bad_cells()), pandas_frame, **CELLWISE, **IMPUTE),
}


def batch(**options):
    stack = np.stack([planted(n=200, d=4, seed=seed) for seed in range(4)])
    return rf.estimate_many(stack, n_threads=2, **options)


BATCHES = {
    "batch": batch,
    "batch, centred and shrunk": partial(batch, assume_centered=True, shrinkage="auto"),
    "batch, budget": partial(batch, eps=0.01),
}

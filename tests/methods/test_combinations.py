"""Options, kinds of source and awkward columns, crossed at random."""

import pickle

import dask.array as da
import numpy as np
import pandas as pd
import pytest

import robcov_fast as rf
from with_gil import pl

pytestmark = pytest.mark.filterwarnings("ignore::robcov_fast.RobcovWarning")

COLUMNS = {
    "constant": lambda Z, rng: np.full(len(Z), rng.choice([0, 5.1, -3e7])),
    "total": lambda Z, rng: Z[:, 0] + Z[:, 1],
    "copy": lambda Z, rng: -2 * Z[:, 2],
    "binary": lambda Z, rng: rng.random(len(Z)) < rng.choice([0.05, 0.5]),
    "skewed": lambda Z, rng: np.exp(Z[:, 0] + rng.standard_normal(len(Z))),
    "nearly empty": lambda Z, rng: Z[:, 1] + rng.standard_normal(len(Z)),
}


def mapped(X, folder):
    np.save(folder / "X.npy", X)
    return np.load(folder / "X.npy", mmap_mode="r")


SOURCES = {
    "array": lambda X, _: X,
    "masked": lambda X, _: np.ma.masked_invalid(X),
    "pandas": lambda X, _: pd.DataFrame(X),
    "polars": lambda X, _: pl.DataFrame(X, orient="row"),
    "map": mapped,
    "dask": lambda X, _: da.from_array(X, (len(X) // 3, -1)),
}


def case(seed):
    rng = np.random.default_rng(seed)

    def pick(*choices):
        return choices[rng.integers(len(choices))]

    method, n = pick("adaptive", "adaptive", "cellwise", "exact"), pick(120, 600, 600, 13_000)
    options = {"method": method, "shrinkage": pick(None, None, None, 0.1, "auto", "nonlinear")}
    options["nan_policy"] = pick("raise", "omit", *["impute"] * 2 * (method != "exact"))
    if method == "exact":
        options |= {"eps": 0.02, "assume_centered": False}
    else:
        options["bulk"] = pick("auto", "mixed", *["gaussian", "heavy"] * (method == "adaptive"))
        options["sample_weight"] = pick(None, rng.uniform(-0.2, 2, n).clip(0))
    Z = rng.standard_normal((n, 3)) + rng.standard_normal((n, 1))
    kinds = [name for name in COLUMNS if rng.random() < 0.4]
    if options.get("bulk") == "gaussian" and "skewed" in kinds:
        kinds.remove("skewed")
    X = np.column_stack([Z, *(COLUMNS[name](Z, rng) for name in kinds)])
    X[rng.random(X.shape) < pick(0.002, 0.05) * (options["nan_policy"] != "raise")] = np.nan
    if "nearly empty" in kinds and options["nan_policy"] == "impute":
        X[:-16, -1] = np.nan
    X[:2, :3] = [[1000, -1000, 2000], [-2000, 1000, 1000]]
    source = pick(*list(SOURCES)[: 4 if method == "cellwise" else None])
    return X, kinds, source, options, pick(None, None, np.arange(n) % 2)


@pytest.mark.parametrize("seed", range(400))
def test_the_documented_invariants_hold(seed, tmp_path):
    X, kinds, source, options, labels = case(seed)
    given, before = SOURCES[source](X, tmp_path), X.copy()
    if labels is None:
        fits = [(X, rf.fit(given, **options))]
        np.testing.assert_array_equal(rf.estimate(given, **options), fits[0][1].covariance)
    else:
        results = rf.fit_groups(given, labels, **options)
        fits = [(X[labels == label], results[label]) for label in (0, 1)]
    np.testing.assert_array_equal(X, before)
    for rows, result in fits:
        check_rows(rows, pickle.loads(pickle.dumps(result)), options, is_lazy=source == "dask")
        check_estimate(rows, result, kinds, options)


def check_rows(X, result, options, *, is_lazy):
    is_absent = result.reasons == "absent"
    is_missing = (result.reasons == "missing") | is_absent
    np.testing.assert_array_equal(result.weights > 0, result.support)
    gaps = np.isnan(X).all(axis=1) if options["nan_policy"] == "impute" else np.isnan(X).any(axis=1)
    np.testing.assert_array_equal(is_missing, gaps | is_absent)
    np.testing.assert_array_equal(np.isnan(result.p_values), is_missing)
    assert (sum(result.counts.values()), result.counts["kept"]) == (len(X), result.support.sum())
    assert np.isfinite(result.scores).all()
    assert result.support[~is_missing].mean() > 0.55
    if result.method != "exact":
        np.testing.assert_array_equal(result.support, (result.scores <= 1) & ~is_missing)
    if result.method != "exact" and not is_lazy:
        scores = result.score(X, nan_policy=options["nan_policy"])
        np.testing.assert_allclose(scores[~is_missing], result.scores[~is_missing], rtol=1e-3)
    filled = result.impute(X)
    X, filled = X[~is_absent], filled[~is_absent]
    is_trusted = result.cell_support[~is_absent] if result.method == "cellwise" else ~np.isnan(X)
    np.testing.assert_array_equal(filled[is_trusted], X[is_trusted])
    assert np.isfinite(filled).all()


def check_estimate(X, result, kinds, options):
    covariance, d = result.covariance, X.shape[1]
    np.testing.assert_array_equal(covariance, covariance.T)
    assert np.linalg.eigvalsh(result.correlation)[0] > -1e-9
    assert 0.5 < covariance.diagonal()[:3].min() <= covariance.diagonal()[:3].max() < 5
    if options["shrinkage"]:
        assert result.rank == d
        return
    assert result.rank <= d - len({"constant", "total", "copy"} & set(kinds))
    if kinds[:1] == ["constant"]:
        assert not covariance[3].any()
        assert not result.precision[3].any()
        assert result.location[3] == np.nanmax(X[:, 3])

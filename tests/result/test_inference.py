"""Intervals, partial correlations and whitening."""

import dask.array as da
import numpy as np
import pandas as pd
import pytest

import robcov_fast as rf

pytestmark = pytest.mark.filterwarnings("ignore::robcov_fast.RobcovWarning")
TRUTH = 0.6 ** abs(np.arange(4)[:, None] - np.arange(4))
PAIRS = np.triu_indices(4, 1)


def rows(rng, n, freedom=None):
    X = rng.standard_normal((n, 4)) @ np.linalg.cholesky(TRUTH).T
    return X if freedom is None else X / np.sqrt(rng.chisquare(freedom, (n, 1)) / freedom)


@pytest.mark.parametrize("freedom", [None, 5])
@pytest.mark.parametrize("kind", ["default", "weighted", "heavy", "shrunk"])
def test_an_interval_holds_the_truth_about_as_often_as_it_says(rng, freedom, kind):
    held = []
    for _ in range(250):
        X = rows(rng, 300, freedom)
        X[:30] += [30, -30, 30, 0]
        options = {
            "weighted": {"sample_weight": rng.exponential(size=300)},
            "heavy": {"bulk": "heavy"},
            "shrunk": {"shrinkage": "nonlinear"},
        }.get(kind, {})
        result = rf.fit(X, **options)
        low, high = result.correlation_interval(X)
        assert ((low <= result.correlation) & (result.correlation <= high)).all()
        held.append(((low <= TRUTH) & (high >= TRUTH))[PAIRS])
    assert 0.9 < np.mean(held) < 0.985


@pytest.mark.parametrize(("level", "quantile"), [(0.95, 1.96), (0.5, 0.6745)])
def test_for_many_gaussian_rows_it_is_fishers(rng, level, quantile):
    X = rows(rng, 20_000)
    low, high = (np.arctanh(end[PAIRS]) for end in rf.fit(X).correlation_interval(X, level))
    np.testing.assert_allclose((high - low) / 2, quantile / np.sqrt(len(X)), rtol=0.04)


@pytest.mark.parametrize("kind", ["map", "dask", "frame", "units", "absent rows"])
def test_every_kind_of_input_gives_the_same_interval(rng, tmp_path, kind):
    X, weights = rows(rng, 3000, 6), rng.integers(1, 4, 3000)
    X[:50] = 1e200 * X[:50]
    wanted = rf.fit(X, sample_weight=weights).correlation_interval(X)
    np.save(tmp_path / "x.npy", X)
    given, weights = {
        "map": lambda: (np.load(tmp_path / "x.npy", mmap_mode="r"), weights),
        "dask": lambda: (da.from_array(X, chunks=700), weights),
        "frame": lambda: (pd.DataFrame(X, columns=list("abcd")).assign(w=weights), "w"),
        "units": lambda: (X * [1e-100, 1, 1e100, 1] + [0, 1e6, 0, 0], 1e-200 * weights),
        "absent rows": lambda: (np.r_[X, [[np.nan, np.inf, 0, 0]]], np.r_[weights, 0]),
    }[kind]()
    found = rf.fit(given, sample_weight=weights).correlation_interval(given)
    np.testing.assert_allclose(found, wanted, atol=1e-6)


@pytest.mark.parametrize("options", [{}, {"shrinkage": 0.1}])
def test_a_constant_column_could_have_any_correlation_and_a_copy_has_one(rng, options):
    x = rng.standard_normal(100)
    X = np.c_[x, -2 * x, np.full(100, 0.1)]
    low, high = rf.fit(X, **options).correlation_interval(X)
    assert (low[0, 2], high[0, 2], low[2, 2], high[2, 2]) == (-1, 1, 1, 1)
    assert [low[0, 1], high[0, 1]] == pytest.approx([-1, options.get("shrinkage", 0) - 1])
    assert rf.fit(X[:3]).correlation_interval(X[:3])[1][0, 1] == 1


def test_the_exact_method_and_omitted_rows_have_intervals(rng):
    X = rows(rng, 2000)
    X[7, 1] = np.nan
    for options in ({}, {"method": "exact", "eps": 0.01}):
        low, high = rf.fit(X, nan_policy="omit", **options).correlation_interval(X, 0.999)
        assert ((low <= TRUTH) & (high >= TRUTH) & (high - low < 0.2)).all()


def test_what_has_no_interval_is_refused_by_name(rng):
    X, holed = rows(rng, 300), rows(rng, 300)
    holed[::9, 0] = np.nan
    stream = rf.RobustCovariance().partial_fit(rows(rng, 30_000)).partial_fit(X)
    for result, given, level, message in [
        (rf.fit(X, method="cellwise"), X, 0.9, 'method="cellwise"'),
        (rf.fit(holed, nan_policy="impute"), holed, 0.9, 'nan_policy="impute"'),
        (stream.result_, X, 0.9, "partial_fit"),
        (rf.RobustCovariance(half_life=30).fit(X).result_, X, 0.9, "half_life"),
        (rf.fit(X), rows(rng, 300), 0.9, "the X that was fitted"),
        (rf.fit(X), X, 95, "such as 0.95"),
    ]:
        with pytest.raises(ValueError, match=message):
            result.correlation_interval(given, level)


def test_a_chain_has_no_partial_correlation_beyond_neighbours(rng):
    frame = pd.DataFrame(rows(rng, 20_000) * [1e-120, 1, 1e120, 1], columns=list("abcd"))
    result = rf.fit(frame)
    precision = np.linalg.inv((frame / frame.max())[result.support].corr())
    wanted = 2 * np.eye(4) - precision / np.sqrt(np.outer(*[precision.diagonal()] * 2))
    np.testing.assert_allclose(result.partial_correlation, wanted, atol=1e-9)
    assert abs(result.partial_correlation_frame().loc["a", "c"]) < 0.03
    np.testing.assert_array_equal(result.precision_frame(), result.precision)


@pytest.mark.parametrize("units", [[1, 2, 3, 4], [1e-30, 1, 1e30, 5]])
def test_whitened_rows_have_unit_covariance_in_any_units(rng, units):
    X = (rows(rng, 500) + 9) * units
    result = rf.fit(X)
    white = result.whiten(X)[result.support]
    np.testing.assert_allclose(white.T @ white / len(white), np.eye(4), atol=1e-9)


def test_whitening_is_symmetric_and_keeps_the_kind_of_input(rng):
    frame = pd.DataFrame(rows(rng, 500) * [1, 2, 3, 4], columns=list("abcd"))
    result = rf.fit(frame)
    root = result.whiten(result.location + np.eye(4))
    np.testing.assert_allclose(root, root.T, atol=1e-12)
    np.testing.assert_allclose(root @ root, result.precision, atol=1e-12)
    frame.iloc[3, 0] = np.nan
    white, lazy = result.whiten(frame[:50]), result.whiten(da.from_array(frame.to_numpy(), 70))
    assert (list(white), white.isna().to_numpy().sum()) == (list("abcd"), 4)
    np.testing.assert_allclose(lazy.compute()[:50], white)


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda f: f.assign(total=f.a + f.c), "dependent in the kept rows: 'a', 'c', 'total'"),
        (lambda f: f.assign(one=1), "constant in the kept rows: 'one'"),
        (lambda f: f[:4], "4 kept rows are too few for 4 columns"),
    ],
)
def test_a_singular_estimate_names_the_cause_and_a_way_out_that_works(rng, spoil, cause):
    frame = spoil(pd.DataFrame(rows(rng, 200), columns=list("abcd")))
    singular, shrunk = rf.fit(frame), rf.fit(frame, shrinkage="nonlinear")
    for use in (
        rf.Result.precision_frame,
        lambda r: r.partial_correlation,
        lambda r: r.whiten(frame),
    ):
        with pytest.raises(ValueError, match=f'{cause}.*shrinkage="nonlinear"'):
            use(singular)
        assert np.isfinite(np.asarray(use(shrunk))).all()


def test_a_weighted_result_of_format_7_has_the_same_intervals(rng):
    X = rng.standard_normal((300, 3))
    X[:5] += 30
    result, old = rf.fit(X, sample_weight=rng.exponential(size=300)), object.__new__(rf.Result)
    state = {key: value for key, value in result.__getstate__().items() if key != "sample_weight"}
    old.__setstate__(state | {"format": 7})
    np.testing.assert_allclose(old.correlation_interval(X), result.correlation_interval(X))

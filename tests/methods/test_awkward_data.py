"""The default method on data as it really comes: degenerate, discrete, oddly scaled, wide."""

import numpy as np
import pytest

import robcov_fast as rf
from harness.scenarios import distortion, draw


def assert_is_pseudoinverse(result):
    C, P = result.covariance, result.precision
    np.testing.assert_allclose(P, np.linalg.pinv(C, 1e-10, hermitian=True), atol=1e-7)


@pytest.mark.parametrize(
    "extra",
    [lambda X: np.full(len(X), 0.1), lambda X: X[:, 0], lambda X: X @ [1, -2, 0.3, 4] + 7],
    ids=["constant", "duplicate", "dependent"],
)
def test_a_redundant_column_lowers_the_rank_and_nothing_else(rng, extra):
    X = rng.standard_normal((600, 4))
    X[:30] += 9
    result = rf.fit(np.column_stack([X, extra(X)]))
    np.testing.assert_array_equal(np.flatnonzero(~result.support), np.arange(30))
    assert result.rank == 4
    assert_is_pseudoinverse(result)


@pytest.mark.parametrize("value", [0, 0.1, -1e80])
def test_equal_rows_have_a_zero_covariance(value):
    result = rf.fit(np.full((50, 3), value))
    assert result.support.all()
    assert (result.rank, result.covariance.any(), result.precision.any()) == (0, False, False)
    np.testing.assert_array_equal(result.location, value)


DISCRETE = {
    "rounded": lambda rng, size: np.round(0.6 * rng.standard_normal(size)),
    "codes": lambda rng, size: rng.integers(1, 6, size),
    "dummies": lambda rng, size: rng.random(size) < 0.03,
    "one-hot": lambda rng, size: np.eye(size[1])[rng.choice(size[1], size[0])],
    "counts": lambda rng, size: rng.poisson(0.3, size),
    "mostly zero": lambda rng, size: rng.exponential(size=size) * (rng.random(size) < 0.1),
}


@pytest.mark.parametrize("kind", DISCRETE)
@pytest.mark.parametrize("n", [1500, 25_000])
def test_tied_columns_keep_their_variance_and_outliers_still_show(rng, kind, n):
    X = np.column_stack([DISCRETE[kind](rng, (n, 6)), rng.standard_normal((n, 3))])
    X[:20, -3:] += 12
    result = rf.fit(X)
    assert not result.support[:20].any()
    assert result.support[20:].mean() > 0.995
    # One value can hold a third of a sparse column's variance.
    ratios = result.covariance.diagonal() / X[20:].var(axis=0)
    assert 0.6 < ratios.min() <= ratios.max() < 1.2
    assert np.median(ratios) == pytest.approx(1, abs=0.05)


def test_repeating_every_row_changes_little(rng):
    X = rng.standard_normal((150, 5))
    X[:6] += 10
    np.testing.assert_array_equal(rf.fit(np.tile(X, (20, 1))).support, np.tile(X[:, 0] < 5, 20))


def test_a_common_row_in_the_middle_does_not_become_the_bulk(rng):
    X = rng.standard_normal((2000, 5))
    X[:1200] = 0
    assert rf.fit(X).support.mean() > 0.99


@pytest.mark.parametrize("n", [400, 30_000])
def test_rows_that_leave_the_subspace_get_the_top_scores(rng, n):
    X = rng.standard_normal((n, 3)) @ rng.standard_normal((3, 10))
    X[:4] += rng.standard_normal((4, 10))
    result = rf.fit(X)
    assert set(np.argsort(-result.scores)[:4]) == set(np.flatnonzero(~result.support))
    assert not result.support[:4].any()
    assert result.rank == 3


@pytest.mark.parametrize("n", [400, 30_000])
@pytest.mark.parametrize("row", [7, 123])
@pytest.mark.filterwarnings("ignore:The estimate is singular")
def test_a_far_value_in_a_constant_column_is_an_outlier(rng, n, row):
    X = np.column_stack([rng.standard_normal((n, 3)), np.zeros(n)])
    X[row, 3] = 1e6
    result = rf.fit(X)
    assert result.scores.argmax() == row
    assert result.rank == 3


def test_a_rare_indicator_is_no_outlier_however_small_the_other_columns(rng):
    X = np.column_stack([1e-3 * rng.standard_normal((1000, 3)), np.arange(1000) < 3])
    assert rf.fit(X).support.all()


def test_units_change_nothing():
    X = draw("hidden", 2000, 11, 0.05).X
    units = 10.0 ** np.arange(-100, 101, 20)
    plain, scaled = rf.fit(X), rf.fit(X * units)
    np.testing.assert_array_equal(scaled.support, plain.support)
    np.testing.assert_allclose(scaled.covariance / units / units[:, None], plain.covariance)
    np.testing.assert_allclose(scaled.precision * units * units[:, None], plain.precision)
    assert scaled.rank == 11


@pytest.mark.parametrize("d", [8, 40])
def test_units_change_nothing_on_a_grid(rng, d):
    X = np.round(6 * draw("shifted", 2000, d, 0.05, tails="student").X)
    plain = rf.fit(X)
    scaled = rf.fit(X * rng.uniform(0.1, 10, d) + rng.standard_normal(d))
    np.testing.assert_array_equal(scaled.support, plain.support)
    np.testing.assert_allclose(scaled.scores, plain.scores, rtol=1e-5)


@pytest.mark.parametrize(
    ("dtype", "unit", "offset"),
    [(float, 1, 1e11), (np.float32, 1, 1e4), (np.float32, 1e-30, 0), (np.float32, 1e30, 1e32)],
)
def test_offsets_and_extreme_units_cost_no_accuracy(dtype, unit, offset):
    sample = draw("shifted", 3000, 10, 0.05)
    covariance = rf.estimate((sample.X * unit + offset).astype(dtype))
    assert distortion(covariance / unit**2, sample.oracle) < 0.02


@pytest.mark.parametrize(("n", "d"), [(27, 25), (60, 50), (40, 200), (20, 1000), (2, 5)])
@pytest.mark.parametrize("seed", range(3))
def test_clean_rows_are_kept_when_columns_are_many(n, d, seed):
    result = rf.fit(draw(None, n, d, 0, seed=seed).X)
    assert result.support.all()
    assert result.rank == min(d, n - 1)


@pytest.mark.parametrize("seed", range(3))
def test_wide_spectra_give_up_their_outliers(seed):
    rng, grid = np.random.default_rng(seed), np.linspace(0, 1, 220)
    peaks = np.exp(-(((grid - np.array([[0.2], [0.4], [0.55], [0.85]])) / 0.08) ** 2))
    X = rng.standard_normal((40, 3)) @ peaks[:3] + 0.02 * rng.standard_normal((40, 220))
    X[:6] += rng.uniform(2, 3, (6, 1)) * peaks[3]
    np.testing.assert_array_equal(np.flatnonzero(~rf.fit(X).support), np.arange(6))


@pytest.mark.parametrize("shrinkage", [0.2, "auto"])
def test_shrinkage_makes_a_wide_estimate_invertible(rng, shrinkage):
    X = rng.standard_normal((30, 80)) * np.geomspace(0.01, 100, 80)
    result = rf.fit(X, shrinkage=shrinkage)
    plain, weight = np.cov(X.T, bias=True), result.shrinkage
    assert weight == 0.2 if shrinkage == 0.2 else weight > 0.8  # the columns are independent
    wanted = (1 - weight) * plain + weight * np.diag(plain.diagonal())
    np.testing.assert_allclose(result.covariance, wanted, atol=1e-12)
    np.testing.assert_allclose(result.precision @ result.covariance, np.eye(80), atol=1e-8)


def test_missing_values_outside_the_sample_are_seen(rng):
    X = rng.standard_normal((100_000, 3))
    X[77_777, 1] = np.nan
    with pytest.raises(ValueError, match="row 77777, column 1"):
        rf.fit(X)
    assert rf.fit(X, nan_policy="omit").reasons[77_777] == "missing"


@pytest.mark.parametrize("thresholds", [(), (13, 1e3)], ids=["adaptive", "exact"])
@pytest.mark.parametrize("size", [1e9, 1e160, 1e200])
def test_sparse_column_keeps_its_variance_when_giant_rows_fill_it(rng, thresholds, size):
    X = rng.standard_normal((4000, 5))
    X[:, 0] = np.arange(4000) % 50 == 1
    X[::25] = size * rng.standard_normal((160, 5))
    result = rf.fit(X, 0.05, *thresholds)
    assert not result.support[::25].any()
    assert result.covariance[0, 0] == pytest.approx(0.02, rel=0.1)


@pytest.mark.parametrize("method", ["adaptive", "exact"])
@pytest.mark.parametrize("centered", [True, False])
@pytest.mark.parametrize("unit", [1e-100, 1])
def test_the_largest_float_is_an_outlier_like_any_other(rng, method, centered, unit):
    X = unit * rng.standard_normal((1000, 5))
    X[3, 1] = X[700] = np.finfo(float).max
    X[8, :2] = -np.finfo(float).max
    result = rf.fit(X, 0.005, method=method, assume_centered=centered)
    assert not result.support[[3, 8, 700]].any()
    assert result.support.mean() > 0.98
    assert result.covariance.diagonal() / unit**2 == pytest.approx(1, rel=0.2)


def test_a_majority_of_enormous_rows_is_refused_for_its_size():
    X = np.array([[-0.8, 1.1, 0.6], [1e200, 1e200, 1e200], [0.5, -1e308, 0.3]])
    with pytest.raises(ValueError, match=r"stack\[0\].*range of float64"):
        rf.estimate_many([X, X])

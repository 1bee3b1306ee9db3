"""`sample_weight` shapes the estimate, and does not vote."""

import dask.array as da
import numpy as np
import pandas as pd
import pytest

import robcov_fast as rf
from harness.scenarios import draw


def sources(X, folder):
    np.save(folder / "X.npy", X)
    return X, np.load(folder / "X.npy", mmap_mode="r"), da.from_array(X, (len(X) // 4, -1))


@pytest.mark.parametrize("n", [2000, 40_000])
@pytest.mark.parametrize("unit", [1, 1e-300, 1e300])
def test_the_estimate_is_the_good_rows_weighted_one(rng, tmp_path, n, unit):
    sample, weights = (
        draw("shifted", n, 10, 0.05),
        rng.exponential(size=n) * (np.arange(n) >= n // 4),
    )
    X = np.where(weights[:, None] > 0, sample.X, np.inf)
    wanted = weights * ~sample.is_bad
    for given in sources(X, tmp_path):
        result = rf.fit(given, sample_weight=unit * weights)
        np.testing.assert_array_equal(result.weights, unit * wanted)
        np.testing.assert_allclose(
            result.covariance, np.cov(sample.X.T, aweights=wanted, bias=True)
        )
        np.testing.assert_array_equal(np.asarray(result.reasons) == "absent", weights == 0)
        assert result.counts["absent"] == n // 4


@pytest.mark.parametrize(
    "options", [{}, {"bulk": "heavy"}, {"method": "cellwise"}, {"eps": 0.1}], ids=str
)
@pytest.mark.parametrize("nan_policy", ["omit", "impute"])
def test_a_row_of_weight_zero_is_absent(rng, options, nan_policy):
    X = rng.standard_normal((600, 4))
    X[rng.random(X.shape) < 0.02] = np.nan
    is_present = np.arange(600) % 3 == 0
    X[~is_present] += 50
    result = rf.fit(X, sample_weight=is_present, nan_policy=nan_policy, **options)
    wanted = rf.fit(X[is_present], nan_policy=nan_policy, **options)
    np.testing.assert_allclose(result.covariance, wanted.covariance)
    np.testing.assert_array_equal(result.scores[is_present], wanted.scores)


@pytest.mark.parametrize("method", ["adaptive", "cellwise"])
def test_em_is_weighted_too(rng, method):
    X = rng.standard_normal((4000, 3))
    weights = np.where(X[:, 0] > 0, 5.0, 1)
    wanted = np.cov(X.T, aweights=weights)
    X[:, 1:][rng.random((4000, 2)) < 0.2] = np.nan
    result = rf.fit(X, sample_weight=weights, nan_policy="impute", method=method)
    np.testing.assert_allclose(result.covariance, wanted, atol=0.05)
    assert result.location[0] == pytest.approx(0.8 * 4 / 6, abs=0.04)


def test_a_heavy_weight_does_not_save_a_row_and_its_loss_is_told(rng):
    X = rng.standard_normal((500, 3))
    X[0] = 100
    with pytest.warns(rf.RobcovWarning, match="hold 67% of the sample_weight"):
        assert rf.fit(X, sample_weight=np.r_[1000, np.ones(499)]).weights[0] == 0


@pytest.mark.parametrize(
    ("weights", "message"),
    [
        ([1, 1, -2, 1, -1], "is -2 at row 2, and 1 more"),
        ([1, np.nan, 1, 1, 1], "is nan at row 1"),
        ([1, 1, 1, None, 1], "is nan at row 3"),
        (np.ma.masked_equal([1, 1, 1, 1, 7], 7), "is nan at row 4"),
        ([np.inf, 1, 1, 1, 1], "is inf at row 0"),
        ([1, "2", 1, 1, 1], "has '2' at row 1"),
        ([0] * 5, "is zero"),
        ([1] * 4, r"5 rows of X, but its shape is \(4,\)"),
        (np.ones((5, 1)), r"its shape is \(5, 1\)"),
        (2.0, "an entry for each row"),
        (pd.Series(np.ones(5), index=[4, 3, 2, 1, 0]), "another index"),
    ],
)
def test_bad_weights_are_named(rng, weights, message):
    with pytest.raises((ValueError, TypeError), match=message):
        rf.fit(pd.DataFrame(rng.standard_normal((5, 2))), sample_weight=weights)


def test_an_error_names_the_row_among_all(rng):
    X = rng.standard_normal((50, 2))
    X[30, 1] = np.nan
    for given in (X, da.from_array(X, 20)):
        with pytest.raises(ValueError, match="row 30, column 1"):
            rf.fit(given, sample_weight=np.arange(50) > 9)


def test_many_fits_take_weights(rng):
    stack, weights = rng.standard_normal((3, 200, 4)), rng.exponential(size=(3, 200))
    wanted = rf.estimate(stack[2], sample_weight=weights[2])
    for given in (weights, list(weights), weights[2]):
        np.testing.assert_array_equal(rf.estimate_many(stack, sample_weight=given)[2], wanted)
    frame = pd.DataFrame(stack.reshape(-1, 4)).assign(w=weights.ravel(), g=np.arange(600) // 200)
    np.testing.assert_allclose(rf.fit_groups(frame, "g", sample_weight="w")[2].covariance, wanted)
    weights[1, 7] = -1
    with pytest.raises(ValueError, match=r"stack\[1\].*row 7"):
        rf.estimate_many(stack, sample_weight=weights)


@pytest.mark.parametrize(
    "options", [{"shrinkage": "auto"}, {"nan_policy": "impute"}, {"bulk": "heavy"}], ids=str
)
def test_the_weight_of_a_dropped_row_does_not_matter(rng, options):
    X, weights = rng.standard_normal((300, 1)) + rng.standard_normal((300, 4)), np.ones(300)
    X[0], weights[0], X[5, 1] = 500, 1e200, np.nan if "nan_policy" in options else 0
    with pytest.warns(rf.RobcovWarning, match="of the sample_weight"):
        found = rf.estimate(X, sample_weight=weights, **options)
    np.testing.assert_allclose(found, rf.estimate(X, **options), atol=1e-6)

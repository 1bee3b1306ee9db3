"""shrinkage="nonlinear"."""

import numpy as np
import pytest
from sklearn.covariance import ledoit_wolf

import robcov_fast as rf
from harness.cells import divergence


def factors(rng, n, d):
    loadings = rng.standard_normal((3, d))
    X = rng.standard_normal((n, 3)) @ loadings + rng.standard_normal((n, d))
    return X, loadings.T @ loadings + np.eye(d)


@pytest.mark.parametrize(("n", "d"), [(400, 100), (120, 100), (50, 100)])
def test_its_portfolio_is_less_risky_than_others(rng, n, d):
    def risks(X, truth):
        shrunk = [rf.estimate(X, shrinkage=kind) for kind in ("nonlinear", "auto")]
        weights = [np.linalg.pinv(each).sum(axis=1) for each in (*shrunk, ledoit_wolf(X)[0])]
        return [w @ truth @ w / w.sum() ** 2 for w in weights]

    own, *others = np.mean([risks(*factors(rng, n, d)) for _ in range(20)], axis=0)
    assert own < min(others)


@pytest.mark.filterwarnings("ignore::robcov_fast.RobcovWarning")
@pytest.mark.parametrize(
    ("n", "d"), [(2, 1), (2, 5), (3, 3), (30, 29), (30, 30), (31, 30), (10, 300)]
)
def test_it_is_invertible_at_any_shape_and_in_any_units(rng, n, d):
    X, units = rng.standard_normal((n, d)), 2.0 ** rng.integers(-100, 100, d)
    result = rf.fit(X, shrinkage="nonlinear")
    assert (result.rank, result.shrinkage) == (d, "nonlinear")
    scaled = rf.estimate(X * units, shrinkage="nonlinear") / np.outer(units, units)
    np.testing.assert_allclose(scaled, result.covariance, atol=1e-9)


def test_constant_and_dependent_columns_are_safe(rng):
    Z = factors(rng, 500, 6)[0]
    result = rf.fit(np.c_[Z, Z[:, 0] - Z[:, 1], np.ones(500)], shrinkage="nonlinear")
    assert np.linalg.cond(result.covariance) < 1000
    np.testing.assert_allclose(result.covariance.diagonal()[:6], Z.var(axis=0), rtol=0.15)


def test_it_leaves_an_estimate_from_ample_rows_alone(rng):
    X = factors(rng, 100_000, 10)[0]
    assert divergence(rf.estimate(X, shrinkage="nonlinear"), np.cov(X.T)) < 1e-4


def test_it_counts_the_effective_rows(rng):
    X = factors(rng, 2000, 40)[0]
    weights = np.where(np.arange(2000) < 60, 1, 1e-12)
    weighted = rf.estimate(X, sample_weight=weights, shrinkage="nonlinear")
    np.testing.assert_allclose(weighted, rf.estimate(X[:60], shrinkage="nonlinear"), atol=1e-5)

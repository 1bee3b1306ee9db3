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
    assert own < min(others) * (1 if n > d else 1.08)  # in wide data it ties with Ledoit-Wolf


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


@pytest.mark.parametrize(("n", "d"), [(30, 3), (500, 6), (200, 50)])
def test_an_exact_dependence_stays_and_is_invertible(rng, n, d):
    Z = factors(rng, n, d)[0]
    X = np.c_[Z, 1.8 * Z[:, 0] + 32, Z[:, 1] - Z[:, 2], np.ones(n)]
    result = rf.fit(X, shrinkage="nonlinear", bulk="mixed")
    assert result.rank == d + 3
    assert result.correlation[0, d] > 0.98
    broken = X + 3 * X[:, d + 1].std() * np.eye(d + 3)[d + 1]
    assert result.mahalanobis(broken).min() > result.mahalanobis(X[result.support]).max()


@pytest.mark.parametrize("more", [-15, -2, 0, 1, 2, 5, 15, 40])
def test_it_finds_no_riskless_direction_with_about_as_many_rows_as_columns(rng, more):
    stack = rng.standard_normal((8, 100 + more, 100))
    assert np.linalg.eigvalsh(rf.estimate_many(stack, shrinkage="nonlinear")).min() > 0.15


@pytest.mark.filterwarnings("ignore::robcov_fast.RobcovWarning")
@pytest.mark.parametrize("d", [90, 200])
def test_repeated_rows_do_not_pass_for_dependent_columns(rng, d):
    X = rng.standard_normal((100, d))[rng.integers(100, size=100)]
    assert np.linalg.eigvalsh(rf.estimate(X, shrinkage="nonlinear", bulk="mixed")).min() > 0.01


def test_it_leaves_an_estimate_from_ample_rows_alone(rng):
    X = factors(rng, 100_000, 10)[0]
    assert divergence(rf.estimate(X, shrinkage="nonlinear"), np.cov(X.T)) < 1e-4


def test_it_counts_the_effective_rows(rng):
    X = factors(rng, 2000, 40)[0]
    weights = np.where(np.arange(2000) < 60, 1, 1e-12)
    weighted = rf.estimate(X, sample_weight=weights, shrinkage="nonlinear")
    np.testing.assert_allclose(weighted, rf.estimate(X[:60], shrinkage="nonlinear"), atol=1e-5)

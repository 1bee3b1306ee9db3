"""Moments can be weighted, added, faded and moved, and one function finishes them."""

import numpy as np
import pytest

from robcov_fast._estimate.coordinates import Coordinates
from robcov_fast._estimate.estimate import finish
from robcov_fast._estimate.moments import Moments

HERE = Coordinates(np.array([50.0, 49, 51]), np.array([1, 0.1, 30]))
THERE = Coordinates(np.array([48.0, 55, 50]), np.array([3, 1, 0.2]))


@pytest.fixture
def X(rng):
    return 50 + rng.standard_normal((700, 3)) @ np.tri(3)


@pytest.fixture
def weights(rng):
    return rng.random(700)


@pytest.fixture
def moments_of(core):
    return lambda X, weights, at=HERE: Moments.of(X, weights, at, core.Context(2, None))


def assert_is_of(moments, X, weights):
    estimate = finish(moments, about_zero=False)
    np.testing.assert_allclose(estimate.location, np.average(X, 0, weights), rtol=1e-13)
    wanted = np.cov(X.T, aweights=weights, bias=True)
    np.testing.assert_allclose(estimate.covariance, wanted, rtol=1e-11)
    np.testing.assert_array_equal(estimate.covariance, estimate.covariance.T)
    assert estimate.rows == pytest.approx(weights.sum() ** 2 / np.square(weights).sum())


@pytest.mark.parametrize("dtype", [np.float64, np.float32, np.int16])
def test_weights_shape_the_estimate(moments_of, X, weights, dtype):
    assert_is_of(moments_of(X.astype(dtype), weights), X.astype(dtype).astype(float), weights)


def test_a_row_of_weight_zero_is_absent(moments_of, X, weights):
    X[:9], weights[:9] = np.nan, 0
    assert_is_of(moments_of(X, weights), X[9:], weights[9:])


def test_parts_add_up_whatever_their_coordinates(moments_of, X, weights):
    total = moments_of(X[:200], weights[:200]) + moments_of(X[200:], weights[200:], THERE)
    assert total.coordinates is HERE
    assert_is_of(total, X, weights)


def test_fading_multiplies_the_weights(moments_of, X, weights):
    total = moments_of(X[:200], weights[:200]).faded(0.3) + moments_of(X[200:], weights[200:])
    assert_is_of(total, X, weights * np.where(np.arange(700) < 200, 0.3, 1))


def test_about_zero_it_is_the_second_moment(moments_of, X, weights):
    estimate = finish(moments_of(X, weights), about_zero=True, divisor=1000)
    np.testing.assert_allclose(estimate.covariance, (X.T * weights) @ X / 1000, rtol=1e-13)
    assert not estimate.location.any()


def test_no_step_changes_the_moments_that_it_is_given(moments_of, X, weights):
    moments = moments_of(X, weights)
    for other in (moments + moments, moments.faded(0.5), moments.moved_to(THERE), moments):
        other.covariance()
        finish(other, about_zero=True)
        finish(other, about_zero=False)
    assert_is_of(moments, X, weights)

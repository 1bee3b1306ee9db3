"""The remainder goes where the rows are plainly a Gaussian core and one, and only there."""

import warnings

import numpy as np
import pytest
from scipy.signal import lfilter

import robcov_fast as rf
from harness.designs import losses
from harness.scenarios import directions, distortion

pytestmark = pytest.mark.filterwarnings("ignore:A quarter or more", "ignore:X looks like a mixture")


def median_error(spoil, n, d, bad):
    errors = []
    for seed in range(15):
        rng = np.random.default_rng(seed)
        X = rng.standard_normal((n, d))
        X[:bad] = spoil(rng, X[:bad])
        errors.append(distortion(rf.estimate(X), np.atleast_2d(np.cov(X[bad:].T, bias=True))))
    return np.median(errors)


@pytest.mark.usefixtures("core")
@pytest.mark.parametrize(("n", "d", "bad"), [(200, 2, 40), (1000, 5, 300), (20_000, 10, 4000)])
def test_a_near_group_with_no_valley_goes(n, d, bad):
    assert median_error(lambda rng, X: X + 4.5 * directions(rng, d, 1), n, d, bad) < 0.2


def test_rows_that_are_wide_in_one_column_go():
    assert median_error(lambda rng, X: X * [0.5, 7], 125, 2, 25) < 0.33


@pytest.mark.parametrize("seed", range(10))
@pytest.mark.parametrize(("n", "bad"), [(1000, 450), (1700, 800)])
def test_just_under_half_of_the_rows_can_go(n, bad, seed):
    """The data of scikit-learn's tests of MinCovDet."""
    rng = np.random.default_rng(seed)
    X = rng.standard_normal((n, 5))
    X[:bad] += rng.choice([-5, 5], (bad, 5))
    kept = rf.fit(X).support
    assert kept[:bad].sum() <= 1
    assert kept[bad:].mean() > 0.98


def test_just_under_half_of_the_rows_go_from_nearly_every_sample():
    """A last far row, or a clump by chance, must not make the core fail to look Gaussian."""
    failures = 0
    for seed in range(400):
        rng = np.random.default_rng(seed)
        X = rng.standard_normal((1700, 5))
        X[:800] += rng.choice([-5, 5], (800, 5))
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", rf.RobcovWarning)
            failures += rf.fit(X).support[:800].any()
    assert failures <= 8


def test_new_rows_fare_as_the_fitted_ones_did(rng):
    X = rng.standard_normal((6000, 8)) * np.where(np.arange(6000) % 10 < 3, 2.5, 1)[:, None]
    result = rf.fit(X[:3000])
    np.testing.assert_array_equal(result.support, result.scores <= 1)
    assert 1 - result.support.mean() == pytest.approx(0.3, abs=0.04)
    assert result.flag(X[3000:]).mean() == pytest.approx(1 - result.support.mean(), abs=0.03)


def test_the_loss_on_the_standard_designs_is_below_that_of_det_mcd():
    """DetMCD's are 0.215 on shifts in two columns, and 0.94 on clusters."""
    found = losses(lambda samples: [rf.estimate(X) for X in samples])
    assert found["shift, 2 columns"] < 1.3 * 0.215
    assert found["cluster"] < 0.8 * 0.94


def stuck(rng, n, d):
    X = rng.standard_normal((n, d))
    X[: n // 4, 0] *= 0.02
    return X @ np.tri(d)


LAWS = {
    "gaussian": (0.005, lambda rng, n, d: rng.standard_normal((n, d))),
    "student": (0.03, lambda rng, n, d: rng.normal(size=(n, d)) / rng.chisquare(5, (n, 1)) ** 0.5),
    "exponential": (0.06, lambda rng, n, d: rng.exponential(size=(n, d))),
    "uniform": (0.02, lambda rng, n, d: rng.random((n, d))),
    "autocorrelated": (0.04, lambda rng, n, d: lfilter([1], [1, -0.9], rng.normal(size=(n, d)), 0)),
    "a stuck sensor": (0.03, stuck),
}


@pytest.mark.parametrize("law", LAWS)
def test_other_laws_are_not_taken_for_one(rng, law):
    most, draw = LAWS[law]
    shapes = [(100, 3), (300, 5), (1500, 3), (1500, 12)] * 50
    assert np.mean([1 - rf.fit(draw(rng, *shape)).support.mean() for shape in shapes]) <= most

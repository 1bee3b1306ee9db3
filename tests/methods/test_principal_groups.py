"""A group that a plot of principal components would show is found, however few the rows."""

import numpy as np
import pytest

import robcov_fast as rf
from harness.scenarios import TAILS, directions

pytestmark = pytest.mark.filterwarnings("ignore:A quarter or more")


def assert_is_found(X, planted):
    kept = rf.fit(X).support
    assert not kept[:planted].any()
    assert kept[planted:].mean() >= 0.95


@pytest.mark.parametrize("tails", ["gauss", "student"])
@pytest.mark.parametrize("share", [0.05, 0.2, 0.4])
@pytest.mark.parametrize("width", [0.01, 0.3, 1])
@pytest.mark.parametrize(("n", "d"), [(2000, 150), (200, 200), (100, 600)])
def test_at_any_shape_and_in_any_units(rng, n, d, width, share, tails):
    X, planted = TAILS[tails](rng, n, d), int(share * n)
    X[:planted] = width * X[:planted] + 1.5
    assert_is_found(X * rng.lognormal(0, 3, d), planted)


@pytest.mark.parametrize("seed", range(5))
def test_at_a_slant_to_the_components(seed):
    rng = np.random.default_rng(seed)
    factor = rng.standard_normal(300)
    X = rng.standard_normal((150, 300)) + rng.standard_normal((150, 1)) * factor
    X[:30] += 1.5 * factor + 22 * directions(rng, 300, 1)
    assert_is_found(X, 30)


def test_new_rows_of_the_group_are_flagged(rng):
    X = rng.standard_normal((300, 400)) + (np.arange(300) % 5 == 0)[:, None]
    np.testing.assert_array_equal(rf.fit(X[:150]).flag(X[150:]), np.arange(150) % 5 == 0)


def test_long_rows_that_make_a_component_by_themselves_are_no_group(rng):
    lost = [1 - rf.fit(TAILS["student"](rng, 100, 300)).support.mean() for _ in range(20)]
    assert np.mean(lost) < 0.02

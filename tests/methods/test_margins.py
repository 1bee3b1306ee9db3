"""What a column shows by itself, beside the same written out in NumPy."""

import numpy as np
import pytest

from robcov_fast._estimate.coordinates import unscaled
from robcov_fast._missing.margins import Margins


@pytest.mark.parametrize("rows", [1, 2, 3, 10, 101])
def test_the_centre_and_spread_are_medians_of_the_observed_values(core, rng, rows):
    X = rng.standard_normal((rows, 60)) * np.geomspace(0.3, 100, 60)
    X[:, ::2] = X[:, ::2].round()
    X[1:][rng.random((rows - 1, 60)) < 0.3] = np.nan
    found = core.margins_of(np.sort(X.T))
    for j, column in enumerate(X.T):
        values = np.sort(column[~np.isnan(column)])
        center = values[len(values) // 2]
        distances = np.sort(np.abs(values[values != center] - center))
        assert (found.counts[j], found.levels[j]) == (len(values), len(set(values)))
        assert found.center[j] == center
        if len(distances):
            assert found.spread[j] == distances[(len(distances) - 1) // 2]
        else:
            assert 0 < found.spread[j] <= max(1e-5 * abs(center), 1e-40)


def test_only_skewed_columns_are_logged_and_that_makes_them_gaussian(core, rng):
    z = rng.standard_normal(20_000)
    X = np.c_[np.exp(z), 5 - np.exp(z), z, z**3, rng.random(len(z)), rng.poisson(12, len(z))]
    transform = Margins(X).log_transform()
    assert transform.is_logged.tolist() == [True, True, False, False, False, False]
    for logs in transform.apply(X)[:, :2].T:
        assert abs(np.corrcoef(logs, z)[0, 1]) > 0.995


@pytest.mark.parametrize("seed", range(10))
def test_the_steps_between_counts_do_not_hide_a_skew(seed):
    counts = np.random.default_rng(seed).geometric([0.2, 0.15, 0.05], (3000, 3))
    assert Margins(counts * 1.0).log_transform().is_logged.all()


def test_extreme_and_empty_columns_have_a_finite_scale(core):
    X = np.c_[np.linspace(-1, 1, 50) * 1.7e308, np.arange(50) * 5e-324, np.full(50, np.nan)]
    coordinates = Margins(X).coordinates
    assert np.isfinite(coordinates.center).all()
    assert (np.isfinite(coordinates.multiplier) & (coordinates.multiplier > 0)).all()


def test_wrapping_folds_far_values_back_to_zero(core):
    values = np.array([[0.3, -1.5, 2.75, -2.75, 4, 1e300, -np.inf, np.nan]])
    wanted = [[0.3, -1.5, 0.75, -0.75, 0, 0, 0, 0]]
    np.testing.assert_allclose(core.wrapped(unscaled(values)), wanted)

"""The default leaves a table's own shape alone, and still drops its slips."""

import numpy as np
import pytest
from scipy.signal import butter, lfilter

import robcov_fast as rf
from harness.cells import correlated

pytestmark = pytest.mark.filterwarnings("ignore::robcov_fast.RobcovWarning")


def with_skewed_columns(rng, n, count=1, sigma=1.4):
    X = correlated(rng, n, 5)[0]
    X[:, :count] = np.exp(sigma * X[:, :count])
    return X


def three_species(rng, n):
    """Each has a centre and a spread of its own."""
    kinds = rng.choice(3, n, p=[0.45, 0.35, 0.2])
    X = (rng.normal(size=(n, 4)) + rng.normal(0, 0.5, (n, 1))) * np.array([1, 1.4, 0.7])[
        kinds, None
    ]
    return X + np.array([[0, 0, 0, 0], [4, -3, 5, 4], [5, 1, 1, 0]])[kinds]


def band_passed(rng, n):
    return lfilter(*butter(4, [0.06, 0.1], "band"), rng.standard_normal((n + 200, 4)), 0)[200:]


# Each with the most that it may lose on average.
TABLES = {
    "one skewed column": (with_skewed_columns, 0.07),
    "one mildly skewed column": (lambda rng, n: with_skewed_columns(rng, n, sigma=0.7), 0.1),
    "all skewed": (lambda rng, n: with_skewed_columns(rng, n, 5, 0.8), 0.12),
    "three species": (three_species, 0.17),
    "counts": (lambda rng, n: rng.poisson([0.2, 1, 3, 20], (n, 4)), 0.01),
    "resampled": (lambda rng, n: correlated(rng, n, 8)[0][rng.integers(n, size=n)], 0.03),
    "band-passed": (band_passed, 0.12),
}


@pytest.mark.parametrize("n", [250, 1000])
@pytest.mark.parametrize("table", TABLES)
def test_skew_groups_and_dependent_rows_stay(rng, table, n):
    make, most = TABLES[table]
    assert np.mean([1 - rf.fit(make(rng, n)).support.mean() for _ in range(60)]) < most


FAULTS = {
    "a code": lambda x: 9999,
    "a negative code": lambda x: -999,
    "another unit": lambda x: 1000 * x,
}


@pytest.mark.parametrize("bulk", ["auto", "gaussian", "heavy", "mixed"])
@pytest.mark.parametrize("fault", FAULTS)
@pytest.mark.parametrize("table", ["one skewed column", "three species", "counts"])
@pytest.mark.parametrize("share", [0.01, 0.05])
def test_codes_and_wrong_units_go_under_every_bulk(rng, table, fault, bulk, share):
    X, count = TABLES[table][0](rng, 600) + 20.0, int(600 * share)
    X[:count, 3] = FAULTS[fault](X[:count, 3])
    assert not rf.fit(X, bulk=bulk).support[:count].any()


def test_a_cluster_in_gaussian_rows_is_left_to_the_strict_filter(rng):
    X = rng.standard_normal((2000, 5))
    X[:400, 0] += 6
    assert rf.fit(X, bulk="heavy").support.mean() > 0.99
    for bulk in ("auto", "gaussian"):
        assert np.mean(rf.fit(X, bulk=bulk).support == (np.arange(2000) >= 400)) > 0.99


@pytest.mark.parametrize("shape", [(500, 8), (1000, 32)])
def test_no_sample_of_oscillating_signals_is_cut_until_it_looks_regular(rng, shape):
    (n, d), band = shape, butter(4, [0.064, 0.096], "band")
    for _ in range(25):
        X = lfilter(*band, rng.standard_normal((n + 500, d)), 0)[500:]
        assert rf.fit(X).support.mean() > 0.8

"""One table has one answer, in any order and units, and for any seed."""

import numpy as np
import pytest

import robcov_fast as rf
from harness.cells import correlated
from robcov_fast._input.order import row_order
from robcov_fast._native.backend import core

pytestmark = pytest.mark.filterwarnings("ignore::robcov_fast.RobcovWarning")


def messy(rng, n, d):
    """Skew, ties, a group and slips, so that many rows lie near some cut."""
    X = correlated(rng, n, d)[0]
    X[:, ::3], X[:, 1] = np.exp(0.7 * X[:, ::3]), X[:, 1].round()
    X[: n // 10] += 3 * rng.standard_normal(d)
    return X * np.where(rng.random(X.shape) < 0.03 / d, 10, 1)


def overlapping(rng, n, d):
    """The gate accepts the strict filter's cut, which lies among the rows."""
    X = rng.standard_normal((n, d))
    X[: n // 6] += 4.5 / np.sqrt(d)
    return X


def with_holes(X, labels, seed):
    return rf.fit(X, nan_policy="impute", random_state=seed).support


VERDICTS = {
    **{
        bulk: lambda X, _, seed, bulk=bulk: rf.fit(X, bulk=bulk, random_state=seed).support
        for bulk in ("auto", "gaussian", "heavy", "mixed")
    },
    "holes": with_holes,
    "classes": lambda X, labels, seed: rf.fit_classes(X, labels, random_state=seed).support,
    "components": lambda X, _, seed: rf.RobustPCA(2, random_state=seed).fit(X).support_,
}


@pytest.mark.parametrize("how", VERDICTS)
@pytest.mark.parametrize("make", [messy, overlapping])
@pytest.mark.parametrize(("n", "d"), [(80, 3), (400, 8), (2500, 30), (60, 150)])
def test_order_units_and_seed_change_no_verdict(rng, n, d, make, how):
    X, labels, verdicts = make(rng, n, d), rng.integers(3, size=n), VERDICTS[how]
    if how == "holes":
        X[rng.random(X.shape) < 0.03] = np.nan
    wanted = verdicts(X, labels, 0)
    rows, columns, units = rng.permutation(n), rng.permutation(d), 10 ** rng.uniform(-3, 3, d)
    np.testing.assert_array_equal(verdicts(X, labels, 1), wanted)
    np.testing.assert_array_equal(verdicts(X[rows], labels[rows], 0), wanted[rows])
    np.testing.assert_array_equal(verdicts(X[:, columns], labels, 0), wanted)
    np.testing.assert_array_equal(verdicts((X + 5) * units, labels, 0), wanted)


@pytest.mark.parametrize("period", [2, 10, 20, 64])
def test_the_sample_of_a_long_table_keeps_no_step_with_periodic_faults(rng, period):
    X = rng.standard_normal((200_000, 3))
    is_bad = (np.arange(len(X)) % period == 0) & (rng.random(len(X)) < min(0.05 * period, 1))
    X[is_bad, 0] += 12
    assert np.mean(rf.fit(X).support != is_bad) > 0.999


def test_a_long_table_is_sampled_by_the_seed(rng):
    X = rng.standard_normal((100_000, 3))
    cuts = [rf.fit(X, random_state=seed).thresholds["distance"] for seed in (1, 1, 2)]
    assert cuts[0] == cuts[1] != cuts[2]


@pytest.mark.parametrize("kind", [rf.RobustCovariance, rf.OutlierDetector])
def test_an_estimator_without_a_seed_follows_numpys_global_one(rng, kind):
    X, scores = rng.standard_normal((100_000, 3)), []
    for seed in (1, 1, 2):
        np.random.seed(seed)  # noqa: NPY002
        scores.append(kind(random_state=None).fit(X).result_.scores)
    np.testing.assert_array_equal(scores[0], scores[1])
    assert (scores[0] != scores[2]).any()


@pytest.mark.parametrize("size", [1e3, 1e200, 1e290])
def test_one_enormous_row_does_not_leave_the_others_order_to_rounding(rng, size):
    X = rng.standard_normal((1000, 6))
    X[3] *= size
    context = core.Context(1, None)
    np.testing.assert_array_equal(row_order(1.7 * X, context), row_order(X, context))

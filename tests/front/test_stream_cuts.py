"""However rows are cut into calls, a stream gives the answer of one fit."""

import pickle
from itertools import pairwise

import numpy as np
import pandas as pd
import pytest

import robcov_fast as rf
from harness.cells import correlated
from harness.scenarios import distortion

pytestmark = pytest.mark.filterwarnings("ignore:In a sample of|The new rows are unlike")


def spoilt(rng, X, story):
    """The rows, their weights, and the options that they need."""
    n, weights, options = len(X), None, {}
    if story == "a few wide rows first":
        X[:5] *= 1e4
    elif story == "huge values first":
        X[0], X[3, 1] = 1e160, -1e300
    elif story == "a minority first":
        X[: n * 3 // 10] += 40
    elif story == "a minority last":
        X[-n // 20 :] += 30
    elif story == "a majority last":
        X[-n * 2 // 3 :] += 40
    elif story == "a stuck start":
        X[: n // 20] = 0
    elif story == "rare levels":
        X[:, 0], X[:, 1] = rng.random(n) < 0.02, rng.poisson(0.3, n)
    elif story == "weights":
        weights = rng.uniform(1, 3, n) * (np.arange(n) % 10 < 9)
        X[0], weights[0] = 1e3, 1e200
    elif story == "holes":
        X[: n // 20] += 50
        X[3:][rng.random((n - 3, 4)) < 0.15], options = np.nan, {"nan_policy": "impute"}
    return X, weights, options


STORIES = [
    "a few wide rows first", "huge values first", "a minority first", "a minority last",
    "a majority last", "a stuck start", "rare levels", "weights", "holes",
]  # fmt: skip
CUTS = {
    "even": lambda rng, n: np.linspace(0, n, 41),
    "a tiny start": lambda rng, n: [0, 1, 2, 5, 20, n // 2, n],
    "a tenth first": lambda rng, n: [0, n // 10, *np.sort(rng.integers(n // 10, n, 8)), n],
    "random": lambda rng, n: [0, *np.sort(rng.integers(n // 2, n, 8)), n],
}


@pytest.mark.filterwarnings("ignore::robcov_fast.RobcovWarning")
@pytest.mark.parametrize("story", STORIES)
@pytest.mark.parametrize("n", [1500, 50_000])
@pytest.mark.parametrize(
    ("cuts", "start"),
    [
        ("even", "stream"),
        ("a tiny start", "stream"),
        ("random", "fit"),
        ("a tenth first", "stored fit"),
    ],
)
def test_a_stream_equals_one_fit(rng, story, n, cuts, start):
    X, weights, options = spoilt(rng, correlated(rng, n, 4)[0], story)
    model = rf.RobustCovariance(**options)
    for first, end in pairwise(np.unique(np.array(CUTS[cuts](rng, n), int))):
        add = model.fit if first == 0 and start != "stream" else model.partial_fit
        add(X[first:end], sample_weight=None if weights is None else weights[first:end])
        model = model if start == "fit" else pickle.loads(pickle.dumps(model))
    wanted = rf.estimate(X, sample_weight=weights, **options)
    assert distortion(model.covariance_, wanted) < 0.1


def test_a_stretch_that_the_reservoir_has_lost_is_still_judged_again(rng):
    model = rf.RobustCovariance().partial_fit(1e4 * rng.standard_normal((3, 2)))
    for scale, rows in [(1e4, 100_000), (1, 60_000), (1, 200_000)]:
        model.partial_fit(scale * rng.standard_normal((rows, 2)))
    assert distortion(model.covariance_, np.eye(2)) < 0.1


def test_the_pickle_of_a_fit_holds_none_of_its_rows(rng):
    X = rng.standard_normal((3000, 4))
    stored = pickle.dumps(model := rf.RobustCovariance().fit(X))
    assert not any(row.tobytes() in stored for row in X[:50])
    assert X[0].tobytes() in pickle.dumps(model.partial_fit(X[-1:]))


def test_a_row_of_weight_zero_is_absent(rng):
    model = rf.RobustCovariance(half_life=20).fit(rng.standard_normal((50, 2)))
    before = model.covariance_
    model.partial_fit([[np.inf, 1]], sample_weight=[0])
    assert model.result_.reasons.tolist() == ["absent"]
    np.testing.assert_array_equal(model.covariance_, before)


def test_an_outage_is_told_and_does_not_wipe_the_estimate(rng):
    model = rf.RobustCovariance(half_life=40, nan_policy="omit").fit(rng.normal(size=(400, 3)))
    before = model.covariance_
    with pytest.warns(rf.RobcovWarning, match=r"missing value.*out of date"):
        model.partial_fit(np.full((100_000, 3), np.nan))
    np.testing.assert_allclose(model.covariance_, before)
    assert distortion(model.partial_fit(rng.normal(size=(1, 3))).covariance_, before) < 2


@pytest.mark.parametrize("size", [1, 21, 900])
@pytest.mark.parametrize("options", [{}, {"bulk": "heavy", "shrinkage": "nonlinear"}], ids=str)
def test_assets_come_and_go_and_the_others_risk_stays_fresh(rng, size, options):
    X = rng.standard_normal((900, 1)) + rng.standard_normal((900, 5))
    X[400:] *= 2
    X[400:, 3], X[:800, 4] = np.nan, np.nan
    frame = pd.DataFrame(X, columns=list("abcde"))
    model = rf.OutlierDetector(half_life=40, nan_policy="impute", **options)
    for first in range(0, 900, size):
        model.partial_fit(frame[first : first + size])
    model, listed = pickle.loads(pickle.dumps(model)), [0, 1, 2, 4]
    wanted = frame.ewm(halflife=40).var(bias=True).to_numpy()[-1]
    np.testing.assert_allclose(model.covariance_.diagonal()[listed], wanted[listed], rtol=0.25)
    assert np.isnan(model.covariance_[3]).all()
    assert not model.precision_[3].any()
    rows = frame[-20:].assign(d=1e6)  # a column that the fit no longer knows does not count
    np.testing.assert_array_equal(model.score_samples(rows), model.score_samples(frame[-20:]))
    assert np.isfinite(model.mahalanobis(rows)).all()
    assert "d" not in model.result_.explain(rows, 0, top=5)
    assert model.result_.impute(frame[:9]).notna().all(axis=None)

"""`partial_fit` and `half_life`."""

import pickle
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from sklearn.exceptions import NotFittedError

import robcov_fast as rf
from harness.scenarios import distortion, draw

pytestmark = pytest.mark.filterwarnings("ignore:In a sample of the stream")


def fed(X, size, model=None, **options):
    model = model or rf.RobustCovariance(**options)
    for start in range(0, len(X), size):
        model.partial_fit(X[start : start + size])
    return model


@pytest.mark.parametrize(("n", "size"), [(600, 1), (3000, 7), (60_000, 1000), (60_000, 60_000)])
@pytest.mark.parametrize("bulk", ["auto", "gaussian", "heavy", "mixed"])
def test_a_stream_agrees_with_one_fit(rng, n, size, bulk):
    X = rng.standard_normal((n, 4)) @ rng.standard_normal((4, 4)) + 1e6
    X[::20] += 300 * rng.standard_normal((len(X[::20]), 4)) + 500
    model, wanted = fed(X, size, bulk=bulk), rf.fit(X, bulk=bulk)
    assert distortion(model.covariance_, wanted.covariance) < 0.06
    np.testing.assert_allclose(model.location_, wanted.location, rtol=0, atol=0.05)
    latest = X[-(n % size or size) :]
    np.testing.assert_allclose(model.dist_, model.mahalanobis(latest))
    np.testing.assert_array_equal(model.support_, ~model.result_.flag(latest))


@pytest.mark.parametrize("attack", ["point_mass", "hidden", "scattered"])
@pytest.mark.parametrize("place", [0, 3000, 100_000])
def test_a_burst_goes_wherever_it_comes(attack, place):
    """At the start it is all there is, and more than the reservoir holds."""
    sample = draw(attack, 200_000, 10, 0.06)
    good, bad = sample.X[~sample.is_bad], sample.X[sample.is_bad]
    model = fed(np.r_[good[:place], bad, good[place:]], 1000)
    assert distortion(model.covariance_, sample.oracle) < 0.06


def test_a_hidden_burst_does_not_wait_for_the_next_learning():
    sample = draw("hidden", 100_000, 20, 0.05)
    model = fed(np.r_[sample.X[~sample.is_bad], sample.X[sample.is_bad]], 500)
    assert distortion(model.covariance_, sample.oracle) < 0.15


@pytest.mark.parametrize("size", [1, 37, 2000])
def test_a_half_life_gives_the_exponential_weights(rng, size):
    X, weights = rng.standard_normal((2000, 3)), rng.uniform(1, 2, 2000)
    model = rf.RobustCovariance(half_life=300, bulk="mixed")
    for start in range(0, 2000, size):
        model.partial_fit(X[start : start + size], sample_weight=weights[start : start + size])
    faded = weights * 0.5 ** (np.arange(2000)[::-1] / 300)
    np.testing.assert_allclose(model.covariance_, np.cov(X.T, aweights=faded, bias=True), atol=1e-9)
    np.testing.assert_allclose(model.result_.weights, faded[-len(model.support_) :])


@pytest.mark.parametrize("bulk", ["auto", "heavy", "mixed"])
@pytest.mark.parametrize(("scale", "shift"), [(1e4, 0), (1e-4, 0), (1, 1e8)])
def test_it_follows_a_change_of_regime(rng, bulk, scale, shift):
    X = np.r_[rng.standard_normal((3000, 4)), scale * rng.standard_normal((2500, 4)) + shift]
    model = fed(X, 50, half_life=400, bulk=bulk)
    assert distortion(model.covariance_, scale**2 * np.eye(4)) < 0.25


def test_memory_is_bounded(rng):
    model = fed(rng.standard_normal((20_000, 5)), 500)
    size = len(pickle.dumps(model))
    assert len(pickle.dumps(fed(rng.standard_normal((300_000, 5)), 500, model))) < 1.02 * size


@pytest.mark.parametrize("options", [{}, {"half_life": 200, "bulk": "heavy"}], ids=str)
@pytest.mark.parametrize("rows", [1, 700])
def test_it_pickles_in_mid_stream_and_goes_on(rng, options, rows):
    X = rng.standard_t(5, (3000, 4))
    model = fed(X[:rows], 100, **options)
    stored = pickle.dumps(model)
    assert b"robcov_fast._" not in stored
    copy = fed(X[rows:], 100, pickle.loads(stored))
    np.testing.assert_array_equal(
        copy.covariance_, fed(X[rows:], 100, model, n_threads=1).covariance_
    )


def test_a_refused_batch_changes_nothing(rng):
    X, model = rng.standard_normal((500, 3)), rf.RobustCovariance()
    with pytest.raises(ValueError, match="missing"):
        model.partial_fit(np.full((2, 7), np.nan))
    before = pickle.dumps(fed(X, 100, model))
    for batch, weights in [
        (X[:, :2], None),
        (X * np.inf, None),
        (X, -X[:, 0]),
    ]:
        with pytest.raises(ValueError, match=r"features|infinite|negative"):
            model.partial_fit(batch, sample_weight=weights)
        assert pickle.dumps(model) == before


def test_the_callers_batch_may_be_reused(rng):
    X, model, buffer = rng.standard_normal((1000, 3)), rf.RobustCovariance(), np.empty((100, 3))
    for batch in np.split(X, 10):
        buffer[:] = batch
        model.partial_fit(buffer)
        buffer[:] = 1e9
    np.testing.assert_array_equal(model.dist_, fed(X, 100).dist_)


def test_one_row_is_not_yet_a_fit(rng):
    model = rf.OutlierDetector(nan_policy="omit").partial_fit([[1.0, 2], [np.nan, 1]])
    with pytest.raises(AttributeError, match="at least 2 complete rows"):
        model.covariance_  # noqa: B018
    with pytest.raises(NotFittedError):
        model.predict([[0, 0]])
    np.testing.assert_allclose(model.partial_fit([[3.0, 4]]).location_, [2, 3])


@pytest.mark.parametrize("shrinkage", [None, 0.5])
@pytest.mark.parametrize("bulk", ["auto", "heavy"])
def test_a_stream_goes_on_from_a_fit(rng, shrinkage, bulk):
    X = rng.standard_normal((3000, 1)) + rng.standard_normal((3000, 4))
    X[::50], weights = 40, np.full(3000, 7.0)
    options = {"shrinkage": shrinkage, "bulk": bulk}
    model = rf.RobustCovariance(**options).fit(X[:1000], sample_weight=weights[:1000])
    for end in range(1010, 3010, 10):
        model.partial_fit(X[end - 10 : end], sample_weight=weights[:10])
        if end in (1010, 3000):
            assert distortion(model.covariance_, rf.estimate(X[:end], **options)) < 0.02
    np.testing.assert_array_equal(model.fit(X[:500]).covariance_, rf.estimate(X[:500], **options))


def test_the_detector_keeps_its_rate_and_its_names(rng):
    X = pd.DataFrame(rng.standard_normal((30_000, 3)), columns=list("abc"))
    detector = fed(X[:20_000], 250, rf.OutlierDetector(contamination=0.05, half_life=3000))
    assert np.mean(detector.predict(X[20_000:]) == -1) == pytest.approx(0.05, abs=0.01)
    assert detector.result_.rows_frame().index[0] == 19_750


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"method": "cellwise"}, 'method="cellwise"'),
        ({"support_fraction": 0.9}, "eps or support_fraction"),
        ({"half_life": 0}, "half_life must be"),
        ({"half_life": 50}, "cannot change"),
    ],
)
def test_what_a_stream_cannot_take_is_refused_by_name(rng, options, message):
    X = rng.standard_normal((100, 2))
    with pytest.raises(ValueError, match=message):
        fed(X, 100).set_params(**options).partial_fit(X)


@pytest.mark.parametrize(
    "name", ["format4", "format6", "estimators3-streams", "classes2-estimators4"]
)
def test_a_stored_estimator_takes_more_rows(name):
    _, cases = pickle.loads((Path(__file__).parents[1] / "stored" / f"{name}.pickle").read_bytes())
    models = [m for m, _ in cases if hasattr(m, "partial_fit") and m.result_.method == "adaptive"]
    assert models
    for model in models:
        before = model.set_params(nan_policy="impute", eps=None, support_fraction=None).location_
        assert (model.partial_fit([before + 0.1]).location_ > before).all()

"""The estimators, as scikit-learn's users and tools see them."""

import pickle

import numpy as np
import pandas as pd
import pytest
import sklearn
from sklearn.base import clone
from sklearn.covariance import EmpiricalCovariance
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis
from sklearn.exceptions import NotFittedError
from sklearn.model_selection import GridSearchCV
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler
from sklearn.utils.estimator_checks import parametrize_with_checks

import robcov_fast as rf
from harness.scenarios import draw
from robcov_fast._native import backend

WEIGHTS_DO_NOT_VOTE = {
    "check_sample_weight_equivalence_on_dense_data": "copies of a row vote, and its weight does not"
}


@pytest.fixture
def sample():
    return draw("point_mass", 1000, 6, 0.05)


@pytest.mark.filterwarnings("ignore::robcov_fast.RobcovWarning")
@parametrize_with_checks(
    [
        rf.RobustCovariance(),
        rf.RobustCovariance(half_life=50, bulk="heavy", shrinkage="nonlinear"),
        rf.OutlierDetector(),
        rf.OutlierDetector(nan_policy="omit"),
    ],
    expected_failed_checks=lambda _: WEIGHTS_DO_NOT_VOTE,
)
def test_passes_the_estimator_checks(estimator, check):
    check(estimator)


def test_attributes_mean_what_scikit_learns_do(sample):
    X = sample.X
    ours, theirs = rf.RobustCovariance().fit(X), EmpiricalCovariance().fit(X[~sample.is_bad])
    np.testing.assert_array_equal(ours.support_, ~sample.is_bad)
    for name in ("location_", "covariance_", "precision_"):
        np.testing.assert_allclose(getattr(ours, name), getattr(theirs, name), rtol=1e-7)
    np.testing.assert_allclose(ours.dist_, theirs.mahalanobis(X))
    np.testing.assert_allclose(ours.mahalanobis(X[:3]), ours.dist_[:3])
    assert ours.score(X) == pytest.approx(theirs.score(X))
    assert ours.error_norm(np.eye(6)) == pytest.approx(theirs.error_norm(np.eye(6)))


def test_takes_the_arguments_of_mincovdet(sample):
    estimator = rf.RobustCovariance(store_precision=False, support_fraction=0.98, random_state=None)
    with pytest.warns(rf.RobcovWarning, match="allows 20 rows"):
        estimator.fit(sample.X)
    assert (estimator.support_.sum(), estimator.precision_) == (980, None)
    np.testing.assert_allclose(
        estimator.get_precision() @ estimator.covariance_, np.eye(6), atol=1e-9
    )
    with pytest.raises(ValueError, match="only one"):
        estimator.set_params(eps=0.1).fit(sample.X)


def test_contamination_changes_without_a_new_fit(sample):
    detector = rf.OutlierDetector(contamination="auto")
    with pytest.raises(NotFittedError):
        detector.predict(sample.X)
    np.testing.assert_array_equal(detector.fit_predict(sample.X) == -1, sample.is_bad)
    assert detector.offset_ == -1
    assert (detector.set_params(contamination=0.2).predict(sample.X) == -1).sum() == 200
    with pytest.raises(ValueError, match="contamination must be"):
        detector.set_params(contamination=0.7).predict(sample.X)


def test_works_in_a_pipeline_and_a_grid_search(sample):
    pipeline = make_pipeline(StandardScaler(), rf.OutlierDetector())
    search = GridSearchCV(pipeline, {"outlierdetector__contamination": [0.2, "auto"]})
    assert search.fit(sample.X, np.where(sample.is_bad, -1, 1)).best_score_ > 0.995
    search = GridSearchCV(rf.RobustCovariance(), {"shrinkage": [0.9, None]})
    assert search.fit(sample.X[~sample.is_bad]).best_params_ == {"shrinkage": None}


def test_serves_as_the_covariance_of_a_discriminant(rng):
    y = np.arange(1000) % 2
    X = rng.standard_normal((1000, 3)) + 3 * np.outer(y, [1, 0, 0])
    X[:40, 0] = np.repeat([-300, 300], 20)
    model = LinearDiscriminantAnalysis(solver="lsqr", covariance_estimator=rf.RobustCovariance())
    np.testing.assert_allclose(model.fit(X, y).covariance_, np.eye(3), atol=0.15)


def test_frames_keep_their_names_and_masks_count_as_missing(sample):
    frame = pd.DataFrame(sample.X, columns=list("abcdef"))
    estimator = rf.RobustCovariance().fit(frame)
    assert list(estimator.feature_names_in_) == list(estimator.result_.columns) == list("abcdef")
    with pytest.raises(ValueError, match="feature names"):
        estimator.mahalanobis(frame.iloc[:, ::-1])
    with pytest.raises(ValueError, match="missing value"):
        estimator.fit(np.ma.masked_greater(sample.X, sample.X.max() - 1e-6))


def test_clones_and_pickles(sample):
    detector = rf.OutlierDetector(contamination="auto", eps=0.1).fit(sample.X)
    copies = pickle.loads(pickle.dumps(detector)), clone(detector).fit(sample.X)
    for copy in copies:
        assert copy.get_params() == detector.get_params()
        np.testing.assert_array_equal(
            copy.score_samples(sample.X), detector.score_samples(sample.X)
        )


def test_the_detector_works_with_metadata_routing(rng):
    X = rng.standard_normal((300, 3))
    wanted = rf.OutlierDetector().fit_predict(X)
    with sklearn.config_context(enable_metadata_routing=True):
        np.testing.assert_array_equal(rf.OutlierDetector().fit_predict(X), wanted)


def test_new_rows_get_no_more_threads_than_the_fit(rng, monkeypatch):
    X, asked, context = rng.standard_normal((300, 3)), [], backend.core.Context
    result, detector = rf.fit(X, n_threads=5), rf.OutlierDetector(n_threads=3).fit(X)
    monkeypatch.setattr(backend.core, "Context", lambda n, to: asked.append(n) or context(n, to))
    result.score(X), detector.predict(X), detector.set_params(n_threads=7).predict(X)
    assert asked == [5, 3, 7]


def test_the_estimators_are_listed():
    assert {"OutlierDetector", "RobustCovariance", "RobustImputer", "fit"} <= set(dir(rf))


def test_weights_are_routed(rng):
    X, weights = rng.standard_normal((300, 3)), rng.exponential(size=300)
    with sklearn.config_context(enable_metadata_routing=True):
        scaler = StandardScaler(with_mean=False, with_std=False).set_fit_request(
            sample_weight=False
        )
        model = rf.RobustCovariance().set_fit_request(sample_weight=True)
        make_pipeline(scaler, model).fit(X, sample_weight=weights)
    np.testing.assert_array_equal(model.covariance_, rf.estimate(X, sample_weight=weights))

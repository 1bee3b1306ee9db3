"""RobustImputer, and the new options of the other estimators."""

import numpy as np
import pandas as pd
import pytest
from scipy.stats import multivariate_normal
from sklearn.linear_model import LinearRegression
from sklearn.pipeline import make_pipeline
from sklearn.utils.estimator_checks import parametrize_with_checks

import robcov_fast as rf
from harness.cells import correlated


@pytest.mark.filterwarnings("ignore::robcov_fast.RobcovWarning")
@parametrize_with_checks(
    [rf.RobustImputer(), rf.RobustImputer(method="cellwise")],
    expected_failed_checks=lambda _: {
        "check_sample_weight_equivalence_on_dense_data": "copies of a row vote, and weights do not"
    },
)
def test_the_conventions_of_scikit_learn(estimator, check):
    check(estimator)


@pytest.fixture
def frame(rng):
    X = correlated(rng, 500, 4)[0]
    X[:, 1:][rng.random((500, 3)) < 0.15] = np.nan
    return pd.DataFrame(X, np.arange(500) + 7, list("abcd"))


def test_it_works_in_a_pipeline_and_keeps_labels(frame):
    imputer = rf.RobustImputer().set_output(transform="pandas")
    pipeline = make_pipeline(imputer, LinearRegression()).fit(frame, frame.a)
    assert pipeline.score(frame, frame.a) > 0.999
    pd.testing.assert_frame_equal(imputer.transform(frame), imputer.result_.impute(frame))


@pytest.mark.parametrize("method", ["adaptive", "cellwise"])
def test_the_other_estimators_use_incomplete_rows(frame, method):
    detector = rf.OutlierDetector(method=method, nan_policy="impute", contamination=0.1)
    assert (detector.fit_predict(frame) == -1).mean() == pytest.approx(0.1, abs=0.005)
    model = rf.RobustCovariance(method=method, nan_policy="impute").fit(frame)
    assert np.isfinite(model.dist_).all()
    row = frame[:1].assign(b=np.nan, c=np.nan, d=0.5)
    seen = multivariate_normal(model.location_[::3], model.covariance_[::3, ::3])
    assert model.score(row) == pytest.approx(seen.logpdf(row.to_numpy()[0, ::3]), abs=1e-5)


def test_bounds_hold_the_predictions_alone(rng):
    X = rng.standard_normal((500, 1)) + 0.3 * rng.standard_normal((500, 2))
    X[:100, 0] = np.nan
    filled = rf.RobustImputer(min_value=[0, -9], max_value=1).fit_transform(X)
    np.testing.assert_array_equal(
        filled[:100, 0], rf.RobustImputer().fit_transform(X)[:100, 0].clip(0, 1)
    )
    np.testing.assert_array_equal(filled[~np.isnan(X)], X[~np.isnan(X)])
    for bounds in ({"min_value": [0, 0, 0]}, {"min_value": "0"}, {"min_value": 2, "max_value": 1}):
        with pytest.raises(ValueError, match="min_value must be"):
            rf.RobustImputer(**bounds).fit(X)

"""`RobustDiscriminant`."""

import pickle

import numpy as np
import pytest
from sklearn.datasets import load_breast_cancer, load_digits
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis, QuadraticDiscriminantAnalysis
from sklearn.model_selection import GridSearchCV, cross_val_score
from sklearn.pipeline import make_pipeline
from sklearn.utils.estimator_checks import parametrize_with_checks

import robcov_fast as rf

both = pytest.mark.parametrize("quadratic", [False, True])


@pytest.mark.filterwarnings("ignore::robcov_fast.RobcovWarning")
@parametrize_with_checks([rf.RobustDiscriminant(), rf.RobustDiscriminant(quadratic=True)])
def test_passes_the_estimator_checks(estimator, check):
    check(estimator)


@both
def test_on_corrupt_rows_it_has_the_clean_rows_probabilities(rng, quadratic):
    y = rng.choice(3, 6000, p=[0.6, 0.3, 0.1])
    X = rng.standard_normal((6000, 4)) * (1 + 0.3 * y[:, None]) + y[:, None]
    peer = (QuadraticDiscriminantAnalysis if quadratic else LinearDiscriminantAnalysis)().fit(X, y)
    spoilt = np.r_[X, 100 * rng.standard_normal((600, 4))]
    model = rf.RobustDiscriminant(quadratic).fit(spoilt, np.r_[y, y[:600]])
    assert np.abs(model.predict_proba(X) - peer.predict_proba(X)).mean() < 0.01
    assert not model.support_[6000:].any()
    stored = pickle.dumps(model)
    assert b"robcov_fast._" not in stored
    np.testing.assert_array_equal(pickle.loads(stored).predict_proba(X), model.predict_proba(X))


@both
def test_more_columns_than_a_class_has_rows_and_a_class_of_one(rng, quadratic):
    y, centres = np.r_[np.arange(60) % 3, 3], rng.standard_normal((4, 200))
    model = rf.RobustDiscriminant(quadratic).fit(rng.standard_normal((61, 200)) + centres[y], y)
    assert model.score(rng.standard_normal((61, 200)) + centres[y], y) == 1
    np.testing.assert_allclose(model.predict_proba([[1e300] * 200]).sum(), 1)


@both
def test_real_tables_in_their_own_units(quadratic):
    for load in (load_digits, load_breast_cancer):
        X, y = load(return_X_y=True)
        assert cross_val_score(rf.RobustDiscriminant(quadratic), X, y, cv=3).mean() > 0.9
    units, model = 2.0 ** np.arange(-60, 60, 4), rf.RobustDiscriminant(quadratic)
    wanted = model.fit(X, y).predict_proba(X)
    np.testing.assert_allclose(model.fit(X * units, y).predict_proba(X * units), wanted, atol=1e-6)


@both
@pytest.mark.parametrize("nan_policy", ["omit", "impute"])
def test_holes_and_missing_labels(rng, quadratic, nan_policy):
    y = np.array(["a", "b"], object)[np.arange(600) % 2]
    X = rng.standard_normal((600, 6)) + 4 * (y == "b")[:, None]
    X[rng.random(X.shape) < 0.05] = np.nan
    with pytest.warns(rf.RobcovWarning, match="no label"):
        model = rf.RobustDiscriminant(quadratic, nan_policy=nan_policy).fit(X, [None, *y[1:]])
    assert model.score(X, y) == 1


def test_it_is_tuned_in_a_pipeline(rng):
    y = np.arange(600) % 2
    X = rng.standard_normal((600, 5)) * np.where(y, 3, 1)[:, None]
    pipeline = make_pipeline(rf.RobustPCA(3, bulk="mixed"), rf.RobustDiscriminant())
    search = GridSearchCV(pipeline, {"robustdiscriminant__quadratic": [False, True]}, cv=3)
    assert search.fit(X, y).best_params_ == {"robustdiscriminant__quadratic": True}


def test_one_class_is_refused(rng):
    with pytest.raises(ValueError, match="one class, 'a'"):
        rf.RobustDiscriminant().fit(rng.standard_normal((20, 2)), ["a"] * 20)

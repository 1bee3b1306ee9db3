"""In the scikit-learn classes, columns go by name, and rows by position."""

import pickle

import numpy as np
import pandas as pd
import pytest

import robcov_fast as rf

NAMES = [[400, 500, 600], pd.MultiIndex.from_product([["close"], ["a", "b", "c"]])]
USES = [
    (rf.RobustCovariance, "partial_fit"),
    (rf.RobustCovariance, "mahalanobis"),
    (rf.OutlierDetector, "predict"),
    (rf.RobustImputer, "transform"),
    (rf.RobustPCA, "predict"),
    (rf.RobustDiscriminant, "transform"),
]


@pytest.mark.parametrize("names", NAMES, ids=["integers", "two levels"])
@pytest.mark.parametrize(("kind", "method"), USES)
def test_reordered_columns_are_refused(rng, kind, method, names):
    frame = pd.DataFrame(rng.standard_normal((100, 3)), columns=names)
    call = getattr(pickle.loads(pickle.dumps(kind().fit(frame, np.arange(100) % 2))), method)
    call(frame)
    call(frame.to_numpy())
    with pytest.raises(ValueError, match="same columns in the same order"):
        call(frame.iloc[:, ::-1])


def test_labels_and_weights_go_with_rows_by_position(rng):
    X, y, weights = rng.standard_normal((100, 3)), np.arange(100) % 2, rng.exponential(size=100)
    frame = pd.DataFrame(X, index=rng.permutation(100))
    found = rf.RobustDiscriminant().fit(frame, pd.Series(y)).means_
    np.testing.assert_allclose(found, rf.RobustDiscriminant().fit(X, y).means_)
    found = rf.RobustCovariance().fit(frame, sample_weight=pd.Series(weights)).covariance_
    np.testing.assert_allclose(found, rf.estimate(X, sample_weight=weights))


@pytest.mark.parametrize(
    ("kind", "method", "argument"),
    [
        (rf.OutlierDetector, "fit_predict", "sample_weight"),
        (rf.RobustImputer, "fit_transform", "sample_weight"),
        (rf.RobustDiscriminant, "fit_transform", "y"),
    ],
)
def test_a_column_that_is_named_as_an_argument_is_no_variable(rng, kind, method, argument):
    frame, own = pd.DataFrame(rng.standard_normal((99, 2)), columns=["a", "b"]), np.arange(99) % 3
    found = getattr(kind(), method)(frame.assign(own=own), **{argument: "own"})
    np.testing.assert_array_equal(found, getattr(kind(), method)(frame, **{argument: own}))


@pytest.mark.parametrize("make", [dict, pd.Series])
def test_bounds_and_priors_go_by_name(rng, make):
    frame = pd.DataFrame(rng.standard_normal((99, 2)), columns=["a", "b"])
    priors = make({"y": 0.9, "x": 0.1})
    model = rf.RobustDiscriminant(priors=priors).fit(frame, np.where(frame.a > 0, "x", "y"))
    assert model.priors_.tolist() == [0.1, 0.9]
    frame.loc[::5, "b"] = np.nan
    imputer = rf.RobustImputer(min_value=make({"b": 7.0, "a": -99.0}))
    assert (imputer.fit_transform(frame)[::5, 1] == 7).all()
    with pytest.raises(ValueError, match=r"min_value has labels.*none for 0"):
        imputer.fit(frame.to_numpy())

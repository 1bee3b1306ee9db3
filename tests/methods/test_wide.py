"""With far more columns than rows, the metric is made in the rows' span."""

import pickle

import numpy as np
import pytest

import robcov_fast as rf


@pytest.fixture
def X(rng):
    X = rng.standard_normal((60, 4)) @ rng.standard_normal((4, 121)) + rng.standard_normal(
        (60, 121)
    )
    X[:3] *= 4
    X[:, 5] = 2
    return X


def test_it_agrees_with_the_dense_metric_across_the_switch(core, X, rng):
    wide, dense = rf.fit(X), rf.fit(X[:, :-1])
    assert wide._rule.norm.factor.shape[1] < 61 > dense._rule.norm.diagonal.size == 0
    np.testing.assert_array_equal(wide.support, dense.support)
    assert not wide.support[:3].any()
    np.testing.assert_allclose(wide.covariance, np.cov(X[wide.support].T, bias=True), atol=1e-10)
    np.testing.assert_array_equal(wide.covariance, wide.covariance.T)
    np.testing.assert_allclose(wide.scores, dense.scores, rtol=0.1)
    new = X[10:20] + rng.standard_normal((10, 121)) * (np.arange(121) != 5)
    np.testing.assert_allclose(wide.score(new), dense.score(new[:, :-1]), rtol=0.1)


def test_new_rows_are_flagged_and_explained(X):
    result = pickle.loads(pickle.dumps(rf.fit(X)))
    rows = np.tile(result.location, (4, 1))
    rows[1, 7], rows[2, 5], rows[3, 9] = 1e300, 3, 1e3
    assert result.flag(rows).tolist() == [False, True, True, True]
    assert [next(iter(result.explain(rows, k))) for k in (1, 2, 3)] == [7, 5, 9]
    rows[:, 0] = np.nan
    assert result.flag(rows[[0, 3]], nan_policy="omit").tolist() == [False, True]

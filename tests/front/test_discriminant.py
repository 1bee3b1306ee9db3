"""`RobustDiscriminant`."""

import pickle
import tracemalloc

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


@pytest.mark.parametrize("k", [2, 4])
@pytest.mark.parametrize("has_priors", [False, True])
def test_the_linear_rule_is_lda_of_the_kept_rows(rng, k, has_priors):
    y, priors = rng.integers(k, size=1500), rng.dirichlet([5] * k) if has_priors else None
    X = rng.standard_normal((1500, 5)) + rng.standard_normal((k, 5))[y] + 10
    X[:, 0] = rng.random(1500) < 0.2 + 0.1 * y
    X[:100, 1:], y[:100] = 1000 * rng.standard_normal((100, 4)), 0
    model = rf.RobustDiscriminant(shrinkage=None, priors=priors).fit(X, y)
    X, y = X[model.support_], y[model.support_]
    peer = LinearDiscriminantAnalysis(priors=priors).fit(X, y)
    for name in ("priors_", "means_", "coef_", "intercept_", "explained_variance_ratio_"):
        np.testing.assert_allclose(getattr(model, name), getattr(peer, name), rtol=0.005, atol=1e-4)
    np.testing.assert_allclose(np.abs(model.transform(X)), np.abs(peer.transform(X)), atol=0.02)
    linear = np.squeeze(X @ model.coef_.T + model.intercept_)
    np.testing.assert_allclose(model.decision_function(X), linear, atol=1e-9)
    assert model.set_params(n_components=1).fit_transform(X, y).shape == (len(X), 1)


def test_the_quadratic_rule_has_no_axes_or_coefficients(rng):
    model = rf.RobustDiscriminant(True).fit(rng.standard_normal((60, 2)), np.arange(60) % 2)
    assert not any(hasattr(model, name) for name in ("transform", "fit_transform", "coef_"))


def spectra(rng, y):
    peaks = np.exp(-(((np.linspace(0, 1, 200) - np.linspace(0.1, 0.9, 8)[:, None]) / 0.08) ** 2))
    heights = 1 + 0.1 * rng.standard_normal((len(y), 8)) + 0.8 * np.eye(8)[y]
    return heights @ peaks + 0.001 * rng.standard_normal((len(y), 200))


def twin_gauges(rng, y):
    level = rng.standard_normal(len(y))
    return np.c_[level, level + 0.002 * (rng.standard_normal(len(y)) + 6 * y)]


def doses(rng, y):
    return np.c_[rng.standard_normal((len(y), 4)), 0.01 * y]


def a_sum_that_tells(rng, y):
    parts = rng.standard_normal((len(y), 3))
    return np.c_[parts, parts.sum(axis=1) + 0.1 * y]


@pytest.mark.filterwarnings("ignore::robcov_fast.RobcovWarning")
@both
@pytest.mark.parametrize("make", [spectra, twin_gauges, doses, a_sum_that_tells])
def test_classes_that_differ_where_little_varies_are_told_apart_in_any_units(rng, make, quadratic):
    y, new = np.repeat([0, 1, 2], [8, 15, 40]), np.arange(600) % 3
    X, Z = make(rng, y), make(rng, new)
    units = 2.0 ** rng.integers(-20, 20, X.shape[1])
    guesses = rf.RobustDiscriminant(quadratic).fit(X, y).predict(Z)
    assert np.mean(guesses == new) > 0.9
    scaled = rf.RobustDiscriminant(quadratic).fit((X * units)[::-1, ::-1], y[::-1])
    assert np.mean(scaled.predict((Z * units)[:, ::-1]) == guesses) > 0.995


@pytest.mark.filterwarnings("ignore::robcov_fast.RobcovWarning")
def test_the_quadratic_rule_sees_a_class_s_size_in_wide_data(rng):
    y = np.arange(530) % 2
    X = rng.standard_normal((530, 100)) * (1 + y[:, None])
    assert rf.RobustDiscriminant(True).fit(X[:30], y[:30]).score(X[30:], y[30:]) > 0.95


def test_many_classes_are_predicted_in_blocks(rng):
    y = np.arange(6000) % 3000
    X = 100 * rng.standard_normal((3000, 4))[y] + rng.standard_normal((6000, 4))
    model, rows = rf.RobustDiscriminant().fit(X, y), np.tile(X, (3, 1))
    tracemalloc.start()
    score, peak = model.score(rows, np.tile(y, 3)), tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert score > 0.99
    assert peak < 8 * 18_000 * 3000 / 3


def test_matrices_that_cannot_fit_in_memory_are_refused_at_once():
    with pytest.raises(MemoryError, match="50,000 classes in 5,000 columns"):
        rf.RobustDiscriminant(True).fit(
            np.broadcast_to(0.0, (100_000, 5000)), np.arange(100_000) // 2
        )


@pytest.mark.parametrize(
    "options",
    [{"priors": [1]}, {"priors": [-1, 2]}, {"priors": "ab"}, {"n_components": 2}],
    ids=str,
)
def test_bad_priors_and_counts_are_named(rng, options):
    with pytest.raises(ValueError, match=next(iter(options))):
        rf.RobustDiscriminant(**options).fit(rng.standard_normal((20, 3)), np.arange(20) % 2)


def test_the_quadratic_rule_drops_what_only_all_classes_show_to_be_corrupt(rng):
    X, y = load_digits(return_X_y=True)
    order, is_bad = rng.permutation(len(X)), rng.random((120, 64)) < 0.2
    X, y = X[order], y[order]
    X[:120] += is_bad * rng.choice([-8, 8], is_bad.shape) * X.std(axis=0)
    model = rf.RobustDiscriminant(True).fit(X[:1200], y[:1200])
    assert model.support_[:120].mean() < 0.03
    assert model.score(X[1200:], y[1200:]) > 0.97


@pytest.mark.parametrize("d", [1, 2, 10])
@pytest.mark.parametrize("width", [2.5, 30])
def test_a_wide_class_keeps_its_variance(rng, d, width):
    y = np.arange(5000) % 5
    X = rng.standard_normal((5000, d)) * np.where(y == 0, width, 1)[:, None]
    found = rf.RobustDiscriminant(True).fit(X, y).covariance_[0].diagonal()
    np.testing.assert_allclose(found, X[y == 0].var(axis=0), rtol=0.05)

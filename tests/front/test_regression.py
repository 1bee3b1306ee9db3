"""RobustRegression: right on spoilt rows, near least squares on good ones, and honest."""

import pickle

import dask.array as da
import numpy as np
import pandas as pd
import pytest
from sklearn.linear_model import LinearRegression
from sklearn.utils.estimator_checks import parametrize_with_checks

import robcov_fast as rf
from harness.regressions import SPOILS
from with_gil import pl

N = 300


@pytest.mark.filterwarnings("ignore::robcov_fast.RobcovWarning")
@parametrize_with_checks(
    [rf.RobustRegression(), rf.RobustRegression(False, nan_policy="omit")],
    expected_failed_checks=lambda _: {
        "check_sample_weight_equivalence_on_dense_data": "copies of a row vote, and weights do not"
    },
)
def test_passes_the_estimator_checks(estimator, check):
    check(estimator)


def gaussian(rng, n=N, d=3):
    return rng.standard_normal((n, d))


def levels(rng):
    """Thirty, from a quarter of the rows down to one, each with a large effect."""
    shares = 1 / np.arange(1, 31)
    labels = np.r_[np.arange(30), rng.choice(30, N - 30, p=shares / shares.sum())]
    return np.c_[np.eye(30)[labels][:, 1:] * rng.normal(0, 10, 29), gaussian(rng, d=1)]


PREDICTORS = {
    "gaussian": gaussian,
    "few rows": lambda rng: gaussian(rng, 30),
    "skewed": lambda rng: np.exp(gaussian(rng)),
    "powers": lambda rng: gaussian(rng, d=1) ** [1, 2, 3],
    "levels": levels,
    "binary": lambda rng: 5.0 * (rng.random((N, 20)) < 0.4),
    "counts": lambda rng: 5.0 * rng.poisson([0.03, 0.3, 3], (N, 3)),
}


def trials(rng, make, count=150, **options):
    """Coverage at 95%, and the squared error over that of least squares on the good rows.

    The worst twentieth of each is left out: now and then the start drops a group of good rows.
    """
    held, errors = [], []
    for _ in range(count):
        X, y, good, weights = make(rng)
        model = rf.RobustRegression(**options).fit(X, y, weights)
        plain = LinearRegression(**options).fit(
            X[good], y[good], None if weights is None else weights[good]
        )
        held.append(abs(model.coef_ - 1) <= 1.96 * model.standard_errors_)
        errors.append(
            [np.square((m.coef_ - 1) * X[good].std(axis=0)).sum() for m in (model, plain)]
        )
    ours, best = np.sort(errors, axis=0)[: -count // 20].mean(axis=0)
    return np.mean(held), ours / best


@pytest.mark.filterwarnings("ignore::robcov_fast.RobcovWarning")
@pytest.mark.parametrize("name", PREDICTORS)
def test_on_good_rows_it_is_near_least_squares_and_its_errors_are_honest(rng, name):
    def make(rng):
        X = PREDICTORS[name](rng)
        return X, X.sum(axis=1) + rng.standard_normal(len(X)), slice(None), None

    coverage, loss = trials(rng, make)
    assert 0.9 < coverage < 0.99
    assert loss < 1.8


@pytest.mark.filterwarnings("ignore:The regression gives no weight")
@pytest.mark.parametrize("name", SPOILS)
def test_bad_rows_change_neither_its_accuracy_nor_its_honesty(rng, name):
    def make(rng):
        X = gaussian(rng, d=5)
        y = X.sum(axis=1) + rng.standard_normal(N)
        X[:45], y[:45] = SPOILS[name](rng, X[:45], y[:45])
        return X, y, slice(45, None), None

    coverage, loss = trials(rng, make)
    assert 0.9 < coverage < 0.99
    assert loss < 1.5


@pytest.mark.filterwarnings("ignore:The regression gives no weight")
@pytest.mark.parametrize("kind", ["heavy tails", "uneven variance", "weights", "no intercept"])
def test_its_errors_are_honest_beyond_the_textbook_case(rng, kind):
    def make(rng):
        X, errors = gaussian(rng), rng.standard_t(3 if kind == "heavy tails" else 1000, N)
        errors *= (1 + abs(X[:, 0])) ** (kind == "uneven variance")
        weights = rng.exponential(size=N) if kind == "weights" else None
        return X + 1, X.sum(axis=1) + 3 + errors, slice(None), weights

    coverage, loss = trials(rng, make, 300, fit_intercept=kind != "no intercept")
    assert 0.88 < coverage < 0.99
    assert loss < 1.5


@pytest.mark.parametrize("signs", [[1], [-1, 1]])
def test_bad_responses_are_found_with_three_rows_a_predictor(rng, signs):
    X = gaussian(rng, 600, 200)
    y = X.mean(axis=1) + rng.standard_normal(600)
    y[:60] += 8 * rng.choice(signs, 60)
    model = rf.RobustRegression().fit(X, y)
    assert model.support_[:60].sum() <= 3
    assert model.scale_ == pytest.approx(1, abs=0.2)


def test_a_response_that_is_mostly_zero_keeps_its_other_values(rng):
    X = gaussian(rng, 1000)
    y = np.round(X[:, 0] + rng.standard_normal(1000)).clip(0)
    model = rf.RobustRegression().fit(X, y)
    assert model.coef_[0] == pytest.approx(LinearRegression().fit(X, y).coef_[0], rel=0.2)


@pytest.mark.parametrize("threshold", [2.5, 3.5])
def test_the_rare_level_of_a_response_is_no_outlier(rng, threshold):
    X = gaussian(rng, 1000)
    y = 1.0 * (X.sum(axis=1) + rng.standard_normal(1000) > threshold)
    model = rf.RobustRegression().fit(X, y)
    np.testing.assert_allclose(model.coef_, LinearRegression().fit(X, y).coef_, rtol=0.15)


def test_a_cluster_that_lies_just_off_the_plane_does_not_return(rng):
    def make(rng):
        X, errors = gaussian(rng), rng.standard_normal(N)
        X[:42], errors[:42] = 0.3 * X[:42] + [5, 0, 0], 0.3 * errors[:42] + 3
        return X, X.sum(axis=1) + errors, slice(42, None), None

    assert trials(rng, make, 40)[1] < 1.5


@pytest.mark.parametrize("name", ["binary", "levels"])
def test_bad_responses_are_found_among_dummies(rng, name):
    X = PREDICTORS[name](rng)
    y = X.sum(axis=1) + rng.standard_normal(N)
    is_bad = (np.arange(N) % 9 == 0) & (np.arange(N) > 30) & (X[:, 2:29] == 0).all(axis=1)
    is_bad |= (np.arange(N) % 9 == 0) & (name == "binary")
    model = rf.RobustRegression().fit(X, y + 10 * is_bad)
    assert not model.support_[is_bad].any()
    assert model.scale_ == pytest.approx(1, abs=0.15)


@pytest.mark.parametrize("slip", [1, 1e6])
def test_a_bad_response_does_not_take_its_level_along(rng, slip):
    X = np.c_[np.eye(40)[np.arange(N) % 40], 100 * gaussian(rng, d=1)]
    y = X @ np.r_[rng.normal(0, 10, 40), 1] + 0.01 * rng.standard_normal(N)
    model = rf.RobustRegression(fit_intercept=False).fit(X, y + slip * (np.arange(N) < 10))
    assert not model.support_[:10].any()
    assert np.abs(model.predict(X) - y).max() < 0.06


@pytest.mark.parametrize("name", PREDICTORS)
@pytest.mark.parametrize("slips", [0, 3])
def test_an_exact_fit_is_exact(rng, name, slips):
    X = PREDICTORS[name](rng)
    rows = np.flatnonzero((X[:, :-1] == 0).all(axis=1) | (name != "levels"))[:slips]
    y = X.sum(axis=1) + 4
    y[rows] += 50
    model = rf.RobustRegression().fit(X, y)
    np.testing.assert_allclose([*model.coef_, model.intercept_ / 4], 1, atol=1e-8)
    assert not model.support_[rows].any()
    assert model.support_.mean() > 0.85
    assert max(model.scale_, *model.standard_errors_) < 1e-8


def test_slips_in_the_base_level_of_an_exact_fit_cost_no_other_level(rng):
    for _ in range(30):
        X = levels(rng)
        y = X.sum(axis=1)
        y[np.flatnonzero((X[:, :-1] == 0).all(axis=1))[:3]] += 50
        np.testing.assert_allclose(rf.RobustRegression().fit(X, y).coef_, 1, atol=1e-8)


def test_collinear_columns_share_a_slope_whose_error_is_infinite(rng):
    X, groups = gaussian(rng), np.eye(3)[np.arange(N) % 3]
    y = X.sum(axis=1) + groups @ [0, 5, 9] + rng.standard_normal(N)
    wide = np.c_[X, X[:, 0], np.full(N, 0.1), groups]
    model, narrow = (rf.RobustRegression().fit(A, y) for A in (wide, np.c_[X, groups[:, 1:]]))
    np.testing.assert_allclose(
        model.predict(wide), narrow.predict(np.c_[X, groups[:, 1:]]), atol=0.03
    )
    assert np.flatnonzero(np.isfinite(model.standard_errors_)).tolist() == [1, 2]
    assert [model.coef_[3], model.coef_[4]] == pytest.approx([model.coef_[0], 0])


@pytest.mark.parametrize("shape", [(2, 1), (4, 3), (20, 50)])
def test_too_few_rows_are_interpolated_and_nothing_is_claimed(rng, shape):
    X, y = rng.standard_normal(shape), rng.standard_normal(shape[0])
    model = rf.RobustRegression().fit(X, y)
    np.testing.assert_allclose(model.predict(X)[model.support_], y[model.support_], atol=1e-8)
    assert np.isnan(model.scale_)
    assert np.isinf(model.standard_errors_).all()


@pytest.mark.parametrize("value", [0, 0.1])
def test_a_constant_response_has_no_slope(rng, value):
    model = rf.RobustRegression().fit(gaussian(rng), np.full(N, value))
    assert [*model.coef_, model.intercept_] == pytest.approx([0, 0, 0, value])
    assert model.support_.mean() > 0.98


@pytest.mark.parametrize("kind", ["pandas", "polars", "dask", "lists", "order", "units", "gaps"])
def test_the_form_of_the_data_does_not_matter(rng, kind):
    X, weights = np.c_[gaussian(rng), np.arange(N) % 7 == 0], rng.integers(1, 4, N)
    y, order, units = X.sum(axis=1) + rng.standard_normal(N), rng.permutation(N), np.ones(4)
    X[:9, 0] *= 1e200
    wanted = rf.RobustRegression().fit(X, y, weights)
    named = dict(zip("abcdyw", [*X.T, y, weights], strict=True))
    units = np.array([1e-50, 1e50, -1, 3]) if kind == "units" else units
    arguments = {
        "pandas": lambda: (pd.DataFrame(named), "y", "w"),
        "polars": lambda: (pl.DataFrame(named), "y", "w"),
        "dask": lambda: (da.from_array(X, 70), da.from_array(y, 70), weights),
        "lists": lambda: (X.tolist(), y.tolist(), weights.tolist()),
        "order": lambda: (X[order], y[order], weights[order]),
        "units": lambda: (X * units + [0, 0, 1e6, 2], y, 1e-90 * weights),
        "gaps": lambda: (
            np.r_[X, X[:2] + np.inf, X[:1]],
            np.r_[y, 0, 0, np.nan],
            [*weights, 0, 0, 1],
        ),
    }[kind]()
    found = pickle.loads(pickle.dumps(rf.RobustRegression(nan_policy="omit").fit(*arguments)))
    np.testing.assert_allclose(found.coef_ * units, wanted.coef_, rtol=1e-6)
    np.testing.assert_allclose(found.standard_errors_ * abs(units), wanted.standard_errors_, 1e-6)
    assert found.support_.sum() == wanted.support_.sum() == N - 9


def test_bad_input_is_named(rng):
    X, y = gaussian(rng), rng.standard_normal(N)
    for options, arguments, message in [
        ({}, (X, np.r_[y[1:], np.nan]), "row 299, column 'y'"),
        ({}, (X, y[1:]), "each of the 300 rows"),
        ({"nan_policy": "impute"}, (X, y), "RobustImputer"),
        ({}, (X, y, np.arange(N) == 0), "at least 2"),
        ({}, (X, np.c_[y, y]), "1d array"),
    ]:
        with pytest.raises(ValueError, match=message):
            rf.RobustRegression(**options).fit(*arguments)


def test_a_large_loss_is_not_silent(rng):
    X = gaussian(rng)
    with pytest.warns(rf.RobcovWarning, match="no weight to 90 of 300 rows"):
        rf.RobustRegression().fit(X, X[:, 0] + rng.standard_normal(N) + 50 * (np.arange(N) < 90))

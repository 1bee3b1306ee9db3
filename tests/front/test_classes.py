"""`fit_classes`."""

import pickle

import dask.array as da
import numpy as np
import pandas as pd
import pytest
from sklearn.datasets import load_digits

import robcov_fast as rf
from harness.cells import correlated
from harness.scenarios import directions, distortion
from with_gil import pl


def labelled(rng, n=1500, d=8, k=5, apart=6):
    labels, centres = np.arange(n) % k, apart * rng.standard_normal((k, d))
    residuals, truth = correlated(rng, n, d)
    return residuals + centres[labels], labels, centres, truth


@pytest.mark.parametrize("weighted", [False, True])
def test_it_gives_the_kept_rows_means_and_pooled_covariance(rng, weighted):
    X, labels, _, _ = labelled(rng)
    X[:100] += 40 * rng.standard_normal((100, 8))
    given = rng.exponential(size=1500) if weighted else np.ones(1500)
    result = rf.fit_classes(X, labels, sample_weight=given if weighted else None)
    np.testing.assert_array_equal(result.weights, given * (np.arange(1500) >= 100))
    shares = result.weights * (labels == np.arange(5)[:, None])
    means = shares @ X / shares.sum(axis=1, keepdims=True)
    np.testing.assert_allclose(result.locations, means)
    residuals = X - means[labels]
    freedom = (shares.sum(axis=1) - (shares**2).sum(axis=1) / shares.sum(axis=1)).sum()
    np.testing.assert_allclose(
        result.covariance, (residuals.T * result.weights) @ residuals / freedom
    )
    apart = X[:, None] - means
    squares = np.einsum("nki,ij,nkj->nk", apart, result.precision, apart)
    others = np.where(labels[:, None] == np.arange(5), np.inf, squares).min(axis=1)
    np.testing.assert_allclose(result.margins, squares[np.arange(1500), labels] - others, rtol=1e-3)
    np.testing.assert_array_equal(result.nearest, squares.argmin(axis=1))


def test_margins_find_mislabelled_rows(rng):
    X, labels, _, _ = labelled(rng, 3000, 40, 20, apart=0.5)
    given = np.where(np.arange(3000) < 200, (labels + 7) % 20, labels)
    result = rf.fit_classes(X, given)
    assert np.mean((result.margins > 0) == (given != labels)) > 0.995
    assert np.mean(result.nearest[:200] == labels[:200]) > 0.98


def test_a_backdoor_in_a_third_of_one_class_goes(rng):
    labels = np.arange(4000) % 20
    X = rng.standard_normal((4000, 50)) + 3 * rng.standard_normal((20, 50))[labels]
    is_bad = (labels == 0) & (np.arange(4000) < 1300)
    X[is_bad] += 12 * directions(rng, 50, 1)
    result = rf.fit_classes(X, labels)
    np.testing.assert_array_equal(result.support, ~is_bad)
    np.testing.assert_allclose(result.locations[0], X[(labels == 0) & ~is_bad].mean(axis=0))


@pytest.mark.parametrize("width", [4, 1e6])
def test_a_class_is_no_foreign_group_and_cannot_spoil_the_others(rng, width):
    X, labels, centres, truth = labelled(rng, 2000, 8, 20)
    X[labels == 3] = centres[3] + width * rng.standard_normal((100, 8))
    X[3] = 1e12
    result = rf.fit_classes(X, labels)
    assert np.flatnonzero(~result.support).tolist() == [3]
    np.testing.assert_array_equal(result.support, result.scores <= 1)
    assert distortion(result.covariance, truth) < 1.5


def test_tied_columns_do_not_cost_a_digit_its_rows():
    X, labels = load_digits(return_X_y=True)
    result = rf.fit_classes(X, labels)
    assert min(np.bincount(labels, result.support) / np.bincount(labels)) > 0.8
    assert np.mean(result.nearest == labels) > 0.95


def test_thousands_of_small_classes(rng):
    labels = np.repeat(np.arange(4000), rng.integers(1, 4, 4000))
    residuals, truth = correlated(rng, len(labels), 6)
    X = residuals + 100 * rng.standard_normal((4000, 6))[labels]
    result = rf.fit_classes(X, labels)
    assert result.support.mean() > 0.999
    assert distortion(result.covariance, truth) < 0.1
    new = correlated(rng, 4000, 6)[0] + (X - residuals)[np.unique(labels, return_index=True)[1]]
    assert np.mean(result.p_value(new) < 0.05) == pytest.approx(0.05, abs=0.025)


def test_new_rows_are_scored_by_their_nearest_class(rng):
    X, labels, centres, _ = labelled(rng, 3000)
    result = rf.fit_classes(X[:1500], labels[:1500])
    np.testing.assert_array_equal(result.score(X[:1500]), result.scores)
    np.testing.assert_array_equal(result.predict(X[1500:]), labels[1500:])
    assert np.mean(result.p_value(X[1500:]) < 0.05) == pytest.approx(0.05, abs=0.02)
    assert result.flag([centres[0], centres[:2].mean(axis=0), [1e300] * 8]).tolist() == [0, 1, 1]


@pytest.mark.parametrize("make", [pd.DataFrame, pl.DataFrame])
def test_text_labels_come_from_a_frame_and_go_back_to_one(rng, make):
    X, labels, _, _ = labelled(rng, 300, 2, 3, apart=30)
    names = [None, *np.array(["oak", "ash", "elm"])[labels[1:]].tolist()]
    with pytest.warns(rf.RobcovWarning, match="1 of the rows have no label"):
        result = rf.fit_classes(make({"x": X[:, 0], "tree": names, "y": X[:, 1]}), "tree")
    assert (result.classes.tolist(), result.columns) == (["ash", "elm", "oak"], ("x", "y"))
    rows = pickle.loads(pickle.dumps(result)).rows_frame()
    assert list(rows["nearest"]) == ["oak", *names[1:]]
    assert (rows["reason"][0], np.isnan(rows["margin"][0])) == ("absent", True)
    assert "pooled over 3 classes" in repr(result)


@pytest.mark.parametrize("nan_policy", ["raise", "omit", "impute"])
@pytest.mark.parametrize(
    "options",
    [
        {},
        {"bulk": "gaussian", "shrinkage": 0.01},
        {"bulk": "heavy", "shrinkage": "nonlinear"},
        {"bulk": "mixed", "eps": 0.1},
        {"method": "cellwise"},
        {"method": "exact", "eps": 0.02},
    ],
    ids=str,
)
def test_every_option_of_fit_works(rng, options, nan_policy):
    X, labels, centres, truth = labelled(rng, d=4)
    X, labels = np.c_[X, np.ones(1500)], np.r_[labels[:-1], 9]
    X[20:-1][rng.random((1479, 5)) < 0.03 * (nan_policy != "raise")] = np.nan
    X[:10, :4] += 300
    if options.get("method") == "exact" and nan_policy == "impute":
        with pytest.raises(ValueError, match="cannot impute"):
            rf.fit_classes(X, labels, nan_policy=nan_policy, **options)
        return
    result = rf.fit_classes(X, labels, nan_policy=nan_policy, **options)
    assert (result.support[:10].any(), result.support[-1]) == (False, True)
    assert np.abs(result.locations[:5, :4] - centres).max() < 0.3
    assert distortion(result.covariance[:4, :4], truth) < 0.4
    np.testing.assert_array_equal(np.isnan(result.margins), result.reasons == "missing")
    assert np.isfinite(result.score(X, nan_policy=nan_policy)).all()


def test_maps_dask_arrays_and_threads_give_the_same_answer(rng, tmp_path):
    X, labels, _, _ = labelled(rng, 20_000)
    np.save(tmp_path / "X.npy", X)
    wanted = rf.fit_classes(X, labels, n_threads=1).covariance
    for given in (X, np.load(tmp_path / "X.npy", mmap_mode="r"), da.from_array(X, 6000)):
        np.testing.assert_array_equal(rf.fit_classes(given, labels, n_threads=3).covariance, wanted)


def test_bad_input_is_named(rng):
    X, labels, _, _ = labelled(rng, 50)
    for call, message in [
        (lambda: rf.fit_classes(X, labels[1:]), "one label for each of the 50 rows"),
        (lambda: rf.fit_classes(X, np.arange(50)), "No class has 2"),
        (lambda: rf.fit_classes(X, [None] * 50), "every label is missing"),
        (lambda: rf.fit_classes(X * [1, np.nan, *[1] * 6], labels), "row 0, column 1"),
        (lambda: rf.fit_classes(X, labels, assume_centered=True), "assume_centered"),
        (lambda: rf.fit(X, labels), r"use fit_classes\(X, labels\)"),
    ]:
        with pytest.raises((ValueError, TypeError), match=message):
            call()

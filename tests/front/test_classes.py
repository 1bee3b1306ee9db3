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


@pytest.mark.parametrize("weighted", [False, True])
def test_a_margin_is_that_of_a_fit_without_the_row(rng, weighted):
    X, labels, _, _ = labelled(rng, 120, 4, 3, apart=1)
    given = rng.uniform(1, 2, 120) if weighted else np.ones(120)
    result = rf.fit_classes(X, labels, bulk="mixed", sample_weight=given)
    for i in np.flatnonzero(result.support)[:10]:
        others = rf.fit_classes(
            X, labels, bulk="mixed", sample_weight=given * (np.arange(120) != i)
        )
        apart = X[i] - others.locations
        squares = np.einsum("ki,ij,kj->k", apart, others.precision, apart)
        wanted = squares[labels[i]] - np.delete(squares, labels[i]).min()
        assert result.margins[i] == pytest.approx(wanted, rel=0.04, abs=0.05)


@pytest.mark.parametrize(("sizes", "d"), [([10] * 4, 1000), ([6, 12, 40], 400), ([3] * 20, 200)])
def test_wrong_labels_are_doubted_in_wide_data(rng, sizes, d):
    truth = np.repeat(np.arange(len(sizes)), sizes)
    X = 17 * directions(rng, d, len(sizes))[truth] + rng.standard_normal((len(truth), d))
    labels = np.r_[1, truth[1:-1], 0]
    doubted = rf.fit_classes(X, labels).margins > 0
    assert doubted[[0, -1]].all()
    assert doubted[1:-1].sum() <= 1


@pytest.mark.filterwarnings("ignore::robcov_fast.RobcovWarning")
@pytest.mark.parametrize(
    ("n", "d", "k"), [(2000, 10, 8), (110, 100, 5), (90, 400, 9), (900, 30, 300)]
)
def test_limits_hold_new_good_rows_at_any_shape_and_flag_those_of_no_class(rng, n, d, k):
    rates = []
    for _ in range(6):
        centres, labels = 5 * rng.standard_normal((k, d)), np.arange(n + 1000) % k
        noise = rng.standard_normal((n + 1000, d))
        result = rf.fit_classes((centres[labels] + noise)[:n], labels[:n])
        new, far = (centres[labels[n:]] + size * noise[n:] for size in (1, 1 + 8 / np.sqrt(d)))
        rates.append([result.flag(new), result.p_value(new) < 0.1, result.flag(far)])
    flagged, small, found = np.mean(rates, axis=(0, 2))
    assert flagged < 0.015
    assert 0.04 < small < 0.15
    assert found > 0.9


@pytest.mark.parametrize(
    "options",
    [
        {},
        {"bulk": "heavy"},
        {"bulk": "mixed", "shrinkage": "nonlinear"},
        {"nan_policy": "impute"},
        {"method": "cellwise"},
        {"sample_weight": np.linspace(1, 3, 500)},
    ],
    ids=str,
)
def test_one_class_is_a_plain_fit(rng, options):
    X = correlated(rng, 500, 4)[0]
    X[:, 0], X[:, 1] = np.exp(X[:, 0] / 3), (3 * X[:, 1]).round()
    X[:25] += 100
    X[rng.random(X.shape) < 0.1 * ("nan_policy" in options)] = np.nan
    wanted, found = rf.fit(X, **options), rf.fit_classes(X, np.zeros(500), **options)
    np.testing.assert_array_equal(found.support, wanted.support)
    np.testing.assert_allclose(found.locations[0], wanted.location, atol=0.02)
    assert distortion(found.covariance, wanted.covariance) < 0.01  # the divisor is n - 1


def test_weights_do_not_buy_planted_rows_into_a_class(rng):
    X, labels, centres, _ = labelled(rng, 900, 4, 3, apart=20)
    is_bad = (labels == 0) & (np.arange(900) < 135)
    X[is_bad] += 12
    with pytest.warns(rf.RobcovWarning, match="of the sample_weight"):
        result = rf.fit_classes(X, labels, sample_weight=np.where(is_bad, 1000, 1))
    np.testing.assert_allclose(result.locations, centres, atol=0.3)


def test_holes_that_another_cell_decides_do_not_bias_the_locations(rng):
    labels = np.arange(3000) % 3
    residuals = rng.standard_normal((3000, 1)) + 0.2 * rng.standard_normal((3000, 3))
    X = residuals + 5 * labels[:, None]
    X[residuals[:, 1] * (labels - 0.5) > 0, 0] = np.nan
    result = rf.fit_classes(X, labels, nan_policy="impute")
    np.testing.assert_allclose(result.locations[:, 0], [0, 5, 10], atol=0.15)
    assert result.covariance[0, 0] == pytest.approx(1.04, abs=0.15)


def test_a_class_without_a_complete_row_is_nowhere(rng):
    X, labels, centres, _ = labelled(rng, 300, 3, 3, apart=30)
    X[labels == 1, 2] = np.nan
    with pytest.warns(rf.RobcovWarning, match="Class 1 has no complete row"):
        result = pickle.loads(pickle.dumps(rf.fit_classes(X, labels, nan_policy="omit")))
    assert np.isnan(result.locations).any(axis=1).tolist() == [False, True, False]
    assert result.flag([centres[0], centres[::2].mean(axis=0)]).tolist() == [False, True]
    with pytest.raises(ValueError, match="Class 1 has no complete row"):
        rf.RobustDiscriminant(nan_policy="omit").fit(X, labels)


def test_one_noisy_column_of_one_class_stays_out_of_the_pooled_variance(rng):
    labels = np.arange(3000) % 20
    X = rng.standard_normal((3000, 60)) + 5 * rng.standard_normal((20, 60))[labels]
    X[labels == 0, 0] += 100 * rng.standard_normal(150)
    assert rf.fit_classes(X, labels).covariance[0, 0] < 1.3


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


@pytest.mark.parametrize("n_threads", [1, 3])
def test_the_nearest_of_hundreds_of_classes_is_found(rng, n_threads):
    labels = np.arange(6000) % 600
    X = 2 * rng.standard_normal((600, 4))[labels] + rng.standard_normal((6000, 4))
    result, new = rf.fit_classes(X, labels, n_threads=n_threads), rng.standard_normal((300, 4))

    def squares(rows):
        gaps = rows[:, None] - result.locations
        return np.einsum("ijk,kl,ijl->ij", gaps, result.precision, gaps)

    assert np.mean(result.predict(new) == squares(new).argmin(axis=1)) > 0.95
    to_each = squares(X[:600])
    to_own = to_each.diagonal() * (10 / 9) ** 2  # as if the row were not in its class's mean
    np.fill_diagonal(to_each, np.inf)
    assert np.median(abs(result.margins[:600] - (to_own - to_each.min(axis=1)))) < 0.1

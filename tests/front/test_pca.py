"""`RobustPCA`."""

import pickle

import numpy as np
import pandas as pd
import pytest
from scipy.linalg import subspace_angles
from sklearn.decomposition import PCA
from sklearn.utils.estimator_checks import parametrize_with_checks

import robcov_fast as rf
from harness.scenarios import directions
from robcov_fast._methods.components.limits import left_out


def low_rank(rng, n, d, signal=1):
    basis = directions(rng, d, 4) * np.sqrt(d)
    return signal * rng.standard_normal((n, 3)) * [3, 2, 1] @ basis[:3] + rng.standard_normal(
        (n, d)
    ), basis


@pytest.mark.filterwarnings("ignore::robcov_fast.RobcovWarning")
@parametrize_with_checks([rf.RobustPCA(), rf.RobustPCA(1, bulk="mixed", nan_policy="impute")])
def test_passes_the_estimator_checks(estimator, check):
    check(estimator)


@pytest.mark.parametrize(("n", "d"), [(1000, 20), (150, 200), (60, 1000)])
@pytest.mark.parametrize("kind", ["group", "scattered"])
def test_it_is_the_pca_of_the_good_rows(rng, n, d, kind):
    (X, basis), m = low_rank(rng, n, d), n // 10
    X[:m] += 8 * basis[3] if kind == "group" else 30 * rng.standard_normal((m, d))
    before, model, peer = X.copy(), rf.RobustPCA(3).fit(X), PCA(3, svd_solver="full").fit(X[m:])
    np.testing.assert_array_equal(X, before)
    np.testing.assert_array_equal(model.support_, np.arange(n) >= m)
    for name in ("components_", "mean_", "explained_variance_", "explained_variance_ratio_"):
        np.testing.assert_allclose(getattr(model, name), getattr(peer, name), atol=1e-8)
    scores = model.transform(X)
    np.testing.assert_allclose(scores, peer.transform(X), atol=1e-6)
    off = np.linalg.norm(X - model.inverse_transform(scores), axis=1)
    np.testing.assert_allclose(model.orthogonal_distances(X), off)
    np.testing.assert_allclose(
        model.score_distances(X) ** 2, scores**2 @ (1 / model.explained_variance_)
    )
    assert (pickle.loads(pickle.dumps(model)).predict(X[:m]) == -1).all()


@pytest.mark.parametrize(("n", "d"), [(40, 10), (2000, 10), (200, 100), (50, 2000)])
@pytest.mark.parametrize("signal", [0, 1])
def test_the_limits_hold_for_new_rows(rng, n, d, signal):
    rates = []
    for _ in range(max(3, 1200 // n)):
        X = low_rank(rng, n + 500, d, signal)[0]
        model, new = rf.RobustPCA(3, level=0.95).fit(X[:n]), X[n:]
        within, off = model.score_distances(new), model.orthogonal_distances(new)
        rates.append([np.mean(within > model.score_limit_), np.mean(off > model.orthogonal_limit_)])
    # From 50 rows of 2,000 columns the rates are 0.017 to 0.08, with an error of a fifth here.
    low, high = (0.015, 0.075) if d < n else (0.005, 0.115)
    assert low < np.mean(rates, axis=0).min() <= np.mean(rates, axis=0).max() < high


@pytest.mark.parametrize("shape", [(500, 10), (40, 300)])
def test_components_are_counted_by_share_and_by_rank(rng, shape):
    X = rng.standard_normal((shape[0], 3)) * [3, 2, 1] @ directions(rng, shape[1], 3) + 1000
    shares = np.cumsum((model := rf.RobustPCA(bulk="mixed").fit(X)).explained_variance_ratio_)
    assert model.n_components_ == 3
    assert (model.orthogonal_distances(X) <= model.orthogonal_limit_).all()
    assert rf.RobustPCA(shares[0] + 0.01, bulk="mixed").fit(X).n_components_ == 2
    every = rf.RobustPCA(min(shape), bulk="mixed", whiten=True).fit(X)
    np.testing.assert_allclose(
        every.components_ @ every.components_.T, np.eye(min(shape)), atol=1e-9
    )
    np.testing.assert_allclose(every.inverse_transform(every.transform(X)), X)
    assert every.predict([X.mean(axis=0), X.mean(axis=0) + every.components_[3]]).tolist() == [
        1,
        -1,
    ]
    for wrong in (-1, 1.0, 2.5, "all", min(shape) + 1):
        with pytest.raises((ValueError, TypeError), match=r"n_components.* must be"):
            rf.RobustPCA(wrong).fit(X)


@pytest.mark.parametrize("wanted", [2, 0.9, "mle"])
def test_it_has_the_whitening_and_the_likelihood_of_scikit_learn(rng, wanted):
    X = low_rank(rng, 300, 12)[0]
    model = rf.RobustPCA(wanted, whiten=True).fit(X)
    peer = PCA(wanted, svd_solver="full").fit(X[model.support_])
    np.testing.assert_allclose(
        model.transform(X), peer.transform(X) / peer.explained_variance_**0.5
    )
    np.testing.assert_allclose(model.singular_values_, peer.singular_values_)
    np.testing.assert_allclose(model.score_samples(X), peer.score_samples(X))
    np.testing.assert_allclose(model.get_covariance(), peer.get_covariance())
    np.testing.assert_allclose(model.get_precision(), peer.get_precision())


@pytest.mark.parametrize(("n", "d"), [(500, 6), (30, 25), (20, 100)])
def test_columns_in_unlike_units_keep_their_rank(rng, n, d):
    X = np.c_[rng.standard_normal((n, d)) * np.geomspace(1e-3, 1e7, d), np.full(n, 1.7e12)]
    model = rf.RobustPCA(bulk="mixed").fit(X)
    kept = X[model.support_, :d]
    wanted = np.linalg.svd(kept - kept.mean(axis=0))[1][: len(kept) - 1] ** 2 / (len(kept) - 1)
    np.testing.assert_allclose(model.explained_variance_, wanted, rtol=1e-3)
    assert n < d or model.orthogonal_limit_ < 1


@pytest.mark.filterwarnings("ignore::robcov_fast.RobcovWarning")
@pytest.mark.parametrize("d", [30, 45, 49, 50, 52, 60, 200])
@pytest.mark.parametrize("wanted", [None, 0.95])
def test_the_limits_hold_when_most_components_are_kept(rng, d, wanted):
    rates = []
    for _ in range(15):
        model, new = rf.RobustPCA(wanted).fit(rng.normal(size=(50, d))), rng.normal(size=(300, d))
        rates.append([model.predict(new) < 0, model.predict(20 * new) < 0])
    good, far = np.mean(rates, axis=(0, 2))
    assert good < 0.065  # each of the two limits is meant to leave out 0.01
    assert far > 0.9


@pytest.mark.parametrize(("n", "d", "k"), [(20, 6, 2), (20, 6, 6), (8, 12, 3), (8, 12, 7)])
def test_the_left_out_distances_are_those_of_a_refit(rng, n, d, k):
    X = rng.standard_normal((n, d)) * np.geomspace(1, 100, d)
    every = PCA(min(n - 1, d)).fit(X)
    found = left_out(every.transform(X), every.explained_variance_ * (n - 1) / n, k, n)
    for i in range(n):
        others = PCA(min(k, n - 2)).fit(np.delete(X, i, axis=0))
        scores = others.transform(X[[i]])
        within = (scores**2 / others.explained_variance_).sum()
        off = np.square(X[i] - others.inverse_transform(scores)).sum()
        assert (found[0][i], found[1][i]) == pytest.approx((within, off), rel=1e-4, abs=1e-6)


def test_wide_data_makes_no_square_matrix(rng):
    X, basis = low_rank(rng, 30, 200_000)  # one would take 320 GB
    X[:3] += 8 * basis[3]
    model = rf.RobustPCA(3).fit(X)
    assert model.support_.tolist() == [False] * 3 + [True] * 27


@pytest.mark.parametrize("shape", [(600, 12), (60, 400)])
@pytest.mark.parametrize("nan_policy", ["omit", "impute"])
def test_holes_follow_the_policy(rng, shape, nan_policy):
    X = low_rank(rng, *shape)[0]
    gaps = (rng.random(shape) < 0.2) & (np.arange(shape[0]) % 5 == 0)[:, None]
    holed = np.where(gaps, np.nan, X)
    with pytest.raises(ValueError, match="missing"):
        rf.RobustPCA(3).fit(holed)
    model = rf.RobustPCA(3, nan_policy=nan_policy).fit(holed)
    assert model.support_[gaps.any(axis=1)].mean() == pytest.approx(
        float(nan_policy == "impute"), abs=0.1
    )
    assert subspace_angles(model.components_.T, PCA(3).fit(X).components_.T).max() < 0.1
    assert np.std(model.transform(holed) - model.transform(X)) < 0.5


def test_a_tall_memory_map_and_a_frame(rng, tmp_path):
    np.save(tmp_path / "X.npy", X := low_rank(rng, 40_000, 6)[0].astype(np.float32))
    mapped = rf.RobustPCA(2).fit(np.load(tmp_path / "X.npy", mmap_mode="r"))
    frame = pd.DataFrame(X, np.arange(40_000) * 2, list("abcdef"))
    scores = rf.RobustPCA(2).set_output(transform="pandas").fit_transform(frame)
    assert (list(scores), scores.index[1]) == (["robustpca0", "robustpca1"], 2)
    np.testing.assert_allclose(scores, mapped.transform(X), atol=1e-9)

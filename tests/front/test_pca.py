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
    for name in ("components_", "mean_", "explained_variance_ratio_"):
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
    with pytest.raises(ValueError, match=r"n_components=4 .* rank is 3"):
        rf.RobustPCA(4).fit(X)
    for wrong in (0, -1, 1.0, 2.5, "mle"):
        with pytest.raises((ValueError, TypeError), match="n_components must be"):
            rf.RobustPCA(wrong).fit(X)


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

"""nan_policy="impute": incomplete rows are judged and used."""

import dask.array as da
import numpy as np
import pandas as pd
import pytest

import robcov_fast as rf
from harness.cells import correlated, divergence, holes_in
from robcov_fast._missing import em
from with_gil import pl


def plain_em(X, steps=200):
    mean, covariance = np.nanmean(X, axis=0), np.diag(np.nanvar(X, axis=0))
    patterns, which = np.unique(np.isnan(X), axis=0, return_inverse=True)
    for _ in range(steps):
        filled, extra = X.copy(), np.zeros_like(covariance)
        for k, gap in enumerate(patterns):
            rows, cross = which.ravel() == k, covariance[np.ix_(~gap, gap)]
            slopes = np.linalg.solve(covariance[np.ix_(~gap, ~gap)], cross)
            filled[np.ix_(rows, gap)] = mean[gap] + (X[np.ix_(rows, ~gap)] - mean[~gap]) @ slopes
            extra[np.ix_(gap, gap)] += rows.sum() * (
                covariance[np.ix_(gap, gap)] - cross.T @ slopes
            )
        mean, covariance = filled.mean(axis=0), np.cov(filled.T, bias=True) + extra / len(X)
    return mean, covariance


@pytest.fixture
def holed(rng):
    X = correlated(rng, 600, 4)[0]
    X[:20] += 15
    return np.where(rng.random(X.shape) < 0.2, np.nan, X)


def test_the_estimate_is_that_of_plain_em_on_the_kept_rows(core, holed):
    before = holed.copy()
    result = rf.fit(holed, nan_policy="impute")
    mean, covariance = plain_em(holed[result.support])
    np.testing.assert_allclose(result.location, mean, atol=2e-3)
    np.testing.assert_allclose(result.covariance, covariance, atol=2e-3)
    np.testing.assert_array_equal(holed, before)


@pytest.mark.parametrize("pattern", ["random", "late start", "by value"])
def test_far_rows_go_and_the_others_are_used(rng, pattern):
    X, truth = correlated(rng, 2000, 12)
    best = divergence(np.cov(X[100:].T), truth)
    X[:100] += 10
    X = rng.permutation(np.c_[X, np.arange(2000) < 100])
    X, is_bad = X[:, :-1], X[:, -1] > 0
    result = rf.fit(np.where(holes_in(rng, X, pattern), np.nan, X), nan_policy="impute")
    assert divergence(result.covariance, truth) < 3 * best
    assert not result.support[is_bad].any()
    assert result.support[~is_bad].mean() > 0.99
    assert 0.03 < (result.p_values[~is_bad] < 0.05).mean() < 0.08


def test_complete_data_gives_the_same_answer(rng):
    X = rng.standard_t(4, (20_000, 3))
    np.testing.assert_array_equal(rf.estimate(X, nan_policy="impute"), rf.estimate(X))


def test_new_rows_are_judged_as_fitted_ones(holed):
    holed[-1] = np.nan
    result = rf.fit(holed, nan_policy="impute")
    assert (result.reasons[-1], result.scores[-1]) == ("missing", 0)
    np.testing.assert_array_equal(result.score(holed, nan_policy="impute"), result.scores)
    np.testing.assert_array_equal(result.p_value(holed, nan_policy="impute"), result.p_values)
    rows = [[0, np.nan, 0, 0], [np.nan, 9, np.nan, np.nan]]
    for fitted in (result, rf.fit(result.impute(holed))):
        assert fitted.flag(rows, nan_policy="impute").tolist() == [False, True]
    assert list(result.explain(rows, 1)) == [1]


def test_threads_and_units_do_not_matter(rng):
    X = correlated(rng, 3000, 30)[0]
    X[rng.random(X.shape) < 0.1] = np.nan
    one, units = rf.estimate(X, nan_policy="impute", n_threads=1), 10.0 ** np.arange(-60, 60, 4)
    np.testing.assert_array_equal(rf.estimate(X, nan_policy="impute", n_threads=3), one)
    scaled = rf.estimate(X * units, nan_policy="impute")
    np.testing.assert_allclose(scaled / np.outer(units, units), one, atol=1e-6)


@pytest.mark.parametrize("eps", [None, 0.001])
@pytest.mark.filterwarnings("ignore:eps=", "ignore:The covariances of column 3")
def test_maps_and_dask_arrays_stream_to_the_same_answer(rng, tmp_path, eps):
    X = correlated(rng, 30_000, 4)[0].astype(np.float32)
    X[::100] += 20
    X[:, 1:][rng.random((30_000, 3)) < 0.2] = np.nan
    X[np.arange(30_000) % 500 > 0, 3] = np.nan  # too rare for a plain sample
    np.save(tmp_path / "X.npy", X)
    loaded = rf.fit(X, eps, nan_policy="impute")
    assert loaded.counts["kept"] == 29_940 if eps else not loaded.support[::100].any()
    for other in (np.load(tmp_path / "X.npy", mmap_mode="r"), da.from_array(X, chunks=(7000, 4))):
        result = rf.fit(other, eps, nan_policy="impute")
        assert (np.asarray(result.support) != loaded.support).mean() < 1e-3
        np.testing.assert_allclose(result.covariance[:3, :3], loaded.covariance[:3, :3], atol=0.02)
        np.testing.assert_allclose(np.asarray(loaded.impute(other)), loaded.impute(X))


def test_more_columns_than_rows(rng):
    whole = rng.standard_normal((60, 3)) @ rng.standard_normal((3, 150))
    whole += 0.1 * rng.standard_normal(whole.shape)
    gaps = rng.random(whole.shape) < 0.15
    result = rf.fit(X := np.where(gaps, np.nan, whole), nan_policy="impute")
    assert np.linalg.eigvalsh(result.covariance)[0] > -1e-9
    assert np.std((result.impute(X) - whole)[gaps]) < 0.2


def test_frames_come_back_with_their_labels(holed):
    frame = pd.DataFrame(holed, np.arange(600) * 3, list("abcd"))
    result = rf.fit(frame, nan_policy="impute")
    filled = result.impute(frame)
    pd.testing.assert_frame_equal(filled.where(frame.notna()), frame)
    assert filled.notna().all().all()
    other = result.impute(pl.from_pandas(frame))
    assert other.columns == list("abcd")
    np.testing.assert_allclose(other.to_numpy(), filled)


def test_bad_input_is_named(holed, monkeypatch):
    frame = pd.DataFrame(holed, columns=list("abcd"))
    with pytest.raises(ValueError, match="Column 'e' has too few"):
        rf.fit(frame.assign(e=np.nan), nan_policy="impute")
    with pytest.raises(ValueError, match="infinite"):
        rf.fit(frame.assign(e=np.inf), nan_policy="impute")
    with pytest.raises(ValueError, match="infinite"):
        rf.fit(frame, nan_policy="impute").impute(frame.assign(d=np.inf))
    with pytest.raises(ValueError, match="exact method cannot impute"):
        rf.fit(frame, 0.01, method="exact", nan_policy="impute")
    with pytest.warns(rf.RobcovWarning, match='nan_policy="impute"'):
        rf.fit(frame, nan_policy="omit")
    apart = frame.assign(b=frame.b[:300], d=frame.d[300:])
    with pytest.warns(rf.RobcovWarning, match="'b' and 'd' are never observed together"):
        rf.fit(apart, nan_policy="impute")
    monkeypatch.setattr(em, "TIGHT", 0)
    monkeypatch.setattr(em, "MOST_CYCLES", 2)
    with pytest.warns(rf.RobcovWarning, match="did not converge"):
        assert rf.fit(frame, nan_policy="impute").stop_reason == "round_limit"


@pytest.mark.parametrize("method", ["adaptive", "cellwise"])
@pytest.mark.parametrize("share", [0.01, 0.1, 0.3])
def test_holes_do_not_hide_constant_and_dependent_columns(rng, method, share):
    Z = rng.standard_normal((1000, 4)) + 10
    X = np.c_[Z, Z.sum(axis=1), np.full(1000, 5.1)]
    X[rng.random(X.shape) < share] = np.nan
    result = rf.fit(X, method=method, nan_policy="impute")
    assert (result.rank, result.stop_reason) == (4, "converged")
    assert result.support.mean() > 0.99
    assert np.abs(result.precision).max() < 2


def test_a_hole_in_a_constant_column_is_seen(core, rng):
    X = np.c_[rng.standard_normal((200, 2)), np.zeros(200)]
    X[7, 2] = np.nan
    result = rf.fit(X, nan_policy="omit")
    np.testing.assert_allclose(result.covariance, rf.estimate(np.delete(X, 7, axis=0)))
    with pytest.raises(ValueError, match="row 7, column 2"):
        result.score(X)


@pytest.mark.parametrize("method", ["adaptive", "cellwise"])
@pytest.mark.parametrize("seed", range(5))
def test_a_series_that_starts_late_follows_its_regression(method, seed):
    rng = np.random.default_rng(seed)
    X = (np.linspace(0, 4, 300)[:, None] + 0.03 * rng.standard_normal((300, 6))).round(2)
    holed = np.where((np.arange(300) < 240)[:, None] & (np.arange(6) == 3), np.nan, X)
    result = rf.fit(holed, method=method, nan_policy="impute")
    assert result.support.mean() > 0.98
    assert result.correlation[3].min() > 0.99
    assert np.abs(result.impute(holed) - X)[:240, 3].mean() < 0.15


def test_stairs_reach_the_estimate_of_plain_em(rng):
    X = correlated(rng, 2000, 4)[0]
    X[:800, 1], X[:1400, 3] = np.nan, np.nan
    X[rng.random(X.shape) < 0.05] = np.nan
    result = rf.fit(X, nan_policy="impute")
    np.testing.assert_allclose(result.covariance, plain_em(X[result.support])[1], atol=2e-3)


def test_a_column_seen_only_where_the_others_hardly_vary_is_called_a_guess(rng):
    X = np.linspace(0, 4, 1000)[:, None] + 0.3 * rng.standard_normal((1000, 4))
    X[:-8, 2] = np.nan
    with pytest.warns(rf.RobcovWarning, match="column 2 are largely a guess"):
        rf.fit(X, nan_policy="impute")


def test_threads_do_not_matter_where_neighbouring_rows_have_the_same_holes(rng):
    X = rng.standard_normal((20_000, 1)) + rng.standard_normal((20_000, 30))
    for first in range(0, len(X), 500):
        X[first : first + 500, rng.choice(30, 4)] = np.nan
    one, three = (rf.fit(X, nan_policy="impute", n_threads=threads) for threads in (1, 3))
    np.testing.assert_array_equal(three.covariance, one.covariance)
    np.testing.assert_array_equal(three.impute(X), one.impute(X))

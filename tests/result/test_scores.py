"""Scores and p-values, of fitted rows and of new ones."""

import pickle
from pathlib import Path

import dask.array as da
import numpy as np
import pytest
from sklearn.metrics import roc_auc_score

import robcov_fast as rf
from harness.scenarios import TAILS, draw

SHAPES = [(40, 5), (200, 100), (100, 300), (2000, 10)]


@pytest.mark.parametrize(("n", "d"), [(60, 200), (2000, 10), (30_000, 5)])
def test_a_fitted_row_gets_the_same_answer_again(rng, n, d):
    X = rng.standard_normal((n, d))
    X[:3] *= 20
    result = rf.fit(X)
    np.testing.assert_array_equal(result.support, result.scores <= 1)
    np.testing.assert_allclose(result.score(X[::-1]), result.scores[::-1], rtol=1e-5)
    np.testing.assert_array_equal(result.flag(X), ~result.support)
    np.testing.assert_allclose(result.p_value(X), result.p_values, rtol=1e-2)


@pytest.mark.filterwarnings("ignore:A quarter or more")
@pytest.mark.parametrize("tails", sorted(TAILS))
@pytest.mark.parametrize(("n", "d"), SHAPES)
@pytest.mark.filterwarnings("ignore:.*most for a few bad cells")
def test_p_values_are_calibrated(rng, tails, n, d):
    new_shares, own_shares = [], []
    for _ in range(max(3, 2000 // n)):
        X, new = np.split(TAILS[tails](rng, n + 500, d) * np.geomspace(1, 30, d), [n])
        X[: n // 20] *= 30
        result = rf.fit(X)
        new_shares.append(np.mean(result.p_value(new) < 0.05))
        own_shares.append(np.mean(result.p_values[n // 20 :] < 0.2))
        assert np.median(result.p_values[: n // 20]) < 0.5 / n
    assert 0.02 <= np.mean(new_shares) <= 0.08
    assert 0.15 <= np.mean(own_shares) <= 0.25


def test_p_values_allow_for_a_tail_that_was_trimmed(rng):
    X, new = np.split(rng.lognormal(size=(14_000, 4)), [4000])
    result = rf.fit(X)
    assert result.support.mean() < 0.97
    assert 0.04 <= np.mean(result.p_value(new) < 0.05) <= 0.08


@pytest.mark.filterwarnings("ignore::robcov_fast.RobcovWarning")
@pytest.mark.parametrize(("n", "d"), [(100, 5), (1000, 10)])
@pytest.mark.parametrize("law", ["student", "lognormal"])
def test_small_p_values_are_safe_under_heavy_tails(rng, law, n, d):
    rates = []
    for _ in range(30):
        X = rng.standard_normal((n + 4000, d))
        X = np.exp(X) if law == "lognormal" else X / rng.chisquare(3, (len(X), 1)) ** 0.5
        result = rf.fit(X[:n])
        rates.append(np.mean(result.p_value(X[n:]) < 1e-3))
    assert np.mean(rates) < 2e-3
    assert result.p_value(np.full((1, d), 1e4))[0] < 1e-6


def test_the_exact_method_has_calibrated_p_values_too(rng):
    X, new = np.split(rng.standard_normal((4600, 60)), [600])
    result = rf.fit(X, 0.001, 30, 1000)
    assert 0.03 <= np.mean(result.p_value(new) < 0.05) <= 0.075
    assert 0.04 <= np.mean(result.p_values < 0.05) <= 0.06


def test_p_values_fall_as_scores_rise_and_are_missing_with_the_row():
    X = draw("ladder", 1000, 6, 0.05).X
    X[0, 0] = np.nan
    frame = rf.fit(X, nan_policy="omit").rows_frame()
    assert np.flatnonzero(frame.p_value.isna()).tolist() == [0]
    assert frame.dropna().sort_values("score").p_value.is_monotonic_decreasing
    assert frame.p_value.between(0, 1).sum() == 999


def test_p_values_of_a_dask_array_are_lazy():
    sample = draw("shifted", 40_000, 5, 0.02)
    p_values = rf.fit(da.from_array(sample.X, (9000, 5))).p_values
    assert isinstance(p_values, da.Array)
    assert p_values.compute()[sample.is_bad].max() < 1e-3
    assert np.mean(p_values.compute()[~sample.is_bad] < 0.05) == pytest.approx(0.05, abs=0.01)


def test_a_result_of_format_1_says_to_refit_and_keeps_its_frame():
    X, cases = pickle.loads((Path(__file__).parents[1] / "stored" / "format1.pickle").read_bytes())
    for result in (cases[0][0], pickle.loads(pickle.dumps(cases[0][0]))):
        assert list(result.rows_frame().columns) == ["score", "kept", "reason"]
        with pytest.raises(ValueError, match="refit"):
            result.p_value(X)


@pytest.mark.parametrize(("n", "d"), SHAPES[1:])
def test_contamination_is_the_share_of_new_clean_rows_flagged(rng, n, d):
    detectors = [rf.OutlierDetector(contamination=0.05).fit(X) for X in rng.normal(size=(8, n, d))]
    shares = [np.mean(detector.predict(rng.normal(size=(500, d))) == -1) for detector in detectors]
    assert 0.03 <= np.mean(shares) <= 0.08


def test_a_wide_fit_tells_new_clean_rows_from_far_ones(rng):
    result, new = rf.fit(rng.standard_normal((100, 300))), rng.standard_normal((500, 300))
    assert result.flag(new).mean() <= 0.02
    assert result.flag(3 * new).all()


def test_wide_rows_that_are_slightly_off_rank_first_though_they_are_kept(rng):
    areas, is_off = [], np.arange(150) < 15
    for _ in range(10):
        X = rng.standard_normal((150, 10)) @ rng.standard_normal((10, 400))
        X += rng.standard_normal(X.shape) * np.where(is_off, 1.15, 1)[:, None]
        result = rf.fit(X)
        assert result.support.mean() > 0.98
        areas.append(roc_auc_score(is_off, result.scores))
    assert np.mean(areas) > 0.925


def sensors(rng, n):
    """Six readings of one level, correlated at 0.99."""
    return rng.standard_normal((n, 1)) + 0.1 * rng.standard_normal((n, 6))


@pytest.mark.parametrize("bulk", ["auto", "gaussian", "heavy", "mixed"])
def test_a_drift_in_one_of_several_close_sensors_ranks_high(rng, bulk):
    result, new = rf.fit(sensors(rng, 3000), bulk=bulk), sensors(rng, 3000)
    limit = np.quantile(result.score(new), 0.99)
    assert np.mean(result.score(new + 0.5 * np.eye(6)[0]) > limit) > 0.6


@pytest.mark.parametrize("bulk", ["auto", "gaussian", "heavy", "mixed"])
def test_scores_flags_and_p_values_put_rows_in_one_order(rng, bulk):
    X = sensors(rng, 1000)
    X[:100, 1] += 0.55  # a group that goes along a direction, though its rows are short
    new = np.r_[1.5 * sensors(rng, 2000), sensors(rng, 500) + 0.8 * np.eye(6)[0], 30 * X[:9]]
    result = rf.fit(X, bulk=bulk)
    scores = result.score(new)
    np.testing.assert_array_equal(result.flag(new), scores > 1)
    assert np.diff(result.p_value(new)[np.argsort(scores)]).max() <= 1e-12


def test_a_row_that_leaves_the_fitted_subspace_is_no_inlier(rng):
    assert rf.fit(np.zeros((50, 3))).flag([[0, 1e6, 0], [0, 0, 0]]).tolist() == [True, False]
    plane = rng.standard_normal((2, 3))
    X = rng.standard_normal((201, 2)) @ plane
    result = rf.fit(X[:200])
    rows = np.array([X[200], X[200] + 0.1 * np.cross(*plane)])
    assert result.flag(rows).tolist() == [False, True]
    assert np.isfinite(result.mahalanobis(X)).all()
    with pytest.warns(rf.RobcovWarning, match=r"span 2 of 3 dimensions.*first is row 1"):
        result.mahalanobis(rows)


def test_an_incomplete_row_is_judged_by_its_observed_cells(rng):
    X = rng.standard_normal((500, 1)) + 0.1 * rng.standard_normal((500, 3))
    X = np.column_stack([X, np.ones(500)])
    gap = np.nan
    rows = [[gap, 500, 500, 1], [gap, 2, -2, 1], [gap, 2, 2, gap], [gap] * 4, [0, gap, 0, 2]]
    assert rf.fit(X).flag(rows, nan_policy="omit").tolist() == [True, True, False, False, True]
    detector = rf.OutlierDetector(nan_policy="omit").fit(X)
    assert detector.predict(rows).tolist() == [-1, -1, 1, 1, -1]

"""`bulk` says what the good rows are like."""

import warnings

import dask.array as da
import numpy as np
import pytest
from scipy import stats
from scipy.signal import lfilter

import robcov_fast as rf
from harness.cells import correlated, divergence
from harness.scenarios import distortion, draw

BULKS = ["gaussian", "heavy", "mixed"]


def student(rng, n, d, freedom=4):
    return correlated(rng, n, d)[0] / np.sqrt(rng.chisquare(freedom, (n, 1)) / freedom)


@pytest.mark.parametrize(("top", "bottom"), [(1, 1), (5, 95), (2.5, 7.5), (1000, 30), (40, 1e6)])
def test_the_f_law_is_scipys(core, top, bottom):
    values = np.r_[0, np.geomspace(1e-6, 1e4, 300)]
    wanted = stats.f.sf(values, top, bottom)
    np.testing.assert_allclose(core.f_survival(values, top, bottom), wanted, 1e-7, 1e-140)


@pytest.mark.parametrize(("n", "d"), [(30, 1), (100, 5), (2000, 40)])
def test_gaussian_p_values_are_hotellings(rng, n, d):
    X, new = (
        rng.standard_normal((n, d)),
        rng.standard_normal((200, d)) * np.geomspace(1, 2, 200)[:, None],
    )
    X[:3] += 30
    result = rf.fit(X, bulk="gaussian")
    m = result.counts["kept"]
    wanted = stats.f.sf(result.mahalanobis(new) * (m - d) / (d * (m + 1)), d, m - d)
    # Where the limits of the columns and the norm cross, flagged rows are put below kept ones.
    is_clear = (wanted > 1e-3) | (wanted < 1e-9)
    np.testing.assert_allclose(result.p_value(new)[is_clear], wanted[is_clear], rtol=2e-3)
    assert result.p_value(new)[~is_clear].max(initial=0) < 2e-3
    assert result.p_values[:3].max() < 1e-15
    assert stats.kstest(result.p_values[3:], "uniform").pvalue > 0.001


@pytest.mark.filterwarnings("ignore:A quarter or more")
def test_a_gaussian_bulk_loses_the_tails_that_the_default_keeps(rng):
    X = student(rng, 2000, 10)
    lost = [1 - rf.fit(X, bulk=bulk).support.mean() for bulk in ("auto", "gaussian")]
    assert lost[0] < 0.02 < 0.03 < lost[1]


@pytest.mark.filterwarnings("ignore::robcov_fast.RobcovWarning")
@pytest.mark.parametrize(("bulk", "most"), [("auto", 0.035), ("gaussian", 0.07)])
def test_a_slow_drift_along_a_few_lines_seldom_passes_for_a_group(rng, bulk, most):
    """The means are 0.02 and 0.045. Only the rows' order would show that they are dependent."""
    lost = []
    for _ in range(200):
        X = rng.standard_normal((500, 30))
        X[:, :8] = lfilter([1], [1, -0.93], X[:, :8], axis=0)
        lost.append(1 - rf.fit(X, bulk=bulk).support.mean())
    assert np.mean(lost) < most


def test_a_heavy_bulk_keeps_a_crisis_at_its_full_size(rng):
    X = student(rng, 250, 5, freedom=8)
    X[100:125] *= 4
    result = rf.fit(X, bulk="heavy")
    assert result.support[100:125].sum() >= 22  # a day or two may lie behind a gap
    kept = X[result.support]
    np.testing.assert_allclose(result.covariance.diagonal(), kept.var(axis=0))
    assert np.median(result.weights[100:125]) < 0.25 * np.median(result.weights)


def test_a_heavy_bulk_keeps_each_columns_mean_and_variance_and_a_total(rng):
    parts = np.c_[rng.standard_t(3, (3000, 2)), rng.lognormal(size=(3000, 2))]
    X = np.c_[parts, parts.sum(axis=1), rng.random((3000, 2)) < [0.03, 0.5]]
    result = rf.fit(X, bulk="heavy")
    assert result.support.mean() > 0.995
    np.testing.assert_allclose(result.location, X[result.support].mean(axis=0))
    np.testing.assert_allclose(result.covariance.diagonal(), X[result.support].var(axis=0))
    assert result.rank == 6


@pytest.mark.parametrize("share", [0, 0.1])
def test_student_weights_steady_the_shape(rng, share):
    errors, truth = [], correlated(rng, 1, 10)[1]
    for _ in range(10):
        X = student(rng, 300, 10, freedom=3)
        X[rng.random(X.shape) < share] = np.nan
        fits = (rf.fit(X, bulk=bulk, nan_policy="impute") for bulk in ("heavy", "mixed"))
        errors.append([divergence(result.correlation, truth) for result in fits])
    heavy, plain = np.mean(errors, axis=0)
    assert heavy < 0.85 * plain


@pytest.mark.parametrize("attack", ["shifted", "point_mass", "scattered"])
def test_a_heavy_bulk_still_loses_what_is_behind_a_gap(attack):
    sample = draw(attack, 3000, 20, 0.03)
    np.testing.assert_array_equal(rf.fit(sample.X, bulk="heavy").support, ~sample.is_bad)


@pytest.mark.parametrize("d", [1, 2, 10, 300])
def test_a_mixed_bulk_keeps_its_groups_and_loses_far_rows(rng, d):
    X = rng.standard_normal((1000, d)) + 8 * rng.standard_normal((4, d))[np.arange(1000) % 4]
    X[:20] += 300 * rng.standard_normal((20, d)) + 1000
    result = rf.fit(X, bulk="mixed")
    np.testing.assert_array_equal(result.support, np.arange(1000) >= 20)
    assert len(result.directions) == 0


def test_a_mixed_bulk_gives_up_a_planted_cluster():
    sample = draw("hidden", 3000, 30, 0.05)
    assert rf.fit(sample.X, bulk="mixed").support.all()


@pytest.mark.parametrize("bulk", BULKS)
def test_each_is_a_rule_like_the_defaults(rng, tmp_path, bulk):
    X, new = np.split(rng.standard_normal((50_000, 6)), [30_000])
    X[::100] *= 100
    np.save(tmp_path / "X.npy", X)
    result = rf.fit(X, bulk=bulk, n_threads=1)
    np.testing.assert_array_equal(rf.estimate(X, bulk=bulk, n_threads=3), result.covariance)
    np.testing.assert_array_equal(result.flag(X), ~result.support)
    assert np.mean(result.p_value(new) < 0.05) == pytest.approx(0.05, abs=0.01)
    for other in (np.load(tmp_path / "X.npy", mmap_mode="r"), da.from_array(X, (7000, 6))):
        again = rf.fit(other, bulk=bulk)
        assert distortion(again.covariance, result.covariance) < 0.005
        assert np.mean(np.abs(np.asarray(again.weights) - result.weights)) < 0.001
    stack = X[:2000].reshape(4, 500, 6)
    np.testing.assert_allclose(
        rf.estimate_many(stack, bulk=bulk)[3], rf.estimate(stack[3], bulk=bulk)
    )


def test_warnings_point_to_the_bulk_that_would_keep_the_rows(rng):
    X = rng.standard_normal((1000, 5))
    X[:300] += 10
    with pytest.warns(rf.RobcovWarning, match='bulk="mixed".*bulk="heavy"'):
        rf.fit(X)
    assert rf.fit(X, bulk="mixed").support.all()
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", rf.RobcovWarning)
        assert rf.fit(X, bulk="mixed", method="cellwise").counts["direction"] == 0


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"bulk": "normal"}, "bulk must be one of"),
        ({"bulk": "heavy", "method": "cellwise"}, 'no bulk="heavy"'),
        ({"bulk": "mixed", "method": "exact", "eps": 0.01}, 'no bulk="mixed"'),
        ({"sample_weight": np.ones(50), "method": "exact", "eps": 0.01}, "no sample_weight"),
    ],
)
def test_what_a_method_cannot_take_is_refused_by_name(rng, options, message):
    with pytest.raises(ValueError, match=message):
        rf.fit(rng.standard_normal((50, 2)), **options)

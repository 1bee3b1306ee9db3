"""The default method on clean data and under attack."""

import numpy as np
import pytest

import robcov_fast as rf
from harness.scenarios import ATTACKS, TAILS, directions, distortion, draw


def error_of(sample, **options):
    return distortion(rf.estimate(sample.X, **options), sample.oracle)


@pytest.mark.usefixtures("core")
@pytest.mark.parametrize(("n", "d"), [(20, 1), (20, 3), (100, 25), (1000, 10), (30_000, 40)])
def test_clean_gaussian_rows_give_the_sample_covariance(n, d):
    X = draw(None, n, d, 0).X
    result = rf.fit(X)
    assert result.support.all()
    np.testing.assert_allclose(result.location, X.mean(axis=0), rtol=1e-12)
    assert distortion(result.covariance, np.atleast_2d(np.cov(X.T, bias=True))) < 1e-9


@pytest.mark.parametrize("tails", sorted(TAILS))
@pytest.mark.parametrize(("n", "d"), [(100, 25), (1000, 2), (1000, 10), (3000, 150)])
@pytest.mark.parametrize("seed", range(3))
def test_clean_rows_are_kept_whatever_the_tails(tails, n, d, seed):
    assert rf.fit(draw(None, n, d, 0, tails=tails, seed=seed).X).support.mean() >= 0.98


@pytest.mark.usefixtures("core")
@pytest.mark.parametrize("attack", sorted(ATTACKS))
@pytest.mark.parametrize("eps", [0.005, 0.05, 0.1])
@pytest.mark.parametrize(("n", "d"), [(1000, 10), (4000, 80), (40_000, 20)])
def test_every_attack_is_defeated(attack, eps, n, d):
    assert error_of(draw(attack, n, d, eps, seed=7)) < 0.15


@pytest.mark.parametrize(("n", "d"), [(200, 2), (3000, 2), (2000, 3), (1000, 10), (3000, 100)])
@pytest.mark.filterwarnings("ignore:A quarter or more")
def test_forty_percent_of_scattered_rows_are_dropped(n, d):
    assert error_of(draw("scattered", n, d, 0.4)) < 0.35


def test_a_faint_group_in_few_columns_is_seldom_missed():
    errors = [error_of(draw("hidden", 2000, 30, 0.1, seed=seed)) for seed in range(300)]
    assert np.mean(np.array(errors) > 0.35) < 0.03  # it is 8 in 600


def five_groups(rng, m, d, eps):
    centers = np.sqrt(20 / eps) * directions(rng, d, 5)
    return rng.standard_normal((m, d)) + centers[np.arange(m) % 5]


def copies(rng, m, d, eps):
    return np.repeat(np.sqrt(4 / eps) * directions(rng, d, 1), m, axis=0)


def three_kinds(rng, m, d, eps):
    kinds = ("scattered", "hidden", "point_mass")
    return np.vstack([ATTACKS[kind](rng, m // 3, d, eps / 3) for kind in kinds])


def stretched(rng, m, d, eps):
    along = np.sqrt(4 / eps) * rng.standard_normal((m, 1)) * directions(rng, d, 1)
    return rng.standard_normal((m, d)) + along


@pytest.mark.parametrize("attack", [five_groups, copies, three_kinds, stretched])
def test_other_shapes_of_contamination_are_dropped(attack):
    assert error_of(draw(attack, 6000, 50, 0.1)) < (0.35 if attack is stretched else 0.15)


@pytest.mark.parametrize("seed", range(5))
@pytest.mark.parametrize(("n", "d", "bad"), [(20, 1, 2), (20, 4, 4), (40, 5, 10), (75, 3, 14)])
@pytest.mark.filterwarnings("ignore:A quarter or more")
def test_a_small_sample_gives_up_its_cluster(seed, n, d, bad):
    X = np.random.default_rng(seed).standard_normal((n, d))
    X[:bad] = 0.5 * X[:bad] + 15 / np.sqrt(d)
    support = rf.fit(X).support
    assert not support[:bad].any()
    assert support[bad:].mean() > 0.85


@pytest.mark.parametrize("n", [4000, 60_000])
def test_sorted_rows_are_as_good_as_shuffled_ones(n):
    sample = draw("hidden", n, 30, 0.05)
    ordered = sample.X[np.argsort(~sample.is_bad, kind="stable")]
    assert distortion(rf.estimate(ordered), sample.oracle) < 0.05


def test_hidden_rows_get_the_top_scores_and_a_direction():
    sample = draw("hidden", 5000, 100, 0.05)
    result = rf.fit(sample.X)
    assert result.scores[sample.is_bad].min() > np.quantile(result.scores[~sample.is_bad], 0.999)
    assert set(result.reasons[sample.is_bad]) == {"direction"}
    along = np.abs((sample.X - result.location) @ result.directions[0])
    assert along[sample.is_bad].min() > 5 > along[~sample.is_bad].max()


@pytest.mark.parametrize("n", [4000, 50_000])
def test_the_rule_flags_rows_that_it_has_not_seen(n):
    sample = draw("hidden", n, 30, 0.05)
    result = rf.fit(sample.X[: n // 2])
    assert (result.flag(sample.X[n // 2 :]) == sample.is_bad[n // 2 :]).mean() > 0.999


@pytest.mark.parametrize("n", [1000, 40_000])
def test_eps_is_a_budget_that_is_spent_worst_first(rng, n):
    X, share = rng.standard_normal((n, 8)), n // 25
    X[:share] *= 1000
    X[share : 2 * share] += 8
    with pytest.warns(rf.RobcovWarning, match="evidence against.*Raise eps"):
        result = rf.fit(X, 0.02)
    np.testing.assert_array_equal(np.flatnonzero(~result.support), np.arange(share))
    np.testing.assert_allclose(result.covariance, np.cov(X[share:].T, bias=True), rtol=1e-9)
    assert result.stop_reason == "budget"
    with pytest.warns(rf.RobcovWarning):
        np.testing.assert_array_equal(rf.estimate(X, 0.02), result.covariance)


def test_an_eps_of_zero_drops_nothing():
    X = draw("scattered", 500, 4, 0.05).X
    with pytest.warns(rf.RobcovWarning, match="allows 0 rows"):
        np.testing.assert_allclose(rf.estimate(X, 0), np.cov(X.T, bias=True))


def test_a_generous_eps_drops_no_more_than_the_evidence_asks():
    X = draw("shifted", 2000, 10, 0.02).X
    np.testing.assert_array_equal(rf.fit(X, 0.3).support, rf.fit(X).support)


@pytest.mark.parametrize(("turned", "kept"), [(True, 0.69), (False, 0.55)])
@pytest.mark.filterwarnings("ignore::robcov_fast.RobcovWarning")
def test_a_mixture_is_not_eaten_group_by_group(rng, turned, kept):
    """Along the axes, each group is also a code in one column."""
    axes = directions(rng, 12, 12) if turned else np.eye(12)
    X = rng.standard_normal((4000, 12)) + 12 * axes[np.arange(4000) % 10]
    result = rf.fit(X)
    assert result.support.mean() >= kept
    assert (result.stop_reason == "mixture") == (result.support.mean() < 2 / 3)


def test_a_known_zero_mean_gives_the_second_moment(rng):
    X = rng.standard_normal((500, 3)) + 0.5
    X[:10] += 40
    result = rf.fit(X, assume_centered=True)
    np.testing.assert_allclose(result.covariance, X[10:].T @ X[10:] / 490)
    assert not result.location.any()


@pytest.mark.usefixtures("core")
@pytest.mark.parametrize("size", [1e9, 1e30, 1e200, 1e307])
@pytest.mark.parametrize("n", [500, 20_000])
def test_huge_rows_leave_no_trace(rng, size, n):
    X = rng.standard_normal((n, 6))
    X[:5] *= size
    result = rf.fit(X)
    np.testing.assert_allclose(result.covariance, np.cov(X[5:].T, bias=True), atol=1e-10)
    assert np.isfinite(result.scores).all()


@pytest.mark.usefixtures("core")
def test_the_thread_count_changes_no_bit():
    X = draw("hidden_three", 30_000, 60, 0.05).X
    one, many = rf.fit(X, n_threads=1), rf.fit(X, n_threads=5)
    np.testing.assert_array_equal(one.covariance, many.covariance)
    np.testing.assert_array_equal(one.scores, many.scores)
    np.testing.assert_array_equal(one.covariance, rf.estimate(X))


def test_a_memory_map_is_read_in_place(tmp_path):
    X = draw("shifted", 30_000, 8, 0.05).X.astype(np.float32)
    np.save(tmp_path / "rows.npy", X)
    mapped = np.load(tmp_path / "rows.npy", mmap_mode="r")
    np.testing.assert_array_equal(rf.estimate(mapped), rf.estimate(X))


def test_a_group_on_both_sides_of_the_centre_is_seldom_missed():
    """It leans no way, so only its long rows lead to it. Without them 1 fit in 4 misses it."""

    def two_sided(rng, m, d, eps):
        rows = rng.standard_normal((m, d))
        rows[:, 0] = rng.choice([-6, 6], m)
        return rows @ directions(rng, d, d)

    errors = [error_of(draw(two_sided, 4000, 100, 0.03, seed=seed)) for seed in range(40)]
    assert np.count_nonzero(np.array(errors) > 0.8) <= 6

"""Algorithm 1 against its literal reading, and the properties that follow from it."""

import numpy as np
import pytest

import oracle
import robcov_fast as rf
from harness.scenarios import ATTACKS, distortion, draw

pytestmark = [
    pytest.mark.usefixtures("core"),
    pytest.mark.filterwarnings("ignore::robcov_fast.RobcovWarning"),
]


def assert_matches_oracle(X, *parameters, seed=0):
    covariance, support, sizes = oracle.algorithm(X, *parameters, seed=seed)
    result = rf.fit(X, *parameters, random_state=seed)
    np.testing.assert_array_equal(result.support, support)
    assert [step["suspects"] for step in result.iterations] == sizes
    np.testing.assert_allclose(result.covariance, covariance, atol=1e-12 * covariance.max())
    return result


@pytest.mark.parametrize("attack", sorted(set(ATTACKS) - {"ladder"}))
@pytest.mark.parametrize(("n", "d", "t_norm", "t_inner"), [(601, 4, 14, 26), (900, 30, 17, 55)])
def test_matches_the_oracle_under_attack(attack, n, d, t_norm, t_inner):
    X = draw(attack, n, d, 0.03, centered=True, seed=n).X
    assert not assert_matches_oracle(X, 0.02, t_norm, t_inner, seed=d).support.all()


@pytest.mark.parametrize("seed", range(8))
def test_matches_the_oracle_over_many_iterations_on_heavy_tails(seed):
    rng = np.random.default_rng(seed)
    n, d = rng.integers(700, 1000), rng.integers(1, 14)
    X = rng.standard_t(5, (n, d))
    t_inner = 10 + 9 * np.sqrt(d)
    assert len(assert_matches_oracle(X, 0.002, 15, t_inner, seed=seed).iterations) > 1


@pytest.mark.parametrize("size", [1, 3, 100])
@pytest.mark.parametrize("side", [-1, 1])
def test_a_pair_at_the_threshold_is_judged_in_the_metric_that_the_norm_filter_leaves(
    rng, size, side
):
    """The search may screen rows that were whitened before the filter dropped the long one."""
    X = rng.standard_normal((1600, 32))
    X[[3, 40]] *= 0.3
    X[[3, 40], 0] = 7
    X[900] *= size
    X[900, 0] = 0.05 * size**2
    kept = np.arange(1600) != 900 if size > 1 else np.ones(1600, dtype=bool)
    others = np.flatnonzero(kept)[800:]
    product = oracle.inner_products(X[[3, 40]], oracle.second_moment(X, others))[0, 1]
    result = assert_matches_oracle(X, 0.2, 14, product * (1 + side * 1e-9))
    assert result.counts["norm"] == (size > 1)
    assert result.iterations[0]["suspects"] == (2 if side < 0 else 0)


def test_matches_the_oracle_on_rank_deficient_data(rng):
    X = draw("hidden", 600, 6, 0.03, centered=True).X @ rng.standard_normal((6, 15))
    X[:, 4] = 0
    assert assert_matches_oracle(X, 0.02, 14, 30).rank == 6


def test_a_row_outside_the_other_halfs_span_has_infinite_norm(rng):
    X = rng.standard_normal((400, 3)) @ rng.standard_normal((3, 6))
    X[7] += 1e-3 * rng.standard_normal(6)
    result = assert_matches_oracle(X, 0.01, 1e6, 1e6)
    assert np.flatnonzero(result.reasons == "norm").tolist() == [7]
    assert result.scores.argmax() == 7


def test_t_clip_is_preprocess_followed_by_the_algorithm(rng):
    X = rng.standard_t(3, (800, 5))
    clipped = oracle.preprocess(X, 6)
    result = rf.fit(X, 0.01, 14, 45, t_clip=6)
    np.testing.assert_allclose(result.covariance, oracle.algorithm(clipped, 0.01, 14, 45)[0])
    np.testing.assert_array_equal(result.reasons == "clipped", ~clipped.any(axis=1))
    assert result.counts["clipped"] > 0


@pytest.mark.parametrize("condition", [1e1, 1e4, 1e7])
def test_is_equivariant_under_invertible_maps(rng, condition):
    X = draw("hidden", 1000, 12, 0.02, centered=True).X
    left, right = (np.linalg.qr(rng.standard_normal((12, 12)))[0] for _ in range(2))
    M = left * np.geomspace(1, condition, 12) @ right * np.geomspace(1e-100, 1e100, 12)
    plain, mapped = rf.fit(X, 0.02, 16, 40), rf.fit(X @ M, 0.02, 16, 40)
    assert plain.counts["direction"] > 0
    np.testing.assert_array_equal(mapped.support, plain.support)
    scale = np.sqrt(mapped.covariance.diagonal())
    difference = (M.T @ plain.covariance @ M - mapped.covariance) / np.outer(scale, scale)
    assert np.abs(difference).max() < 1e-10


@pytest.mark.parametrize("d", [1, 2, 7, 25, 49])
def test_the_estimate_is_symmetric_and_positive_semidefinite(rng, d):
    covariance = rf.estimate(rng.standard_t(4, (500, d)), 0.01, method="exact")
    np.testing.assert_array_equal(covariance, covariance.T)
    assert np.linalg.eigvalsh(covariance)[0] > 0


@pytest.mark.parametrize("size", [1e9, 1e18, 1e50, 1e160, 1e200, 1e300])
@pytest.mark.parametrize("thresholds", [(12, 80), ()])
@pytest.mark.parametrize("aligned", [False, True])
def test_huge_rows_are_dropped_and_leave_no_trace(rng, size, thresholds, aligned):
    X = rng.standard_normal((600, 8))
    bad = [3, 150, 299, 300, 411]
    X[bad] = size * (np.eye(8)[:5] if aligned else X[bad])
    result = rf.fit(X, 0.01, *thresholds, method="exact")
    assert not result.support[bad].any()
    assert result.support.sum() >= (595 if thresholds else 590)  # estimated ones may take a few
    good = X[result.support]
    np.testing.assert_allclose(result.covariance, good.T @ good / 600, atol=1e-13)
    assert np.isfinite(result.scores).all()
    assert sorted(np.argsort(-result.scores)[:5]) == bad


def test_rows_that_mask_each_other_are_peeled_off():
    sample = draw("ladder", 3000, 20, 0.01, centered=True)
    assert distortion(rf.estimate(sample.X, 0.01, method="exact"), sample.oracle) < 0.1


@pytest.mark.parametrize("rank", [20, 11])
def test_downdated_norms_equal_norms_from_scratch(core, rng, rank):
    X = rng.standard_t(4, (500, rank)) @ rng.standard_normal((rank, 20))
    X[17] *= 1e4  # its leverage is near 1, so its leaving must trigger a refactoring
    context, kept = core.Context(2, None), np.arange(500)
    norm_filter = core.NormFilter(core.Rows(X, np.zeros(20), np.ones(20)), kept, context)
    for leaving in [[17], *np.split(rng.permutation(kept[20:])[:200], np.arange(1, 19).cumsum())]:
        norm_filter.remove(np.sort(leaving), context)
        kept = np.setdiff1d(kept, leaving)
        for half in (0, 1):
            moment = oracle.second_moment(X, norm_filter.kept(half))
            expected = oracle.squared_norms(X[kept], moment)
            np.testing.assert_allclose(norm_filter.norms(half)[kept], expected, rtol=1e-6)


@pytest.mark.parametrize("gap", [0.5, 1e-3, 1e-7, 0])
@pytest.mark.parametrize("shape", [(40, 12), (12, 40)])
def test_power_iteration_solves_the_eigenproblem_however_small_the_gap(core, rng, gap, shape):
    left, _, right = np.linalg.svd(rng.standard_normal(shape), full_matrices=False)
    Z = left * np.sqrt(np.r_[1, np.linspace(1 - gap, 0.1, 11)]) @ right
    value, vector = core.top_direction(Z, core.Context(1, None))
    assert value == pytest.approx(1, abs=1e-11)
    np.testing.assert_allclose(Z.T @ Z @ vector, value * vector, atol=1e-10)


def test_the_thread_count_changes_no_bit():
    X = draw("hidden", 4000, 70, 0.01, centered=True, tails="student").X
    one, *others = (rf.fit(X, 0.01, method="exact", n_threads=count) for count in (1, 2, 5))
    for other in others:
        np.testing.assert_array_equal(other.covariance, one.covariance)
        np.testing.assert_array_equal(other.scores, one.scores)


def test_reported_thresholds_reproduce_the_fit():
    X = draw("hidden", 2000, 20, 0.01, centered=True, tails="student").X
    result = rf.fit(X, 0.01, method="exact")
    again = rf.estimate(X, 0.01, result.thresholds["t_norm"], result.thresholds["t_inner"])
    np.testing.assert_array_equal(again, result.covariance)


@pytest.mark.parametrize("attack", sorted(ATTACKS))
def test_estimates_the_mean_when_asked(attack):
    sample = draw(attack, 3000, 20, 0.01)
    result = rf.fit(sample.X, 0.01, method="exact", assume_centered=False)
    assert distortion(result.covariance, sample.oracle) < 0.15
    np.testing.assert_allclose(result.location, sample.X[result.support].mean(axis=0))

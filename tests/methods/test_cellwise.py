"""method="cellwise": bad cells go, and their rows stay."""

import dask.array as da
import numpy as np
import pytest

import robcov_fast as rf
from harness.cells import correlated, divergence
from robcov_fast._estimate.coordinates import unscaled
from robcov_fast._methods.cellwise import learning


def fit(X, **options):
    return rf.fit(X, method="cellwise", **options)


@pytest.mark.parametrize("resumes", [False, True])
def test_a_round_ends_with_the_flags_that_conditioning_gives(core, rng, resumes):
    n, d = 40, 37  # several packets of columns, and of flagged cells
    X, truth = correlated(rng, n, d)
    X[rng.random(X.shape) < 0.3] = 4
    X[rng.random(X.shape) < 0.1] = np.nan
    cuts, flagged = rng.uniform(4, 9, (2, d)), rng.random(X.shape) < 0.5
    counts, _ = core.flag_cells(
        unscaled(X), np.arange(n), np.linalg.inv(truth), cuts, flagged, resumes,
        core.Context(1, None),
    )  # fmt: skip
    np.testing.assert_array_equal(counts, [(flagged & side).sum(axis=0) for side in (X < 0, X > 0)])
    for i, j in np.argwhere(~np.isnan(X)):
        given = ~flagged[i] & ~np.isnan(X[i]) & (np.arange(d) != j)
        slopes = np.linalg.solve(truth[np.ix_(given, given)], truth[given, j])
        square = (X[i, j] - X[i, given] @ slopes) ** 2 / (1 - truth[j, given] @ slopes)
        assert flagged[i, j] == (square > cuts[int(X[i, j] > 0), j])


@pytest.mark.parametrize("late", [0, 7000])
def test_learning_on_a_part_of_a_large_sample_loses_little(rng, monkeypatch, late):
    whole, truth = correlated(rng, 10_000, 8)
    is_bad = rng.random(whole.shape) < 0.15 * (np.arange(10_000) % 2)[:, None]
    X = np.where(is_bad, 5, whole)
    X[:late, 0] = np.nan
    result = fit(X, nan_policy="impute")
    monkeypatch.setattr(learning, "_FEWEST_EARLY_ROWS", len(X))
    on_all = fit(X, nan_policy="impute")
    last, before = (result.iterations[k]["flagged"] for k in (-1, -2))
    assert (last > 1.5 * before) == (late == 0)  # a scarce column has no rows to spare
    assert (result.cell_support == on_all.cell_support).mean() > 0.999
    assert divergence(result.covariance, truth) < 1.2 * divergence(on_all.covariance, truth)


def test_the_kernel_agrees_with_conditioning_written_out(core, rng):
    X, truth = correlated(rng, 200, 9)
    X[rng.random(X.shape) < 0.15] = 5
    X[rng.random(X.shape) < 0.1] = np.nan
    X[0, 0] = 1e200
    flagged, residuals, filled = np.empty(X.shape, bool), np.empty(X.shape), np.empty(X.shape)
    core.complete(
        unscaled(X), np.arange(200), np.linalg.inv(truth), core.Context(1, None),
        np.full((2, 9), 8.0), filled=filled, flagged=flagged, residuals=residuals,
    )  # fmt: skip
    assert flagged[0, 0]
    for i, j in np.argwhere(np.abs(X) < 1e100):
        given = ~flagged[i] & ~np.isnan(X[i]) & (np.arange(9) != j)
        slopes = np.linalg.solve(truth[np.ix_(given, given)], truth[given, j])
        expected, variance = X[i, given] @ slopes, 1 - truth[j, given] @ slopes
        assert residuals[i, j] == pytest.approx((X[i, j] - expected) / variance**0.5, abs=1e-8)
        assert filled[i, j] == pytest.approx(expected if flagged[i, j] else X[i, j], abs=1e-8)
        assert flagged[i, j] == (residuals[i, j] ** 2 > 8)


@pytest.mark.parametrize(("share", "value"), [(0.1, 4), (0.1, -1e300), (0.2, 6), (0.01, 10)])
def test_wild_cells_are_flagged_and_replaced(core, rng, share, value):
    whole, truth = correlated(rng, 1000, 12)
    is_bad = rng.random(whole.shape) < share
    result = fit(X := np.where(is_bad, value, whole))
    assert result.cell_support[is_bad].mean() < 0.01
    assert result.cell_support[~is_bad].mean() > 0.98
    assert divergence(result.covariance, truth) < 3 * divergence(np.cov(whole.T), truth)
    cleaned = result.impute(X)
    np.testing.assert_array_equal(cleaned == X, result.cell_support)
    assert np.std((cleaned - whole)[is_bad]) < 0.6
    np.testing.assert_array_equal(result.support, result.scores <= 1)
    np.testing.assert_array_equal(result.score(X), result.scores)


def test_an_ordinary_value_that_breaks_the_correlations_is_flagged(rng):
    X = correlated(rng, 1000, 6)[0]
    X[0] = [1, -1, -1, -1, 1, -1]
    result = fit(X)
    assert result.cell_support[0].tolist() == [True, True, False, True, True, True]
    assert result.cell_residuals[0, 2] < -4
    assert next(iter(result.explain(X, 0))) == 2


@pytest.mark.parametrize(
    "shape",
    [
        lambda Z, rng: Z,
        lambda Z, rng: np.exp(Z),
        lambda Z, rng: -rng.exponential(size=Z.shape),
        lambda Z, rng: Z.round(),
        lambda Z, rng: np.c_[Z, Z > 2.2],
        lambda Z, rng: rng.poisson([0.05, 0.3, 1, 10], (len(Z), 4)),
        lambda Z, rng: np.exp(Z) * (rng.random(Z.shape) < np.linspace(0.05, 0.9, 8)),
        lambda Z, rng: np.c_[Z, np.ones(len(Z)), Z[:, 0] + Z[:, 1]],
        lambda Z, rng: Z[:, :1],
    ],
)
def test_true_values_are_spared(rng, shape):
    results = [fit(shape(correlated(rng, 2000, 8)[0], rng)) for _ in range(7)]
    assert np.median([result.cell_support.mean(axis=0).min() for result in results]) > 0.98


@pytest.mark.parametrize("seed", range(12))
def test_the_steps_between_counts_do_not_pass_for_skew(seed):
    counts = np.random.default_rng(seed).poisson([8, 10, 15, 30], (2000, 4))
    assert fit(counts).cell_support.mean(axis=0).min() > 0.98


def test_more_columns_than_rows(rng):
    X = rng.standard_normal((80, 4)) @ rng.standard_normal((4, 200))
    X += 0.3 * rng.standard_normal(X.shape)
    is_bad = rng.random(X.shape) < 0.1
    result = fit(X + is_bad * rng.choice([-2, 2], X.shape))
    assert result.cell_support[is_bad].mean() < 0.05
    assert result.cell_support[~is_bad].mean() > 0.98
    assert result.rank == 200


def test_missing_cells_follow_the_policy_and_a_ruined_row_goes(rng):
    X = correlated(rng, 500, 5)[0]
    X[0], X[1, 2], X[2] = 100, np.nan, np.nan
    with pytest.raises(ValueError, match="impute"):
        fit(X)
    assert fit(X, nan_policy="omit").reasons[:4].tolist() == ["norm", "missing", "missing", "kept"]
    result = fit(X, nan_policy="impute")
    assert result.reasons[:4].tolist() == ["norm", "kept", "missing", "kept"]
    np.testing.assert_array_equal(np.isnan(result.cell_residuals), np.isnan(X))
    assert not result.cell_support[1, 2]
    assert np.isfinite(result.impute(X)).all()
    with pytest.raises(ValueError, match="infinite"):
        result.score(np.full((1, 5), np.inf), nan_policy="impute")


def test_threads_and_units_do_not_matter(rng):
    X = correlated(rng, 3000, 30)[0]
    X[rng.random(X.shape) < 0.1] = 5
    one = fit(X, n_threads=1)
    np.testing.assert_array_equal(fit(X, n_threads=3).covariance, one.covariance)
    scaled = fit((X + 100) * 10.0 ** np.arange(-60, 60, 4))
    np.testing.assert_array_equal(scaled.cell_support, one.cell_support)


def test_what_it_cannot_take_is_refused_with_the_way_out(rng, tmp_path):
    np.save(tmp_path / "X.npy", X := rng.standard_normal((100, 3)))
    for large in (np.load(tmp_path / "X.npy", mmap_mode="r"), da.from_array(X)):
        with pytest.raises(ValueError, match=r"np\.array\(X\)"):
            fit(large)
    with pytest.raises(ValueError, match="eps"):
        fit(X, eps=0.1)
    with pytest.raises(AttributeError, match="cellwise"):
        rf.fit(X).cell_support  # noqa: B018


def test_a_row_fit_that_loses_many_rows_to_single_cells_points_here(rng):
    X = rng.standard_normal((1000, 10))
    X[rng.random(X.shape) < 0.04] = 20
    with pytest.warns(rf.RobcovWarning, match='method="cellwise"'):
        rf.fit(X)


@pytest.mark.filterwarnings("ignore:A quarter or more")
@pytest.mark.parametrize("size", [2, 3, 10])
@pytest.mark.parametrize("share", [0, 0.05])
def test_a_cluster_with_no_unusual_cell_goes_as_rows(rng, size, share):
    """At the size 10 its cells are unusual too, so they may go instead."""
    outcomes = []
    for _ in range(9):
        X, truth = correlated(rng, 1000, 10)
        values, vectors = np.linalg.eigh(truth)
        is_planted = np.arange(1000) % 10 == 0
        X[is_planted] = 0.1 * X[is_planted] + size * np.sqrt(10 * values[0]) * vectors[:, 0]
        X[(rng.random(X.shape) < share) & ~is_planted[:, None]] = 5
        result = fit(X[:500])
        assert divergence(result.covariance, truth) < 1
        assert size == 10 or (result.direction_index[is_planted[:500]] >= 0).all()
        np.testing.assert_array_equal(result.impute(X[:500]) == X[:500], result.cell_support)
        right = (result.flag(X[500:]) == is_planted[500:]).mean()
        outcomes.append([result.support[~is_planted[:500]].mean(), right if size < 10 else 1])
    assert np.median(outcomes, axis=0).min() > 0.98


@pytest.mark.parametrize(("n", "d"), [(100, 10), (100, 30), (40, 60), (2000, 5)])
def test_new_clean_rows_are_flagged_at_the_rate_asked_for(rng, n, d):
    rates = []
    for _ in range(max(3, 1500 // n)):
        X = rng.standard_normal((n + 500, 1)) + 0.5 * rng.standard_normal((n + 500, d))
        detector = rf.OutlierDetector(method="cellwise", contamination=0.05).fit(X[:n])
        small = detector.result_.p_value(X[n:]) < 0.05
        rates.append([np.mean(detector.predict(X[n:]) == -1), small.mean()])
    assert 0.01 < np.mean(rates, axis=0).min() <= np.mean(rates, axis=0).max() < 0.08


@pytest.mark.parametrize("limit", [45, 55])
def test_holes_that_another_column_decides_are_predicted_linearly(rng, limit):
    x = rng.normal(50, 10, 400)
    X = np.c_[x, 2 * x + rng.normal(0, 2, 400), x + rng.normal(0, 5, 400)]
    holed = np.where((x > limit)[:, None] & [False, True, False], np.nan, X)
    errors = (fit(holed, nan_policy="impute").impute(holed) - X)[x > limit, 1]
    assert np.quantile(np.abs(errors), 0.95) < 5  # the noise alone gives 3.9


def test_a_skewed_column_is_predicted_within_its_range(rng):
    X = rng.standard_normal((600, 1)) + 0.3 * rng.standard_normal((600, 3))
    X[:, 1] = np.exp(X[:, 1])
    filled = fit(X).impute([[3.5, np.nan, 3.5], [-3.5, np.nan, -3.5], [1, np.nan, 1]])[:, 1]
    assert X[:, 1].min() <= filled.min() <= filled.max() <= X[:, 1].max()
    assert filled[2] == pytest.approx(np.e, rel=0.2)


def test_running_out_of_rounds_is_said(rng, monkeypatch):
    monkeypatch.setattr(learning, "MOST_ROUNDS", 3)
    with pytest.warns(rf.RobcovWarning, match="still changing after 3 rounds"):
        assert fit(rng.standard_normal((200, 4))).stop_reason == "round_limit"


def test_one_ruined_row_of_a_wide_table_can_be_interrupted(core):
    def interrupt(stage, share):
        raise KeyboardInterrupt

    row, cuts = unscaled(np.full((1, 1500), 100.0)), np.full((2, 1500), 8.0)
    flagged = np.zeros((1, 1500), bool)
    with pytest.raises(KeyboardInterrupt):
        core.complete(row, [0], np.eye(1500), core.Context(1, interrupt), cuts, flagged=flagged)
    assert not flagged.any()

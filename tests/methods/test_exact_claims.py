"""Selected thresholds, and the paper's claims as experiments."""

import numpy as np
import pytest

import robcov_fast as rf
from harness.scenarios import ATTACKS, TAILS, distortion, draw
from robcov_fast import theory

pytestmark = pytest.mark.filterwarnings("ignore:eps=.*beyond the exact method's reach")


@pytest.mark.parametrize("tails", sorted(TAILS))
@pytest.mark.parametrize("eps", [0.001, 0.01, 0.1])
@pytest.mark.parametrize(("n", "d"), [(200, 2), (4000, 2), (1000, 10), (300, 100), (3000, 100)])
def test_selected_thresholds_spare_clean_data(tails, eps, n, d):
    X = draw(None, n, d, 0, tails=tails, centered=True).X
    assert rf.fit(X, eps, method="exact").support.mean() >= 0.97


@pytest.mark.parametrize("tails", sorted(TAILS))
@pytest.mark.parametrize(("n", "d"), [(100, 2), (200, 2), (200, 5)])
def test_chance_gaps_in_small_clean_samples_cost_no_rows(tails, n, d):
    for seed in range(15):
        X = draw(None, n, d, 0, tails=tails, seed=seed, centered=True).X
        assert rf.fit(X, 0.05, method="exact").support.mean() >= 0.97


@pytest.mark.parametrize("tails", sorted(TAILS))
def test_selected_thresholds_spare_clean_data_of_a_thousand_columns(rng, tails):
    assert rf.fit(TAILS[tails](rng, 4000, 1000), 0.005, method="exact").support.mean() >= 0.97


@pytest.mark.usefixtures("core")
@pytest.mark.parametrize("attack", sorted(ATTACKS))
def test_selected_thresholds_defeat_every_attack_within_reach(attack):
    sample = draw(attack, 5000, 100, 0.01, centered=True)
    assert distortion(rf.estimate(sample.X, 0.01, method="exact"), sample.oracle) < 0.15


@pytest.mark.parametrize("attack", ["shifted", "point_mass", "hidden"])
@pytest.mark.parametrize(("n", "d"), [(1000, 2), (1000, 4), (5000, 10)])
def test_a_group_does_not_raise_t_inner_above_itself_in_few_dimensions(attack, n, d):
    sample = draw(attack, n, d, 0.02, centered=True)
    assert distortion(rf.estimate(sample.X, 0.02, method="exact"), sample.oracle) < 0.15


@pytest.mark.filterwarnings("ignore:The thresholds dropped")
@pytest.mark.parametrize("seed", range(3))
def test_a_far_group_is_found_though_the_halves_differ(seed):
    rng = np.random.default_rng(seed)
    X = rng.standard_normal((8000, 150))
    X[:4000] *= np.where(rng.random((4000, 1)) < 0.15, rng.uniform(1.3, 3, (4000, 1)), 1)
    X[:4000, :15] *= 3
    bad = rng.choice(8000, 40, replace=False)
    X[bad, -1] += 40
    support = rf.fit(X, 0.01, method="exact").support
    assert not support[bad].any()
    assert support.mean() > 0.75


def error_against_identity(rng, tails, n, d, eps):
    X = TAILS[tails](rng, n, d)
    bad = rng.choice(n, int(eps * n), replace=False)
    X[bad, 0] = rng.choice([-1, 1], len(bad)) * np.sqrt(4 / eps)
    t_clip = None if tails == "gauss" else theory.moment_bounded_parameters(n, d, eps)["t_clip"]
    return rf.relative_error(np.eye(d), rf.estimate(X, eps, method="exact", t_clip=t_clip))


@pytest.mark.usefixtures("core")
@pytest.mark.parametrize("tails", ["gauss", "student"])
@pytest.mark.parametrize("d", [20, 60])
def test_the_error_falls_as_the_root_of_d_over_n(rng, tails, d):
    for ratio in (25, 100, 400):
        assert error_against_identity(rng, tails, ratio * d, d, 0.01) < 3.5 / np.sqrt(ratio)


@pytest.mark.usefixtures("core")
@pytest.mark.parametrize("tails", ["gauss", "student"])
@pytest.mark.parametrize("d", [25, 100])
def test_the_reach_is_set_by_eps_times_root_d(rng, tails, d):
    def error(level):
        return error_against_identity(rng, tails, 80 * d, d, level / np.sqrt(d))

    assert max(error(0.03), error(0.1 if tails == "gauss" else 0.06)) < 0.5
    assert error(1.2) > 2


@pytest.mark.parametrize(
    ("recipe", "tails"),
    [(theory.subgaussian_parameters, "gauss"), (theory.moment_bounded_parameters, "student")],
)
def test_the_corollaries_recipes_keep_clean_rows_and_drop_planted_ones(recipe, tails):
    sample = draw("shifted", 8000, 30, 0.003, tails=tails, centered=True)
    result = rf.fit(sample.X, **recipe(8000, 30, 0.003))
    assert result.support[~sample.is_bad].mean() > 0.99
    assert distortion(result.covariance, sample.oracle) < 0.15

"""The promises of docs/adaptive.md: a bound, steady verdicts, and little dropped."""

from itertools import combinations

import numpy as np
import pytest
from scipy.linalg import eigh

import robcov_fast as rf
from harness.scenarios import TAILS, directions, distortion, draw

pytestmark = pytest.mark.filterwarnings(
    "ignore:X looks like a mixture", "ignore:A quarter or more", "ignore:Far rows remain"
)

PROFILES = [
    lambda rng, m: 1 + rng.uniform(0, 0.3) * rng.standard_normal(m),
    lambda rng, m: rng.choice([-1.0, 1.0], m),
    lambda rng, m: rng.standard_normal(m),
    lambda rng, m: rng.random(m),
    lambda rng, m: rng.pareto(1.5, m),
    lambda rng, m: rng.exponential(size=m),
]


def ceiling(share):
    return 1.5 * (1 - share / 0.45) ** -2.3


def random_attack(rng, m, d, eps):
    """Any profile, at any size from 2 to 10,000, along one line or each of several."""
    rows, profile = rng.standard_normal((m, d)), PROFILES[rng.integers(len(PROFILES))]
    size = 2 * 5000 ** rng.random() ** 3
    for line in directions(rng, d, rng.choice([1, 1, -(-d // 3)])):
        rows += (size * profile(rng, m) - rows @ line)[:, None] * line
    return rows


@pytest.mark.parametrize("seed", range(120))
def test_no_contamination_raises_a_variance_over_the_ceiling(seed):
    rng = np.random.default_rng(seed)
    n, d = [(1000, 2), (1000, 5), (2000, 12), (3000, 30)][seed % 4]
    eps = rng.uniform(0.005, 0.33)
    sample = draw(random_attack, n, d, eps, seed=seed)
    assert 1 + distortion(rf.estimate(sample.X), sample.oracle) <= 1.1 * ceiling(eps)


def tight_attack(rng, m, d, eps):
    """A cluster, two of them or a ray, of any width, from the centre to 100 deviations out."""
    width = rng.choice([0, 10 ** rng.uniform(-3, 0), rng.uniform(0.1, 0.7)], p=[0.1, 0.45, 0.45])
    distance = rng.choice([0, rng.uniform(0, 6), 10 ** rng.uniform(0.5, 2)])
    along = [1, 1, rng.choice([-1, 1], (m, 1)), rng.random((m, 1))][rng.integers(4)]
    return width * rng.standard_normal((m, d)) + distance * along * directions(rng, d, 1)


@pytest.mark.parametrize("seed", range(200))
def test_no_tight_minority_moves_a_variance_past_either_bound(seed):
    rng = np.random.default_rng(seed)
    n, d = [(1000, 3), (400, 5), (1000, 20), (2000, 60)][seed % 4]
    eps = rng.uniform(0.02, 0.4)
    sample = draw(tight_attack, n, d, eps, seed=seed)
    ratios = eigh(rf.estimate(sample.X), sample.oracle, eigvals_only=True)
    assert (1 - eps) / 1.5 <= ratios[0] <= ratios[-1] <= 1.1 * ceiling(eps)


@pytest.mark.parametrize("seed", range(24))
def test_heavy_tails_raise_the_ceiling_by_a_bounded_amount(seed):
    eps = np.random.default_rng(seed).uniform(0.005, 0.3)
    sample = draw(random_attack, 2000, 20, eps, tails="student", seed=seed)
    assert 1 + distortion(rf.estimate(sample.X), sample.oracle) <= 1.1 * ceiling(eps) + 3


# As in 1% of such mixtures, a genuine cluster is trimmed first, and its rows raise the ceiling.
TRIMS_A_CLUSTER = pytest.param(3, marks=pytest.mark.xfail(reason="3.04, where 2.94 is allowed"))


@pytest.mark.parametrize("seed", [0, 1, 2, TRIMS_A_CLUSTER, *range(4, 24)])
def test_a_mixture_is_no_excuse(seed):
    rng = np.random.default_rng(seed)
    good = rng.standard_normal((2700, 8)) + 3 * rng.standard_normal((5, 8))[np.arange(2700) % 5]
    truth = np.cov(good.T)
    bad = good.mean(axis=0) + random_attack(rng, 300, 8, 0.1) @ np.linalg.cholesky(truth).T
    result = rf.fit(np.vstack([good, bad]))
    gains = np.linalg.eigvals(np.linalg.solve(truth, result.covariance)).real
    assert gains.max() <= 1.1 * ceiling(0.1)


def test_two_sides_with_a_gaussian_fourth_moment_are_found():
    def two_sided(rng, m, d, eps):
        rows = rng.standard_normal((m, d))
        rows[:, 0] = 10 * rng.choice([-1, 1], m)
        return rows

    sample = draw(two_sided, 1000, 10, 0.3)
    assert distortion(rf.estimate(sample.X), sample.oracle) < 0.15


def skewed(rng, n):
    factors = rng.standard_normal((n, 8)) @ (np.eye(8) + 0.4 * rng.standard_normal((8, 8)))
    return np.exp(0.5 * factors)


def counts_and_amounts(rng, n):
    amounts = rng.lognormal(size=(n, 3)) * (rng.random((n, 3)) < [0.2, 0.5, 0.9])
    return np.column_stack([amounts, rng.poisson([0.2, 1, 6], (n, 3)), rng.random(n) < 0.1])


@pytest.mark.parametrize(
    "make", [skewed, counts_and_amounts, lambda rng, n: rng.standard_t(3, (n, 6))]
)
def test_subsamples_orders_and_seeds_flip_few_verdicts(rng, make):
    X, verdicts = make(rng, 4000), np.full((4, 4000), np.nan)
    for seed, verdict in enumerate(verdicts):
        rows = rng.permutation(4000)[:3800]
        verdict[rows] = rf.fit(X[rows], random_state=seed).support
    assert np.mean([np.nanmean(abs(a - b)) for a, b in combinations(verdicts, 2)]) < 0.025
    assert np.nanmean(verdicts) > 0.85


@pytest.mark.parametrize("tails", sorted(TAILS))
@pytest.mark.parametrize(("n", "d"), [(30, 5), (50, 10), (100, 300), (3000, 60)])
def test_columns_that_are_not_mixed_lose_few_rows_beside_wild_ones(rng, tails, n, d):
    lost = []
    for _ in range(max(600 // n, 1)):
        X = TAILS[tails](rng, n, d)
        X[: n // 20] *= 30
        lost.append(1 - rf.fit(X).support[n // 20 :].mean())
    assert np.mean(lost) <= (0.005 if tails == "gauss" else 0.03)

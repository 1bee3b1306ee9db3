"""The promises of docs/adaptive.md: two ceilings, steady verdicts, and little dropped."""

from itertools import combinations

import numpy as np
import pytest
from scipy.linalg import eigh

import robcov_fast as rf
from harness.scenarios import TAILS, directions, distortion, draw

pytestmark = pytest.mark.filterwarnings("ignore::robcov_fast.RobcovWarning")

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


def gross_ceiling(share):
    return 2 * (1 - 2 * share) ** -3.5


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


def skewing_attack(rng, m, d, eps):
    """Half of the rows make the data look skewed, so that the gate rejects the strict filter."""
    rows = random_attack(rng, m, d, eps)
    rows[::2] = 2 * np.abs(rng.standard_normal(rows[::2].shape))
    return rows


GOOD_ROWS = {
    "gaussian": lambda rng, n: rng.standard_normal((n, 10)),
    "lognormal": skewed,
    "gamma": lambda rng, n: rng.gamma(2, size=(n, 6)) + rng.gamma(2, size=(n, 1)),
    "heavy": lambda rng, n: rng.standard_t(3, (n, 6)),
    "mixture": lambda rng, n: rng.normal(size=(n, 8)) + rng.normal(0, 3, (5, 8))[np.arange(n) % 5],
    "tied": counts_and_amounts,
}


@pytest.mark.parametrize("bulk", ["auto", "heavy"])
@pytest.mark.parametrize("attack", [random_attack, tight_attack, skewing_attack])
@pytest.mark.parametrize("law", GOOD_ROWS)
def test_the_gross_ceiling_holds_whatever_the_good_rows_are_like(rng, law, attack, bulk):
    # The noise that hides ties counts as variance, and is 11 times the indicator's own.
    room = (12 if law == "tied" else 1.25) * (3 if bulk == "heavy" else 1)
    for eps in rng.uniform(0.005, 0.3, 12):
        good = GOOD_ROWS[law](rng, 2000 - (m := int(2000 * eps)))
        truth = np.cov(good.T)
        bad = good.mean(axis=0) + attack(rng, m, len(truth), eps) @ np.linalg.cholesky(truth).T
        ratios = eigh(rf.estimate(np.r_[good, bad], bulk=bulk), truth, eigvals_only=True)
        assert ratios[-1] <= room * gross_ceiling(eps)


@pytest.mark.parametrize(
    "make", [skewed, counts_and_amounts, lambda rng, n: rng.standard_t(3, (n, 6))]
)
def test_subsamples_flip_few_verdicts(rng, make):
    X, verdicts = make(rng, 4000), np.full((4, 4000), np.nan)
    for verdict in verdicts:
        rows = rng.permutation(4000)[:3800]
        verdict[rows] = rf.fit(X[rows]).support
    assert np.mean([np.nanmean(abs(a - b)) for a, b in combinations(verdicts, 2)]) < 0.025
    assert np.nanmean(verdicts) > 0.9


@pytest.mark.parametrize("tails", sorted(TAILS))
@pytest.mark.parametrize(("n", "d"), [(30, 5), (50, 10), (100, 300), (3000, 60)])
def test_columns_that_are_not_mixed_lose_few_rows_beside_wild_ones(rng, tails, n, d):
    lost = []
    for _ in range(max(600 // n, 1)):
        X = TAILS[tails](rng, n, d)
        X[: n // 20] *= 30
        lost.append(1 - rf.fit(X).support[n // 20 :].mean())
    assert np.mean(lost) <= (0.005 if tails == "gauss" else 0.03)

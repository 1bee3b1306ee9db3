"""Selects t_norm and t_inner from the bulk of the data. This is ours, not the paper's.

Quantiles from Gaussian theory make the filter collapse on anything else, since each removal raises
the remaining norms. So both thresholds are read off a copy of the filter from which the rows that
they would drop have already been removed.
"""

from __future__ import annotations

import functools
import math
from statistics import NormalDist

import numpy as np

from ..._base.types import Floats, Indices
from ..._native.backend import core

# Clean rows expected beyond t_norm, if log norms are normal.
_ROWS_OVER_NORM = 0.05
# The longest rows may be bad, so up to this share of them does not count towards t_inner.
_MOST_IGNORED_SHARE = 0.005
# Nor do the k longest, if a gap parts them from the rest: the log ratio of the squared norms across
# it exceeds both the first number and the second over k. Clean tails seldom have such a gap.
_LEAST_GAP, _GAP_EVIDENCE = 0.2, 4.0
# Clean pairs expected beyond t_inner: next to none if that is affordable, at most so many a row.
_FEW_PAIRS = 0.1
_MOST_PAIRS_PER_ROW = 0.001
# Width of a histogram bin of log inner products, hence t_inner's relative resolution.
_LOG_STEP = 0.02
# Halves differ if an upper quantile of their norms is this many times what shuffled rows give.
# Chance does not reach it once each half has this many rows beyond its rank.
_UNLIKE_RATIO, _LEAST_RESIDUAL_DOF = 1.5, 300
# When they do, the norm filter may take this share of the rows. Its cut is lowered in these steps.
_MOST_SACRIFICED_SHARE, _CUT_STEP = 0.2, 0.95


def select(
    start: core.NormFilter,
    eps: float,
    t_norm: float | None,
    t_inner: float | None,
    context: core.Context,
) -> tuple[float, float]:
    """Fills in whichever thresholds are None."""
    if t_norm is not None and t_inner is not None:
        return t_norm, t_inner
    probe = start.copy()
    cut, is_free = _peel(probe, eps, context), t_norm is None and t_inner is None
    if t_norm is None:
        t_norm = math.sqrt(cut * _headroom(probe, eps))
    if t_inner is None:
        _set_aside_suspects(probe, eps, context)
        t_inner = max(_inner_level(probe, half, eps) for half in (0, 1)) * _headroom(probe, eps)
    has_rows = len(probe.kept(0)) > 0
    # However far out it lies, a group of eps * n / 2 rows has inner products of at most 4 / eps.
    if is_free and has_rows and t_inner * eps > 4 and _halves_differ(start, eps):
        t_norm = min(t_norm, math.sqrt(_lowest_cut(probe, 4 / eps, context)))
        t_inner = max(t_inner, t_norm**2)
    return t_norm, t_inner


def _halves_differ(start: core.NormFilter, eps: float) -> bool:
    """Whether rows are plainly longer against the other half than against the rest of their own."""
    level = max(0.9 - 2 * eps, 0.5)
    for half in (0, 1):
        if _residual_dof(start, half) < _LEAST_RESIDUAL_DOF or start.rank(half) == 0:
            return False
        own = start.norms(half)[start.kept(half)]
        if not 0 < own.sum() < math.inf:  # giant rows drown the rest
            return False
        leverage = np.minimum(own * start.rank(half) / own.sum(), 0.999)
        usual, cross = np.quantile(
            [own / (1 - leverage), _cross_norms(start, half)], level, axis=1, method="lower"
        )
        if cross > _UNLIKE_RATIO * usual > 0:
            return True
    return False


def _lowest_cut(probe: core.NormFilter, excess: float, context: core.Context) -> float:
    """The lowest squared cut at which the filter holds, down to `excess` above a typical norm.

    Halves that differ have large inner products of their own, and a t_inner low enough to show a
    group would drop every row. The norm filter then has to find it: once it reaches one row of a
    group, the others' norms rise and they follow.
    """
    kept, norms = _largest_norms(probe)
    enough, lowest = float(np.median(norms)) + excess, float(norms.max())
    fewest = (1 - _MOST_SACRIFICED_SHARE) * len(kept)
    cut = max(float(np.quantile(norms, 1 - _MOST_SACRIFICED_SHARE / 4)), enough)
    while lowest > enough and (norms <= cut).sum() >= fewest:
        if norms.max() <= cut:
            lowest, cut = cut, max(_CUT_STEP * min(cut, norms.max()), enough)
        else:
            probe.remove(kept[norms > cut], context)
            kept, norms = _largest_norms(probe)
    return max(lowest * 1.0001, enough)


def _largest_norms(probe: core.NormFilter) -> tuple[Indices, Floats]:
    kept = np.concatenate([probe.kept(0), probe.kept(1)])
    return kept, np.maximum(probe.norms(0), probe.norms(1))[kept]


def _cross_norms(probe: core.NormFilter, half: int) -> Floats:
    return probe.norms(1 - half)[probe.kept(half)]


def _longest(probe: core.NormFilter, half: int, share: float) -> Indices:
    kept = probe.kept(half)
    count = int(share * len(kept))
    return kept[np.argpartition(-_cross_norms(probe, half), count)[:count]] if count else kept[:0]


def _beyond_gap(probe: core.NormFilter, half: int, eps: float) -> Indices:
    """The long rows that stand apart from the rest, if they are few enough to be the bad ones."""
    kept, norms = probe.kept(half), _cross_norms(probe, half)
    longest = -np.sort(-norms)[: int(min(2 * eps, 0.4) * len(kept)) + 1]
    logs, sizes = np.log(longest.clip(1, 1e300)), np.arange(1, len(longest))
    is_gap = logs[:-1] - logs[1:] > np.maximum(_LEAST_GAP, _GAP_EVIDENCE / sizes)
    below_gap: float = longest[1:][is_gap].min(initial=math.inf)
    return kept[norms > below_gap]


def _set_aside_suspects(probe: core.NormFilter, eps: float, context: core.Context) -> None:
    """Removes the rows that may be bad, whose own inner products must not set t_inner."""
    share = min(eps, _MOST_IGNORED_SHARE)
    probe.remove(np.concatenate([_longest(probe, half, share) for half in (0, 1)]), context)
    # Once a group has left one half, it stands further apart in the other.
    for half in (0, 1, 0):
        probe.remove(_beyond_gap(probe, half, eps), context)


def _informative(norms: Floats) -> Floats:
    return norms[(norms > 0) & (norms < math.inf)]


def _peel(probe: core.NormFilter, eps: float, context: core.Context) -> float:
    """Removes rows beyond the bulk until none is left, and returns that last squared cut."""
    while True:
        cut = max(_bulk_cut(probe, half, eps) for half in (0, 1))
        kept, norms = _largest_norms(probe)
        over = kept[norms > cut]
        if len(over) == 0:
            return cut
        probe.remove(over, context)


def _bulk_cut(probe: core.NormFilter, half: int, eps: float) -> float:
    """Extrapolates two quantiles of the log norms, both below any bad rows, into the tail."""
    logs = np.log(_informative(_cross_norms(probe, half)))
    if len(logs) == 0:
        return 2.0  # any t_norm above 1 will do
    upper = min(0.9, 0.98 - eps)
    places = (len(logs) - 1) * np.array([upper - 0.4, upper])
    low, high = np.interp(places, np.arange(len(logs)), np.sort(logs))  # quantiles, but quicker
    z_low, z_high, z_cut = map(
        NormalDist().inv_cdf, (upper - 0.4, upper, 1 - _ROWS_OVER_NORM / 2 / len(logs))
    )
    # Ties can make the quantiles meet. Gaussian rows would give log F(rank, dof) this spread.
    rank, dof = probe.rank(1 - half), _residual_dof(probe, 1 - half)
    gaussian = min(math.sqrt(2 / max(rank, 1) + 2 / dof), 0.7)
    spread = max((high - low) / (z_high - z_low), gaussian)
    # Quantiles of few rows are uncertain, and a cut that is too low costs more than a high one.
    spread *= 1 + 3 / math.sqrt(len(logs))
    return max(math.exp(min(high + (z_cut - z_high) * spread, 600)), 2.0)


def _residual_dof(probe: core.NormFilter, half: int) -> int:
    return max(len(probe.kept(half)) - probe.rank(half) + 1, 1)


def _headroom(probe: core.NormFilter, eps: float) -> float:
    """How much cross norms, which go as 1 / residual dof, may grow as the filter does its work."""
    growth = 1.0
    for half in (0, 1):
        dof, leaving = _residual_dof(probe, half), (eps + 0.01) * len(probe.kept(half)) + 1
        growth = max(growth, dof / max(dof - leaving, dof / 100))
    return growth


def _inner_level(probe: core.NormFilter, half: int, eps: float) -> float:
    """A level that few pairs would exceed if the rows kept their norms but pointed at random."""
    norms = _informative(_cross_norms(probe, half))
    if len(norms) < 2:
        return 1.0
    # log |x . y| = log |x| + log |y| + log |cos|, so its histogram is a convolution.
    top = norms.max()
    depths = (np.log(top) - np.log(norms)) / (2 * _LOG_STEP)
    lengths = np.bincount(np.minimum(depths, 500).astype(int)).astype(float)
    pairs = np.convolve(lengths, lengths)
    pairs[::2] -= lengths  # no row pairs with itself
    # An estimated whitener leaves the other half's rows uneven, as if in fewer dimensions.
    dimension = probe.rank(1 - half) * _residual_dof(probe, 1 - half) / len(probe.kept(1 - half))
    exceeding = np.cumsum(np.convolve(pairs / 2, _cosine_depths(dimension)))

    def level(count: float) -> float:
        return float(top * math.exp(-_LOG_STEP * np.searchsorted(exceeding, count)))

    # A group of eps * n rows that doubles a variance has inner products of about 1 / eps.
    affordable = min(level(_FEW_PAIRS), 1 / eps) if eps > 0 else level(_FEW_PAIRS)
    return max(affordable, level(_MOST_PAIRS_PER_ROW * len(norms)))


def _cosine_depths(dimension: float) -> Floats:
    """The histogram of -log |cos| for two random directions; the angle's density is sin^(d-2)."""
    if dimension < 2:
        return np.ones(1)
    bins, log_sines = _angle_grid()
    # Far below the largest weight, 1, the rest would only be slow denormal numbers.
    weights = np.exp(np.maximum((dimension - 2) * log_sines, -200))
    histogram = np.bincount(bins, weights=weights).astype(float)
    return np.asarray(histogram / histogram.sum())


@functools.cache
def _angle_grid() -> tuple[Indices, Floats]:
    angles = np.linspace(0, math.pi / 2, 4001)[1:-1]
    return (-np.log(np.cos(angles)) / _LOG_STEP).astype(int), np.log(np.sin(angles))

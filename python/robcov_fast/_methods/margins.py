"""What each column of a sample with holes shows by itself: its centre, scale, skew and ties."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from .._base.types import Array, Floats
from .._estimate.coordinates import Coordinates
from .._rules.cell_rule import LogTransform

_DEVIATIONS_PER_MAD = 1.4826
# Skew is read from three quantiles with evenly spaced normal scores. They start at the first score,
# and end at the second, or again at the third, which stays clear of 40% of bad cells.
_LOWEST, _WIDE, _NARROW = -1.9, 0.9, 0.2
_SCORES = np.linspace(-2, 1, 61)
_SHARES = np.array([math.erfc(-score / math.sqrt(2)) / 2 for score in _SCORES])
# A skew counts beyond this, which bad cells can feign, plus the second number over sqrt(n).
_FEIGNED_SKEW, _SKEW_NOISE = 0.15, 4
# With fewer values than this a column is discrete, and is jittered but never transformed.
_FEWEST_LEVELS = 20
# The variance of that jitter, in squared steps. It keeps a value two steps from its prediction.
_JITTER_VARIANCE = 1 / 3
# The corners of Raymaekers and Rousseeuw's wrapping function: linear to 1.5, and zero from 4.
_LINEAR, _WRAPPED = 1.5, 4


class _Skew(NamedTuple):
    sigma: Floats  # of the lognormal
    is_plain: Array
    knee: Floats  # the lowest quantile
    height: Floats  # of the knee over the lognormal's origin
    is_floor: Array  # whether a third of the values are at the knee


class Margins:
    def __init__(self, X: Floats) -> None:
        self.sorted = np.sort(X.T.copy(), axis=1)  # a column to a row, with NaN last
        self.counts = np.count_nonzero(~np.isnan(self.sorted), axis=1).clip(1)
        self._columns = np.arange(X.shape[1])
        self.center = np.nan_to_num(self._quantile(0.5))
        self.spread, self.tied = self._typical_distance(self.center)

    def _quantile(self, share: Array | float, skipped: Array | int = 0, side: int = 1) -> Floats:
        """Counted from the bottom, or with a `side` of -1 from the top, past `skipped` values."""
        place = (skipped + share * (self.counts - skipped)).astype(int)
        values: Floats = self.sorted[self._columns, place if side > 0 else self.counts - 1 - place]
        return values

    def _typical_distance(self, origin: Floats) -> tuple[Floats, Array]:
        """The median of the distances that are not zero, and the number that are."""
        distances = np.sort(np.abs(self.sorted / 2 - origin[:, None] / 2), axis=1)
        zeros = np.count_nonzero(distances == 0, axis=1)
        typical = distances[self._columns, (zeros + self.counts - 1) // 2]
        # A constant column has no scale. Any change in it is to count as far.
        typical = np.where(
            typical > 0, typical, np.where(origin == 0, 1e-50, np.abs(origin) * 1e-6)
        )
        return 2 * typical.clip(1e-300, 1e300), zeros

    @property
    def coordinates(self) -> Coordinates:
        return Coordinates(self.center, 1 / (_DEVIATIONS_PER_MAD * self.spread))

    def jitter_variances(self, is_logged: Array) -> Floats:
        """A variance, in `coordinates`, that hides each column's ties and rounding."""
        low, high = self._quantile(0.1), self._quantile(0.9)
        above, below = self.sorted[:, 1:], self.sorted[:, :-1]
        levels = ((above > below) & (above > low[:, None]) & (above <= high[:, None])).sum(axis=1)
        step = ((high / 2 - low / 2) / levels.clip(1)).clip(max=self.spread / 2) * 2
        step = np.where(2 * self.tied >= self.counts, self.spread, step)
        if is_logged.any():  # their floor is at zero, and may hold many true values
            height, zeros = self._typical_distance(np.zeros(len(step)))
            step = np.where(is_logged & (zeros > _SHARES[0] * self.counts + 1), height, step)
        variances: Floats = _JITTER_VARIANCE * (step * self.coordinates.multiplier) ** 2
        return variances

    def log_transform(self) -> LogTransform:
        """Fits a shifted lognormal to the short side of each column that is plainly skewed."""
        is_continuous = (self.sorted[:, 1:] > self.sorted[:, :-1]).sum(axis=1) >= _FEWEST_LEVELS
        center, multiplier = self.center.copy(), self.coordinates.multiplier
        is_logged = np.zeros(len(center), bool)
        with np.errstate(all="ignore"):
            sides = {side: self._skew(side) for side in (1, -1)}
            for side, skew in sides.items():
                # If both tails are short, each side looks skewed.
                is_skewed = skew.is_plain & (
                    skew.sigma > _FEIGNED_SKEW + np.nan_to_num(sides[-side].sigma)
                )
                height = skew.height
                if (skew.is_floor & is_continuous).any():
                    height = np.where(skew.is_floor, self._typical_distance(skew.knee)[0], height)
                chosen = (
                    is_continuous
                    & (is_skewed | skew.is_floor)
                    & (height > 1e-300)
                    & (height < 1e300)
                )
                center[chosen], multiplier[chosen] = skew.knee[chosen], 1 / height[chosen]
                is_logged |= chosen
        return LogTransform(Coordinates(center, multiplier), is_logged)

    def _skew(self, side: int) -> _Skew:
        inner, outer = self._quantile(0.35, side=side), self._quantile(0.65, side=side)
        fence = inner - 8 * (outer - inner)  # a code beyond the short side would hide the skew
        beyond = (side * self.sorted < side * fence[:, None]).sum(axis=1) * (outer != inner)

        def at(score: Array | float) -> Floats:
            return self._quantile(np.interp(score, _SCORES, _SHARES), beyond, side)

        # Values tied at a floor, such as zero or a limit of detection, say nothing of the shape.
        knee = at(_LOWEST)
        floor = ((side * self.sorted <= side * knee[:, None]).sum(axis=1) - beyond) / (
            self.counts - beyond
        )
        start = np.interp(floor, _SHARES, _SCORES).clip(max=0)
        low = at(start)

        def fitted(end: Array | float) -> tuple[Floats, Floats]:
            middle = at((start + end) / 2)
            ratio = np.abs(at(end) - middle) / np.abs(middle - low)
            return np.log(ratio) / (end - start) * 2, np.abs(middle - low) / (ratio - 1)

        sigma, height = fitted(_WIDE)
        narrow, safe_height = fitted(np.minimum(_NARROW + start - _LOWEST, _WIDE))
        height = np.where(sigma > 1.5 * narrow, safe_height, height)  # bad cells reach the wide one
        plain = _FEIGNED_SKEW + _SKEW_NOISE / np.sqrt(self.counts) * (_WIDE - _LOWEST) / (
            _WIDE - start
        )
        return _Skew(
            sigma,
            (sigma > plain) & (narrow > np.maximum(plain / 2, 2 * _FEIGNED_SKEW)),
            knee,
            height,
            floor >= 1 / 3,
        )

    def snap(self, filled: Floats, gaps: Array, deviations: Floats) -> None:
        """Moves the `gaps` of columns with ties to the nearest value that was seen.

        Not by many of the column's `deviations` given the others, or they would leave the model.
        """
        ties = (self.sorted[:, 1:] == self.sorted[:, :-1]).sum(axis=1)
        for j in np.flatnonzero(2 * ties > self.counts):
            seen, drawn = self.sorted[j, : self.counts[j]], filled[gaps[:, j], j]
            nearest = seen[np.searchsorted(seen[1:] / 2 + seen[:-1] / 2, drawn)]
            is_near = np.abs(nearest / 2 - drawn / 2) <= _WRAPPED / 2 * deviations[j]
            filled[gaps[:, j], j] = np.where(is_near | (seen[0] == seen[-1]), nearest, drawn)


def wrapped(scaled: Floats) -> Floats:
    """Values in deviations, with the far ones folded back to zero, where the missing go too."""
    size = np.abs(scaled)
    folded = (_WRAPPED - size).clip(0, _WRAPPED) * (_LINEAR / (_WRAPPED - _LINEAR))
    values: Floats = np.copysign(np.fmax(np.minimum(size, folded), 0), scaled)
    return values

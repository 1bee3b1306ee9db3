"""The M step of EM where some columns are far emptier than others, as when a series starts late.

Plain EM fills such a column in every row, and then hardly moves, since its own predictions outvote
the data. But a row that lacks a column says nothing of its regression on the fuller ones. So the
columns are put on *stairs*, fullest first, and each stair is regressed on those above it, over only
the rows that reach down to it. This is Liu's (1999) monotone EM, by blocks.
"""

from __future__ import annotations

import operator
from dataclasses import dataclass
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from .._base.types import Array, Floats, Indices
from .._estimate.gaussian import AMPLE_ROWS
from .._estimate.moments import Moments

# A stair ends where the count of values falls to this share of its first column's, if the second
# share of its rows have no later column.
_FALL, _SAVED = 0.75, 0.1
_EVIDENCE_STEPS = 20
# A direction with less than this share of the largest variance is rounding error.
_LEAST_VARIANCE = 1e-12
# A divisor in place of zero, which leaves the quotient finite.
_TINY = 1e-150

Strata = list[Moments]  # of the rows whose lowest stair is each one in turn


def add_strata(one: Strata, other: Strata) -> Strata:
    return [*map(operator.add, one, other)]


@dataclass(frozen=True)
class Stairs:
    columns: list[Indices]  # of each

    @classmethod
    def of(cls, X: Floats, counts: Array) -> Stairs:
        """From a sample, and the number of values in each of its columns."""
        order = np.argsort(-counts, kind="stable")
        if counts[order[-1]] >= _FALL * counts[order[0]]:
            return cls([np.arange(len(counts))])
        last = len(order) - 1 - np.isnan(X)[:, order[::-1]].argmin(axis=1)
        reaching, starts = np.cumsum(np.bincount(last, minlength=len(order))[::-1])[::-1], [0]
        for k, j in enumerate(order):
            is_emptier = counts[j] < _FALL * counts[order[starts[-1]]]
            starts += [k] * bool(is_emptier and reaching[k] <= (1 - _SAVED) * reaching[starts[-1]])
        return cls([np.sort(stair) for stair in np.split(order, starts[1:])])

    def split(self, X: Array, members: Indices) -> list[Indices]:
        """The `members`, by the lowest stair on which they have a value."""
        strata = []
        for stair in self.columns[:0:-1]:
            reaches = ~np.isnan(X[members[:, None], stair]).all(axis=1)
            strata.append(members[reaches])
            members = members[~reaches]
        return [members, *strata[::-1]]

    def maximized(self, strata: Strata) -> tuple[Floats, Floats, Floats]:
        """The mean, the covariance, and by column the share of its variance that is in doubt."""
        reaching = [*accumulate(strata[::-1])][::-1]
        mean, covariance = reaching[0].mean, reaching[0].covariance()
        above, doubts = self.columns[0], np.zeros(len(mean))
        for stair, moments in zip(self.columns[1:], reaching[1:], strict=True):
            is_unseen = (
                moments.effective_rows < 2
            )  # then the predictions keep the slopes as they are
            moments, whole = reaching[0] if is_unseen else moments, covariance[np.ix_(above, above)]
            line = _regression(moments, above, stair, whole)
            mean[stair] = moments.mean[stair] + (mean - moments.mean)[above] @ line.slopes
            cross = whole @ line.slopes
            covariance[np.ix_(above, stair)], covariance[np.ix_(stair, above)] = cross, cross.T
            own = line.residual + line.slopes.T @ cross
            covariance[np.ix_(stair, stair)] = (own + own.T) / 2
            doubts[stair] = 1 if is_unseen else line.doubts
            above = np.concatenate([above, stair])
        return mean, covariance, doubts


class _Regression(NamedTuple):
    slopes: Floats
    residual: Floats  # the covariance of what the slopes leave
    doubts: Floats


def _regression(moments: Moments, above: Indices, stair: Indices, whole: Floats) -> _Regression:
    """By least squares; or, from few rows, as the mean of the posterior under a Gaussian prior.

    The prior's variance is the likeliest, by MacKay's (1992) iteration. `whole` is the covariance
    of the columns `above` over all rows, where the slopes must serve too.
    """
    n, own = moments.effective_rows, moments.covariance()
    scale = np.sqrt(whole.diagonal().clip(1e-6))[:, None]
    values, vectors = np.linalg.eigh(own[np.ix_(above, above)] / scale / scale.T)
    is_seen = values[:, None] > _LEAST_VARIANCE * max(values[-1], 1)
    values, vectors = np.where(is_seen, values[:, None], 0), vectors / scale
    # From here on the predictors are uncorrelated among these rows, with the variances `values`.
    links, variances = is_seen * (vectors.T @ own[np.ix_(above, stair)]), own.diagonal()[stair]
    widths = (vectors * (whole @ vectors)).sum(axis=0)[:, None]

    def fitted(ridge: Floats) -> tuple[Floats, Floats]:
        slopes = links / (values + ridge)
        left = variances - (slopes * (2 * links - values * slopes)).sum(axis=0)
        free = n - 1 - (values / (values + ridge)).sum(axis=0)
        return slopes, left.clip(0) * n / free.clip(0.5)

    is_scarce = n < AMPLE_ROWS * (len(above) + 1)
    ridge = np.full(len(stair), 1 / n if is_scarce else _LEAST_VARIANCE**2)
    for _ in range(_EVIDENCE_STEPS * is_scarce):
        slopes, noise = fitted(ridge)
        used = (values / (values + ridge)).sum(axis=0)
        ridge = (used * noise / n / (np.square(slopes).sum(axis=0) + _TINY)).clip(1e-12, 1e6)
    slopes, noise = fitted(ridge)
    explained = links.T @ slopes
    residual = own[np.ix_(stair, stair)] - explained - explained.T + slopes.T @ (values * slopes)
    if is_scarce:  # what the fit's own freedom hides, and the slopes' uncertainty
        spread = noise / n * (widths / (values + ridge)).sum(axis=0)
        residual[np.diag_indices(len(stair))] = noise + spread
    # The doubt is that of a prior which lets the predictors explain all of the variance.
    total = (residual.diagonal() + (widths * np.square(slopes)).sum(axis=0)).clip(_TINY)
    weak = noise / n * len(above) / total + _LEAST_VARIANCE
    doubts = noise / n * (widths / (values + weak)).sum(axis=0) / total
    return _Regression(vectors @ slopes, residual, doubts)

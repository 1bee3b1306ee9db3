"""The mean and covariance of rows with holes, by EM."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable
from dataclasses import dataclass
from functools import reduce

import numpy as np

from .._base.types import Array, Floats, Indices
from .._base.warnings import warn
from .._estimate.coordinates import Coordinates, unscaled
from .._estimate.gaussian import RIDGE, Gaussian, NotPositiveDefiniteError, factor_share, steadied
from .._estimate.moments import Moments
from .._input.source import Source
from .._native.backend import core
from .margins import Margins
from .stairs import Stairs, Strata

# EM has converged once a step moves no correlation by more than this share of its sampling error,
TIGHT, LOOSE = 0.01, 0.3
# and no column's variance given the others by more than this share of itself. The variance of a
# dependent column is small long before it has done falling.
_MOST_FALL = 0.1
MOST_CYCLES = 100
# A direction's variance is the ridge's doing if a ridge so many times larger raises it this much.
_TRIAL_RIDGE, _RISE = 100, 20
# A column of whose variance more is in doubt gets a warning.
_MOST_DOUBT = 0.3

Expect = Callable[[Gaussian], Strata]


@dataclass(frozen=True)
class Em:
    """A state is one array, in `coordinates`: the mean, and below it the covariance."""

    coordinates: Coordinates
    observed: float  # values in a typical column, which says how far correlations can be trusted
    stairs: Stairs
    context: core.Context

    @classmethod
    def of(cls, X: Floats, margins: Margins, context: core.Context) -> Em:
        stairs = Stairs.of(X, margins.counts)
        counts, middle = sorted(margins.counts.tolist()), len(margins.counts) // 2
        return cls(margins.coordinates, (counts[middle] + counts[~middle]) / 2, stairs, context)

    def start(self, X: Floats) -> Floats:
        """The correlations of the wrapped columns, which no cell can move far."""
        folded = unscaled(core.wrapped(self.coordinates.rows(X)))
        second = core.moments(folded, np.arange(len(X)), self.context)[-1]
        scale = np.sqrt(np.where(second.diagonal() > 0, second.diagonal(), 1))
        return np.vstack([np.zeros(len(second)), second / scale / scale[:, None]])

    def gaussian(self, state: Floats, jitter: Floats | float = 0) -> Gaussian:
        covariance = steadied(state[1:], self.observed)
        return Gaussian.of(self.coordinates.moved_by(state[0]), covariance, self.context, jitter)

    def moments(self, state: Floats, rows: float) -> Moments:
        return Moments.of_covariance(self.coordinates.moved_by(state[0]), state[1:], rows)

    def maximized(self, state: Floats, strata: Strata) -> Floats:
        """The M step, from moments about the mean of `state`."""
        following, (mean, covariance, _) = np.empty_like(state), self.stairs.maximized(strata)
        following[0], following[1:] = state[0] + mean, covariance
        return following

    def settle(
        self, state: Floats, expect: Expect, rows: int, tolerance: float
    ) -> tuple[Floats, bool]:
        """Also says whether it converged. Varadhan and Roland's SQUAREM leaps after two steps."""
        longest = 4.0
        for _ in range(MOST_CYCLES):
            path, gaussian = [state], self.gaussian(state)
            for _ in range(2):
                path.append(self.maximized(path[-1], expect(gaussian)))
                before, gaussian = gaussian.precision.diagonal(), self.gaussian(path[-1])
                is_still = change(*path[-2:]) * math.sqrt(rows) <= tolerance
                if is_still and (before / gaussian.precision.diagonal()).min() >= 1 - _MOST_FALL:
                    return path[-1], True
            _, first, second = path
            units = _units(second)
            speed, turn = first - state, second - 2 * first + state
            leap = np.linalg.norm(speed / units) / max(float(np.linalg.norm(turn / units)), 1e-300)
            leap = min(max(float(leap), 1), longest)
            try:
                state = state + 2 * leap * speed + leap * leap * turn
                state = self.maximized(state, expect(self.gaussian(state)))
                longest *= 2 if leap == longest else 1
            except NotPositiveDefiniteError:
                state, longest = second, max(leap / 2, 1)
        return state, False

    def solve(
        self, state: Floats, expect: Expect, rows: int, source: Source
    ) -> tuple[Floats, float, bool]:
        """`settle` for the final estimate, with its warnings. It also gives the effective rows."""
        latest: Strata = []

        def noted(gaussian: Gaussian) -> Strata:
            latest[:] = expect(gaussian)
            return latest

        state, converged = self.settle(state, noted, rows, TIGHT)
        if not converged:
            warn(
                "not converged",
                "EM did not converge, so the covariances of the emptiest columns are rough. Leave "
                "those columns out, or the rows in which most cells are missing.",
            )
        if len(self.stairs.columns) > 1:
            doubts = self.stairs.maximized(latest)[2] * (
                state[1:].diagonal() > _TRIAL_RIDGE * RIDGE
            )
            _warn_of_guesses(source, np.flatnonzero(doubts > _MOST_DOUBT))
        effective = reduce(operator.add, latest).effective_rows
        return self._without_ridge(state, expect), effective, converged

    def _without_ridge(self, state: Floats, expect: Expect) -> Floats:
        """A constant or dependent column is left with some of the ridge of its predictions."""
        scale = np.sqrt(state[1:].diagonal().clip(1))
        scaled, least = state[1:] / scale / scale[:, None], _TRIAL_RIDGE * RIDGE
        if factor_share(self.observed, len(scale)) == 1:  # singular for want of rows
            null = np.eye(len(scale))[:, scaled.diagonal() < least]
        elif core.invert(scaled - least * np.eye(len(scale)), self.context) is None:
            values, vectors = np.linalg.eigh(scaled)
            null = vectors[:, values < least]
            flat = np.vstack([state[0], _projected_off(scaled, null) * np.outer(scale, scale)])
            low, high = (
                self.maximized(flat, expect(self.gaussian(flat, ridge * scale**2)))[1:]
                for ridge in (0, least)
            )
            low, high = (((c @ (v := null / scale[:, None])) * v).sum(axis=0) for c in (low, high))
            null = null[:, high > _RISE * low]
        else:
            return state
        scaled = _projected_off(scaled, null)
        varies = scaled.diagonal() > RIDGE**1.5
        mean = np.where(varies | (np.abs(state[0]) > math.sqrt(least)), state[0], 0)
        return np.vstack([mean, scaled * np.outer(scale * varies, scale * varies)])


def expected_strata(
    gaussian: Gaussian,
    X: Array,
    members: Indices,
    stairs: Stairs,
    context: core.Context,
    weights: Floats | None = None,
) -> Strata:
    """The E step, on the rows `members` of a readable `X`. `weights` go by row of `X`."""
    return [
        gaussian.expected_moments(X, rows, context, None if weights is None else weights[rows])
        for rows in stairs.split(X, members)
    ]


def _projected_off(covariance: Floats, null: Floats) -> Floats:
    for _ in range(2):
        covariance = (covariance - null @ (null.T @ covariance)).T
    covariance = (covariance + covariance.T) / 2
    np.fill_diagonal(covariance, covariance.diagonal().clip(0))  # it may round below zero
    return covariance


def _units(state: Floats) -> Floats:
    scale = np.sqrt(np.maximum(state[1:].diagonal(), 1e-6))
    units: Floats = np.concatenate([[1], scale])[:, None] * scale
    return units


def change(before: Floats, after: Floats) -> float:
    """The largest move of a mean in deviations, or of a covariance on the correlation scale."""
    return float(np.abs((after - before) / _units(after)).max())


def _warn_of_guesses(source: Source, columns: Indices) -> None:
    if len(columns):
        more = f", as are those of {len(columns) - 1:,} more" * (len(columns) > 1)
        warn(
            "guessed covariances",
            "The covariances of column {columns[0]!r} are largely a guess{more}: the kept rows "
            "that have it are too few, or too unlike the others. Leave it out, or fit those rows "
            "by themselves.",
            more=more,
            columns=[*map(source.label, columns.tolist())],
        )

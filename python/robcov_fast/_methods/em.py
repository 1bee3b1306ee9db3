"""The mean and covariance of rows with holes, by EM."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from .._base.types import Floats
from .._base.warnings import warn
from .._estimate.coordinates import Coordinates, unscaled
from .._estimate.gaussian import Gaussian, NotPositiveDefiniteError, steadied
from .._estimate.moments import Moments
from .._native.backend import core
from .margins import wrapped

# EM has converged once a step moves no correlation by more than this share of its sampling error.
TIGHT, LOOSE = 0.01, 0.3
MOST_CYCLES = 100


@dataclass(frozen=True)
class Em:
    """A state is one array, in `coordinates`: the mean, and below it the covariance."""

    coordinates: Coordinates
    observed: float  # values in a typical column, which says how far correlations can be trusted
    context: core.Context

    def start(self, X: Floats) -> Floats:
        """The correlations of the wrapped columns, which no cell can move far."""
        folded = unscaled(wrapped(self.coordinates.apply(X)))
        second = core.moments(folded, np.arange(len(X)), self.context)[-1]
        scale = np.sqrt(np.where(second.diagonal() > 0, second.diagonal(), 1))
        return np.vstack([np.zeros(len(second)), second / scale / scale[:, None]])

    def gaussian(self, state: Floats, jitter: Floats | None = None) -> Gaussian:
        covariance = steadied(state[1:], self.observed)
        if jitter is not None:
            covariance = covariance + np.diag(jitter)
        return Gaussian.of(self.coordinates.moved_by(state[0]), covariance, self.context)

    def moments(self, state: Floats, rows: int) -> Moments:
        return Moments.of_covariance(self.coordinates.moved_by(state[0]), state[1:], rows)

    @staticmethod
    def maximized(state: Floats, moments: Moments) -> Floats:
        """The M step, from moments about the mean of `state`."""
        following = np.empty_like(state)
        following[0], following[1:] = state[0] + moments.mean, moments.covariance()
        return following

    def settle(
        self, state: Floats, expect: Callable[[Gaussian], Moments], rows: int, tolerance: float
    ) -> tuple[Floats, bool]:
        """Also says whether it converged. Varadhan and Roland's SQUAREM leaps after two steps."""

        def step(state: Floats) -> Floats:
            return self.maximized(state, expect(self.gaussian(state)))

        longest = 4.0
        for _ in range(MOST_CYCLES):
            first = step(state)
            if change(state, first) * math.sqrt(rows) <= tolerance:
                return first, True
            second = step(first)
            if change(first, second) * math.sqrt(rows) <= tolerance:
                return second, True
            units = _units(second)
            speed, turn = first - state, second - 2 * first + state
            leap = np.linalg.norm(speed / units) / max(float(np.linalg.norm(turn / units)), 1e-300)
            leap = min(max(float(leap), 1), longest)
            try:
                state = step(state + 2 * leap * speed + leap * leap * turn)
                longest *= 2 if leap == longest else 1
            except NotPositiveDefiniteError:
                state, longest = second, max(leap / 2, 1)
        return state, False


def _units(state: Floats) -> Floats:
    scale = np.sqrt(state[1:].diagonal().clip(1e-6))
    return np.outer(np.concatenate([[1], scale]), scale)


def change(before: Floats, after: Floats) -> float:
    """The largest move of a mean in deviations, or of a covariance on the correlation scale."""
    return float(np.abs((after - before) / _units(after)).max())


def warn_of_no_convergence() -> None:
    warn(
        "EM did not converge, so the covariances of the emptiest columns are rough. Leave those "
        "columns out, or the rows in which most cells are missing."
    )

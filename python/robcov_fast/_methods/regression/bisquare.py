"""Tukey's bisquare by reweighted least squares, and its standard errors."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..._base.types import Array, Flags, Floats
from .design import Design

# In residual deviations. With this cut, the bisquare is 95% efficient for Gaussian errors.
_CUT = 4.685
# With this one it is 77% efficient, and its steps go on while the scale falls by this factor.
_TIGHT_CUT, _FALL = 3, 0.97
_GAUSSIAN_MEDIAN = 0.6745  # of |z|
# The steps end once the coefficients move by less than this share of a standard error.
_SETTLED, _MOST_STEPS = 0.02, 50
# It holds a coefficient where it is, once all of its rows have lost their weight.
_RIDGE = 1e-12
# Two fits agree if they are within this many standard errors, beyond the distance to be expected.
_AGREEMENT = 3
# Rows adjoin the fit's if a quarter of them are within this: 99.5% of a Gaussian in a plane is.
_ADJOINING = 3.25


@dataclass(frozen=True)
class Bisquare:
    design: Design
    given: Floats  # the caller's weights
    robustness: Floats  # the bisquare's weights, in the step that gave the coefficients
    coefficients: Floats
    residuals: Floats
    gram: Floats
    scale: float  # NaN if the fit passes through every row that has a weight

    @classmethod
    def least_squares(cls, design: Design, given: Floats, is_used: Flags) -> Bisquare:
        zeros = np.zeros(design.predictors.shape[1])
        return cls(design, given, given, zeros, design.response, zeros, math.nan).stepped(is_used)

    @property
    def has_freedom(self) -> bool:
        return bool(np.count_nonzero(self.robustness) > len(self.coefficients))

    def stepped(self, robustness: Array) -> Bisquare:
        design, weights, Q = self.design, self.given * robustness, self.design.predictors
        gram = _gram(Q, weights)
        coefficients = self.coefficients + np.linalg.solve(gram, (weights * self.residuals) @ Q)
        residuals, scale = design.response - Q @ coefficients, self.scale
        if (freedom := len(inside := residuals[robustness > 0]) - len(gram)) > 0:
            scale = max(math.sqrt(inside @ inside / freedom), design.rounding(coefficients))
        return Bisquare(design, self.given, robustness * 1.0, coefficients, residuals, gram, scale)

    def residuals_beyond_rounding(self) -> Floats:
        """In the response's units. Those of an exact fit are zero."""
        fit = self.stepped(self.robustness)  # a second step takes out the ridge's bias
        is_exact = np.abs(fit.residuals) <= self.design.rounding(fit.coefficients)
        return np.where(is_exact, 0, fit.residuals * self.design.unit)

    def _squares(self) -> Floats:
        # Where most responses are tied, their residuals say nothing of how far the others may be.
        cut = _CUT * max(self.scale, self.design.jitter)
        squares: Floats = np.square(self.residuals.clip(-cut, cut) / cut)
        return squares

    def narrowed(self) -> Bisquare:
        """Steps with a tight cut, for as long as the median residual falls.

        Among many predictors, the joint fit may miss a group of bad responses. They widen the
        root mean square until the bisquare keeps them, but hardly move the median.
        """
        fit, is_in = self, self.robustness > 0
        last, freedom = self.scale, 1 - len(self.gram) / np.count_nonzero(is_in)
        least_scale = max(self.design.jitter, self.design.rounding(self.coefficients))
        for _ in range(_MOST_STEPS):
            median = np.median(np.abs(fit.residuals[is_in])) / math.sqrt(freedom)
            # It halves at most, so that a bad row goes before the level that it has moved.
            if (scale := max(median / _GAUSSIAN_MEDIAN, least_scale, fit.scale / 2)) > _FALL * last:
                break
            tight = replace(fit, scale=scale * _TIGHT_CUT / _CUT)
            fit, last = fit.stepped(is_in * np.square(1 - tight._squares())), scale
        return fit

    def settled(self, is_allowed: Flags) -> Bisquare:
        fit = self
        for _ in range(_MOST_STEPS):
            last, fit = fit, fit.stepped(is_allowed * np.square(1 - fit._squares()))
            if last._distance(fit) <= _SETTLED and abs(fit.scale / last.scale - 1) <= _SETTLED:
                break
        return fit

    def _distance(self, other: Bisquare) -> float:
        """In this fit's standard errors."""
        move, given = other.coefficients - self.coefficients, self.given[self.robustness > 0]
        return (
            math.sqrt(max(move @ self.gram @ move, 0) * given.sum() / (given @ given)) / self.scale
        )

    def well_predicted(self, is_out: Flags) -> Flags:
        """Those of these rows that lie near the fit, where its own error is below theirs.

        A residual may be small by chance, and a far row would then fix a slope. So none is taken
        from further out, and none from beyond the fit's own rows unless most there lie near it.
        """
        if not (is_near := is_out & (self._squares() < 1)).any():
            return is_near
        Q = self.design.predictors
        leverage = np.einsum("ij,ji->i", Q, np.linalg.inv(self.gram) @ Q.T)
        is_far = (leverage > leverage[self.robustness > 0].max()) & (leverage <= 1)
        is_trusted = 2 * np.count_nonzero(is_far & is_near) > np.count_nonzero(is_far)
        taken: Flags = is_near & (leverage <= 1) & (is_trusted | ~is_far)
        return taken

    def agrees_with(self, wider: Bisquare) -> bool:
        """Hausman's test: with more good rows, a fit moves by no more than its own error."""
        expected = len(self.gram) - np.trace(np.linalg.solve(wider.gram, self.gram))
        return self._distance(wider) <= math.sqrt(max(expected, 0)) + _AGREEMENT

    def adjoins(self, is_back: Flags, wider: Bisquare) -> bool:
        """Whether no gap parts the returning rows from this fit's, in the plane where they pull.

        Good rows that were dropped for their residuals must move the fit, so they cannot agree.
        """
        moves = self.residuals - wider.residuals
        own = moves[self.robustness > 0]
        residuals = self.residuals[is_back] / self.scale * own.std()
        distances = np.hypot(moves[is_back] - own.mean(), residuals)
        return bool(np.quantile(distances, 0.25) <= _ADJOINING * own.std())

    def standard_errors(self) -> Floats:
        """The larger of two sandwiches: for errors of one variance, and for each row's own.

        The first fails if the variance differs between rows, and the second in a level of few.
        """
        design, is_in = self.design, self.robustness > 0
        if not self.has_freedom:
            return np.full(len(design.is_estimable), math.inf)
        Q, given, squares = design.predictors, self.given * is_in, self._squares()
        psi_squares = np.square(self.residuals * np.square(1 - squares) * is_in)
        slopes = given * (1 - squares) * (1 - 5 * squares)  # the derivative of psi
        rising, falling = slopes.clip(0), slopes < 0
        inverse = np.linalg.inv(_gram(Q, rising))
        slack = (1 - np.einsum("ij,ji->i", Q, inverse @ Q.T) * rising).clip(1e-9)
        # (A - B)^-1 to first order in B, since A - B may be singular in a level of few rows.
        pulls = (inverse + inverse @ _gram(Q[falling], -slopes[falling]) @ inverse) @ Q.T
        influence = np.square(design.to_slopes @ (pulls * given))
        common = psi_squares.sum() / (slack @ is_in) * influence.sum(axis=1)
        errors = np.sqrt(np.maximum(common, influence @ (psi_squares / slack))) * design.slope_units
        return np.where(design.is_estimable, errors, math.inf)


def _gram(Q: Floats, weights: Floats) -> Floats:
    rows = Q * np.sqrt(weights)[:, None]
    gram: Floats = rows.T @ rows + _RIDGE * np.eye(Q.shape[1])
    return gram

"""The weights of the kept rows: the caller's, and Student's for a heavy-tailed bulk."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from .._base.types import Array, Flags, Floats
from .._estimate.coordinates import Coordinates
from .._estimate.estimate import Estimate
from .._estimate.gaussian import RIDGE
from .._estimate.metric import Metric
from .._estimate.moments import Moments
from .._estimate.shrinkage import correlation
from .._input.blocks import row_blocks
from .._input.options import Options
from .._input.source import Block, Source
from .._input.weights import relative
from .._native.backend import core

_FREEDOM, _STEPS = 4, 3
# A few steps fit the variances. If so many do not, the shape is too far from theirs to be of use.
_MOST_FITTING_STEPS = 30


@dataclass(frozen=True)
class Student:
    """The weight that EM for Student's t gives a row."""

    metric: Metric
    typical: float = 1  # the median squared distance, for each of a row's cells

    @classmethod
    def of(cls, estimate: Estimate, rows: Array, context: core.Context) -> Student:
        student = cls(estimate.metric("nonlinear"))
        squares, cells = student._distances(rows, context)
        return replace(student, typical=float(np.median(squares / cells)) or 1)

    def weights(self, X: Array, context: core.Context) -> Floats:
        squares, cells = self._distances(X, context)
        weights: Floats = (_FREEDOM + cells) / (_FREEDOM + squares / self.typical)
        return weights

    def _distances(self, X: Array, context: core.Context) -> tuple[Floats, Array]:
        holes = np.zeros(len(X), np.intp)
        for rows in row_blocks(*X.shape):
            holes[rows] = np.isnan(X[rows]).sum(axis=1)
        return self.metric.squares(X, context), (self.metric.dimension - holes).clip(1)


@dataclass(frozen=True)
class Weigher:
    """Weighs any row, kept or not."""

    given: Floats | None = None  # by row of the source
    student: Student | None = None

    def __call__(self, block: Block) -> Floats:
        X, start, context = block
        weights = np.ones(len(X)) if self.given is None else self.given[start : start + len(X)]
        return weights * self.student.weights(X, context) if self.student else weights


def weighted_moments(
    block: Block, weigher: Weigher, kept_in: Callable[[Block], Flags], coordinates: Coordinates
) -> Moments:
    weights = np.where(kept_in(block), weigher(block), 0)
    return Moments.of(block.values, weights, coordinates, block.context)


def weigh(
    source: Source,
    estimate_by: Callable[[Weigher], Estimate],
    kept_rows: Callable[[], Array],
    options: Options,
    context: core.Context,
) -> tuple[Estimate, Weigher | None]:
    """The estimate, and what weighed its rows unless each counts as 1. `kept_rows` is a sample."""
    given = source.weights
    scaled = given if given is None else relative(given)
    estimate = plain = estimate_by(Weigher(scaled))
    if options.bulk != "heavy" or not options.weighs_tails:
        return plain, None if given is None else Weigher(given)
    rows, scale = kept_rows(), np.sqrt(plain.covariance.diagonal())
    for _ in range(_STEPS):
        # The variances stay plain, or a rare level's would shrink, and its rows' weights with it.
        covariance = correlation(estimate.covariance) * np.outer(scale, scale)
        student = Student.of(replace(estimate, covariance=covariance), rows, context)
        estimate = estimate_by(Weigher(scaled, student))
    return with_shape_of(plain, estimate), Weigher(given, student)


def with_shape_of(plain: Estimate, weighted: Estimate) -> Estimate:
    """Student weights steady the shape. But a column's tails are part of its mean and its risk.

    Rescaling the columns would break a close relation between them, such as a total's. Newton's
    steps C <- (I + C D / 2) C (I + D C / 2), for a diagonal D, fit the variances and keep it.
    """
    used = np.flatnonzero(
        np.minimum(weighted.covariance.diagonal(), plain.covariance.diagonal()) > 0
    )
    block, scale = np.ix_(used, used), np.sqrt(plain.covariance.diagonal()[used])
    shape = weighted.covariance[block] / scale / scale[:, None]
    shape /= np.median(shape.diagonal()) if len(used) else 1
    for _ in range(_MOST_FITTING_STEPS):
        if not ((shape.diagonal() > RIDGE) & (shape.diagonal() < 1 / RIDGE)).all():
            break
        errors = shape.diagonal() * np.log(shape.diagonal())
        if np.abs(errors).max(initial=0) < RIDGE:
            covariance = plain.covariance.copy()
            covariance[block] = correlation(shape + shape.T) * np.outer(scale, scale)
            return replace(plain, covariance=covariance)
        step = shape * np.linalg.solve(shape**2 * (1 + RIDGE**1.5 * np.eye(len(used))), -errors)
        square = step @ step
        step /= 2 * max(abs((square * square.T).sum()) ** 0.25, 1)  # a bound on its eigenvalues
        shape += step @ shape
        shape += shape @ step.T
    return plain

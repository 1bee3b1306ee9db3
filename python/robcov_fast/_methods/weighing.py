"""The weights of the kept rows: the caller's, and Student's for a heavy-tailed bulk."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from .._base.types import Array, Flags, Floats
from .._estimate.coordinates import Coordinates
from .._estimate.estimate import Estimate
from .._estimate.gaussian import Gaussian
from .._estimate.moments import Moments
from .._estimate.shrinkage import correlation
from .._input.blocks import readable_blocks
from .._input.options import Options
from .._input.source import Block, Source
from .._native.backend import core

_FREEDOM, _STEPS = 4, 3


@dataclass(frozen=True)
class Student:
    """The weight that EM for Student's t gives a row."""

    gaussian: Gaussian
    columns: int  # that vary
    typical: float = 1  # the median squared distance, for each of a row's cells

    @classmethod
    def of(cls, estimate: Estimate, rows: Array, context: core.Context) -> Student:
        student = cls(estimate.metric, int(np.count_nonzero(estimate.covariance.diagonal())))
        squares, cells = student._distances(rows, context)
        return replace(student, typical=float(np.median(squares / cells)) or 1)

    def weights(self, X: Array, context: core.Context) -> Floats:
        squares, cells = self._distances(X, context)
        weights: Floats = (_FREEDOM + cells) / (_FREEDOM + squares / self.typical)
        return weights

    def _distances(self, X: Array, context: core.Context) -> tuple[Floats, Array]:
        parts = [
            (self.gaussian.distances(block, context), np.isnan(block).sum(axis=1))
            for _, block in readable_blocks(X)
        ]
        squares, holes = map(np.concatenate, zip(*parts, strict=True))
        return squares.clip(0), (self.columns - holes).clip(1)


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
    relative = given if given is None else given / given.max()  # lest their squares overflow
    estimate = plain = estimate_by(Weigher(relative))
    if options.bulk != "heavy":
        return plain, None if given is None else Weigher(given)
    rows, scale = kept_rows(), np.sqrt(plain.covariance.diagonal())
    for _ in range(_STEPS):
        # The variances stay plain, or a rare level's would shrink, and its rows' weights with it.
        covariance = correlation(estimate.covariance) * np.outer(scale, scale)
        student = Student.of(replace(estimate, covariance=covariance), rows, context)
        estimate = at_the_scale_of(plain, estimate_by(Weigher(relative, student)))
    return estimate, Weigher(given, student)


def at_the_scale_of(plain: Estimate, shape: Estimate) -> Estimate:
    """Student weights steady the shape. But the tails are part of the risk, and set the size."""
    own = shape.covariance.diagonal()
    ratios = plain.covariance.diagonal()[own > 0] / own[own > 0]
    covariance = shape.covariance * (np.median(ratios) if len(ratios) else 1)
    return replace(shape, covariance=covariance, rows=plain.rows)

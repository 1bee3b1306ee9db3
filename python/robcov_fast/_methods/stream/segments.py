"""The moments of the rows that a stream admitted in some stretch of time."""

from __future__ import annotations

import math
import operator
from collections.abc import Sequence
from functools import reduce
from typing import NamedTuple

import numpy as np

from ..._estimate.coordinates import Coordinates
from ..._estimate.estimate import Estimate, finish
from ..._estimate.moments import Moments
from ..weighing import with_shape_of

_MOST_SEGMENTS = 8


class Segment(NamedTuple):
    start: int  # the time of its first row
    level: float = -math.inf  # the log weight that counts as 1 in the sums
    sums: tuple[Moments, ...] = ()  # plain; and for a heavy bulk, with Student weights too

    @classmethod
    def of_estimate(cls, start: int, estimate: Estimate, log_weight: float, kinds: int) -> Segment:
        scale = np.sqrt(estimate.covariance.diagonal())
        units = 1 / np.where(scale > 0, scale, 1)
        scaled = estimate.covariance * units * units[:, None]
        sums = Moments.of_covariance(Coordinates(estimate.location, units), scaled, estimate.rows)
        return cls(start, log_weight, (sums,) * kinds)

    @property
    def log_weight(self) -> float:
        return self.level + math.log(self.sums[0].weight) if self.sums else -math.inf

    def estimate(self, *, about_zero: bool) -> Estimate:
        plain, *weighted = (finish(moments, about_zero=about_zero) for moments in self.sums)
        return with_shape_of(plain, weighted[0]) if weighted else plain


def joined(segments: Sequence[Segment]) -> Segment:
    """In the coordinates of the heaviest, which are near the mean."""
    first, *rest = sorted(segments, key=lambda segment: -segment.log_weight)
    factors = [(math.exp(s.level - first.level), s.sums) for s in rest if s.sums]
    others = [[m if f == 1 else m.faded(f) for m in sums] for f, sums in factors if f > 0]
    with np.errstate(over="ignore", invalid="ignore"):  # `finish` refuses what overflows
        added = tuple(reduce(operator.add, kind) for kind in zip(first.sums, *others, strict=True))
    return Segment(segments[0].start, first.level, added)


def few(segments: list[Segment]) -> list[Segment]:
    """Joins the two neighbours that weigh least, if there are too many."""
    if len(segments) < _MOST_SEGMENTS:
        return segments
    logs = [segment.log_weight for segment in segments]
    k = int(np.argmin(np.logaddexp(logs[:-1], logs[1:])))
    return [*segments[:k], joined(segments[k : k + 2]), *segments[k + 2 :]]

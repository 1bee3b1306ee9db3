"""The moments of stretches of a stream, and whether a later rule still agrees with them."""

from __future__ import annotations

import math
import operator
from collections.abc import Sequence
from functools import reduce
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ..._base.types import Array, Floats
from ..._estimate.coordinates import Coordinates
from ..._estimate.gaussian import Gaussian
from ..._estimate.moments import Moments
from ..._native.backend import core
from ..weighing import Student

_MOST_SEGMENTS = 8
# Whitened values are held within this, so that their products stay finite.
_FARTHEST = 1e50


class Segment(NamedTuple):
    start: int  # the time of its first row, or -1 for the rows of a `fit`, which are gone
    as_of: int  # the time to which its weights have faded
    sums: tuple[Moments, ...]  # plain; and for a heavy bulk, with Student weights too

    @classmethod
    def of(
        cls,
        times: tuple[int, int],
        X: Array,
        weights: Floats,
        coordinates: Coordinates,
        student: Student | None,
        context: core.Context,
    ) -> Segment:
        every = [weights]
        if student:
            every.append(np.where(weights > 0, weights * student.weights(X, context), 0))
        return cls(*times, tuple(Moments.of(X, own, coordinates, context) for own in every))

    def faded(self, now: int, decay: float) -> Segment:
        if decay == 0 or now == self.as_of:
            return self
        factor = math.exp(decay * (self.as_of - now))
        return Segment(self.start, now, tuple(moments.faded(factor) for moments in self.sums))


def joined(segments: Sequence[Segment], decay: float) -> Segment:
    """In the coordinates of the heaviest, which are near the mean."""
    now = max(segment.as_of for segment in segments)
    sums = sorted((s.faded(now, decay).sums for s in segments), key=lambda own: -own[0].weight)
    sums = [own for own in sums if own[0].weight > 0] or sums[:1]
    added = tuple(reduce(operator.add, kind) for kind in zip(*sums, strict=True))
    return Segment(segments[0].start, now, added)


def few(segments: list[Segment], now: int, decay: float) -> list[Segment]:
    """Joins the two neighbours that weigh least, if there are too many."""
    if len(segments) < _MOST_SEGMENTS:
        return segments
    weights = [s.sums[0].weight * math.exp(decay * (s.as_of - now)) for s in segments]
    pairs = [
        a + b if s.start >= 0 else np.inf
        for (a, b), s in zip(pairwise(weights), segments[:-1], strict=True)
    ]
    k = int(np.argmin(pairs))
    return [*segments[:k], joined(segments[k : k + 2], decay), *segments[k + 2 :]]


def is_overruled(rows: Array, changes: Floats, total: float, metric: Gaussian) -> bool:
    """Whether a segment's verdicts are further off than its rows in the reservoir would be.

    `changes` is the weight that each of those rows would gain or lose, of a `total`.
    """
    changed = np.flatnonzero(changes)
    if len(changed) == 0:
        return False
    scaled = metric.coordinates.apply(rows[changed]).clip(-_FARTHEST, _FARTHEST)
    whitened = scaled @ np.linalg.cholesky(metric.precision)
    shift = np.linalg.eigvalsh((whitened.T * (changes[changed] / total)) @ whitened)
    return bool(np.abs(shift).max() > math.sqrt(rows.shape[1] / len(rows)))


def excess_variance(moments: Moments, metric: Gaussian) -> float:
    """The most that these rows' mean square along a line is above the metric's, beyond chance."""
    if moments.effective_rows < 1:
        return 0
    root = np.linalg.cholesky(metric.precision)
    second = root.T @ (moments.moved_to(metric.coordinates).gram / moments.weight) @ root
    edge = (1 + math.sqrt(len(root) / moments.effective_rows)) ** 2  # Marchenko and Pastur's
    return float(np.linalg.eigvalsh(second)[-1] - edge)

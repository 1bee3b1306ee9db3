"""The pickled form of a stream, as arrays, built-in values and Results. See storage.py."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from .._estimate.coordinates import Coordinates
from .._estimate.estimate import Estimate, finish
from .._estimate.metric import Metric
from .._estimate.moments import Moments
from .._input.options import Options
from .._input.source import Source
from .._methods.stream.judge import Judge
from .._methods.stream.reservoir import Held, Reservoir
from .._methods.stream.segments import Segment, joined
from .._methods.stream.stream import Stream, reservoir_size
from .._methods.weighing import Student
from .migrations import metric_of
from .result import Result

_PLAIN = (
    "half_life", "bulk", "seed", "trouble", "time", "idle", "unusable", "learning_time", "awaited",
    "surplus", "lacks_first", "checking_time", "warned",
)  # fmt: skip


def pack(stream: Stream) -> dict[str, Any]:
    def sums(m: Moments) -> tuple[Any, ...]:
        own = m.coordinates
        return own.center, own.multiplier, m.weight, m.squared_weight, m.sum, m.gram

    state = {name: getattr(stream, name) for name in _PLAIN}
    pool = stream.reservoir.compacted()
    state["reservoir"] = (pool.size, tuple(pool.held), pool.threshold)
    state["segments"] = [(s.start, s.level, [*map(sums, s.sums)]) for s in stream.segments]
    if judge := stream.judge:
        unlabelled, own = Source(np.zeros((0, len(judge.columns)))), judge.student
        fitted = Result._assemble(unlabelled, Options.of({}, per_row=True), judge.model)
        student = own and (own.metric.location, own.metric.whitener, own.typical)
        state["judge"] = (fitted, judge.columns, student)
    return state


def unpack(state: Mapping[str, Any]) -> Stream:
    size, fields, threshold = state["reservoir"]
    reservoir = Reservoir(size, Held(*fields), Held(*fields).take(np.arange(0)), threshold)
    segments = tuple(
        Segment(start, level, tuple(Moments(Coordinates(*m[:2]), *m[2:]) for m in sums))
        for start, level, sums in state["segments"]
    )
    judge = None
    if "judge" in state:
        fitted, columns, parts = state["judge"]
        judge = Judge(fitted._model(), columns, parts and Student(Metric(*parts[:2]), parts[2]))
    plain = {name: state[name] for name in _PLAIN if name in state}
    return Stream(reservoir=reservoir, segments=segments, judge=judge, **plain)


def unpack_format3(old: Mapping[str, Any]) -> Stream:
    """Its weights were in a unit, and faded to a time. A fit's rows were a segment at time -1."""
    decay, unit = math.log(2) / old["half_life"], math.log(old["unit"] or 1)
    _, (rows, times, keys, weights, admitted), threshold = old["reservoir"]
    held = Held(rows, times, keys, np.log(weights) + unit + decay * times, admitted)
    size = reservoir_size(rows.shape[1], old["half_life"])
    state = {**old, "time": old["seen"], "reservoir": (size, held, threshold)}
    state["segments"] = [
        (start, unit + decay * (as_of - 1), sums if sums[0][2] > 0 else [])
        for start, as_of, sums in old["segments"]
    ] or [(0, -math.inf, [])]
    if old["fitted"]:
        parts = old.get("student")
        student = parts and (*metric_of(*parts[:3]), parts[4])
        state["judge"] = (old["fitted"], np.arange(rows.shape[1]), student)
    stream = unpack(state)
    first, *later = stream.segments
    if first.start >= 0:
        return stream
    rows = max(round(first.sums[0].effective_rows), 2)
    segments = (first._replace(start=-rows), *(later or [Segment(0)]))
    return replace(stream, segments=segments, lacks_first=True, learning_time=rows)


def estimate_format3(stream: Stream, *, about_zero: bool) -> Estimate:
    """A heavy bulk had Student's mean and shape, at the size of the median plain variance."""
    plain, *weighted = (finish(m, about_zero=about_zero) for m in joined(stream.segments).sums)
    if not weighted:
        return plain
    own = weighted[0].covariance.diagonal()
    ratios = plain.covariance.diagonal()[own > 0] / own[own > 0]
    covariance = weighted[0].covariance * (np.median(ratios) if len(ratios) else 1)
    return replace(weighted[0], covariance=covariance, rows=plain.rows)

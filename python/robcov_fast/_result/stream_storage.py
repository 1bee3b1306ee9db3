"""The pickled form of a stream, as arrays, built-in values and Results. See _result/storage.py."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from .._estimate.coordinates import Coordinates
from .._estimate.gaussian import Gaussian
from .._estimate.moments import Moments
from .._methods.stream.reservoir import Held, Reservoir
from .._methods.stream.segments import Segment
from .._methods.stream.stream import Stream
from .._methods.weighing import Student

_PLAIN = (
    "half_life", "bulk", "seed", "seen", "unit", "fitted", "learning_time", "checking_time",
    "warned", "last",
)  # fmt: skip


def pack(stream: Stream) -> dict[str, Any]:
    def sums(m: Moments) -> tuple[Any, ...]:
        own = m.coordinates
        return own.center, own.multiplier, m.weight, m.squared_weight, m.sum, m.gram

    state = {name: getattr(stream, name) for name in _PLAIN}
    pool = stream.reservoir.compacted()
    state["reservoir"] = (pool.size, tuple(pool.held), pool.threshold)
    state["segments"] = [(s.start, s.as_of, [*map(sums, s.sums)]) for s in stream.segments]
    if student := stream.student:
        own, precision = student.gaussian.coordinates, student.gaussian.precision
        state["student"] = (own.center, own.multiplier, precision, student.columns, student.typical)
    return state


def unpack(state: Mapping[str, Any]) -> Stream:
    size, fields, threshold = state["reservoir"]
    reservoir = Reservoir(size, Held(*fields), Held(*fields).take(slice(0)), threshold)
    segments = tuple(
        Segment(start, as_of, tuple(Moments(Coordinates(*m[:2]), *m[2:]) for m in sums))
        for start, as_of, sums in state["segments"]
    )
    parts = state.get("student")
    student = parts and Student(Gaussian(Coordinates(*parts[:2]), parts[2]), *parts[3:])
    plain = {name: state[name] for name in _PLAIN}
    return Stream(reservoir=reservoir, segments=segments, student=student, **plain)

"""What a fit learns: a rule that judges any row by itself."""

from __future__ import annotations

from dataclasses import dataclass

from ._backend import core
from ._coordinates import Coordinates
from ._types import Array, Codes, Floats

# Indexed by the core's Reason codes, which stored results hold.
REASONS = ("kept", "norm", "direction", "missing", "clipped")
KEPT, NORM, DIRECTION, MISSING, CLIPPED = range(len(REASONS))


@dataclass(frozen=True)
class Rule:
    """See cpp/rule/rule.hpp."""

    coordinates: Coordinates
    whitener: Floats

    def judge(self, X: Array, context: core.Context) -> tuple[Codes, Floats]:
        return core.judge(self.coordinates.rows(X), self.whitener, context)

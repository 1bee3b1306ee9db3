"""What a rule says of some rows."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from .._base.types import Codes, Flags, Floats, Indices
from .._estimate.moments import Moments

# Indexed by the core's Reason codes, which stored results hold.
REASONS = ("kept", "norm", "direction", "missing", "clipped")
KEPT, NORM, DIRECTION, MISSING, CLIPPED = range(len(REASONS))


@dataclass(frozen=True)
class Verdicts:
    """The per-row arrays are empty unless they were asked for."""

    counts: Indices  # by reason code
    codes: Codes
    scores: Floats
    moments: Moments | None = None  # of the kept rows, if asked for

    @classmethod
    def of(cls, codes: Codes, scores: Floats, moments: Moments | None = None) -> Verdicts:
        return cls(count_reasons(codes), codes, scores, moments)

    @classmethod
    def joined(cls, parts: Sequence[Verdicts]) -> Verdicts:
        """Those of consecutive blocks, without their moments."""
        if len(parts) == 1:
            return parts[0]
        codes, scores = zip(*((part.codes, part.scores) for part in parts), strict=True)
        return cls.of(np.concatenate(codes), np.concatenate(scores))

    @property
    def rejected(self) -> int:
        return int(self.counts[NORM] + self.counts[DIRECTION])

    def is_rejected(self) -> Flags:
        return np.isin(self.codes, (NORM, DIRECTION))

    def plus(self, other: Verdicts) -> Verdicts:
        """Adds the counts and moments of other rows."""
        moments = self.moments and other.moments and self.moments + other.moments
        return replace(self, counts=self.counts + other.counts, moments=moments)


def count_reasons(codes: Codes) -> Indices:
    return np.bincount(codes, minlength=len(REASONS))

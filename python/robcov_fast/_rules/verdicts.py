"""What a rule says of some rows."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from .._base.types import Array, Codes, Flags, Floats, Indices
from .._estimate.moments import Moments

# Indexed by the core's Reason codes, which stored results hold.
REASONS = ("kept", "norm", "direction", "missing", "clipped")
KEPT, NORM, DIRECTION, MISSING, CLIPPED = range(len(REASONS))
# No rule gives this one. It is that of a row of weight 0.
ABSENT, EVERY_REASON = len(REASONS), (*REASONS, "absent")
PACKED = np.dtype([("code", np.uint8), ("score", np.float64), ("direction", np.int32)])


@dataclass(frozen=True)
class Verdicts:
    """The per-row arrays are empty unless they were asked for."""

    counts: Indices  # by reason code
    codes: Codes
    scores: Floats
    moments: Moments | None = None  # of the kept rows, if asked for
    # By row, the first of the rule's directions whose limits it is beyond, or -1. It counts only
    # where the reason is "direction". None if the rule has none.
    direction_index: Array | None = None

    @classmethod
    def of(cls, codes: Codes, scores: Floats) -> Verdicts:
        return cls(count_reasons(codes), codes, scores)

    @classmethod
    def joined(cls, parts: Sequence[Verdicts]) -> Verdicts:
        """Those of consecutive blocks, with their codes and scores alone."""
        if len(parts) == 1:
            return parts[0]
        codes, scores = zip(*((part.codes, part.scores) for part in parts), strict=True)
        return cls.of(np.concatenate(codes), np.concatenate(scores))

    @property
    def rejected(self) -> int:
        return int(self.counts[NORM] + self.counts[DIRECTION])

    def is_rejected(self) -> Flags:
        return np.isin(self.codes, (NORM, DIRECTION))

    def packed(self) -> Array:
        packed = np.empty(len(self.codes), PACKED)
        packed["code"], packed["score"] = self.codes, self.scores
        packed["direction"] = -1 if self.direction_index is None else self.direction_index
        return packed

    def recounted(self) -> Verdicts:
        """After the codes have been written over."""
        return replace(self, counts=count_reasons(self.codes))

    def write(self, rows: Indices, other: Verdicts, which: Flags | slice = slice(None)) -> None:
        """Overwrites the entries of these rows, but not the counts, with some of `other`'s."""
        self.codes[rows], self.scores[rows] = other.codes[which], other.scores[which]
        if self.direction_index is not None and other.direction_index is not None:
            self.direction_index[rows] = other.direction_index[which]

    def plus(self, other: Verdicts) -> Verdicts:
        """Adds the counts and moments of other rows."""
        moments = self.moments and other.moments and self.moments + other.moments
        return replace(self, counts=self.counts + other.counts, moments=moments)


def count_reasons(codes: Codes) -> Indices:
    return np.bincount(codes, minlength=len(REASONS))

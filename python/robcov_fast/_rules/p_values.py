"""p-values from the scores that the good rows of a fit would have had as new rows."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .._base.types import Codes, Floats
from .verdicts import KEPT, MISSING

_MOST_REFERENCE_ROWS = 50_000


@dataclass(frozen=True)
class Calibration:
    reference: Floats  # ascending; each row scored as if it had been left out
    # The exact method scores a fitted row with its own part in the metric. A score times this is
    # then the row's leverage. None if scores leave it out already, and are those of row_rule.hpp.
    leverage: float | None = None

    @classmethod
    def of_exact(cls, scores: Floats, codes: Codes, rank: int) -> Calibration:
        kept = scores[codes == KEPT]
        leverage = rank / kept.sum() if kept.any() else 0.0  # leverages add up to the rank
        return cls(cls.of_kept(_left_out(kept, leverage)).reference, float(leverage))

    @classmethod
    def of_kept(cls, scores: Floats) -> Calibration:
        return cls(np.sort(scores[:: -(-len(scores) // _MOST_REFERENCE_ROWS) or 1]))

    def of_fitted(self, scores: Floats, codes: Codes) -> Floats:
        if self.leverage is not None:
            scores = scores.copy()
            scores[codes == KEPT] = _left_out(scores[codes == KEPT], self.leverage)
        return self.of_new(scores, codes)

    def of_new(self, scores: Floats, codes: Codes) -> Floats:
        """The mid-rank among the reference rows and, beyond them all, a fitted power law."""
        count = len(self.reference)
        values: Floats = (0.5 + count - np.searchsorted(self.reference, scores)) / (count + 1)
        tail = np.sort(self._lengths(self.reference))[-math.isqrt(count) - 1 :]
        if count > 1 and tail[-1] > tail[0] > 0:
            index = 1 / np.log(tail[1:] / tail[0]).mean()  # Hill's estimator
            beyond = scores > max(self.reference[-1], 1)
            values[beyond] *= (
                tail[-1] / np.maximum(self._lengths(scores[beyond]), tail[-1])
            ) ** index
        values[codes == MISSING] = np.nan
        return values

    def _lengths(self, scores: Floats) -> Floats:
        """Undoes the squeeze that `ranked_score` of row_rule.hpp puts on each side of 1."""
        if self.leverage is not None:
            return scores
        return np.where(
            scores > 1, scores - 1, np.minimum(scores, 1) / np.maximum(1 - scores, 1e-9)
        )


def _left_out(scores: Floats, leverage: float) -> Floats:
    left_out: Floats = scores / np.maximum(1 - leverage * scores, 1e-6)
    return left_out

"""p-values from the scores that the good rows of a fit would have had as new rows."""

from __future__ import annotations

import math
from dataclasses import dataclass
from statistics import NormalDist

import numpy as np

from .._base.types import Codes, Floats
from .._native.backend import core
from .verdicts import ABSENT, KEPT, MISSING

_MOST_REFERENCE_ROWS = 50_000
# A reference row that is scored again, as on another CPU, must still tie with itself.
_ROUNDING = 1e-12


@dataclass(frozen=True)
class Calibration:
    reference: Floats  # ascending; each row scored as if it had been left out
    # The exact method scores a fitted row with its own part in the metric. A score times this is
    # then the row's leverage. None if scores leave it out already, and are those of row_rule.hpp.
    leverage: float | None = None
    # Whether small p-values allow for any tail that has a variance, and not only for the one seen.
    is_safe: bool = False
    # For a Gaussian bulk, in place of a reference: its dimension, its rows, the squared cut, and
    # the chance that a Gaussian row goes along a direction or a column.
    f_law: tuple[float, ...] | None = None
    # A kept row counts as scoring this at most, so that no flagged row has a larger p-value.
    top_kept: float = 1.0

    @classmethod
    def of_adaptive(cls, scores: Floats) -> Calibration:
        top_kept = float(scores[scores <= 1].max(initial=0))
        return cls(np.sort(scores), is_safe=True, top_kept=top_kept)

    @classmethod
    def of_exact(cls, scores: Floats, codes: Codes, rank: int) -> Calibration:
        kept = scores[codes == KEPT]
        leverage = rank / kept.sum() if kept.any() else 0.0  # leverages add up to the rank
        return cls(cls.of_kept(_left_out(kept, leverage)).reference, float(leverage))

    @classmethod
    def of_kept(cls, scores: Floats) -> Calibration:
        step = -(-len(scores) // _MOST_REFERENCE_ROWS) or 1
        return cls(np.sort(scores)[step // 2 :: step].copy())

    def of_fitted(self, scores: Floats, codes: Codes) -> Floats:
        if self.leverage is not None:
            scores = scores.copy()
            scores[codes == KEPT] = _left_out(scores[codes == KEPT], self.leverage)
        return self.of_new(scores, codes)

    def of_new(self, scores: Floats, codes: Codes) -> Floats:
        """The mid-rank among the reference rows and, in their far tail, a power law."""
        count = len(self.reference)
        scores = np.where(scores > 1, scores, np.minimum(scores, self.top_kept))
        below = np.searchsorted(self.reference, scores * (1 - _ROUNDING))
        values: Floats = (0.5 + count - below) / (count + 1)
        if self.f_law:
            values = self._f_values(scores, self.f_law)
        elif count > 1:
            (self._bound_tail if self.is_safe else self._extend_tail)(scores, values)
        values[(codes == MISSING) | (codes == ABSENT)] = np.nan
        return values

    def _f_values(self, scores: Floats, law: tuple[float, ...]) -> Floats:
        """A row that went along a direction may be short, but must not rank below a kept one.

        The chance of being flagged at all parts the two.
        """
        values = hotelling_values(np.append(scores, 2), *law[:3])  # 2 is a flagged row on the cut
        values, border = values[:-1], min(law[3] + values[-1], 1)
        return np.where(scores > 1, np.minimum(values, border), np.maximum(values, border))

    def _bound_tail(self, scores: Floats, values: Floats) -> None:
        """Beyond a score that some reference rows exceed, p falls as one over the squared length.

        A slower fall would leave the rows no variance. The ranks out there cannot be trusted: they
        rest on a few rows, and the fit may have dropped the good ones that were further out.
        """
        count = len(self.reference)
        above = math.ceil(min(math.sqrt(count) / 2, count / 20))
        start, kept = self.reference[-above], self.reference[self.reference <= 1]
        # A row that went along a direction may be short, but must not rank below a kept one.
        least = self._lengths(kept[-1:]).max(initial=1e-300)

        def lengths(scores: Floats) -> Floats:
            own = self._lengths(scores)
            return np.where(scores > 1, np.maximum(own, least), own).clip(1e-300)

        beyond, share = scores > start, (above - 0.5) / (count + 1)
        first, last = lengths(self.reference[[-above, -1]])
        own = lengths(scores[beyond])
        # Where the reference rows' own tail is heavier still, their ranks stand.
        values[beyond] = np.maximum(share * first / own, values[beyond] * np.minimum(last / own, 1))

    def _extend_tail(self, scores: Floats, values: Floats) -> None:
        """Beyond all the reference rows, p follows the power law that their top does."""
        tail = np.sort(self._lengths(self.reference))[-math.isqrt(len(self.reference)) - 1 :]
        if tail[-1] > tail[0] > 0:
            index = 1 / np.log(tail[1:] / tail[0]).mean()  # Hill's estimator
            beyond = scores > max(self.reference[-1], 1)
            values[beyond] *= (
                tail[-1] / np.maximum(self._lengths(scores[beyond]), tail[-1])
            ) ** index

    def _lengths(self, scores: Floats) -> Floats:
        """Undoes the squeeze that `ranked_score` of row_rule.hpp puts on each side of 1."""
        if self.leverage is not None:
            return scores
        return np.where(
            scores > 1, scores - 1, np.minimum(scores, 1) / np.maximum(1 - scores, 1e-9)
        )


def hotelling_values(scores: Floats, dimension: float, rows: float, cut: float) -> Floats:
    """Hotelling's law of a new row's distance. It undoes `ranked_score`, with L equal to D."""
    over, kept = (scores - 1).clip(0, 1e250), scores.clip(max=1)
    shares = np.where(over > 0, over * np.minimum(over, 1), kept / np.maximum(1 - kept, 1e-16))
    freedom = max(rows - dimension, 1)
    return core.f_survival(shares * (cut * freedom / dimension / (rows + 1)), dimension, freedom)


def _left_out(scores: Floats, leverage: float) -> Floats:
    left_out: Floats = scores / np.maximum(1 - leverage * scores, 1e-6)
    return left_out


def upper_limit(distances: Floats, level: float) -> float:
    """The higher of their own quantile and a Gaussian's, fitted to their power of 2/3.

    That power makes a chi-square nearly Gaussian (Wilson and Hilferty, 1931). The normal score is
    widened towards Student's, for a mean and a deviation that come from these few rows.
    """
    n, roots, score = len(distances), distances ** (2 / 3), NormalDist().inv_cdf(level)
    score *= (1 + (score**2 + 1) / (4 * max(n - 1, 1))) * math.sqrt(1 + 1 / n)
    fitted = max(roots.mean() + score * roots.std(ddof=1), 0) ** 1.5
    return float(max(fitted, np.quantile(distances, level, method="weibull")))

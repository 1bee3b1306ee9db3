"""What the core hands back. cpp/bindings makes each by keyword, from the struct that is named."""

from __future__ import annotations

from typing import NamedTuple

from .._base.types import Codes, Flags, Floats, Indices


class Sums(NamedTuple):
    """Moments: sums over rows x of 1, of x and of x x^T. The origin must be near their mean."""

    rows: int
    first: Floats
    second: Floats

    def plus(self, other: Sums) -> Sums:
        return Sums(self.rows + other.rows, self.first + other.first, self.second + other.second)

    @property
    def mean(self) -> Floats:
        return self.first / self.rows


class ExactIteration(NamedTuple):
    """ExactIteration."""

    dropped_by_norm: int
    suspects: int
    top_value: float
    draw: float
    dropped_by_direction: int


class ExactRun(NamedTuple):
    """ExactOutcome."""

    codes: Codes
    sums: Sums
    iterations: list[ExactIteration]
    directions: list[Floats]
    stop_level: float


class AdaptiveRound(NamedTuple):
    """AdaptiveRound."""

    dropped_by_norm: int
    groups: int
    top_gain: float
    dropped_by_direction: int


class Lesson(NamedTuple):
    """AdaptiveOutcome, with the fields of its Rule: what was learnt from a sample."""

    center: Floats
    multiplier: Floats
    whitener: Floats
    directions: Floats
    lower: Floats
    upper: Floats
    column_lower: Floats
    column_upper: Floats
    ranker: Floats
    whitener_diagonal: Floats
    ranker_diagonal: Floats
    norm_cut: float
    codes: Codes
    scores: Floats
    plausible: Flags
    sums: Sums
    guarded: Indices
    rounds: list[AdaptiveRound]
    may_have_filler: bool
    converged: bool
    is_mixture: bool

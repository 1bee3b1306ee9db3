"""What the core hands back. cpp/bindings makes each by keyword, from the struct of that name."""

from __future__ import annotations

from typing import Any, NamedTuple

from .._base.quadratic_form import QuadraticForm as QuadraticForm
from .._base.types import Array, Codes, Flags, Floats, Indices

# The fields of _estimate.moments.Moments, but for its coordinates, which the caller knows.
MomentFields = tuple[float, float, Floats, Floats]


class ExactIteration(NamedTuple):
    dropped_by_norm: int
    suspects: int
    top_value: float
    draw: float
    dropped_by_direction: int


class ExactOutcome(NamedTuple):
    codes: Codes
    direction_index: Array
    kept: MomentFields
    iterations: list[ExactIteration]
    directions: list[Floats]
    stop_level: float


class AdaptiveRound(NamedTuple):
    dropped_by_norm: int
    groups: int
    top_gain: float
    dropped_by_direction: int


class AdaptiveOutcome(NamedTuple):
    """What was learnt from a sample. cpp/adaptive/outcome.hpp describes the fields."""

    center: Floats
    multiplier: Floats
    rule: dict[str, Any]  # the fields of a RowRule
    norm_cut: float
    f_dimension: float
    codes: Codes
    scores: Floats
    direction_index: Array
    may_be_good: Flags
    kept: MomentFields
    fixed_columns: Indices
    rounds: list[AdaptiveRound]
    may_have_placeholder: bool
    converged: bool
    is_mixture: bool
    has_lost_rank: bool


class Margin(NamedTuple):
    """Each field is by column. cpp/cells/margin.hpp describes them."""

    counts: Indices
    levels: Indices
    center: Floats
    spread: Floats
    step: Floats
    logged_step: Floats
    knee: Floats
    height: Floats

"""What a method hands back, before it becomes a Result or a bare covariance."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from .._base.types import Floats
from .._estimate.estimate import Estimate
from .._input.source import Block
from .._rules.cell_rule import Cells
from .._rules.p_values import Calibration
from .._rules.protocol import Rule


@dataclass(frozen=True)
class Model:
    estimate: Estimate
    rule: Rule
    counts: tuple[int, ...]  # rows by reason code
    codes: Any  # a reason code for each row; None if per-row outputs were not asked for
    scores: Any
    calibration: Calibration | None
    thresholds: dict[str, float]
    directions: Floats
    iterations: list[dict[str, float]]
    stop_reason: str
    cells: Cells | None = None
    direction_index: Any = None  # as in Verdicts
    weigher: Callable[[Block], Floats] | None = None  # unless every row counts as 1
    weights: Any = None  # by row, from that

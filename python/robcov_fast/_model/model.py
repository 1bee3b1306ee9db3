"""What a method hands back, before it becomes a Result or a bare covariance."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from .._base.types import Floats
from .cell_rule import CellRule, Cells
from .gaussian import Gaussian
from .p_values import Calibration
from .recall import Recall
from .rule import Rule


@dataclass(frozen=True)
class Model:
    location: Floats
    covariance: Floats
    rule: Rule | CellRule
    counts: tuple[int, ...]  # rows by reason code
    codes: Any  # a reason code for each row; None if per-row outputs were not asked for
    scores: Any
    calibration: Calibration | None
    recall: Recall | None
    thresholds: dict[str, float]
    directions: Floats
    iterations: list[dict[str, float]]
    stop_reason: str
    filler: Gaussian | None = None  # what the rule filled incomplete rows with, if the fit had any
    cells: Cells | None = None

"""What a Result may ask of its rule. row_rule.py and cell_rule.py each answer it."""

from __future__ import annotations

from collections.abc import Callable
from typing import Protocol

from .._base.types import Array, Floats
from .._estimate.estimate import Estimate
from .._native.backend import core
from .verdicts import Verdicts

# Gives a float64 copy of some readable rows, with predictions in place of the cells that need one.
Imputer = Callable[[Array, core.Context], Floats]


class Rule(Protocol):
    def apply(self, X: Array, nan_policy: str, context: core.Context) -> Verdicts:
        """The verdict on each row of `X`, by itself. A row with an infinity is missing."""

    def ready_to_impute(self, estimate: Estimate) -> Rule:
        """The rule to `apply` under "impute". It may take its predictions from `estimate`."""

    def imputer(self, estimate: Estimate) -> Imputer: ...

    def contributions(self, row: Floats, context: core.Context) -> Floats:
        """Each cell's share in making a row outlying. It may have holes, but no infinity."""

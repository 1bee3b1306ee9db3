"""The parts of results that earlier releases stored. They score as they did then."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from .._base.types import Array, Floats
from .._native.backend import core
from .._rules.p_values import Calibration, hotelling_values
from .._rules.row_rule import RowRule
from .._rules.verdicts import KEPT, Verdicts


@dataclass(frozen=True)
class Format1Rule(RowRule):
    """A row in a group scores its norm plus 1. A plain length moves a kept row's towards 1."""

    column_weights: Floats = field(default_factory=lambda: np.zeros(0))

    def scan(self, X: Array, context: core.Context, **settings: Any) -> Verdicts:
        verdicts = super().scan(X, context, **settings)
        is_kept, scores = verdicts.codes == KEPT, verdicts.scores
        if len(self.column_weights):
            lengths = np.square(self.coordinates.apply(X[is_kept])) @ self.column_weights
            scores[is_kept] = (scores[is_kept] + lengths) / (1 + lengths)
        if verdicts.direction_index is not None:
            scores += verdicts.is_rejected() & (verdicts.direction_index >= 0)
        return verdicts


class Format6Calibration(Calibration):
    """Its law goes by the distance alone, whatever the verdict."""

    def _f_values(self, scores: Floats, law: tuple[float, ...]) -> Floats:
        return hotelling_values(scores, *law)


def metric_of(center: Floats, multiplier: Floats, precision: Floats) -> tuple[Floats, Floats]:
    """The fields of a Metric, from those of the Gaussian that was stored in its place."""
    return center, multiplier[:, None] * np.linalg.cholesky(precision)


def class_result(state: dict[str, Any]) -> dict[str, Any]:
    if state["format"] > 1:
        return state
    added = {"errors": np.zeros(len(state["classes"])), "keeps_groups": ~np.isnan(state["limits"])}
    return {**state, **added, "metric": metric_of(*state["gaussian"])}


def sample_weight_of(weights: Floats | None) -> Floats | None:
    """Before format 8 only the kept rows' weights were stored. The others get their mean."""
    if weights is None or not (is_kept := weights > 0).any():
        return None
    return np.where(is_kept, weights, weights[is_kept].mean())

"""The model that a stream learnt last: it judges rows, sums them, and reviews old segments."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..._base.types import Array, Flags, Floats, Indices
from ..._estimate.metric import Metric
from ..._estimate.moments import Moments
from ..._input.blocks import readable_blocks
from ..._input.options import Options
from ..._input.source import Source
from ..._missing.survey import known_columns
from ..._native.backend import core
from ..._rules.row_rule import RowRule
from ..._rules.verdicts import KEPT, Verdicts
from ..dispatch import model_of
from ..model import Model
from ..weighing import Student, Weigher
from .reservoir import Reservoir
from .segments import Segment

TOO_FEW = "A covariance needs at least 2 complete rows, but fewer have come."
# Minus the log of the chance that a sound segment is taken to hide far rows.
_SURPRISE = 6


@dataclass(frozen=True)
class Judge:
    model: Model  # of a sample of the stream, in the `columns` that had values there
    columns: Indices
    student: Student | None

    @classmethod
    def of(cls, sample: Source, options: Options) -> Judge:
        """The sample's weights serve only to predict its holes."""
        columns = known_columns(sample)
        if len(columns) == 0 or len(sample.values) < 2:
            raise ValueError(TOO_FEW)
        sample = sample.narrowed(columns)
        if np.isnan(sample.values).any():
            model = model_of(sample, replace(options, nan_policy="impute"))
        else:
            model = model_of(replace(sample, weights=None), options)
        student = model.weigher.student if isinstance(model.weigher, Weigher) else None
        return cls(model, columns, student)

    @cached_property
    def metric(self) -> Metric:
        return self.model.estimate.metric()

    def narrowed(self, X: Array) -> Array:
        return X if len(self.columns) == X.shape[1] else X[:, self.columns]

    def verdicts(self, X: Array, context: core.Context, *, imputes: bool) -> Verdicts:
        rule = self.model.rule.ready_to_impute(self.model.estimate) if imputes else self.model.rule
        return rule.apply(X, "impute" if imputes else "raise", context)

    def summed(
        self, start: int, X: Array, log_weights: Floats, kept: Flags, context: core.Context
    ) -> Segment:
        if not kept.any():
            return Segment(start)
        level = float(log_weights[kept].max())
        every = [np.exp(np.where(kept, log_weights - level, -np.inf))]
        if self.student:
            every.append(np.where(kept, every[0] * self.student.weights(X, context), 0))
        return Segment(start, level, tuple(self._moments(X, own, context) for own in every))

    def _moments(self, X: Array, weights: Floats, context: core.Context) -> Moments:
        """Holes enter as in the E step of EM."""
        rule, estimate = self.model.rule, self.model.estimate
        assert isinstance(rule, RowRule)
        moments = Moments.of(X, weights, rule.coordinates, context)
        if not np.isnan(moments.sum).any():
            return moments
        is_constant, parts = estimate.covariance.diagonal() == 0, []
        for start, block in readable_blocks(X):
            if is_constant.any():  # or its predictions would have a ridge for a variance
                block = np.where(np.isnan(block) & is_constant, estimate.location, block)
            own = weights[start:][: len(block)]
            members = np.flatnonzero(own)
            parts.append(estimate.gaussian.expected_moments(block, members, context, own[members]))
        return sum(parts[1:], parts[0])

    def reviewed(
        self,
        segments: tuple[Segment, ...],
        reservoir: Reservoir,
        decay: float,
        context: core.Context,
        *,
        are_void: bool,
    ) -> tuple[list[Segment], Flags]:
        """The segments, with stale ones estimated from their held rows; and which rows count."""
        held, logs = reservoir.held, reservoir.log_weights(decay)
        X, chances = self.narrowed(held.rows), reservoir.chances(held.times, decay)
        gaps, admitted = np.isnan(X), held.admitted.copy()
        kept = self.verdicts(X, context, imputes=bool(gaps.any())).codes == KEPT
        squares = np.where(kept, self.metric.squares(X, context), 0)
        reach = max(self.model.thresholds["distance"] ** 2, squares.max(initial=0))
        edges = [*np.searchsorted(held.times, [s.start for s in segments]), len(X)]
        reviewed = []
        for k, segment in enumerate(segments):
            own = slice(edges[k], edges[k + 1])
            weights = np.exp(logs[own] - logs[own].max(initial=-np.inf))
            if (
                are_void
                # All of its rows are held.
                or (len(weights) and reservoir.chances(np.array([segment.start]), decay)[0] == 1)
                # Most of that column's sums are the guesses of an earlier model.
                or (2 * np.count_nonzero(gaps[own], axis=0) > len(weights)).any()
                or self._overrules(X[own], 1 * kept[own] - admitted[own], weights, chances[own])
                or self._hides_far_rows(segment, squares[own] / reach, weights * kept[own], reach)
            ):
                segment = self.summed(segment.start, X[own], logs[own], kept[own], context)
                admitted[own] = kept[own]
            reviewed.append(segment)
        return reviewed, admitted

    def _overrules(self, X: Array, changes: Array, weights: Floats, chances: Floats) -> bool:
        """Whether the held rows' new verdicts move their moments by more than sampling does."""
        changed = np.flatnonzero(changes)
        if len(changed) == 0:
            return False
        rows = np.where(np.isnan(X[changed]), self.metric.location, X[changed])
        whitened = self.metric.whiten(rows)
        shift = np.linalg.eigvalsh((whitened.T * (changes * weights)[changed]) @ whitened)
        error = math.sqrt(X.shape[1] * (weights**2 @ (1 - chances)))
        # The metric does not see a row leave a column that is now constant.
        return bool(np.abs(shift).max(initial=0) > error or self.metric.dimension < X.shape[1])

    def _hides_far_rows(
        self, segment: Segment, shares: Floats, weights: Floats, reach: float
    ) -> bool:
        """Whether its mean squared distance is too high for rows that the rule keeps.

        The reservoir may hold none of the far rows that an earlier rule admitted. Kept rows'
        squared distances are `shares` of the `reach`, so Bernstein's inequality bounds their mean.
        """
        if not segment.sums:
            return False
        bound = 1.0
        if weights.any():
            weights = weights / weights.max()
            rows = min(weights.sum() ** 2 / (weights @ weights), segment.sums[0].effective_rows)
            mean = np.average(shares, weights=weights)
            variance = np.average((shares - mean) ** 2, weights=weights)
            bound = min(mean + math.sqrt(2 * _SURPRISE * variance / rows) + _SURPRISE / rows, 1)
        return not self._whitened(segment)[1].trace() <= bound * reach

    def departure(self, segment: Segment) -> float:
        """How far beyond chance its rows are from the model's, as a share of some line's variance.

        That is by their mean square above the model's variance, or by their own variance below it.
        """
        if not segment.sums or self.metric.dimension == 0:
            return 0
        (mean, second), whitener = self._whitened(segment), self.metric.whitener
        second += np.eye(len(mean)) - whitener.T @ self.model.estimate.covariance @ whitener
        spread = math.sqrt(len(mean) / segment.sums[0].effective_rows)  # Marchenko and Pastur's
        if not np.isfinite(second).all():
            return math.inf
        highest, lowest = np.linalg.eigvalsh([second, second - np.outer(mean, mean)])[
            [0, 1], [-1, 0]
        ]
        return float(max(highest - (1 + spread) ** 2, max(1 - spread, 0) ** 2 - lowest))

    def _whitened(self, segment: Segment) -> tuple[Floats, Floats]:
        """Its whitened rows' mean and second moment."""
        coordinates, root = self.metric.coordinates, self.metric.root
        with np.errstate(over="ignore", invalid="ignore"):
            moments = segment.sums[0].moved_to(coordinates)
            return moments.mean @ root, root.T @ (moments.gram / moments.weight) @ root

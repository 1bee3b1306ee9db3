"""The rule of the adaptive and exact methods, which keeps or drops whole rows."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import partial, reduce

import numpy as np

from .._base.quadratic_form import QuadraticForm
from .._base.types import Array, Flags, Floats, Indices
from .._estimate.coordinates import Coordinates
from .._estimate.estimate import Estimate
from .._estimate.gaussian import Gaussian
from .._estimate.moments import Moments
from .._input.blocks import readable, readable_blocks, row_blocks
from .._missing import incomplete_rows
from .._native.backend import core
from .protocol import Imputer
from .sample_verdicts import SampleVerdicts
from .verdicts import MISSING, Verdicts

_NO_ROWS: Indices = np.zeros(0, dtype=np.intp)
_NO_VALUES: Floats = np.zeros(0)
_NO_FORM = QuadraticForm(np.zeros((0, 0)))
_no_values = partial(np.zeros, 0)


@dataclass(frozen=True)
class RowRule:
    coordinates: Coordinates
    # The core reads these by name. cpp/rule/row_rule.hpp says what each means.
    norm: QuadraticForm
    directions: Floats
    lower: Floats = field(default_factory=_no_values)
    upper: Floats = field(default_factory=_no_values)
    lower_fences: Floats = field(default_factory=_no_values)
    upper_fences: Floats = field(default_factory=_no_values)
    score_metric: QuadraticForm = _NO_FORM
    norm_share: float = 0.0

    sample_verdicts: SampleVerdicts | None = None
    hole_model: Gaussian | None = None  # predicts missing cells, under "impute"

    @classmethod
    def by_norm(cls, coordinates: Coordinates, whitener: Floats) -> RowRule:
        return cls(coordinates, QuadraticForm(whitener), np.zeros((0, len(whitener))))

    @property
    def has_score_metric(self) -> bool:
        """False for the exact method's rule, whose score is its norm."""
        return self.score_metric.factor.size > 0

    def scan(
        self,
        X: Array,
        context: core.Context,
        *,
        per_row: bool = True,
        moments: bool = False,
        skipped: Indices = _NO_ROWS,
        known: core.KnownRows | None = None,
        stretch: Floats = _NO_VALUES,
    ) -> Verdicts:
        """One pass of the core over `X`, of any dtype, with each row taken as new unless `known`.

        The entries of `skipped` rows are left unset. `stretch` multiplies each squared length.
        """
        size = len(X) if per_row else 0
        codes, scores = np.empty(size, dtype=np.uint8), np.empty(size)
        index = np.empty(size if len(self.directions) else 0, dtype=np.int32)

        def of_block(start: int, block: Array) -> Verdicts:
            low, high = np.searchsorted(skipped, (start, start + len(block)))
            rows = self.coordinates.rows(block)
            own = slice(start, start + len(block))
            counts, kept = core.apply_rule(
                rows, self, skipped[low:high] - start, known, stretch,
                codes[own], scores[own], index[own], moments, context,
            )  # fmt: skip
            added = Moments(self.coordinates, *kept) if moments else None
            return Verdicts(
                np.array(counts, dtype=np.intp), codes, scores, added, index if len(index) else None
            )

        return reduce(Verdicts.plus, (of_block(*part) for part in readable_blocks(X)))

    def apply(self, X: Array, nan_policy: str, context: core.Context) -> Verdicts:
        verdicts = self.scan(X, context)
        if self.sample_verdicts is not None:
            verdicts = self.sample_verdicts.amend(X, verdicts, context)
        if not verdicts.counts[MISSING] or nan_policy == "raise":
            return verdicts
        incomplete = np.flatnonzero(verdicts.codes == MISSING)
        for part in row_blocks(len(incomplete), X.shape[1]):
            block = readable(X[incomplete[part]])
            found, is_taken = self._judge_incomplete(block, nan_policy, context)
            verdicts.write(incomplete[part][is_taken], found, is_taken)
        return verdicts.recounted()

    def _judge_incomplete(
        self, X: Array, nan_policy: str, context: core.Context
    ) -> tuple[Verdicts, Flags]:
        """Also says which verdicts stand: under "omit", those that no filling could change."""
        if nan_policy == "impute":
            assert self.hole_model is not None
            filled, stretch = incomplete_rows.expected(self.hole_model, X, context)
            return self.scan(filled, context, stretch=stretch), np.asarray(~np.isnan(X).all(axis=1))
        if self.has_score_metric:
            fences = (self.lower_fences, self.upper_fences)
            X = incomplete_rows.shortest(self.coordinates, self.norm, fences, X, context)
        found = self.scan(X, context)
        return found, found.is_rejected()

    def ready_to_impute(self, estimate: Estimate) -> RowRule:
        return self if self.hole_model else replace(self, hole_model=estimate.gaussian)

    def imputer(self, estimate: Estimate) -> Imputer:
        return estimate.gaussian.impute

    def contributions(self, row: Floats, context: core.Context) -> Floats:
        """The share of the row's squared distance that would go if one cell were mended."""
        gaps = np.isnan(row)
        if gaps.any():
            if self.hole_model is None:
                return gaps * 1.0
            row = self.hole_model.fill(row[None], context)[0][0]
        x = row / 2 - self.coordinates.center / 2
        for scale in (self.coordinates.multiplier, 1):  # shares do not depend on the row's size
            x = x / max(np.abs(x).max(), 1e-300) * scale
        # With the precision P, the best change to cell j takes (P x)_j^2 / P_jj off x^T P x.
        pulls, precisions = self.norm.times(x), self.norm.precisions()
        whole = self.norm.of(x) * precisions
        shares: Floats = np.square(pulls) / np.where(whole > 0, whole, np.inf)
        if self.has_score_metric:  # a fixed column has no part in the distance, so a change is all
            is_fixed = (precisions == 0) & np.isfinite(self.upper_fences)
            shares[is_fixed & (self.coordinates.center != row)] = 1
        return shares * ~gaps

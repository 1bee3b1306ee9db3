"""Applies what a fit learnt to other rows, a block at a time."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .._base.types import Floats
from .._input.blocks import readable, row_blocks
from .._input.source import Block
from .cell_rule import CellRule, tally_of
from .gaussian import Gaussian
from .observed import ObservedRule
from .recall import Recall
from .rule import MISSING, Rule, Tally

# In deviations. No cell predicts, or is predicted, from beyond this, so a wild one cannot spread.
_FARTHEST = 10


@dataclass(frozen=True)
class Judge:
    rule: Rule | CellRule
    recall: Recall | None
    filler: Gaussian | None  # for a Rule, if the policy is "impute"
    nan_policy: str

    def __call__(self, block: Block) -> Tally:
        """A row with an infinity comes back as missing."""
        X, _, context = block
        if isinstance(self.rule, CellRule):
            parts = [
                tally_of(self.rule.cells(X[rows], context), imputes=self.nan_policy == "impute")
                for rows in row_blocks(*X.shape)
            ]
            tally = joined(parts)
            tally.codes[np.isinf(X).any(axis=1)] = MISSING
            return Tally.of(tally.codes, tally.scores)
        tally = self.rule.judge(X, context)
        if self.recall is not None:
            tally = self.recall.amend(X, tally, context)
        if not tally.counts[MISSING] or self.nan_policy == "raise":
            return tally
        if self.filler is not None:
            return ObservedRule(self.rule, self.filler).amend(X, tally, context)
        if self.rule.ranker.size:  # other rules score as they always have
            return self.rule.with_incomplete(X, tally, context)
        return tally


def joined(parts: list[Tally]) -> Tally:
    if len(parts) == 1:
        return parts[0]
    return Tally.of(
        np.concatenate([t.codes for t in parts]), np.concatenate([t.scores for t in parts])
    )


def imputed(block: Block, model: Gaussian | CellRule) -> Floats:
    X, _, context = block
    filled = np.empty(X.shape)
    for rows in row_blocks(*X.shape):
        part = readable(X[rows])
        if isinstance(model, CellRule):
            filled[rows] = model.cleaned(part, context)
        else:
            reach = _FARTHEST / model.coordinates.multiplier
            near = (model.coordinates.center - reach, model.coordinates.center + reach)
            expected = model.fill(part.clip(*near), context)[0].clip(*near)
            filled[rows] = np.where(np.isnan(part), expected, part)
    return filled

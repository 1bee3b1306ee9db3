"""Applies a learnt rule to every row of a source, within the budget of `eps`.

Sums are taken about the rule's centre, which is near the mean, so merging them is plain addition.
"""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from .._base.types import Array, Floats, Indices
from .._base.warnings import warn
from .._input.options import Options
from .._input.source import Block, Source
from .._model.observed import ObservedRule
from .._model.recall import Recall
from .._model.rule import KEPT, MISSING, Rule, Tally
from .._native.backend import core

_VERDICT = np.dtype([("code", np.uint8), ("score", np.float64)])
Quotas = dict[int, int]  # by a block's first row, how many of its rows may go


class Verdicts(NamedTuple):
    tally: Tally
    codes: Any  # by row, and lazy for a lazy source; None if they were not asked for
    scores: Any
    is_over_budget: bool
    quotas: Quotas | None = None


def of_loaded(
    source: Source,
    rule: Rule,
    sampled: Indices,
    learnt: Tally,
    options: Options,
    context: core.Context,
) -> Verdicts:
    """The `sampled` rows keep the verdicts that they had while the rule was `learnt`."""

    def judge(per_row: bool) -> Tally:
        if len(sampled) == len(source.values):
            return learnt
        rest = rule.judge(source.values, context, per_row=per_row, sums=True, skipped=sampled)
        if per_row:
            rest.codes[sampled], rest.scores[sampled] = learnt.codes, learnt.scores
        return rest.plus(learnt)

    tally = judge(options.per_row)
    budget = _binding_budget(source, tally, options)
    if budget is not None:
        tally = rule.spare(
            source.values, tally if len(tally.codes) else judge(True), budget, context
        )
    codes, scores = (tally.codes, tally.scores) if options.per_row else (None, None)
    return Verdicts(tally, codes, scores, budget is not None)


def of_incomplete(
    source: Source, rule: ObservedRule, recall: Recall, options: Options, context: core.Context
) -> Verdicts:
    """For a loaded source. Its complete rows keep the verdicts that they had in `recall`."""
    tally = recall.amend(source.values, rule.judge(source.values, context), context)
    budget = _binding_budget(source, tally, options)
    if budget is not None:
        tally = rule.spare(source.values, tally, budget, context)
    return Verdicts(tally, tally.codes, tally.scores, budget is not None)


def of_lazy(
    source: Source, rule: Rule | ObservedRule, options: Options, context: core.Context
) -> Verdicts:
    """The sampled rows are judged with the rest: they are too many for any to be favoured."""
    quotas: Quotas = {}
    tally = source.total(_totals, Tally.plus, context, rule, quotas)
    budget = _binding_budget(source, tally, options)
    if budget is not None:
        starts, scores = zip(*source.each(_rejected_scores, context, rule), strict=True)
        owners = np.repeat(np.arange(len(scores)), [len(part) for part in scores])
        worst = np.argsort(-np.concatenate(scores), kind="stable")[:budget]
        quotas = dict(zip(starts, np.bincount(owners[worst], minlength=len(scores)), strict=True))
        tally = source.total(_totals, Tally.plus, context, rule, quotas)
    if not options.per_row:
        return Verdicts(tally, None, None, budget is not None, quotas)
    by_row = source.by_row(_by_row, np.zeros(0, _VERDICT), context, rule, quotas)
    return Verdicts(tally, by_row["code"], by_row["score"], budget is not None, quotas)


def _binding_budget(source: Source, tally: Tally, options: Options) -> int | None:
    """The rows that may go, if more were rejected. Missing values are refused first."""
    if tally.counts[MISSING] and options.nan_policy != "impute":  # whose survey has checked
        source.check_missing(options.allows_missing)
    if options.eps is None:
        return None
    rows = int(tally.counts.sum() - tally.counts[MISSING])
    budget = math.floor(2 * options.eps * rows * (1 + 1e-15))
    if tally.rejected <= budget:
        return None
    warn(
        f"eps={options.eps:g} allows {budget:,} rows to be dropped, but there is evidence "
        f"against {tally.rejected:,} ({tally.rejected / rows:.1%}). The worst were dropped "
        "and the rest still distort the estimate. Raise eps, or leave it out."
    )
    return budget


def _judge(block: Block, rule: Rule | ObservedRule, quotas: Quotas, *, sums: bool) -> Tally:
    tally = rule.judge(block.values, block.context, sums=sums or bool(quotas))
    return rule.spare(block.values, tally, quotas[block.start], block.context) if quotas else tally


def kept_in(block: Block, rule: ObservedRule, quotas: Quotas) -> Array:
    """Repeats the verdicts of `of_lazy` on one block."""
    kept: Array = _judge(block, rule, quotas, sums=False).codes == KEPT
    return kept


def _totals(block: Block, rule: Rule | ObservedRule, quotas: Quotas) -> Tally:
    tally = _judge(block, rule, quotas, sums=True)
    return replace(tally, codes=tally.codes[:0].copy(), scores=tally.scores[:0].copy())


def _rejected_scores(block: Block, rule: Rule | ObservedRule) -> tuple[int, Floats]:
    tally = rule.judge(block.values, block.context)
    return block.start, tally.scores[tally.is_rejected()]


def _by_row(block: Block, rule: Rule | ObservedRule, quotas: Quotas) -> Array:
    tally = _judge(block, rule, quotas, sums=False)
    verdicts = np.empty(len(block.values), _VERDICT)
    verdicts["code"], verdicts["score"] = tally.codes, tally.scores
    return verdicts

"""Applies a learnt rule to every row of a source, within the budget of `eps`.

The same pass adds up the kept rows' moments, unless they have holes: then those come from EM. It
also meets any value that is not finite, so checking for those costs no pass of its own.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from .._base.types import Array, Flags, Floats, Indices
from .._estimate.coordinates import unscaled
from .._estimate.moments import Moments
from .._input.options import Options
from .._input.source import Block, Sample, Source
from .._native.backend import core
from .._rules.row_rule import RowRule
from .._rules.verdicts import KEPT, MISSING, PACKED, Verdicts
from . import budget

_Quotas = dict[int, int]  # by a block's first row, how many of its rows may go; empty if all may


class Selection(NamedTuple):
    counts: Indices  # by reason code
    moments: Moments | None
    codes: Any  # by row, and lazy for a lazy source; None if they were not asked for
    scores: Any
    direction_index: Any  # as in Verdicts
    is_over_budget: bool
    kept_in: Callable[[Block], Flags]  # repeats the verdicts, if those by row were asked for


class Sampled(NamedTuple):
    """The rows that a rule was learnt from, and the verdicts that they had then."""

    sample: Sample
    hashes: Array
    verdicts: Verdicts

    def known_rows(self) -> core.KnownRows:
        rows, members, verdicts = unscaled(self.sample.values), self.sample.members, self.verdicts
        assert verdicts.direction_index is not None
        entries = (verdicts.codes, verdicts.scores, verdicts.direction_index)
        return core.KnownRows(rows, members, self.hashes, *entries)


def select(
    source: Source,
    rule: RowRule,
    options: Options,
    context: core.Context,
    sampled: Sampled | None = None,
) -> Selection:
    """The `sampled` rows and their copies keep their verdicts, but in a lazy source all are new."""
    if source.is_lazy:
        return _select_lazily(source, rule, options, context)
    X = source.values

    def verdicts_on_all(per_row: bool) -> Verdicts:
        if sampled is None:
            return _verdicts(Block(X, 0, context), rule, {}, moments=True)
        places, known = sampled.sample.places, sampled.verdicts
        if len(places) == len(X):
            return known
        rest = rule.scan(
            X, context, per_row=per_row, moments=True, skipped=places, known=sampled.known_rows()
        )
        if per_row:
            rest.write(places, known)
        return rest.plus(known)

    verdicts = verdicts_on_all(options.per_row)
    most = _binding_budget(source, verdicts, options)
    if most is not None:
        by_row = verdicts if len(verdicts.codes) else verdicts_on_all(per_row=True)
        verdicts = budget.spend(X, by_row, most, context)
    by_rows = (verdicts.codes, verdicts.scores, verdicts.direction_index)
    outputs: tuple[Any, Any, Any] = by_rows if options.per_row else (None, None, None)
    return Selection(
        verdicts.counts,
        verdicts.moments,
        *outputs,
        most is not None,
        lambda _: verdicts.codes == KEPT,
    )


def _select_lazily(
    source: Source, rule: RowRule, options: Options, context: core.Context
) -> Selection:
    quotas: _Quotas = {}
    total = source.total(_totals, Verdicts.plus, context, rule, quotas)
    most = _binding_budget(source, total, options)
    if most is not None:
        starts, scores = zip(*source.each(_rejected_scores, context, rule), strict=True)
        owners = np.repeat(np.arange(len(scores)), [len(part) for part in scores])
        going = owners[budget.worst(np.concatenate(scores), most)]
        quotas = dict(zip(starts, np.bincount(going, minlength=len(scores)), strict=True))
        total = source.total(_totals, Verdicts.plus, context, rule, quotas)
    outputs: tuple[Any, Any, Any] = (None, None, None)
    if options.per_row:
        by_row = source.by_row(_by_row, np.zeros(0, PACKED), context, rule, quotas)
        outputs = (by_row["code"], by_row["score"], by_row["direction"])
    kept_in = partial(_kept, rule=rule, quotas=quotas)
    return Selection(total.counts, total.moments, *outputs, most is not None, kept_in)


def _binding_budget(source: Source, verdicts: Verdicts, options: Options) -> int | None:
    """Missing values are refused first."""
    if verdicts.counts[MISSING] and options.nan_policy != "impute":  # whose survey has checked
        source.check_missing(options.allows_missing)
    return budget.binding(verdicts, options.eps)


def _verdicts(block: Block, rule: RowRule, quotas: _Quotas, *, moments: bool = False) -> Verdicts:
    X, start, context = block
    if rule.hole_model is None:
        verdicts = rule.scan(X, context, moments=moments)
    else:
        verdicts = rule.apply(X, "impute", context)
    return budget.spend(X, verdicts, quotas[start], context) if quotas else verdicts


def _kept(block: Block, rule: RowRule, quotas: _Quotas) -> Flags:
    kept: Flags = _verdicts(block, rule, quotas).codes == KEPT
    return kept


def _totals(block: Block, rule: RowRule, quotas: _Quotas) -> Verdicts:
    verdicts = _verdicts(block, rule, quotas, moments=True)
    return replace(verdicts, codes=verdicts.codes[:0].copy(), scores=verdicts.scores[:0].copy())


def _rejected_scores(block: Block, rule: RowRule) -> tuple[int, Floats]:
    verdicts = _verdicts(block, rule, {})
    return block.start, verdicts.scores[verdicts.is_rejected()]


def _by_row(block: Block, rule: RowRule, quotas: _Quotas) -> Array:
    return _verdicts(block, rule, quotas).packed()

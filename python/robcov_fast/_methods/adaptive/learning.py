"""Has the core learn a rule from a sample of complete rows, and makes a Model of the outcome."""

from __future__ import annotations

import math
import operator

import numpy as np

from ..._base.messages import refusal
from ..._base.types import Array, Floats, Indices
from ..._estimate.coordinates import Coordinates, unscaled
from ..._estimate.estimate import Estimate
from ..._input.blocks import row_blocks
from ..._input.options import BULKS, Options
from ..._input.source import Block, Sample, Source
from ..._native.backend import core
from ..._native.records import AdaptiveOutcome
from ..._rules.p_values import Calibration
from ..._rules.row_rule import RowRule
from ..._rules.sample_verdicts import SampleVerdicts
from ..model import Model
from ..selection import Selection
from ..weighing import Weigher
from .troubles import stop_reason


def draw(source: Source, options: Options, context: core.Context) -> tuple[Sample, Array]:
    """The finite rows to learn from, and their hashes."""
    for complete_only in (False, True):
        sample = source.sample(options, complete_only=complete_only)
        if len(sample.members) < 2:
            raise refusal(
                "too few rows",
                "A covariance needs at least 2 complete rows, but `X` has {count}.",
                count=len(sample.members),
            )
        hashes, is_finite = core.hash_rows(unscaled(sample.values), sample.members, context)
        if is_finite:
            break
    used = core.thin_duplicates(hashes)
    if len(used) == len(hashes):
        return sample, hashes
    return sample._replace(members=sample.members[used], places=sample.places[used]), hashes[used]


def learn(
    source: Source,
    sample: Sample,
    hashes: Array,
    options: Options,
    context: core.Context,
    *,
    rule_alone: bool = False,
) -> AdaptiveOutcome:
    scores = options.per_row or options.eps is not None  # a budget is spent by score
    rows = unscaled(sample.values)
    settings = (sample.population, source.epsilon, source.jitter, BULKS.index(options.bulk))
    task = (rows, sample.members, hashes, *settings, scores, rule_alone)
    outcome = core.learn(*task, [], context)
    fixed = outcome.fixed_columns
    if len(fixed) == 0 or len(sample.members) == sample.population:
        return outcome
    # A column that is constant in the sample has rare levels if several of all rows leave it.
    first = np.sort(sample.values[np.ix_(sample.members[:3], fixed)], axis=0)
    departures = source.total(
        _count_departures, operator.add, context, fixed, first[len(first) // 2]
    )
    rare = fixed[departures > 1].tolist()
    return core.learn(*task, rare, context) if rare else outcome


def _count_departures(block: Block, columns: Indices, usual: Array) -> Indices:
    """For each of `columns`, the number of cells that hold a number other than its `usual` one."""
    counts = np.zeros(len(columns), dtype=np.intp)
    for rows in row_blocks(*block.values.shape):
        cells = block.values[rows, columns]
        counts += ((cells < usual) | (cells > usual)).sum(axis=0)
    return counts


def rule_of(outcome: AdaptiveOutcome, known: SampleVerdicts | None = None) -> RowRule:
    coordinates = Coordinates(outcome.center, outcome.multiplier)
    return RowRule(coordinates, **outcome.rule, sample_verdicts=known)


def calibration_of(outcome: AdaptiveOutcome, reference: Floats) -> Calibration:
    if not outcome.f_dimension:
        return Calibration.of_adaptive(reference)
    rule, (count, *_, gram) = outcome.rule, outcome.kept
    # The limits along directions and columns, in squared deviations.
    fences = np.c_[rule["lower_fences"], rule["upper_fences"]][gram.diagonal() > 0] ** 2
    fences *= count / gram.diagonal()[gram.diagonal() > 0, None]
    limits = np.r_[np.r_[rule["lower"], rule["upper"]] ** 2 * outcome.norm_cut, fences.ravel()]
    cut_off = float(core.f_survival(limits, 1, max(count - 1, 1)).sum()) / 2
    f_law = (outcome.f_dimension, count, outcome.norm_cut, cut_off)
    return Calibration(np.zeros(0), f_law=f_law)


def model_of(
    outcome: AdaptiveOutcome,
    rule: RowRule,
    selection: Selection,
    estimate: Estimate,
    weigher: Weigher | None,
    options: Options,
) -> Model:
    per_row, reason = options.per_row, stop_reason(outcome)
    return Model(
        estimate=estimate,
        rule=rule,
        counts=tuple(selection.counts.tolist()),
        codes=selection.codes,
        scores=selection.scores,
        direction_index=selection.direction_index,
        calibration=calibration_of(outcome, outcome.scores[outcome.may_be_good])
        if per_row
        else None,
        thresholds={"distance": math.sqrt(outcome.norm_cut)},
        directions=rule.directions * (math.sqrt(outcome.norm_cut) * outcome.multiplier),
        iterations=[step._asdict() for step in outcome.rounds],
        weigher=weigher,
        stop_reason="budget" if selection.is_over_budget else reason,
    )

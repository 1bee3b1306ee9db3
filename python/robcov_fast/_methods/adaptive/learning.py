"""Has the core learn a rule from a sample of complete rows, and makes a Model of the outcome."""

from __future__ import annotations

import math
import operator

import numpy as np

from ..._base.types import Array, Indices
from ..._base.warnings import warn
from ..._estimate.coordinates import Coordinates, unscaled
from ..._estimate.estimate import Estimate
from ..._input.blocks import row_blocks
from ..._input.options import Options
from ..._input.source import Block, Sample, Source
from ..._native.backend import core
from ..._native.records import AdaptiveOutcome
from ..._result.model import Model
from ..._rules.p_values import Calibration
from ..._rules.row_rule import RowRule
from ..._rules.sample_verdicts import SampleVerdicts
from ..selection import Selection


def draw(source: Source, options: Options, context: core.Context) -> tuple[Sample, Array]:
    """The finite rows to learn from, and their hashes."""
    for complete_only in (False, True):
        sample = source.sample(options, complete_only=complete_only)
        if len(sample.members) < 2:
            raise ValueError(
                f"A covariance needs at least 2 complete rows, but X has {len(sample.members)}."
            )
        hashes, is_finite = core.hash_rows(unscaled(sample.values), sample.members, context)
        if is_finite:
            break
    used = core.thin_duplicates(hashes)
    if len(used) == len(hashes):
        return sample, hashes
    return sample._replace(members=sample.members[used], places=sample.places[used]), hashes[used]


def learn(
    source: Source, sample: Sample, seed: int, options: Options, context: core.Context
) -> AdaptiveOutcome:
    scores = options.per_row or options.eps is not None  # a budget is spent by score
    task = (
        unscaled(sample.values),
        sample.members,
        sample.population,
        source.epsilon,
        seed,
        scores,
    )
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


def _stop_reason(outcome: AdaptiveOutcome) -> str:
    if not outcome.converged:
        warn(
            f"Groups were still being found after {len(outcome.rounds)} rounds, so some may "
            "remain. Fit the kept rows again to go on."
        )
        return "round_limit"
    if outcome.is_mixture:
        warn(
            "X looks like a mixture of many groups, not one bulk with some bad rows. The worst "
            "were dropped, and others kept. If they are classes, sessions or regimes, fit each "
            'by itself, with fit_groups. If most rows have a bad cell, use method="cellwise".'
        )
        return "mixture"
    return "converged"


def model_of(
    outcome: AdaptiveOutcome, rule: RowRule, selection: Selection, estimate: Estimate
) -> Model:
    per_row, reason = selection.codes is not None, _stop_reason(outcome)
    return Model(
        estimate=estimate,
        rule=rule,
        counts=tuple(selection.counts.tolist()),
        codes=selection.codes,
        scores=selection.scores,
        calibration=Calibration(np.sort(outcome.scores[outcome.may_be_good])) if per_row else None,
        thresholds={"distance": math.sqrt(outcome.norm_cut)},
        directions=rule.directions * (math.sqrt(outcome.norm_cut) * outcome.multiplier),
        iterations=[step._asdict() for step in outcome.rounds],
        stop_reason="budget" if selection.is_over_budget else reason,
    )

"""Has the core learn a Lesson from a sample of complete rows, and makes a Model of it."""

from __future__ import annotations

import math
import operator

import numpy as np

from .._base.types import Array, Floats, Indices
from .._base.warnings import warn
from .._input.blocks import row_blocks
from .._input.options import Options
from .._input.source import Block, Sample, Source
from .._model.coordinates import Coordinates, unscaled
from .._model.model import Model
from .._model.p_values import Calibration
from .._model.recall import Recall
from .._model.rule import Rule
from .._native.backend import core
from .._native.records import Lesson
from .verdicts import Verdicts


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
    used = core.thin_copies(hashes)
    if len(used) == len(hashes):
        return sample, hashes
    return sample._replace(members=sample.members[used], places=sample.places[used]), hashes[used]


def learn(
    source: Source, sample: Sample, seed: int, options: Options, context: core.Context
) -> Lesson:
    ranks = options.per_row or options.eps is not None  # a budget is spent by score
    task = (unscaled(sample.values), sample.members, sample.population, source.epsilon, seed, ranks)
    lesson = core.learn(*task, [], context)
    flat = lesson.guarded
    if len(flat) == 0 or len(sample.members) == sample.population:
        return lesson
    # A column that is flat in the sample has rare levels if several rows of the source leave it.
    first = np.sort(sample.values[np.ix_(sample.members[:3], flat)], axis=0)
    departures = source.total(
        _count_departures, operator.add, context, flat, first[len(first) // 2]
    )
    rare = flat[departures > 1].tolist()
    return core.learn(*task, rare, context) if rare else lesson


def _count_departures(block: Block, columns: Indices, usual: Array) -> Indices:
    """For each of `columns`, the number of cells that hold a number other than its `usual` one."""
    counts = np.zeros(len(columns), dtype=np.intp)
    for rows in row_blocks(*block.values.shape):
        cells = block.values[rows, columns]
        counts += ((cells < usual) | (cells > usual)).sum(axis=0)
    return counts


def rule_of(lesson: Lesson) -> Rule:
    return Rule(
        Coordinates(lesson.center, lesson.multiplier), lesson.whitener, lesson.directions,
        lesson.lower, lesson.upper, lesson.column_lower, lesson.column_upper, lesson.ranker,
        whitener_diagonal=lesson.whitener_diagonal, ranker_diagonal=lesson.ranker_diagonal,
    )  # fmt: skip


def _stop_reason(lesson: Lesson) -> str:
    if not lesson.converged:
        warn(
            f"Groups were still being found after {len(lesson.rounds)} rounds, so some may "
            "remain. Fit the kept rows again to go on."
        )
        return "round_limit"
    if lesson.is_mixture:
        warn(
            "X looks like a mixture of many groups, not one bulk with some bad rows. The worst "
            "were dropped, and others kept. If they are classes, sessions or regimes, fit each "
            'by itself, with fit_groups. If most rows have a bad cell, use method="cellwise".'
        )
        return "mixture"
    return "converged"


def model_of(
    lesson: Lesson,
    rule: Rule,
    judged: Verdicts,
    moments: tuple[Floats, Floats],
    recall: Recall | None,
) -> Model:
    per_row, reason = judged.codes is not None, _stop_reason(lesson)
    return Model(
        *moments,
        rule=rule,
        counts=tuple(judged.tally.counts.tolist()),
        codes=judged.codes,
        scores=judged.scores,
        calibration=Calibration(np.sort(lesson.scores[lesson.plausible])) if per_row else None,
        recall=recall,
        thresholds={"distance": math.sqrt(lesson.norm_cut)},
        directions=lesson.directions * (math.sqrt(lesson.norm_cut) * lesson.multiplier),
        iterations=[step._asdict() for step in lesson.rounds],
        stop_reason="budget" if judged.is_over_budget else reason,
    )

"""The adaptive method from validated input: learn a rule on a sample, then apply it to all rows."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ._backend import core
from ._coordinates import Coordinates, Sums, unscaled
from ._data import Data
from ._no_data import warn_of_filler
from ._options import Options
from ._outcome import Outcome
from ._p_values import Calibration
from ._recall import Recall
from ._rule import MISSING, Rule, Tally, count_reasons
from ._tables import Sample, Table
from ._types import Array, Flags, Indices
from ._warnings import warn


@dataclass(frozen=True)
class Lesson:
    """What was learnt from a sample: see AdaptiveOutcome in cpp/adaptive/learn.hpp."""

    rule: Rule
    tally: Tally
    norm_cut: float
    plausible: Flags
    guarded: Indices
    rounds: list[dict[str, float]]
    has_common_value: bool
    converged: bool
    is_mixture: bool


def fit_adaptive(
    data: Data, table: Table, options: Options, context: core.Context, *, per_row: bool
) -> Outcome:
    seed = options.core_seed()
    sample, hashes = _draw(table, context)
    ranks = per_row or options.eps is not None  # a budget is spent by score
    lesson = _learn(sample, data.epsilon, seed, ranks, [], context)
    if rare := _rare_columns(table, sample, lesson.guarded):
        lesson = _learn(sample, data.epsilon, seed, ranks, rare, context)
    if lesson.has_common_value:
        warn_of_filler(data, sample)
    rule, learnt = lesson.rule, lesson.tally

    tally = table.judge(rule, learnt, per_row=per_row)
    if tally.counts[MISSING]:
        table.check_missing()
    stop_reason = _stop_reason(lesson)
    if options.eps is not None:
        rows = int(tally.counts.sum() - tally.counts[MISSING])
        budget = math.floor(2 * options.eps * rows * (1 + 1e-15))
        if tally.rejected > budget:
            warn(
                f"eps={options.eps:g} allows {budget:,} rows to be dropped, but there is evidence "
                f"against {tally.rejected:,} ({tally.rejected / rows:.1%}). The worst were dropped "
                "and the rest still distort the estimate. Raise eps, or leave it out."
            )
            tally, stop_reason = table.spare(rule, learnt, tally, budget), "budget"

    coordinates = rule.coordinates
    location, scatter = coordinates.moved_by(tally.sums.mean).center, tally.sums.scatter()
    scatter /= tally.sums.count
    if options.assume_centered:
        offset = location * coordinates.multiplier
        with np.errstate(over="ignore"):  # Coordinates.covariance reports it
            location, scatter = np.zeros_like(location), scatter + np.outer(offset, offset)
    codes, scores = table.per_row(rule, tally) if per_row else (None, None)
    recalls = per_row and table.keeps_learnt_verdicts
    return Outcome(
        location=location,
        covariance=coordinates.covariance(scatter),
        rule=rule,
        counts=tuple(tally.counts.tolist()),
        codes=codes,
        scores=scores,
        calibration=Calibration(np.sort(learnt.scores[lesson.plausible])) if per_row else None,
        recall=Recall.of(hashes, learnt.codes, learnt.scores) if recalls else None,
        thresholds={"distance": math.sqrt(lesson.norm_cut)},
        directions=rule.directions * (math.sqrt(lesson.norm_cut) * coordinates.multiplier),
        iterations=lesson.rounds,
        stop_reason=stop_reason,
    )


def _draw(table: Table, context: core.Context) -> tuple[Sample, Array]:
    """The finite rows to learn from, and their hashes."""
    for complete_only in (False, True):
        sample = table.sample(complete_only=complete_only)
        if len(sample.members) < 2:
            raise ValueError(
                f"A covariance needs at least 2 complete rows, but X has {len(sample.members)}."
            )
        hashes, is_finite = core.hash_rows(unscaled(sample.values), sample.members, context)
        if is_finite:
            break
    used = core.thin_copies(hashes)
    table.narrow_sample(used)
    return Sample(sample.values, sample.members[used], sample.population), hashes[used]


def _learn(
    sample: Sample, epsilon: float, seed: int, ranks: bool, rare: list[int], context: core.Context
) -> Lesson:
    rows = unscaled(sample.values)
    raw = core.learn(rows, sample.members, sample.population, epsilon, seed, ranks, rare, context)
    rule = Rule(Coordinates(raw.pop("center"), raw.pop("multiplier")), **raw.pop("rule"))
    codes = raw.pop("codes")
    tally = Tally(count_reasons(codes), Sums(*raw.pop("sums")), codes, raw.pop("scores"))
    return Lesson(rule, tally, **raw)


def _rare_columns(table: Table, sample: Sample, flat: Indices) -> list[int]:
    """The columns that are flat in the sample, but which several rows of the table leave."""
    if len(flat) == 0 or len(sample.members) == sample.population:
        return []
    first = np.sort(sample.values[np.ix_(sample.members[:3], flat)], axis=0)
    rare: list[int] = flat[table.count_departures(flat, first[len(first) // 2]) > 1].tolist()
    return rare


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
            "by itself."
        )
        return "mixture"
    return "converged"

"""The adaptive method from validated input: learn a rule on a sample, then apply it to all rows."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ._backend import core
from ._coordinates import Coordinates, Sums, unscaled
from ._options import Options
from ._outcome import Outcome
from ._rule import MISSING, Rule, Tally, count_reasons
from ._tables import Sample, Table
from ._warnings import warn


def fit_adaptive(
    table: Table, epsilon: float, options: Options, context: core.Context, *, per_row: bool
) -> Outcome:
    seed = options.core_seed()
    lesson = learn(table.sample(complete_only=False), epsilon, seed, context)
    lesson = lesson or learn(table.sample(complete_only=True), epsilon, seed, context)
    assert lesson is not None
    table.narrow_sample(lesson["used"])
    coordinates = Coordinates(lesson["center"], lesson["multiplier"])
    rule = Rule(coordinates, *lesson["rule"])
    codes = lesson["codes"]
    learnt = Tally(count_reasons(codes), Sums(*lesson["sums"]), codes, lesson["scores"])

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

    location, scatter = coordinates.moved_by(tally.sums.mean).center, tally.sums.scatter()
    scatter /= tally.sums.count
    if options.assume_centered:
        offset = location * coordinates.multiplier
        with np.errstate(over="ignore"):  # Coordinates.covariance reports it
            location, scatter = np.zeros_like(location), scatter + np.outer(offset, offset)
    codes, scores = table.per_row(rule, tally) if per_row else (None, None)
    return Outcome(
        location=location,
        covariance=coordinates.covariance(scatter),
        rule=rule,
        counts=tuple(tally.counts.tolist()),
        codes=codes,
        scores=scores,
        thresholds={"distance": math.sqrt(lesson["norm_cut"])},
        directions=rule.directions * (math.sqrt(lesson["norm_cut"]) * coordinates.multiplier),
        iterations=lesson["rounds"],
        stop_reason=stop_reason,
    )


def learn(
    sample: Sample, epsilon: float, seed: int, context: core.Context
) -> dict[str, Any] | None:
    """What cpp/adaptive/learn.hpp describes, or None if the sample is not finite."""
    if len(sample.members) < 2:
        raise ValueError(
            f"A covariance needs at least 2 complete rows, but X has {len(sample.members)}."
        )
    rows = unscaled(sample.values)
    return core.learn(rows, sample.members, sample.population, epsilon, seed, context)


def _stop_reason(lesson: dict[str, Any]) -> str:
    if lesson["is_mixture"]:
        warn(
            "X looks like a mixture of many groups, not one bulk with some bad rows, so most of "
            "the groups were kept. If they are classes, sessions or regimes, fit each by itself."
        )
        return "mixture"
    if not lesson["converged"]:
        warn(
            f"Groups were still being found after {len(lesson['rounds'])} rounds, so some may "
            "remain. Fit the kept rows again to go on."
        )
        return "round_limit"
    return "converged"

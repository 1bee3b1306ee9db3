"""Finds rows that are bad as a whole, though no cell of them need be unusual."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..._base.types import Flags, Floats
from ..._input.options import Options
from ..._input.source import Sample, Source
from ..._missing.survey import FEWEST_OBSERVED
from ..._native.backend import core
from ..._native.records import AdaptiveOutcome
from ..._rules.cell_rule import Screen
from ..._rules.sample_verdicts import hashes_of
from ..._rules.verdicts import KEPT
from ..adaptive.learning import learn, rule_of
from .learning import Learner

# The ratio of distances that makes a gap, as for the adaptive method's strays.
_GAP = 2


def learn_screen(
    learner: Learner, sample: Floats, source: Source, options: Options, context: core.Context
) -> tuple[Screen | None, Flags]:
    """Runs the adaptive method on the cleaned sample. Also marks the rows that are in no group.

    Only groups that stand apart are taken from it, and none in a mixture of many. Long tails and
    single far rows are the cell rule's business.
    """
    members, everyone = np.flatnonzero(learner.is_whole), np.ones(len(sample), bool)
    if len(members) < 2 or options.bulk == "mixed":
        return None, everyone
    filled, model = learner.drawn()
    drawn, scored = (
        Sample(filled, members, members, len(source.values)),
        replace(options, per_row=True),
    )
    hashes = hashes_of(filled[members], context)
    outcome = learn(Source(filled), drawn, hashes, scored, context)
    rows = rule_of(outcome)
    along = rows.coordinates.apply(filled[members]) @ rows.directions.T
    chosen = np.array([_stands_apart(outcome, k, line) for k, line in enumerate(along.T)], bool)
    if outcome.is_mixture or not chosen.any():
        return None, everyone
    limits = {name: getattr(rows, name)[chosen] for name in ("directions", "lower", "upper")}
    screen = Screen(learner.rule, replace(rows, **limits, hole_model=model))
    is_good = screen.apply(sample, context).codes == KEPT
    # A group that holds all that is known of some column cannot be spared.
    is_known = np.isfinite(sample[is_good]).sum(axis=0).min() >= FEWEST_OBSERVED
    return (screen, is_good) if is_known and is_good.mean() > 0.5 else (None, everyone)


def _stands_apart(outcome: AdaptiveOutcome, group: int, line: Floats) -> bool:
    """It was behind a valley or a remainder; or was trimmed, but lies far beyond the kept rows."""
    is_kept = outcome.codes == KEPT
    own = ~is_kept & (outcome.direction_index == group)
    if not own.any():
        return False
    is_far = np.median(np.abs(line[own])) > _GAP * np.abs(line[is_kept]).max()
    return bool(is_far or outcome.may_be_good[own].mean() < 0.5)

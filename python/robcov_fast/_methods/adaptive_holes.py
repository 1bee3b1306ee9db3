"""The adaptive method on rows with missing cells.

The rule is learnt from a sample whose holes are drawn at random given the rest of their rows, so
that it looks like complete data. No draw enters the estimate, which is EM's on the kept rows.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial, reduce

import numpy as np

from .._base.types import Array, Floats
from .._input.blocks import readable_blocks
from .._input.holes import sample_with_holes
from .._input.no_data import warn_of_filler
from .._input.options import Options
from .._input.source import Block, Sample, Source
from .._model.coordinates import unscaled
from .._model.gaussian import Gaussian
from .._model.model import Model
from .._model.observed import ObservedRule
from .._model.p_values import Calibration
from .._model.recall import Recall
from .._model.rule import KEPT
from .._native.backend import core
from .._native.records import Lesson, Sums
from . import em, verdicts
from .adaptive_lesson import learn, model_of, rule_of
from .margins import Margins

# Until a rule is learnt, cells beyond this many robust deviations are taken for missing.
_FAR = 4
# The first rule's draws come from a model that bad rows have had a part in, and the second's not.
_ROUNDS = 2


def fit(source: Source, counts: Floats, options: Options, context: core.Context) -> Model:
    X = sample_with_holes(source, counts, options, context)
    margins = Margins(X)
    solver = em.Em(margins.coordinates, float(np.median(margins.counts)), context)
    lesson, sample, state = _learn(source, X, margins, solver, options)
    if lesson.may_have_filler:
        warn_of_filler(source, sample)
    rule = ObservedRule(rule_of(lesson), solver.gaussian(state))

    recall, kept_in = None, partial(verdicts.kept_in, rule=rule)
    if source.is_lazy:
        judged = verdicts.of_lazy(source, rule, options, context)
        kept: Array | Callable[[Block], Array] = partial(kept_in, quotas=judged.quotas or {})
    else:
        whole = np.flatnonzero(np.isfinite(X[sample.members]).all(axis=1))
        hashes = core.hash_rows(unscaled(X), sample.members[whole], context)[0]
        recall = Recall.of(hashes, lesson.codes[whole], lesson.scores[whole])
        judged = verdicts.of_incomplete(source, rule, recall, options, context)
        kept = judged.codes == KEPT

    def expect(gaussian: Gaussian) -> Sums:
        return source.total(_expected_sums, Sums.plus, context, gaussian, kept)

    state, converged = solver.settle(state, expect, int(judged.tally.counts[KEPT]), em.TIGHT)
    moments = solver.coordinates.moments(state[0], state[1:].copy(), options.assume_centered)
    model = replace(model_of(lesson, rule_of(lesson), judged, moments, recall), filler=rule.filler)
    if model.calibration is not None:
        # Expectations in the holes make scores a little unlike those of the draws. Taking the
        # higher of the two at each rank keeps p-values from being too small.
        scores = rule.judge(X[sample.members[lesson.plausible]], context).scores
        reference = np.maximum(model.calibration.reference, np.sort(scores))
        model = replace(model, calibration=Calibration(reference))
    if converged:
        return model
    em.warn_of_no_convergence()
    return replace(model, stop_reason="round_limit")


def _learn(
    source: Source, X: Floats, margins: Margins, solver: em.Em, options: Options
) -> tuple[Lesson, Sample, Floats]:
    """The lesson, the filled sample that it came from, and EM's state on its kept rows."""
    context, gaps, everyone = solver.context, np.isnan(X), np.arange(len(X))

    def settle(state: Floats, values: Floats, members: Array) -> Floats:
        expect = partial(Gaussian.expected_sums, X=values, members=members, context=context)
        return solver.settle(state, expect, len(members), em.LOOSE)[0]

    near = np.where(np.abs(solver.coordinates.apply(X)) < _FAR, X, np.nan)
    state = settle(solver.start(X), near, everyone)
    used = core.thin_copies(core.hash_rows(unscaled(X), everyone, context)[0])
    seed, ranked = options.core_seed(), replace(options, per_row=True)
    for _ in range(_ROUNDS):
        filled = solver.gaussian(state).fill(X, context, options.rng)[0]
        margins.snap(filled, gaps)
        sample = Sample(filled, used, used, len(source.values))
        lesson = learn(source, sample, seed, ranked, context)
        state = settle(state, X, used[lesson.codes == KEPT])
    return lesson, sample, state


def _expected_sums(
    block: Block, gaussian: Gaussian, kept: Array | Callable[[Block], Array]
) -> Sums:
    mask = kept(block) if callable(kept) else kept
    parts = (
        gaussian.expected_sums(part, np.flatnonzero(mask[start:][: len(part)]), block.context)
        for start, part in readable_blocks(block.values)
    )
    return reduce(Sums.plus, parts)

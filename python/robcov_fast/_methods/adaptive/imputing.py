"""The adaptive method on rows with missing cells.

The rule is learnt from a sample whose holes are drawn at random given the rest of their rows, so
that it looks like complete data. The draws go by the ranks of _input/order.py. None enters the
estimate, which is EM's on the kept rows.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial, reduce

import numpy as np

from ..._base.messages import refusal
from ..._base.types import Array, Flags, Floats
from ..._estimate.coordinates import unscaled
from ..._estimate.estimate import Estimate, finish
from ..._estimate.gaussian import Gaussian
from ..._input.blocks import readable_blocks
from ..._input.options import Options
from ..._input.order import column_keys, row_order
from ..._input.source import Block, Sample, Source, sample_size
from ..._missing import em
from ..._missing.margins import Margins
from ..._missing.stairs import Stairs, Strata, add_strata
from ..._missing.survey import sample_with_holes
from ..._native.backend import core
from ..._native.records import AdaptiveOutcome
from ..._rules.sample_verdicts import SampleVerdicts
from ..._rules.verdicts import KEPT
from ..model import Model
from ..selection import select
from ..weighing import Weigher, weigh
from .learning import calibration_of, learn, model_of, rule_of
from .troubles import warn_of_troubles

# Until a rule is learnt, cells beyond this many robust deviations are taken for missing.
_FAR = 4
# In robust deviations. Draws leave an exact relation between columns by less than this, and must
# not pass for a group beside the complete rows, which keep it.
_RESOLUTION = 2e-3


def fit(source: Source, counts: Floats, options: Options, context: core.Context) -> Model:
    X = sample_with_holes(source, counts, options, context)
    order = row_order(X, context)
    X = X[order]
    margins = Margins(X)
    solver = em.Em.of(X, margins, context)
    outcome, sample, hole_model, state = _learn(source, X, margins, solver, options)
    rule = replace(rule_of(outcome), hole_model=hole_model)
    if not source.is_lazy:
        whole = np.flatnonzero(np.isfinite(X[sample.members]).all(axis=1))
        hashes = core.hash_rows(unscaled(X), sample.members[whole], context)[0]
        known = SampleVerdicts.of(hashes, outcome.codes[whole], outcome.scores[whole])
        rule = replace(rule, sample_verdicts=known)
    selection = select(source, rule, replace(options, per_row=True), context)
    if selection.counts[KEPT] < 2:
        raise refusal(
            "too few rows",
            "`X` has too few rows for its missing values: none is like the others once its holes "
            "are filled. Leave out the emptiest columns.",
        )
    warn_of_troubles(source, sample, outcome, selection, options)

    converged = True

    def estimate_by(weigher: Weigher) -> Estimate:
        nonlocal state, converged

        def expect(gaussian: Gaussian) -> Strata:
            shared = (gaussian, solver.stairs, selection.kept_in, weigher)
            return source.total(_expected_strata, add_strata, context, *shared)

        state, rows, converged = solver.solve(state, expect, int(selection.counts[KEPT]), source)
        return finish(solver.moments(state, rows), about_zero=options.assume_centered)

    kept = sample.members[outcome.codes == KEPT]
    estimate, weigher = weigh(source, estimate_by, lambda: X[kept], options, context)
    model = model_of(outcome, rule, selection, estimate, weigher, options)
    if options.per_row:
        # Expectations in the holes make scores a little unlike those of the draws. Taking the
        # higher of the two at each rank keeps p-values from being too small.
        drawn, rows = outcome.scores[outcome.may_be_good], sample.members[outcome.may_be_good]
        is_all = len(X) == len(source.values) == sample_size(*X.shape)
        expected = (
            selection.scores[order[rows]]
            if is_all
            else rule.apply(X[rows], "impute", context).scores
        )
        reference = np.maximum(np.sort(drawn), np.sort(expected))
        model = replace(model, calibration=calibration_of(outcome, reference))
    return model if converged else replace(model, stop_reason="round_limit")


def _learn(
    source: Source, X: Floats, margins: Margins, solver: em.Em, options: Options
) -> tuple[AdaptiveOutcome, Sample, Gaussian, Floats]:
    """The outcome, the sample and the model that filled it, and that model's state."""
    context, gaps, everyone = solver.context, np.isnan(X), np.arange(len(X))

    def settle(state: Floats, values: Floats, members: Array) -> Floats:
        expect = partial(
            em.expected_strata, X=values, members=members, stairs=solver.stairs, context=context
        )
        return solver.settle(state, expect, len(members), em.LOOSE)[0]

    standardized = solver.coordinates.apply(X)
    columns = np.argsort(column_keys(standardized))
    near = np.where(np.abs(standardized) < _FAR, X, np.nan)
    state = settle(solver.start(X), near, everyone)
    # Copies of an incomplete row get draws of their own, but are equal all the same.
    hashes = core.hash_rows(unscaled(X), everyone, context)[0]
    used = core.thin_duplicates(hashes)
    least = _RESOLUTION / solver.coordinates.multiplier
    source = replace(source, jitter=least if source.jitter is None else least.clip(source.jitter))

    def learn_from(state: Floats, *, scores: bool) -> tuple[AdaptiveOutcome, Sample, Gaussian]:
        model = solver.gaussian(state)
        filled = model.drawn(X, columns, context)
        margins.snap(
            filled, gaps, model.precision.diagonal() ** -0.5 / model.coordinates.multiplier
        )
        sample = Sample(filled, used, used, len(source.values))
        asked = replace(options, per_row=scores)
        return learn(source, sample, hashes[used], asked, context), sample, model

    # The first rule's draws come from a model that bad rows have had a part in, the second's not.
    first = learn_from(state, scores=False)[0]
    state = settle(state, X, used[first.codes == KEPT])
    return *learn_from(state, scores=True), state


def _expected_strata(
    block: Block,
    gaussian: Gaussian,
    stairs: Stairs,
    kept_in: Callable[[Block], Flags],
    weigher: Weigher,
) -> Strata:
    mask, weights = kept_in(block), weigher(block)
    parts = (
        em.expected_strata(
            gaussian,
            X,
            np.flatnonzero(mask[start:][: len(X)]),
            stairs,
            block.context,
            weights[start:],
        )
        for start, X in readable_blocks(block.values)
    )
    return reduce(add_strata, parts)

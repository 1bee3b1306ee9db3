"""One cellwise fit: flags bad cells, and estimates from the others as if those were missing."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import lru_cache, reduce

import numpy as np

from ..._base.messages import refusal
from ..._base.types import Array, Flags, Floats
from ..._base.warnings import warn
from ..._estimate.estimate import finish
from ..._estimate.gaussian import Gaussian, steadied
from ..._input.blocks import row_blocks
from ..._input.options import Options
from ..._input.order import row_order
from ..._input.source import Source
from ..._input.weights import relative
from ..._missing import em
from ..._missing.margins import Margins
from ..._missing.stairs import Strata, add_strata
from ..._missing.survey import FEWEST_OBSERVED, sample_with_holes, survey
from ..._native.backend import core
from ..._rules.p_values import Calibration
from ..._rules.sample_verdicts import SampleVerdicts, hashes_of
from ..._rules.verdicts import KEPT, MISSING
from ..model import Model
from ..weighing import Weigher
from .learning import Learner
from .screen import learn_screen

_QUARTER = 0.25
# With this many rows a column, a fitted row scores as a new one does, within 2% of a variance.
_AMPLE_ROWS = 100


def fit(source: Source, options: Options, context: core.Context) -> Model:
    source = source.load() if source.is_wrapped else source
    X, imputes = source.values, options.nan_policy == "impute"
    sample = _draw(source, options, context)
    margins = Margins(sample)
    learner = Learner(sample, margins, context)
    screen, is_good = learn_screen(learner, sample, source, options, context)
    if not is_good.all():
        sample = sample[is_good]
        learner = Learner(sample, margins := Margins(sample), context)
    rule, scores = replace(learner.rule, screen=screen), None
    if options.per_row and len(sample) < _AMPLE_ROWS * X.shape[1]:
        scores = learner.held_out_scores()
        known = SampleVerdicts.of(
            hashes_of(sample, context), np.zeros(len(scores), np.uint8), scores
        )
        rule = replace(rule, sample_verdicts=known)
    cells, verdicts = rule.examine(X, context, imputes=imputes)
    kept = verdicts.codes == KEPT
    if not kept.any():
        raise refusal(
            "all flagged", 'Most cells of every row were flagged. Use `method="adaptive"`.'
        )
    _warn_of_troubles(learner, int(kept.sum()), len(X) - int(verdicts.counts[MISSING]))

    solver = em.Em.of(sample, margins, context)
    weights = np.ones(len(X)) if source.weights is None else relative(source.weights)
    expect = _expectation(X, cells.support, kept, weights, solver)
    state, rows, converged = solver.solve(learner.state, expect, int(kept.sum()), source)
    state[1:] = steadied(state[1:], solver.observed)
    return Model(
        estimate=finish(solver.moments(state, rows), about_zero=options.assume_centered),
        rule=rule,
        counts=tuple(verdicts.counts.tolist()),
        codes=verdicts.codes,
        scores=verdicts.scores,
        direction_index=verdicts.direction_index,
        calibration=Calibration.of_kept(verdicts.scores[kept] if scores is None else scores),
        thresholds={"residual": math.sqrt(np.median(rule.cuts))},
        directions=screen.directions() if screen else np.zeros((0, X.shape[1])),
        iterations=learner.rounds,
        stop_reason="converged" if converged and learner.converged else "round_limit",
        cells=cells,
        weigher=None if source.weights is None else Weigher(source.weights),
    )


def _draw(source: Source, options: Options, context: core.Context) -> Floats:
    if options.eps is not None:
        raise refusal(
            "unsupported option", "`eps` bounds the share of bad rows, not cells. Leave it out."
        )
    if source.is_lazy or source.is_mapped:
        raise ValueError(
            "The cellwise method keeps two tables of the size of X in memory, so it does not take "
            "a memory map or a Dask array. Load X with np.array(X). If it is too large, fit a "
            "sample of its rows, such as np.array(X[::100]), and clean X with result.impute."
        )
    if options.nan_policy == "impute":
        sample = sample_with_holes(source, survey(source, context), options, context)
    else:
        drawn = source.sample(options, complete_only=True)
        sample = drawn.values[drawn.members].astype(float, copy=False)
    if len(sample) < FEWEST_OBSERVED:
        raise refusal(
            "too few rows",
            "The cellwise method needs at least {fewest} rows to learn from, but `X` has {count}.",
            fewest=FEWEST_OBSERVED,
            count=len(sample),
        )
    return sample[row_order(sample, context)]


def _warn_of_troubles(learner: Learner, kept: int, rows: int) -> None:
    if not learner.converged:
        warn(
            "round limit",
            "The flagged cells were still changing after {rounds} rounds, so those near a cut are "
            "uncertain. That is usual if the rows are a mixture, or far from Gaussian: fit each "
            "class by itself, with `fit_groups`.",
            rounds=len(learner.rounds),
        )
    if rows - kept >= _QUARTER * rows:
        warn(
            "large loss",
            "A quarter or more of the data is not in the estimate: {dropped:,} of {rows:,} rows "
            "were dropped whole. Check that they are bad, with `result.reasons`. If they are a "
            'class, use `fit_groups` or `bulk="mixed"`.',
            dropped=rows - kept,
            rows=rows,
        )


def _expectation(
    X: Array, trusted: Flags, kept: Flags, weights: Floats, solver: em.Em
) -> em.Expect:
    """No tails are given back here: the bad cells just inside the cuts make up for them."""
    blocks = list(row_blocks(*X.shape))

    @lru_cache(1)  # a table of one block is thus copied once
    def holed(k: int) -> Floats:
        return np.where(trusted[blocks[k]], X[blocks[k]], np.nan).astype(float, copy=False)

    def expect(gaussian: Gaussian) -> Strata:
        shared = (solver.stairs, solver.context)
        parts = (
            em.expected_strata(
                gaussian, holed(k), np.flatnonzero(kept[rows]), *shared, weights[rows]
            )
            for k, rows in enumerate(blocks)
        )
        return reduce(add_strata, parts)

    return expect

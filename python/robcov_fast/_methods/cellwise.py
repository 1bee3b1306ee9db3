"""The cellwise method: flags bad cells, and estimates from the others as if those were missing."""

from __future__ import annotations

import math
import operator
from dataclasses import replace
from functools import partial, reduce

import numpy as np

from .._base.types import Array, Flags, Floats
from .._estimate.estimate import finish
from .._estimate.gaussian import Gaussian, steadied
from .._estimate.moments import Moments
from .._input.blocks import row_blocks
from .._input.holes import FEWEST_OBSERVED, sample_with_holes, survey
from .._input.options import Options
from .._input.source import Source
from .._native.backend import core
from .._result.model import Model
from .._rules.cell_rule import CellRule, verdicts_of
from .._rules.p_values import Calibration
from .._rules.verdicts import KEPT
from . import em
from .margins import Margins

# The first rounds cut the squared residuals hard, since bad cells still distort the model.
_FIRST_CUT, _FIRST_ROUNDS, _MOST_ROUNDS = 3.0, 5, 30
# Later cuts are this multiple of the log odds against a cell's being flagged, within bounds.
_SLOPE, _LOWEST_CUT, _HIGHEST_CUT = 2.55, 4.2, 12.0
# A column's odds are drawn towards those of the whole table, as if by this many more cells.
_PRIOR = 50
# With this many values a column's deviation is so rough that its cuts are doubled.
_FEW_VALUES = 30


def fit(source: Source, options: Options, context: core.Context) -> Model:
    source = source.load() if source.is_wrapped else source
    _check(source, options)
    X, imputes = source.values, options.nan_policy == "impute"
    if imputes:
        sample = sample_with_holes(source, survey(source, context), options, context)
    else:
        drawn = source.sample(options, complete_only=True)
        sample = drawn.values[drawn.members].astype(float, copy=False)
    if len(sample) < FEWEST_OBSERVED:
        raise ValueError(
            f"The cellwise method needs at least {FEWEST_OBSERVED} rows to learn from, but X has "
            f"{len(sample)}."
        )
    margins = Margins(sample)
    rule, rounds = _learn(sample, margins, context)
    cells = rule.cells(X, context)
    verdicts = verdicts_of(cells, imputes=imputes)
    kept = verdicts.codes == KEPT
    if not kept.any():
        raise ValueError('Most cells of every row were flagged. Use method="adaptive".')

    solver = em.Em(margins.coordinates, float(np.median(margins.counts)), context)
    expect = partial(_expected_moments, X, cells.support, kept, context)
    state, converged = solver.settle(solver.start(sample), expect, int(kept.sum()), em.TIGHT)
    if not converged:
        em.warn_of_no_convergence()
    state[1:] = steadied(state[1:], solver.observed)
    return Model(
        estimate=finish(solver.moments(state, int(kept.sum())), about_zero=options.assume_centered),
        rule=rule,
        counts=tuple(verdicts.counts.tolist()),
        codes=verdicts.codes,
        scores=verdicts.scores,
        calibration=Calibration.of_kept(verdicts.scores[kept]),
        thresholds={"residual": math.sqrt(np.median(rule.cuts))},
        directions=np.zeros((0, X.shape[1])),
        iterations=rounds,
        stop_reason="converged" if converged else "round_limit",
        cells=cells,
    )


def _check(source: Source, options: Options) -> None:
    if options.eps is not None:
        raise ValueError("eps bounds the share of bad rows, not cells. Leave it out.")
    if source.is_lazy or source.is_mapped:
        raise ValueError(
            "The cellwise method keeps two tables of the size of X in memory, so it does not take "
            "a memory map or a Dask array. Load X with np.array(X). If it is too large, fit a "
            "sample of its rows, such as np.array(X[::100]), and clean X with result.impute."
        )


def _learn(
    sample: Floats, margins: Margins, context: core.Context
) -> tuple[CellRule, list[dict[str, float]]]:
    """Flags cells under a Gaussian and refits it without them, in turn."""
    transform = margins.log_transform()
    values = transform.apply(sample)
    own = Margins(values)
    solver, jitter = (
        em.Em(own.coordinates, float(np.median(own.counts)), context),
        own.jitter_variances(transform.is_logged),
    )
    allowance = np.tile(1 + _FEW_VALUES / own.counts, (2, 1))
    state, cuts = solver.start(values), np.full_like(allowance, _FIRST_CUT)
    flagged, everyone = np.empty(values.shape, bool), np.arange(len(values))
    rounds: list[dict[str, float]] = []
    while len(rounds) < _MOST_ROUNDS:
        gaussian = solver.gaussian(state, jitter)
        rows = gaussian.coordinates.rows(values)
        fields = core.complete(
            rows, everyone, gaussian.precision, context, cuts, flagged=flagged, moments=True
        )
        moments = Moments(gaussian.coordinates, *fields)
        if moments.weight == 0:
            break
        before, state = state, solver.maximized(state, _with_tails(moments, gaussian, cuts))
        high = (flagged & (values > gaussian.coordinates.center)).sum(axis=0)
        counts = np.array([flagged.sum(axis=0) - high, high])
        rounds.append({"flagged": int(counts.sum()), "change": em.change(before, state)})
        if len(rounds) >= _FIRST_ROUNDS:
            cuts = allowance * _cuts(counts, own.counts / 2)
        if (
            len(rounds) > _FIRST_ROUNDS + 1
            and rounds[-1]["change"] * math.sqrt(len(values)) <= em.LOOSE
        ):
            break
    return CellRule(transform, solver.gaussian(state, jitter), cuts), rounds


def _cuts(flagged: Array, observed: Array) -> Floats:
    """The more cells are flagged on one side of a column, the less it takes to suspect another."""
    share = ((flagged + _PRIOR * flagged.mean() / observed.mean()) / (observed + _PRIOR)).clip(
        1e-9, 0.5
    )
    cuts: Floats = (_SLOPE * np.log((1 - share) / share)).clip(_LOWEST_CUT, _HIGHEST_CUT)
    return cuts


def _with_tails(moments: Moments, gaussian: Gaussian, cuts: Floats) -> Moments:
    """Gives back the moments that good cells lose by being flagged, lest the cuts close in."""
    density = np.exp(-cuts / 2) / math.sqrt(2 * math.pi)
    variances = np.minimum(
        1 / gaussian.precision.diagonal(), moments.gram.diagonal() / moments.weight
    )
    first = moments.weight * (density[1] - density[0]) * np.sqrt(variances)
    second = moments.weight * (np.sqrt(cuts) * density).sum(axis=0) * variances
    return replace(moments, sum=moments.sum + first, gram=moments.gram + np.diag(second))


def _expected_moments(
    X: Array, trusted: Flags, kept: Flags, context: core.Context, gaussian: Gaussian
) -> Moments:
    parts = (
        gaussian.expected_moments(
            np.where(trusted[rows], X[rows], np.nan).astype(float, copy=False),
            np.flatnonzero(kept[rows]),
            context,
        )
        for rows in row_blocks(*X.shape)
    )
    # No tails are given back here: the bad cells just inside the cuts make up for them.
    return reduce(operator.add, parts)

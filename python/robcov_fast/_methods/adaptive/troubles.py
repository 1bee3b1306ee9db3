"""What an adaptive fit warns of. Nothing large is to happen in silence."""

from __future__ import annotations

import numpy as np

from ..._base.types import Indices
from ..._base.warnings import warn
from ..._estimate.coordinates import Coordinates
from ..._input.no_data import warn_of_placeholder
from ..._input.options import Options
from ..._input.source import Sample, Source
from ..._native.records import AdaptiveOutcome
from ..._rules import single_cells
from ..._rules.verdicts import KEPT, MISSING, count_reasons
from ..selection import Selection

# The loss of the first share of the rows is worth a warning if it is to single cells, and of the
# second whatever its cause.
LARGE_SHARE, _QUARTER = 0.2, 0.25


def stop_reason(outcome: AdaptiveOutcome) -> str:
    if not outcome.converged:
        return "round_limit"
    return "mixture" if outcome.is_mixture else "converged"


def warn_of_troubles(
    source: Source, sample: Sample, outcome: AdaptiveOutcome, selection: Selection, options: Options
) -> None:
    if outcome.may_have_placeholder:
        warn_of_placeholder(source, sample)
    _warn_of_loss(sample, outcome, selection.counts, options.bulk)
    _warn_of_lost_weight(source, selection)
    if outcome.has_lost_rank and not (options.shrinkage or selection.is_over_budget):
        warn(
            "singular",
            "{finding} See which with `result.rank` and the dropped rows, or pass "
            '`shrinkage="nonlinear"` to invert it.',
            finding="The estimate is singular, though the covariance of all rows is not: the kept "
            "rows are too few for the columns, or constant in some column or direction.",
        )


def warn_of_sampled_loss(sample: Sample, outcome: AdaptiveOutcome, options: Options) -> None:
    _warn_of_loss(sample, outcome, count_reasons(outcome.codes), options.bulk)


def _warn_of_loss(sample: Sample, outcome: AdaptiveOutcome, counts: Indices, bulk: str) -> None:
    """It names the likeliest causes of a large loss, or else the loss alone."""
    rows = int(counts.sum() - counts[MISSING])
    dropped = rows - int(counts[KEPT])
    loss = f"{dropped:,} of {rows:,} rows ({dropped / max(rows, 1):.0%}) were dropped"
    is_for_cells = dropped >= LARGE_SHARE * rows and _is_for_single_cells(sample, outcome)
    if is_for_cells:
        warn(
            "lost to cells",
            "{loss}, most for a few bad cells, and others may remain. {advice}",
            loss=loss,
            advice=single_cells.ADVICE,
        )
    if not outcome.converged:
        warn(
            "round limit",
            "Groups were still being found after {rounds} rounds, so some may remain. Fit the kept "
            "rows again to go on.",
            rounds=len(outcome.rounds),
        )
    elif outcome.is_mixture:
        warn(
            "mixture",
            "`X` looks like a mixture of many groups, not one bulk with some bad rows: {loss}, and "
            "other groups were kept. If they are classes, sessions or regimes, fit each by "
            'itself, with `fit_groups`, or keep them all, with `bulk="mixed"`. If most rows have a '
            'bad cell, use `method="cellwise"`.',
            loss=loss,
        )
    elif dropped >= _QUARTER * rows and not is_for_cells:
        mixed = ' or `bulk="mixed"`' * (bulk != "mixed")
        heavy = ' or pass `bulk="heavy"`' * (bulk != "heavy")
        warn(
            "large loss",
            "A quarter or more of the data is not in the estimate: {loss}. Check that they are "
            "bad, with `result.reasons`. If they are a class or a regime, use `fit_groups`"
            f"{mixed}; if they are a long tail, transform the columns{heavy}.",
            loss=loss,
        )


def _warn_of_lost_weight(source: Source, selection: Selection) -> None:
    if source.weights is None or selection.counts[KEPT] <= (1 - _QUARTER) * selection.counts.sum():
        return
    weights, codes = source.weights / source.weights.max(), np.asarray(selection.codes)
    share = 1 - weights[codes == KEPT].sum() / weights[codes != MISSING].sum()
    if share >= _QUARTER:
        warn(
            "lost weight",
            "The dropped rows are few, but hold {share:.0%} of the `sample_weight`. Weights do not "
            "vote on which rows are good. If those rows are a new regime, fit them by themselves.",
            share=share,
        )


def _is_for_single_cells(sample: Sample, outcome: AdaptiveOutcome) -> bool:
    dropped = sample.members[outcome.codes != KEPT]
    if len(dropped) == 0:
        return False
    coordinates = Coordinates(outcome.center, outcome.multiplier)
    columns = single_cells.culprits(sample.values, dropped, coordinates)
    return bool(2 * np.bincount(columns).max(initial=0) < len(columns))  # one column's is a group

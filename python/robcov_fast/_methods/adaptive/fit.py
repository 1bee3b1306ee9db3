"""One adaptive fit: select the rows, accumulate their moments, and finish the estimate."""

from __future__ import annotations

import numpy as np

from ..._base.warnings import warn
from ..._estimate.estimate import finish
from ..._estimate.moments import Moments
from ..._input.holes import survey
from ..._input.no_data import warn_of_placeholder
from ..._input.options import Options
from ..._input.source import Sample, Source, sample_size
from ..._native.backend import core
from ..._result.model import Model
from ..._rules import single_cells
from ..._rules.row_rule import RowRule
from ..._rules.sample_verdicts import SampleVerdicts
from ..._rules.verdicts import KEPT, Verdicts
from ..selection import Sampled, select
from . import holes
from .learning import draw, learn, model_of, rule_of

# The loss of this share of the rows to single cells is worth a warning.
LARGE_SHARE = 0.2


def fit(source: Source, options: Options, context: core.Context) -> Model:
    if sample_size(*source.values.shape) == len(source.values):
        source = source.load()
    if options.nan_policy == "impute":
        counts = survey(source, context)
        if counts.min() < len(source.values):
            return holes.fit(source, counts, options, context)
    seed = options.core_seed()
    sample, hashes = draw(source, options, context)
    outcome = learn(source, sample, seed, options, context)
    if outcome.may_have_placeholder:
        warn_of_placeholder(source, sample)
    is_remembered = options.per_row and not source.is_lazy
    rule = rule_of(
        outcome, SampleVerdicts.of(hashes, outcome.codes, outcome.scores) if is_remembered else None
    )
    known = Verdicts.of(outcome.codes, outcome.scores, Moments(rule.coordinates, *outcome.kept))
    _warn_of_single_cells(known, rule, sample)
    selection = select(source, rule, options, context, Sampled(sample.places, known))
    assert selection.moments is not None
    estimate = finish(selection.moments, about_zero=options.assume_centered)
    return model_of(outcome, rule, selection, estimate)


def _warn_of_single_cells(verdicts: Verdicts, rule: RowRule, sample: Sample) -> None:
    share = 1 - verdicts.counts[KEPT] / len(verdicts.codes)
    if share < LARGE_SHARE:
        return
    dropped = sample.members[verdicts.codes != KEPT]
    columns = single_cells.culprits(sample.values, dropped, rule.coordinates)
    if 2 * np.bincount(columns).max(initial=0) < len(columns):  # one column's fault is a group
        warn(
            f"About {share:.0%} of the rows were dropped, most for a few bad cells, and others "
            f"may remain. {single_cells.ADVICE}"
        )

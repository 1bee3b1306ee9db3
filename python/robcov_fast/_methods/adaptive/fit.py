"""One adaptive fit: select the rows, accumulate their moments, and finish the estimate."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..._base.types import Array
from ..._estimate.estimate import Estimate, finish
from ..._estimate.moments import Moments
from ..._input.options import Options
from ..._input.source import Source, sample_size
from ..._missing.survey import survey
from ..._native.backend import core
from ..._rules.sample_verdicts import SampleVerdicts
from ..._rules.verdicts import KEPT, Verdicts, count_reasons
from ..model import Model
from ..selection import Sampled, select
from ..weighing import Weigher, weigh, weighted_moments
from . import imputing
from .learning import draw, learn, model_of, rule_of
from .troubles import warn_of_troubles


def fit(source: Source, options: Options, context: core.Context) -> Model:
    if sample_size(*source.values.shape) == len(source.values):
        source = source.load()
    if options.nan_policy == "impute":
        counts = survey(source, context)
        if counts.min() < len(source.values):
            return imputing.fit(source, counts, options, context)
    sample, hashes = draw(source, options, context)
    outcome = learn(source, sample, hashes, options, context)
    is_remembered = options.per_row and not source.is_lazy
    rule = rule_of(
        outcome, SampleVerdicts.of(hashes, outcome.codes, outcome.scores) if is_remembered else None
    )
    kept = Moments(rule.coordinates, *outcome.kept)
    known = Verdicts(
        count_reasons(outcome.codes), outcome.codes, outcome.scores, kept, outcome.direction_index
    )
    is_weighted = source.weights is not None or options.bulk == "heavy"
    asked = replace(options, per_row=True) if is_weighted else options
    selection = select(source, rule, asked, context, Sampled(sample, hashes, known))
    warn_of_troubles(source, sample, outcome, selection, options)

    def estimate_by(weigher: Weigher) -> Estimate:
        moments, shared = selection.moments, (weigher, selection.kept_in, rule.coordinates)
        if moments is None or weigher.given is not None or weigher.student:
            moments = source.total(weighted_moments, Moments.__add__, context, *shared)
        return finish(moments, about_zero=options.assume_centered)

    def kept_rows() -> Array:
        return np.asarray(sample.values[sample.members[outcome.codes == KEPT]])

    estimate, weigher = weigh(source, estimate_by, kept_rows, options, context)
    return model_of(outcome, rule, selection, estimate, weigher, options)

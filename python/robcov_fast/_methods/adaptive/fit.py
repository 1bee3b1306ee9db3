"""One adaptive fit: select the rows, accumulate their moments, and finish the estimate."""

from __future__ import annotations

from ..._estimate.estimate import finish
from ..._estimate.moments import Moments
from ..._input.holes import survey
from ..._input.options import Options
from ..._input.source import Source, sample_size
from ..._native.backend import core
from ..._result.model import Model
from ..._rules.sample_verdicts import SampleVerdicts
from ..._rules.verdicts import Verdicts, count_reasons
from ..selection import Sampled, select
from . import holes
from .learning import draw, learn, model_of, rule_of
from .troubles import warn_of_troubles


def fit(source: Source, options: Options, context: core.Context) -> Model:
    if sample_size(*source.values.shape) == len(source.values):
        source = source.load()
    if options.nan_policy == "impute":
        counts = survey(source, context)
        if counts.min() < len(source.values):
            return holes.fit(source, counts, options, context)
    seed = options.core_seed()
    sample, hashes = draw(source, options, context)
    outcome = learn(source, sample, hashes, seed, options, context)
    is_remembered = options.per_row and not source.is_lazy
    rule = rule_of(
        outcome, SampleVerdicts.of(hashes, outcome.codes, outcome.scores) if is_remembered else None
    )
    kept = Moments(rule.coordinates, *outcome.kept)
    known = Verdicts(
        count_reasons(outcome.codes), outcome.codes, outcome.scores, kept, outcome.direction_index
    )
    selection = select(source, rule, options, context, Sampled(sample, hashes, known))
    warn_of_troubles(source, sample, outcome, selection, options)
    assert selection.moments is not None
    estimate = finish(selection.moments, about_zero=options.assume_centered)
    return model_of(outcome, rule, selection, estimate)

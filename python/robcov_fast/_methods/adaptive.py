"""The adaptive method from validated input: learn a rule on a sample, then apply it to all rows."""

from __future__ import annotations

import numpy as np

from .._base.warnings import warn
from .._input.holes import survey
from .._input.no_data import warn_of_filler
from .._input.options import Options
from .._input.source import Sample, Source, sample_size
from .._model import single_cells
from .._model.coordinates import scatter
from .._model.model import Model
from .._model.recall import Recall
from .._model.rule import KEPT, Tally
from .._native.backend import core
from .._native.records import Lesson
from . import adaptive_holes, verdicts
from .adaptive_lesson import draw, learn, model_of, rule_of

# The loss of this share of the rows to single cells is worth a warning.
LARGE_SHARE = 0.2


def fit(source: Source, options: Options, context: core.Context) -> Model:
    if sample_size(*source.values.shape) == len(source.values):
        source = source.load()
    if options.nan_policy == "impute":
        counts = survey(source, context)
        if counts.min() < len(source.values):
            return adaptive_holes.fit(source, counts, options, context)
    seed = options.core_seed()
    sample, hashes = draw(source, options, context)
    lesson = learn(source, sample, seed, options, context)
    if lesson.may_have_filler:
        warn_of_filler(source, sample)
    rule, recall = rule_of(lesson), None
    _warn_of_single_cells(lesson, sample)
    if source.is_lazy:
        judged = verdicts.of_lazy(source, rule, options, context)
    else:
        learnt = Tally.of(lesson.codes, lesson.scores, lesson.sums)
        judged = verdicts.of_loaded(source, rule, sample.places, learnt, options, context)
        recall = Recall.of(hashes, lesson.codes, lesson.scores) if options.per_row else None
    sums = judged.tally.sums
    scaled = scatter(sums, 1 / sums.rows)
    moments = rule.coordinates.moments(sums.mean, scaled, options.assume_centered)
    return model_of(lesson, rule, judged, moments, recall)


def _warn_of_single_cells(lesson: Lesson, sample: Sample) -> None:
    share = 1 - lesson.sums.rows / len(lesson.codes)
    if share < LARGE_SHARE:
        return
    dropped = sample.members[lesson.codes != KEPT]
    columns = single_cells.culprits(sample.values, dropped, rule_of(lesson))
    if 2 * np.bincount(columns).max(initial=0) < len(columns):  # one column's fault is a group
        warn(
            f"About {share:.0%} of the rows were dropped, most for a few bad cells, and others "
            f"may remain. {single_cells.ADVICE}"
        )

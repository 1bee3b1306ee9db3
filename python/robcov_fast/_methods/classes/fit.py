"""One fit of labelled rows: the pooled fit, and then each row's distances, with it left out."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..._base.machine import check_width
from ..._base.types import Array, Flags, Floats, Indices
from ..._base.warnings import warn
from ..._estimate.centres import MOST_LEVERAGE, Centres
from ..._estimate.metric import Metric
from ..._input.blocks import row_blocks
from ..._input.options import Options
from ..._input.source import Source
from ..._input.weights import relative
from ..._native.backend import core
from ..._rules.class_rule import ClassRule, scores_of, squares_of
from ..._rules.p_values import Calibration, upper_limit
from ..._rules.sample_verdicts import SampleVerdicts, hashes_of
from ..._rules.verdicts import ABSENT, DIRECTION, KEPT, MISSING, NORM, count_reasons
from ..dispatch import check_method
from ..model import Model
from ..ties import ties_of
from .own_parts import own_parts
from .pooling import fit_residuals, pooled_scatter
from .residuals import effective_sizes, rows_of_each

# On its class's own scale, a row is far at this many median squared distances. In few columns it is
# at the second number over the columns, which Gaussian rows all but never reach.
_MEDIANS, _GAUSSIAN_REACH = 6, 40
# The share of new good rows that are within the limit on their distance.
_LEVEL = 0.995


@dataclass(frozen=True)
class ClassModel:
    pooled: Model  # of the residuals
    rule: ClassRule
    nearest: Indices  # by row, as are the next two
    margins: Floats
    squares: Floats  # the squared distance to its own class
    jitter: Floats  # by column, a deviation that hides its ties


def class_model_of(
    source: Source, classes: Array, numbers: Indices, options: Options
) -> ClassModel:
    """`numbers` has each row's place among the `classes`, or -1."""
    check_method(options, is_weighted=source.weights is not None)
    check_width(source.values.shape[1], options.n_threads)
    context, k = core.Context(options.n_threads, None), len(classes)
    given = np.where(numbers < 0, 0, 1.0 if source.weights is None else source.weights)
    is_used = _usable_rows(source, given > 0, options)
    members = rows_of_each(numbers, is_used, k)
    counts = np.array([len(rows) for rows in members])
    _check_counts(classes, counts)
    is_alone = is_used & (counts[numbers] == 1)  # which says nothing of the spread
    jitter, steps = ties_of(source, is_used, options, context)
    fitted = replace(source, weights=np.where(is_alone, 0, given), jitter=jitter)
    residuals, model = fit_residuals(fitted, numbers, members, is_used, options)

    in_pool, estimate = relative(given) * (model.codes == KEPT), model.estimate
    if options.method == "adaptive" and options.bulk != "heavy" and options.nan_policy != "impute":
        estimate = pooled_scatter(residuals, in_pool, model, context)
    # As if one more row for each column had left its class's value there by a step.
    floor = steps**2 * min(len(steps) / estimate.rows, 1)
    middle = np.median(residuals.anchors[counts > 0], axis=0)
    shrinkage = estimate.shrinkage_to_invert(options.shrinkage)
    metric = replace(estimate, location=middle).metric(shrinkage, floor)
    pulls, new_square = own_parts(residuals.source.values, in_pool, estimate, metric, shrinkage)
    with np.errstate(invalid="ignore", over="ignore"):  # an absent row may hold anything
        squares = squares_of(residuals.source.values, metric, context)
        squares /= 1 - (pulls * squares).clip(max=MOST_LEVERAGE)
    model, limits, is_lost = _rescored(model, squares, numbers, members, metric, options)
    model.codes[is_alone] = KEPT
    is_kept, own = model.codes == KEPT, given if model.weights is None else model.weights
    model = replace(
        model, estimate=estimate, counts=tuple(count_reasons(model.codes).tolist()),
        weights=np.where(in_pool > 0, own, given) * is_kept,
    )  # fmt: skip

    weights = relative(given) * is_kept
    locations = residuals.means(weights, model, context)
    locations[counts == 0] = np.nan
    errors = new_square / effective_sizes(numbers, weights, k).clip(1)
    centres = Centres(locations, metric, estimate, errors)
    shares = weights / np.bincount(numbers.clip(0), weights, k).clip(1e-300)[numbers]
    shares[shares > 1 - 1e-9] = 0  # without such a row, its class is nowhere
    with np.errstate(invalid="ignore", over="ignore"):
        nearest, margins = centres.margins(source.values, numbers, shares, pulls, context)
    is_out = np.isin(model.codes, (MISSING, ABSENT))
    margins[is_out], nearest[is_out & (numbers >= 0)] = np.nan, -1
    by_row = (hashes_of(source.values, context), model.codes, model.scores)
    known = SampleVerdicts.of(*(values[(nearest == numbers) & ~is_out] for values in by_row))
    # A new row is as much further from its class's mean as a fitted one is nearer.
    factors = 1 / np.sqrt(1 + 1 / residuals.sizes.clip(1))
    rule = ClassRule(centres, residuals.anchors, factors, limits, is_lost, known)
    return ClassModel(model, rule, nearest, margins, squares, jitter)


def _usable_rows(source: Source, is_present: Flags, options: Options) -> Flags:
    present, is_used = source if is_present.all() else source.only(is_present), is_present.copy()
    is_used[is_present] = present.complete_rows(options.allows_missing)
    if options.nan_policy == "impute":
        for rows in row_blocks(*source.values.shape):
            is_used[rows] = is_present[rows] & ~np.isnan(source.values[rows]).all(axis=1)
    return is_used


def _check_counts(classes: Array, counts: Indices) -> None:
    if counts.max() < 2:
        raise ValueError("No class has 2 complete rows, so nothing shows how rows vary within one.")
    if empty := classes[counts == 0].tolist():
        more = f", nor have {len(empty) - 1:,} more" * (len(empty) > 1)
        warn(
            "empty class",
            "Class {label!r} has no complete row{more}. Such a class has the location NaN, and is "
            'nearest to no row. `nan_policy="impute"` uses incomplete rows.',
            label=empty[0],
            more=more,
        )


def own_limit(squares: Floats, metric: Metric) -> float:
    """On the squared distances of one class, if it is wider than the others."""
    dimension = max(metric.dimension, 1)
    return max(_MEDIANS, _GAUSSIAN_REACH / dimension) * max(float(np.median(squares)), dimension)


def _rescored(
    model: Model,
    squares: Floats,
    numbers: Indices,
    members: list[Indices],
    metric: Metric,
    options: Options,
) -> tuple[Model, Floats, Flags]:
    """The model with scores from these squared distances; the classes' limits; and the lost ones.

    The pooled fit's own scores do not allow for a row's part in its class's mean, and its cut is
    meant for what would harm the estimate. A new row may be of no class, so its limit is nearer.

    A class is no foreign group. One that loses most of its rows is *lost*, and is judged on its own
    scale. That leaves the pooled estimate alone.
    """
    assert model.calibration is not None
    k, codes, scores = len(members), model.codes.copy(), model.scores.copy()
    is_judged, calibration = np.isin(codes, (KEPT, NORM, DIRECTION)), model.calibration
    dropped = np.bincount(numbers[is_judged & (codes != KEPT)], minlength=k)
    is_lost, limits = 2 * dropped > np.array([*map(len, members)]), np.full(k, np.nan)
    is_trimmed = (codes == NORM) & (scores <= calibration.reference.max(initial=0))
    good = squares[((codes == KEPT) | is_trimmed) & ~is_lost[numbers]]
    if options.method == "adaptive" and len(good) > 1:  # the others' scores are their own
        limits[:] = limit = max(upper_limit(np.sqrt(good), _LEVEL) ** 2, 1e-300)
        calibration = Calibration.of_adaptive(scores_of(good / limit, good <= limit))
    for c in np.flatnonzero(is_lost):
        limits[c] = own_limit(squares[members[c]], metric)
        codes[members[c]] = np.where(squares[members[c]] <= limits[c], KEPT, NORM)
    rows = np.flatnonzero(is_judged & ~np.isnan(limits[numbers]))
    with np.errstate(over="ignore"):
        shares = squares[rows] / limits[numbers[rows]]
    # A row that the budget of eps took back still scores as a dropped one.
    scores[rows] = scores_of(
        shares, (codes[rows] == KEPT) & (is_lost[numbers[rows]] | (scores[rows] <= 1))
    )
    return replace(model, codes=codes, scores=scores, calibration=calibration), limits, is_lost

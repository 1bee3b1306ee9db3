"""One fit of labelled rows: class locations and a fit of the residuals, in turn."""

from __future__ import annotations

import math
import operator
from dataclasses import dataclass, replace
from functools import reduce

import numpy as np

from ..._base.machine import check_width
from ..._base.types import Array, Flags, Floats, Indices
from ..._base.warnings import holding, warn
from ..._estimate.centres import Centres
from ..._estimate.coordinates import Coordinates
from ..._estimate.estimate import Estimate, finish
from ..._estimate.moments import Moments
from ..._input.blocks import row_blocks
from ..._input.options import Options
from ..._input.source import Source
from ..._input.weights import relative
from ..._native.backend import core
from ..._rules.class_rule import ClassRule, verdicts_by_limit
from ..._rules.sample_verdicts import SampleVerdicts, hashes_of
from ..._rules.verdicts import ABSENT, DIRECTION, KEPT, MISSING, NORM, count_reasons
from ..absent_rows import with_absent_rows
from ..dispatch import check_method, model_of
from ..model import Model
from .residuals import Residuals, effective_sizes, medians, rows_of_each, ties_of

# The residuals are fitted again if dropping rows moved some class by this many standard errors.
_MOVED, _MOST_FITS = 3, 3
# In a class that the pooled rule would drop, a row goes at this many medians.
_MEDIANS = 6
# The share of new rows like the kept ones that are flagged.
_FALSE_ALARMS = 0.005


@dataclass(frozen=True)
class ClassModel:
    pooled: Model  # of the residuals
    rule: ClassRule
    nearest: Indices  # by row, as is the next
    margins: Floats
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
    # A class of one row says nothing of the spread.
    is_alone = is_used & (counts[numbers] == 1)
    if counts.max() < 2:
        raise ValueError("No class has 2 complete rows, so nothing shows how rows vary within one.")
    _warn_of_empty(classes[counts == 0])
    jitter, steps = ties_of(source, is_used, options, context)
    fitted = replace(source, weights=np.where(is_alone, 0, given), jitter=jitter)
    residuals, model = _fit_residuals(fitted, numbers, members, is_used, options)

    in_pool = relative(given) * (model.codes == KEPT)
    own = np.where(model.codes == KEPT, given, 0) if model.weights is None else model.weights
    # As if one more row for each column had left its class's value there by a step.
    floor = steps**2 * min(len(steps) / model.estimate.rows, 1)
    limits = _judge_lost_classes(model, residuals, members, floor, context)
    model.codes[is_alone] = KEPT
    weights = relative(given) * (model.codes == KEPT)
    locations = residuals.means(weights, model, context)
    estimate = model.estimate
    if options.method == "adaptive" and options.bulk != "heavy" and options.nan_policy != "impute":
        estimate = _pooled(residuals, in_pool, model, context)
    model = replace(
        model, estimate=estimate, counts=tuple(count_reasons(model.codes).tolist()),
        weights=np.where(in_pool > 0, own, given) * (model.codes == KEPT),
    )  # fmt: skip

    locations[counts == 0] = np.nan
    middle = replace(estimate, location=np.median(locations[counts > 0], axis=0))
    metric = middle.metric(options.shrinkage, floor)
    # A fitted row's squared distance is this on average, and a new one's is about the dimension.
    # The row's own part in the covariance makes the difference.
    fitted_square = max(float((estimate.covariance @ metric.whitener * metric.whitener).sum()), 1)
    pull = float(np.clip(1 / fitted_square - 1 / max(metric.dimension, 1), 0, 1 / estimate.rows))
    sizes = effective_sizes(numbers, weights, k).clip(1)
    centres = Centres(locations, metric, estimate, 1 / (1 / fitted_square - pull) / sizes)
    shares = weights / np.bincount(numbers.clip(0), weights, k).clip(1e-300)[numbers]
    pulls = pull * in_pool / in_pool[in_pool > 0].mean()
    with np.errstate(invalid="ignore"):  # an absent row may hold anything
        nearest, margins = centres.margins(
            source.values, numbers, shares * (shares < 1 - 1e-9), pulls, context
        )
    is_out = np.isin(model.codes, (MISSING, ABSENT))
    margins[is_out], nearest[is_out & (numbers >= 0)] = np.nan, -1
    is_known = (nearest == numbers) & ~is_out
    by_row = (hashes_of(source.values, context), model.codes, model.scores)
    known = SampleVerdicts.of(*(values[is_known] for values in by_row))
    # A new row is as much further from its class's mean as a fitted one is nearer.
    factors = 1 / np.sqrt(1 + 1 / residuals.sizes.clip(1))
    rule = ClassRule(centres, residuals.anchors, factors, limits, _top_score(model), known)
    return ClassModel(model, rule, nearest, margins, jitter)


def _usable_rows(source: Source, is_present: Flags, options: Options) -> Flags:
    present, is_used = source if is_present.all() else source.only(is_present), is_present.copy()
    is_used[is_present] = present.complete_rows(options.allows_missing)
    if options.nan_policy == "impute":
        for rows in row_blocks(*source.values.shape):
            is_used[rows] = is_present[rows] & ~np.isnan(source.values[rows]).all(axis=1)
    return is_used


def _warn_of_empty(classes: Array) -> None:
    if len(classes):
        more = f", nor have {len(classes) - 1:,} more" * (len(classes) > 1)
        warn(
            f"Class {classes.tolist()[0]!r} has no complete row{more}. Such a class has the "
            'location NaN, and is nearest to no row. nan_policy="impute" uses incomplete rows.'
        )


def _fit_residuals(
    source: Source, numbers: Indices, members: list[Indices], is_used: Flags, options: Options
) -> tuple[Residuals, Model]:
    """Medians are off the means by an amount of each class's own, which a search would take for a
    group. So the first fit is the gross filter's, and the means of its rows are the next anchors.
    A class that then loses most of its rows goes back to its medians: a minority moved its mean.
    Weights have no part in the anchors, since they do not vote on which rows are good.
    """
    context, k = core.Context(options.n_threads, None), len(members)
    seeded = replace(options, random_state=options.whole_seed())
    anchors = middles = medians(source.values, members, seeded)
    sizes = counts = np.array([len(rows) for rows in members], float)
    if source.weights is not None and (source.weights == 1).all():
        source = replace(source, weights=None)
    gross = replace(
        seeded, method="adaptive", bulk="mixed" if options.bulk == "mixed" else "heavy", eps=None,
        t_norm=None, t_inner=None, t_clip=None, weighs_tails=False,
    )  # fmt: skip
    in_groups = np.zeros(len(numbers), bool)
    for fits in range(_MOST_FITS + 1):
        residuals = Residuals.of(source, numbers, anchors, sizes)
        with holding() as troubles:
            own = seeded if fits else replace(gross, assume_centered=False)
            model = _residual_model(residuals.source, own)
        kept = 1.0 * (is_used & (model.codes == KEPT))
        sizes = np.bincount(numbers.clip(0), kept, k)
        is_lost = 2 * sizes < counts
        anchors = np.where(is_lost[:, None], middles, residuals.means(kept, model, context))
        sizes = np.where(is_lost, counts, sizes)
        # A search can miss a faint group that the last one found.
        has_missed, in_groups = (
            2 * kept[in_groups].sum() > in_groups.sum(),
            model.codes == DIRECTION,
        )
        if fits and not (
            has_missed or _has_moved(anchors - residuals.anchors, sizes, model.estimate)
        ):
            break
    for message in troubles.values():
        warn(f"Among the residuals from the classes: {message}")
    return residuals, model


def _residual_model(source: Source, options: Options) -> Model:
    if options.method != "exact" or source.weights is None:
        return model_of(source, options)
    model = model_of(replace(source.only(source.weights > 0), weights=None), options)
    return with_absent_rows(model, source)


def _has_moved(shifts: Floats, sizes: Floats, estimate: Estimate) -> bool:
    """Beyond what dropping a few rows at random would do, by the columns' own deviations."""
    variances = estimate.covariance.diagonal()
    squares = np.square(shifts[:, variances > 0]) / variances[variances > 0]
    return bool((squares.sum(axis=1) * sizes > _MOVED**2 + squares.shape[1]).any())


def _judge_lost_classes(
    model: Model, residuals: Residuals, members: list[Indices], floor: Floats, context: core.Context
) -> Floats:
    """A class is no foreign group. One that loses most of its rows is judged on its own scale.

    That writes over its verdicts, but leaves the pooled estimate alone. It gives each class's
    limit, or NaN.
    """
    k, is_dropped = len(members), np.isin(model.codes, (NORM, DIRECTION))
    dropped = np.bincount(residuals.numbers[is_dropped], minlength=k)
    limits, lost = np.full(k, np.nan), np.flatnonzero(2 * dropped > [*map(len, members)])
    if len(lost):
        metric = replace(model.estimate, location=np.zeros(len(floor))).metric(0, floor)
        for c in lost:
            squares = metric.squares(residuals.source.values[members[c]], context)
            limits[c] = _MEDIANS * max(np.median(squares), metric.dimension, 2)
            model.codes[members[c]], model.scores[members[c]] = verdicts_by_limit(
                squares, limits[c]
            )
    return limits


def _pooled(residuals: Residuals, weights: Floats, model: Model, context: core.Context) -> Estimate:
    """The weighted scatter about the classes' means, over its degrees of freedom."""
    X, numbers, factors = residuals.source.values, residuals.numbers, residuals.factors
    shifts = (residuals.means(weights, model, context) - residuals.anchors) * factors[:, None]
    sums, squares = (np.bincount(numbers.clip(0), w, len(shifts)) for w in (weights, weights**2))
    scale = np.sqrt(model.estimate.covariance.diagonal())
    coordinates = Coordinates(np.zeros(len(scale)), 1 / np.where(scale > 1e-300, scale, 1))
    parts = (
        Moments.of(
            X[rows] - shifts[numbers[rows]],
            weights[rows] / factors[numbers[rows]] ** 2,
            coordinates,
            context,
        )
        for rows in row_blocks(*X.shape)
    )
    freedom = float((sums - squares / np.where(sums > 0, sums, 1)).sum())
    estimate = finish(reduce(operator.add, parts), about_zero=False, divisor=max(freedom, 1e-300))
    return replace(estimate, rows=freedom * (sums.sum() / squares.sum()) + 1)


def _top_score(model: Model) -> float:
    """The pooled rule drops only what would harm the estimate, but a new row may be of no class.

    So the limit is a quantile of the good rows' scores, which leave each row out.
    """
    assert model.calibration is not None
    reference = model.calibration.reference
    place = math.ceil((1 - _FALSE_ALARMS) * (len(reference) + 1)) - 1
    return min(float(reference[place]), 1) if place < len(reference) else 1.0

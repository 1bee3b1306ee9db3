"""One fit of labelled rows: class locations and a fit of the residuals, in turn."""

from __future__ import annotations

import operator
from dataclasses import replace
from functools import reduce
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..._base.machine import check_width
from ..._base.types import Array, Flags, Floats, Indices
from ..._base.warnings import holding, warn
from ..._estimate.class_metric import ClassMetric
from ..._estimate.coordinates import Coordinates
from ..._estimate.estimate import Estimate, finish
from ..._estimate.gaussian import AMPLE_ROWS
from ..._estimate.moments import Moments
from ..._input.beside import take_beside
from ..._input.blocks import row_blocks
from ..._input.classes import number_classes
from ..._input.no_data import warn_of_times
from ..._input.options import Bulk, NanPolicy, Options, Seed, Shrinkage
from ..._input.source import Source
from ..._input.weights import weighted_source
from ..._native.backend import core
from ..._result.class_result import ClassResult, verdicts_by_limit
from ..._result.result import Result
from ..._rules.verdicts import DIRECTION, KEPT, NORM, count_reasons
from ..absent_rows import with_absent_rows
from ..dispatch import check_method, model_of
from ..model import Model
from .residuals import Residuals, effective_sizes, jitter_of, medians, rows_of_each

# The residuals are fitted again if dropping rows moved some class by this many standard errors.
_MOVED, _MOST_FITS = 3, 3
# In a class that the pooled rule would drop, a row goes at this many medians.
_MEDIANS = 6


def fit_classes(
    X: ArrayLike,
    labels: Any,
    eps: float | None = None,
    t_norm: float | None = None,
    t_inner: float | None = None,
    *,
    method: str = "auto",
    assume_centered: bool | None = None,
    t_clip: float | None = None,
    random_state: Seed = 0,
    n_threads: int | None = None,
    shrinkage: Shrinkage = None,
    nan_policy: NanPolicy = "raise",
    bulk: Bulk = "auto",
    progress: bool = False,
    sample_weight: Any = None,
) -> ClassResult:
    """A robust location for each class and one pooled covariance, with a verdict on each row.

    `labels` has one for each row of `X` (n, d), or names a frame's column. The other arguments are
    those of `fit`, and apply to the rows' residuals from their classes.

    Examples
    --------
    >>> labels = np.arange(600) % 3
    >>> X = np.random.default_rng(0).standard_normal((600, 4)) + 5 * labels[:, None]
    >>> labels[7] = 0
    >>> result = fit_classes(X, labels)
    >>> np.flatnonzero(result.margins > 0).tolist(), int(result.nearest[7])
    ([7], 1)
    """
    options = Options.of(locals(), per_row=True)
    if assume_centered:
        raise ValueError("Each class has a location of its own, so leave assume_centered out.")
    X, labels = take_beside(X, labels, "labels")
    source = weighted_source(X, sample_weight).load()
    warn_of_times(source)
    return result_of_classes(source, *number_classes(labels, source, "labels"), options)


def result_of_classes(
    source: Source, classes: Array, numbers: Indices, options: Options
) -> ClassResult:
    check_method(options, is_weighted=source.weights is not None)
    check_width(source.values.shape[1], options.n_threads)
    context = core.Context(options.n_threads, None)
    given = np.where(numbers < 0, 0, 1.0 if source.weights is None else source.weights)
    is_missing = _missing_rows(source, given > 0, options)
    weights = given / given.max() * ~is_missing
    members = rows_of_each(numbers, weights > 0, len(classes))
    # A class of one row says nothing of the spread.
    is_alone = (weights > 0) & (np.array([len(rows) for rows in members])[numbers] == 1)
    if not (weights * ~is_alone).any():
        raise ValueError("No class has 2 complete rows, so nothing shows how rows vary within one.")
    jitter = jitter_of(source, weights, options, context)
    fitted = replace(source, weights=np.where(is_alone, 0, given), jitter=jitter)
    residuals, model = _fit_residuals(fitted, numbers, members, weights, options)

    metric = _metric(residuals.anchors, model.estimate, jitter, options)
    model, limits = _with_lost_classes(model, residuals, members, metric, given, context)
    model.codes[is_alone], model.weights[is_alone] = KEPT, given[is_alone]
    own_weights = model.weights / given.max()
    locations = _locations(residuals, model, own_weights, context)
    if options.method == "adaptive" and options.bulk != "heavy" and options.nan_policy != "impute":
        scatter = _pooled(residuals, locations, own_weights * ~is_alone, model.estimate, context)
        model = replace(model, estimate=scatter)
    counts = count_reasons(model.codes)
    pooled = Result._assemble(source, options, replace(model, counts=tuple(counts.tolist())))
    metric = _metric(locations, model.estimate, jitter, options)
    return ClassResult._assemble(source, pooled, classes, residuals, metric, limits)


def _missing_rows(source: Source, is_present: Flags, options: Options) -> Flags:
    present, is_missing = source if is_present.all() else source.only(is_present), ~is_present
    is_missing[is_present] = ~present.complete_rows(options.allows_missing)
    if options.nan_policy == "impute":
        for rows in row_blocks(*source.values.shape):
            is_missing[rows] &= np.isnan(source.values[rows]).all(axis=1)
    return is_missing & is_present


def _fit_residuals(
    source: Source, numbers: Indices, members: list[Indices], weights: Floats, options: Options
) -> tuple[Residuals, Model]:
    """Medians are off the means by an amount of each class's own, which a search would take for a
    group. So the first fit is the gross filter's, and the means of its rows are the next anchors.
    A class that then loses most of its rows goes back to its medians: a minority moved its mean.
    """
    context, k = core.Context(options.n_threads, None), len(members)
    anchors = middles = medians(source.values, members, options)
    sizes = np.array([len(rows) for rows in members], float)
    if source.weights is not None and (source.weights == 1).all():
        source = replace(source, weights=None)
    gross = "mixed" if options.bulk == "mixed" else "heavy"
    first = dict(method="adaptive", bulk=gross, eps=None, t_norm=None, t_inner=None, t_clip=None)
    seeded = replace(options, random_state=options.whole_seed())
    for fits in range(_MOST_FITS + 1):
        residuals = Residuals.of(source, numbers, anchors, sizes)
        with holding() as troubles:
            own = seeded if fits else replace(seeded, assume_centered=False, **first)  # type: ignore[arg-type]
            model = _residual_model(residuals.source, own)
        kept = weights * (model.codes == KEPT)
        is_lost = 2 * np.bincount(numbers[kept > 0], minlength=k) < [len(rows) for rows in members]
        anchors = np.where(is_lost[:, None], middles, _locations(residuals, model, kept, context))
        sizes = np.where(is_lost, sizes, effective_sizes(numbers, kept, k))
        if fits and not _has_moved(anchors - residuals.anchors, sizes, model.estimate):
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


def _locations(
    residuals: Residuals, model: Model, weights: Floats, context: core.Context
) -> Floats:
    trusted = model.cells and np.where(model.cells.support, residuals.source.values, np.nan)
    return residuals.means(weights, context, trusted)


def _metric(locations: Floats, pooled: Estimate, jitter: Floats, options: Options) -> ClassMetric:
    """That of the covariance as it is returned, with the jitter, unless it inverts badly."""
    covariance = pooled.covariance + np.diag(jitter**2)
    centred = Estimate(np.median(locations, axis=0), covariance, pooled.rows)
    if options.shrinkage not in (0, "nonlinear"):
        gaussian = replace(centred.shrunk(options.shrinkage), rows=np.inf).gaussian
    elif (
        not options.shrinkage
        and pooled.rows >= AMPLE_ROWS * locations.shape[1]
        and centred.is_regular
    ):
        gaussian = centred.gaussian
    else:
        gaussian = centred.metric
    return ClassMetric(locations, gaussian, pooled)


def _with_lost_classes(
    model: Model,
    residuals: Residuals,
    members: list[Indices],
    metric: ClassMetric,
    given: Floats,
    context: core.Context,
) -> tuple[Model, Floats]:
    """A class is no foreign group. One that loses most of its rows is judged on its own scale.

    Its rows are weighted down to the size of a far row of the others, so that a class which is all
    noise cannot spoil the pooled estimate. It also gives each class's limit, or NaN.
    """
    weights = np.where(model.codes == KEPT, given, 0) if model.weights is None else model.weights
    limits, is_dropped = np.full(len(members), np.nan), np.isin(model.codes, (NORM, DIRECTION))
    usual = _MEDIANS * max(int(np.count_nonzero(model.estimate.covariance.diagonal())), 2)
    for k, rows in enumerate(members):
        if 2 * is_dropped[rows].sum() > len(rows):
            squares = metric.squares(residuals.source.values[rows], context)
            limits[k] = max(_MEDIANS * np.median(squares), usual)
            model.codes[rows], model.scores[rows] = verdicts_by_limit(squares, limits[k])
            weights[rows] = given[rows] * (model.codes[rows] == KEPT) * usual / squares.clip(usual)
    return replace(model, weights=weights), limits


def _pooled(
    residuals: Residuals, locations: Floats, weights: Floats, rough: Estimate, context: core.Context
) -> Estimate:
    """The weighted scatter about the locations, over its degrees of freedom."""
    X, numbers, k = residuals.source.values, residuals.numbers, len(locations)
    shifts, factors = (
        (locations - residuals.anchors) * residuals.factors[:, None],
        residuals.factors,
    )
    sums, squares = (np.bincount(numbers.clip(0), w, k) for w in (weights, weights**2))
    scale = np.sqrt(rough.covariance.diagonal())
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
    return replace(estimate, rows=freedom * sums.sum() / squares.sum() + 1)

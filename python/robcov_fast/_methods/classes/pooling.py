"""Class locations and a fit of the residuals from them, in turn."""

from __future__ import annotations

import operator
from dataclasses import replace
from functools import reduce

import numpy as np

from ..._base.types import Flags, Floats, Indices
from ..._base.warnings import holding, warn_within
from ..._estimate.coordinates import Coordinates
from ..._estimate.estimate import Estimate, finish
from ..._estimate.moments import Moments
from ..._input.blocks import row_blocks
from ..._input.options import Options
from ..._input.source import Source
from ..._native.backend import core
from ..._rules.verdicts import DIRECTION, KEPT
from ..absent_rows import with_absent_rows
from ..dispatch import model_of
from ..model import Model
from .residuals import Residuals, medians

# The residuals are fitted again if dropping rows moved some class by this many standard errors.
_MOVED, _MOST_FITS = 3, 3
# With holes, the locations and the covariance each depend on the other, and settle slowly.
_MOST_FITS_WITH_HOLES = 10


def fit_residuals(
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
    in_groups, imputes = np.zeros(len(numbers), bool), options.nan_policy == "impute"
    for fits in range((_MOST_FITS_WITH_HOLES if imputes else _MOST_FITS) + 1):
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
        moved = _has_moved(anchors - residuals.anchors, sizes, model.estimate, imputes=imputes)
        if fits and not (has_missed or moved):
            break
    for message in troubles.values():
        warn_within("Among the residuals from the classes: ", message)
    return residuals, model


def _residual_model(source: Source, options: Options) -> Model:
    if options.method != "exact" or source.weights is None:
        return model_of(source, options)
    model = model_of(replace(source.only(source.weights > 0), weights=None), options)
    return with_absent_rows(model, source)


def _has_moved(shifts: Floats, sizes: Floats, estimate: Estimate, *, imputes: bool) -> bool:
    """Beyond what dropping a few rows at random would do, by the columns' own deviations.

    Holes are predicted from the other columns, and then it is by the deviations given those.
    """
    variances = estimate.covariance.diagonal()
    squares = np.square(shifts[:, variances > 0]) / variances[variances > 0]
    if imputes:
        squares *= estimate.gaussian.precision.diagonal()[variances > 0]
    return bool((squares.sum(axis=1) * sizes > _MOVED**2 + squares.shape[1]).any())


def pooled_scatter(
    residuals: Residuals, weights: Floats, model: Model, context: core.Context
) -> Estimate:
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

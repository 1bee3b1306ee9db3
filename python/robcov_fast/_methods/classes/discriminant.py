"""Gaussian discriminants: the classes' means, and one covariance for all or one for each."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..._base.types import Array, Flags, Floats, Indices
from ..._estimate.estimate import Estimate
from ..._estimate.metric import Metric
from ..._input.options import Options
from ..._input.source import Source
from ..._rules.verdicts import DIRECTION, KEPT, NORM
from ..dispatch import model_of
from ..parts import Parts
from .fit import ClassModel, own_limit
from .residuals import rows_of_each


class Discriminant(NamedTuple):
    means: Floats
    support: Flags
    # (d, d) and (d, r); or for each class, with one axis more
    covariance: Floats
    whiteners: Floats
    log_volumes: Floats  # half the log of each determinant


def linear(model: ClassModel, pooled: Floats) -> Discriminant:
    """`pooled` is the model's covariance, shrunk as was asked."""
    centres, support = model.rule.centres, model.pooled.codes == KEPT
    parts = (pooled, centres.metric.whitener, np.zeros(len(centres.locations)))
    return Discriminant(centres.locations.copy(), support, *parts)


def quadratic(
    model: ClassModel,
    pooled: Floats,
    source: Source,
    classes: Array,
    numbers: Indices,
    options: Options,
) -> Discriminant:
    """Each class's covariance is drawn towards the pooled shape, as if by a row for each column.

    So a class with few rows has little but its own size, and no null direction.
    """
    means, support, _, whitener, log_volumes = linear(model, pooled)
    (k, d), r, plain = means.shape, whitener.shape[1], model.rule.centres.pooled
    log_volumes -= np.log(whitener[whitener.any(axis=1)].diagonal()).sum()  # it is triangular
    usual = (plain.covariance @ whitener * whitener).sum(axis=0)
    # A tied column that is constant in a class may not be so in its new rows.
    ties = whitener.T * (model.jitter**2 * min(d / plain.rows, 1)) @ whitener
    covariances, whiteners = np.empty((k, d, d)), np.empty((k, d, r))
    is_judged = np.isin(model.pooled.codes, (KEPT, NORM, DIRECTION))
    parts, members = Parts(options, k, "classes"), rows_of_each(numbers, is_judged, k)
    for c, (label, rows) in enumerate(zip(classes.tolist(), members, strict=True)):
        # A class by itself has too few rows to see some faults that all of them show.
        squares = model.squares[rows]
        rows = rows[support[rows] | (squares <= own_limit(squares, model.rule.centres.metric))]
        part = replace(source.part(rows, source.values[rows]), name=f"class {label!r}")
        (own,) = parts.run(model_of, [part])
        covariances[c], shape = pooled, np.eye(r)
        if not isinstance(own, ValueError) and own.estimate.rows > 2:
            means[c], support[rows] = own.estimate.location, own.codes == KEPT
            scatter, share = _scatter(own.estimate, options), r / (r + own.estimate.rows - 1)
            whitened = whitener.T @ scatter @ whitener
            # Its size counts as far as its own shape does not.
            ratios = np.r_[whitened.diagonal()[usual > 0] / usual[usual > 0], 1]
            size = 1 + share * (1 - 1 / own.estimate.rows) * (np.median(ratios) - 1)
            covariances[c] = (1 - share) * scatter + share * size * pooled
            shape = (1 - share) * whitened + share * size * shape
        inner = Metric.of(np.zeros(r), shape + ties).whitener
        whiteners[c] = whitener @ inner
        log_volumes[c] -= np.log(inner.diagonal()).sum()
    parts.warn()
    return Discriminant(means, support, covariances, whiteners, log_volumes)


def _scatter(estimate: Estimate, options: Options) -> Floats:
    """Unbiased. The pooled shape takes the place of nonlinear shrinkage."""
    shrunk = estimate.shrunk(0 if options.shrinkage == "nonlinear" else options.shrinkage)
    varies = estimate.covariance.diagonal() > 0
    return shrunk.covariance * np.outer(varies, varies) * (estimate.rows / (estimate.rows - 1))

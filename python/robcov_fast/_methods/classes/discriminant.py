"""Gaussian discriminants: the classes' means, and one covariance for all or one for each."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..._base.types import Array, Flags, Floats, Indices
from ..._estimate.metric import Metric
from ..._input.options import Options
from ..._input.source import Source
from ..._rules.verdicts import KEPT
from ..dispatch import model_of
from ..parts import Parts
from .fit import ClassModel
from .residuals import rows_of_each


class Discriminant(NamedTuple):
    means: Floats
    support: Flags
    # (d, d) and (d, r); or for each class, with one axis more
    covariance: Floats
    whiteners: Floats
    log_volumes: Floats  # half the log of each determinant


def linear(model: ClassModel, options: Options) -> Discriminant:
    centres, support = model.rule.centres, model.pooled.codes == KEPT
    covariance = centres.pooled.shrunk(options.shrinkage).covariance
    parts = (covariance, centres.metric.whitener, np.zeros(len(centres.locations)))
    return Discriminant(centres.locations.copy(), support, *parts)


def quadratic(
    model: ClassModel, source: Source, classes: Array, numbers: Indices, options: Options
) -> Discriminant:
    """Each class's own covariance is drawn towards the pooled one, as if by a row for each column.

    So a class with few rows has all but the pooled shape, and no null direction of its own.
    """
    means, support, pooled, whitener, log_volumes = linear(model, options)
    k, r = len(means), whitener.shape[1]
    used = np.flatnonzero(whitener.any(axis=1))
    covariances, whiteners = np.repeat(pooled[None], k, 0), np.repeat(whitener[None], k, 0)
    log_volumes -= np.log(whitener[used].diagonal()).sum()  # it is triangular
    parts, is_linear = Parts(options, k, "classes"), options.shrinkage != "nonlinear"
    for c, (label, rows) in enumerate(
        zip(classes.tolist(), rows_of_each(numbers, numbers >= 0, k), strict=True)
    ):
        part = replace(source.part(rows, source.values[rows]), name=f"class {label!r}")
        (own,) = parts.run(model_of, [part])
        if isinstance(own, ValueError) or own.estimate.rows <= 2:
            continue
        estimate, freedom = own.estimate, own.estimate.rows - 1
        scatter = estimate.shrunk(options.shrinkage if is_linear else 0).covariance
        varies = estimate.covariance.diagonal() > 0
        scatter = scatter * np.outer(varies, varies) * (estimate.rows / freedom)
        share = r / (r + freedom)
        covariances[c] = (1 - share) * scatter + share * pooled
        means[c], support[rows] = estimate.location, own.codes == KEPT
        whitened = whitener.T @ (scatter + np.diag(model.floor)) @ whitener
        inner = Metric.of(np.zeros(r), (1 - share) * whitened + share * np.eye(r)).whitener
        whiteners[c] = whitener @ inner
        log_volumes[c] -= np.log(inner.diagonal()).sum()
    parts.warn()
    return Discriminant(means, support, covariances, whiteners, log_volumes)

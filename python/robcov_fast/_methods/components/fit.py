"""Robust principal components: those of the rows that the adaptive method keeps."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..._base.types import Flags, Floats
from ..._estimate.subspace import signed
from ..._input.options import Options
from ..._input.source import Source, computed, stratified
from ..._rules.verdicts import KEPT
from ..dispatch import model_of
from . import axes, wide
from .axes import Wanted
from .limits import gaussian_score_limit, limits_of

# From this many columns a row, the core works in the rows' span.
_WIDE_RATIO = 2


class Components(NamedTuple):
    mean: Floats
    components: Floats
    variances: Floats  # over the kept rows less 1; and 0 for components beyond their rank
    total: float
    support: Flags
    limits: Floats  # on the score distance and the orthogonal one


def components_of(source: Source, wanted: Wanted, level: float, options: Options) -> Components:
    n, d = source.values.shape
    if isinstance(wanted, int) and wanted > min(n, d):
        raise ValueError(
            f"n_components={wanted} must be between 0 and min(n_samples, n_features)={min(n, d)}."
        )
    if wanted == "mle" and n < d:
        raise ValueError(
            'n_components="mle" needs as many rows as columns. Pass a count or a share.'
        )
    model = None
    if d >= _WIDE_RATIO * n:
        X, support = wide.select(source.load(), options)
        every, rows = axes.of_rows(X, support, wanted, source.epsilon), float(support.sum())
    else:
        # Nothing is shrunk here. The option only stops the warning of a singular estimate.
        model = model_of(source, replace(options, shrinkage="nonlinear"))
        every, rows = axes.of_estimate(model.estimate, wanted, source.epsilon), model.estimate.rows
        (support,) = computed(model.codes == KEPT)
    if len(every.variances) == 0:
        raise ValueError("The kept rows are all equal, so they have no principal components.")
    count = axes.count_of(wanted, every, rows)
    leading, kept = every.leading(count), np.flatnonzero(support)
    sample = source.load().values[kept[stratified(len(kept), d, options)]]
    limits = limits_of(sample, every, len(leading.variances), rows, level)
    if model and 2 * len(leading.variances) > rows:
        limits[0] = max(limits[0], gaussian_score_limit(leading, model.estimate, level))
    components, growth = signed(axes.completed(leading.components, count)), rows / (rows - 1)
    variances = np.r_[leading.variances * growth, np.zeros(count - len(leading.variances))]
    return Components(every.mean, components, variances, every.total * growth, support, limits)

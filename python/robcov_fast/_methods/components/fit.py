"""Robust principal components: those of the rows that the adaptive method keeps."""

from __future__ import annotations

import math
from contextlib import suppress
from dataclasses import replace
from statistics import NormalDist
from typing import NamedTuple

import numpy as np

from ..._base.types import Array, Flags, Floats
from ..._estimate.subspace import Subspace, TooManyComponentsError
from ..._input.options import Options
from ..._input.order import column_keys, fixed_stream, row_order
from ..._input.source import Source, computed, stratified
from ..._missing.survey import FEWEST_OBSERVED
from ..._native.backend import core
from ..._rules.sample_verdicts import SampleVerdicts
from ..._rules.verdicts import KEPT
from ..adaptive.learning import draw, learn
from ..adaptive.troubles import warn_of_sampled_loss
from ..dispatch import model_of

# From this many columns a row, the core works in the rows' span.
_WIDE_RATIO = 2
_FILLING_ROUNDS = 5
_FARTHEST = 1e150
# Rows are judged on at most this many columns for each, as if there were at least so many rows.
_SKETCH_RATIO, _SKETCH_ROWS = 20, 100
# With under this many rows a column, a fitted row is much nearer to the components than a new one.
_AMPLE_ROWS, _FOLDS = 10, 5


class Components(NamedTuple):
    subspace: Subspace
    support: Flags
    limits: Floats  # on the score distance and the orthogonal one


def components_of(
    source: Source, wanted: float | None, level: float, options: Options
) -> Components:
    n, d = source.values.shape
    if d >= _WIDE_RATIO * n:
        subspace, support = _of_wide(source.load(), wanted, options)
    else:
        # Nothing is shrunk here. The option only stops the warning of a singular estimate.
        model = model_of(source, replace(options, shrinkage="nonlinear"))
        subspace = Subspace.of_covariance(
            model.estimate.location, model.estimate.covariance, wanted
        )
        (support,) = computed(model.codes == KEPT)
    kept = np.flatnonzero(support)
    rows = source.load().values[kept[stratified(len(kept), d, options)]]
    limits = np.array([_limit(distances, level) for distances in _as_new(rows, subspace)])
    # Storing a row moves it off the span by this much at most.
    size = math.sqrt(subspace.total) * max(limits[0], 1) + float(np.linalg.norm(subspace.mean))
    limits[1] = max(limits[1], 4 * max(source.epsilon, 1e-12) * size)
    return Components(subspace, support, limits)


def _of_wide(source: Source, wanted: float | None, options: Options) -> tuple[Subspace, Flags]:
    X, context = source.values, core.Context(options.n_threads, None)
    has_holes = (
        not source.complete_rows(options.allows_missing).all() and options.nan_policy == "impute"
    )
    if has_holes:
        X = _filled(source, np.isfinite(X).sum(axis=1) > 0)
    sketch = _sketched(X, context)
    filled, bare = Source(sketch, coarsest=source.epsilon), replace(options, per_row=False)
    sample, hashes = draw(filled, bare, context)
    outcome = learn(filled, sample, hashes, bare, context, rule_alone=True)
    warn_of_sampled_loss(sample, outcome, options)
    known, support = (
        SampleVerdicts.of(hashes, outcome.codes, outcome.scores),
        np.zeros(len(X), bool),
    )
    rows, places = known.find(sketch, context)  # copies that were thinned out share a verdict
    support[rows] = known.codes[places] == KEPT
    return Subspace.of_rows(_filled(source, support) if has_holes else X, support, wanted), support


def _sketched(X: Array, context: core.Context) -> Array:
    """Far fewer columns, each a sum of some with random signs (Charikar and others' count sketch).

    That all but keeps the rows' distances in the standardized columns.
    """
    (n, d), width = X.shape, _SKETCH_RATIO * max(len(X), _SKETCH_ROWS)
    if d <= width:
        return X
    order, starts = row_order(X, context), range(0, d, width)
    keys = [column_keys(_standardized(X[order, start : start + width])) for start in starts]
    columns, sketch = np.argsort(np.concatenate(keys)), np.zeros((n, width))
    signs = fixed_stream().choice([-width, width], d) / d
    for start in starts:
        part = _standardized(X.take(columns[start : start + width], axis=1))
        sketch[:, : part.shape[1]] += part * signs[start : start + width]
    return sketch


def _standardized(X: Array) -> Floats:
    """By each column's middle value, and the median of its nonzero deviations from that."""
    n, columns = len(X), np.arange(X.shape[1])
    deviations = X.astype(float) / 2 - np.sort(X, axis=0)[n // 2] / 2
    sizes = np.sort(np.abs(deviations), axis=0)
    scale = sizes[((sizes == 0).sum(axis=0) + n - 1) // 2, columns]
    with np.errstate(over="ignore"):
        standardized: Floats = deviations / np.where(scale > 0, scale, 1)
    return standardized.clip(-_FARTHEST, _FARTHEST)


def _filled(source: Source, is_used: Flags) -> Floats:
    """The holes of those rows are predicted from their leading components, in turn."""
    X = source.values
    if len(scarce := np.flatnonzero(np.isfinite(X[is_used]).sum(axis=0) < FEWEST_OBSERVED)):
        label = source.label(int(scarce[0]))
        raise ValueError(
            f"Column {label!r} has too few observed values to impute from. Leave it out."
        )
    filled = np.where(np.isnan(X) & is_used[:, None], np.nanmedian(X[is_used], axis=0), X).astype(
        float
    )
    for _ in range(_FILLING_ROUNDS):
        every = Subspace.of_rows(filled, is_used, None)
        count = len(every.variances) // _AMPLE_ROWS + 1
        leading = replace(
            every, components=every.components[:count], variances=every.variances[:count]
        )
        filled[is_used] = leading.filled(X[is_used])
    return filled


def _as_new(rows: Array, subspace: Subspace) -> Floats:
    """The rows' distances; where they are few, each under the components of the other folds."""
    (n, d), k = rows.shape, len(subspace.variances)
    found = subspace.distances(rows)
    if n >= _AMPLE_ROWS * d:
        return found
    centred = subspace.filled(rows) if np.isnan(rows).any() else rows.astype(float, copy=False)
    centred -= subspace.mean
    if d > n:  # the same distances, in fewer columns
        values, vectors = np.linalg.eigh(centred @ centred.T)
        centred = vectors * np.sqrt(values.clip(0))
    for fold in np.array_split(fixed_stream().permutation(np.argsort(found[0])), min(_FOLDS, n)):
        others = np.delete(centred, fold, axis=0)
        covariance = np.atleast_2d(np.cov(others.T, bias=True))
        with suppress(TooManyComponentsError):
            found[:, fold] = Subspace.of_covariance(others.mean(axis=0), covariance, k).distances(
                centred[fold]
            )
    return found


def _limit(distances: Floats, level: float) -> float:
    """The higher of their own quantile and a Gaussian's, fitted to their power of 2/3.

    That power makes a chi-square nearly Gaussian (Wilson and Hilferty, 1931). The normal score is
    widened towards Student's, for a mean and a deviation that come from these few rows.
    """
    n, roots, score = len(distances), distances ** (2 / 3), NormalDist().inv_cdf(level)
    score *= (1 + (score**2 + 1) / (4 * max(n - 1, 1))) * math.sqrt(1 + 1 / n)
    fitted = max(roots.mean() + score * roots.std(ddof=1), 0) ** 1.5
    return float(max(fitted, np.quantile(distances, level, method="weibull")))

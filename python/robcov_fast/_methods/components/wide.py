"""Which rows to keep, of a table so wide that no d x d matrix is made."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..._base.types import Array, Flags, Floats
from ..._estimate.gaussian import AMPLE_ROWS
from ..._input.options import Options
from ..._input.order import column_keys, fixed_stream, row_order
from ..._input.source import Source
from ..._missing.survey import FEWEST_OBSERVED
from ..._native.backend import core
from ..._rules.sample_verdicts import SampleVerdicts
from ..._rules.verdicts import KEPT
from ..adaptive.learning import draw, learn
from ..adaptive.troubles import warn_of_sampled_loss
from . import axes

_FILLING_ROUNDS = 5
_FARTHEST = 1e150
# Rows are judged on at most this many columns for each, as if there were at least so many rows.
_SKETCH_RATIO, _SKETCH_ROWS = 20, 100


def select(source: Source, options: Options) -> tuple[Array, Flags]:
    """The rows, with the holes of the kept ones filled, and which those are."""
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
    return _filled(source, support) if has_holes else X, support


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
        every = axes.of_rows(filled, is_used, 1, source.epsilon)
        leading = every.leading(len(every.variances) // AMPLE_ROWS + 1)
        filled[is_used] = leading.filled(X[is_used])
    return filled

"""Counts a source's missing cells, and says where too few are left to learn from."""

from __future__ import annotations

import math
import operator

import numpy as np

from .._base.messages import refusal
from .._base.types import Array, Floats, Indices
from .._base.warnings import warn
from .._input.blocks import readable, row_blocks
from .._input.options import Options
from .._input.order import spread_among
from .._input.source import Block, Source
from .._native.backend import core

FEWEST_OBSERVED = 3
# A sample is given at least this many values of each column, if the source has them.
_WANTED_OBSERVED = 100


def survey(source: Source, context: core.Context) -> Floats:
    """The number of observed cells in each column."""
    together = source.total(_count_together, operator.add, context)
    if np.isnan(together).any():
        source.check_missing(allowed=True)
    counts: Floats = together.diagonal()
    if counts.min() == len(source.values):
        return counts
    if len(scarce := np.flatnonzero(counts < FEWEST_OBSERVED)):
        more = f", as do {len(scarce) - 1} more" * (len(scarce) > 1)
        raise refusal(
            "empty column",
            "Column {columns[0]!r} has too few observed values to impute from{more}: {count:.0f}, "
            "where {fewest} are needed. Leave it out.",
            more=more,
            count=counts[scarce[0]],
            fewest=FEWEST_OBSERVED,
            columns=[*map(source.label, scarce.tolist())],
        )
    if len(apart := np.argwhere(np.triu(together == 0))):
        first, second = (source.label(int(column)) for column in apart[0])
        more = f" (nor are {len(apart) - 1:,} other pairs)" * (len(apart) > 1)
        warn(
            "never together",
            "Columns {columns[0]!r} and {columns[1]!r} are never observed together{more}, so their "
            "covariance is a guess from the other columns. Leave one out, or do not rely on it.",
            more=more,
            columns=[first, second],
        )
    return counts


def known_columns(source: Source) -> Indices:
    """Those with enough values to learn from."""
    counts = source.total(_count_observed, operator.add, core.Context(1, None))
    return np.flatnonzero(counts >= min(FEWEST_OBSERVED, len(source.values)))


def _count_observed(block: Block) -> Indices:
    counts = np.zeros(block.values.shape[1], np.intp)
    for rows in row_blocks(*block.values.shape):
        counts += (~np.isnan(block.values[rows])).sum(axis=0)
    return counts


def _count_together(block: Block) -> Floats:
    """For each pair of columns, the rows that have both. NaN if the block holds an infinity."""
    d = block.values.shape[1]
    together = np.zeros((d, d))
    for rows in row_blocks(*block.values.shape):
        values = readable(block.values[rows])
        if (finite := np.isfinite(values)).all():
            together += len(values)
        elif np.isinf(values).any():
            together += np.nan
        else:
            ones = core.Rows(finite.astype(np.float32), np.zeros(d), np.ones(d))
            together += core.moments(ones, np.arange(len(values)), block.context)[-1]
    return together


def sample_with_holes(
    source: Source, counts: Floats, options: Options, context: core.Context
) -> Floats:
    """Rows to learn from, none of them empty, with enough values of every column."""
    sample = source.sample(options, complete_only=False)
    X = sample.values[sample.members]
    scarce = np.flatnonzero(np.isfinite(X).sum(axis=0) < np.minimum(counts, _WANTED_OBSERVED))
    if len(scarce):
        shares, seed = _WANTED_OBSERVED / counts[scarce], options.whole_seed()
        added = source.each(_holding, context, scarce, shares, seed, sample.places)
        X = np.concatenate([X, *added])
    return X[~np.isnan(X).all(axis=1)].astype(float, copy=False)


def _holding(block: Block, columns: Array, shares: Array, seed: int, taken: Array) -> Array:
    """These shares of the rows that have a value in each of `columns`, but for those `taken`."""
    rng, rows = np.random.default_rng([seed, block.start]), []
    for j, share in zip(columns, shares, strict=True):
        holding = np.flatnonzero(~np.isnan(block.values[:, j]))
        rows.append(holding[spread_among(len(holding), math.ceil(share * len(holding)), rng)])
    return readable(block.values[np.setdiff1d(np.concatenate(rows), taken - block.start)])

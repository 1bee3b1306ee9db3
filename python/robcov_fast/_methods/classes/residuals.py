"""Rows less their classes' locations, and the locations that they lead to."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ..._base.types import Array, Floats, Indices
from ..._estimate.coordinates import unscaled
from ..._input.blocks import on_disk, readable, row_blocks
from ..._input.options import Options
from ..._input.order import spread_among
from ..._input.source import Source, sample_size, stratified
from ..._native.backend import core

# In a table that is longer than a sample, a class's first location is the median of this many rows.
_MEDIAN_ROWS = 101
_LARGEST = float(np.finfo(float).max)


def residuals_of(X: Array, anchors: Floats, factors: Floats, numbers: Indices) -> Floats:
    """A finite cell stays finite."""
    with np.errstate(over="ignore", invalid="ignore"):
        residuals: Floats = anchors[numbers]
        np.subtract(X, residuals, out=residuals)
        residuals *= factors[numbers, None]
    return residuals.clip(-_LARGEST, _LARGEST, out=residuals)


@dataclass(frozen=True)
class Residuals:
    """They are studentized: scaled up by what each row's part in its own class's mean took off."""

    source: Source  # of the residuals. Rows that no class can vouch for have the weight 0.
    anchors: Floats  # (k, d) the locations that were taken off
    sizes: Floats  # (k,) the effective numbers of rows behind them
    factors: Floats  # (k,)
    numbers: Indices

    @classmethod
    def of(cls, source: Source, numbers: Indices, anchors: Floats, sizes: Floats) -> Residuals:
        X, factors = source.values, np.sqrt(sizes.clip(2) / (sizes.clip(2) - 1))

        def pieces() -> Iterator[Floats]:
            for rows in row_blocks(*X.shape):
                yield residuals_of(X[rows], anchors, factors, numbers[rows])

        if source.is_mapped:
            values = on_disk(pieces(), np.dtype(float), X.shape)
        else:
            values = residuals_of(X, anchors, factors, numbers)
        own = replace(source, values=values, origin=None, coarsest=source.epsilon)
        return cls(own, anchors, sizes, factors, numbers)

    def means(self, weights: Floats, context: core.Context, values: Array | None = None) -> Floats:
        """The classes' weighted means. Where a class has no value, it keeps its anchor."""
        rows = unscaled(self.source.values if values is None else values)
        sums, totals = core.class_sums(rows, self.numbers, weights, len(self.anchors), context)
        means: Floats = (
            self.anchors + sums / np.where(totals > 0, totals, 1) / self.factors[:, None]
        )
        return means


def effective_sizes(numbers: Indices, weights: Floats, classes: int) -> Floats:
    sums, squares = (np.bincount(numbers.clip(0), w, classes) for w in (weights, weights**2))
    sizes: Floats = sums**2 / np.where(squares > 0, squares, 1)
    return sizes


def rows_of_each(numbers: Indices, is_used: Array, classes: int) -> list[Indices]:
    used = np.flatnonzero(is_used)
    ends = np.cumsum(np.bincount(numbers[used], minlength=classes))
    return np.split(used[np.argsort(numbers[used], kind="stable")], ends[:-1])


def medians(X: Array, members: list[Indices], options: Options) -> Floats:
    """A class that has no value in a column takes the other classes' median there."""
    most = len(X) if sample_size(*X.shape) == len(X) else _MEDIAN_ROWS
    some = (rows[spread_among(len(rows), most, options.rng)] for rows in members)
    found = np.array([_median(readable(X[rows])) for rows in some])
    filled: Floats = np.where(np.isnan(found), np.nan_to_num(_median(found)), found)
    return filled


def _median(X: Array) -> Floats:
    if len(X) == 0:
        return np.full(X.shape[1], np.nan)
    ordered, counts, columns = np.sort(X, axis=0), (~np.isnan(X)).sum(axis=0), np.arange(X.shape[1])
    middle: Floats = ordered[(counts - 1) // 2, columns] / 2 + ordered[counts // 2, columns] / 2
    return middle.astype(float)


def jitter_of(source: Source, weights: Floats, options: Options, context: core.Context) -> Floats:
    """What hides the columns' ties. Taking off the classes' means would break those."""
    used = np.flatnonzero(weights)
    X = readable(source.values[used[stratified(len(used), source.values.shape[1], options)]])
    X = np.sort(X, axis=0)  # the core reads some of the rows, by their places
    if (gaps := np.isnan(X)).any():
        columns = (
            X[~gaps[:, j], j, None] if not gaps[:, j].all() else np.zeros((1, 1))
            for j in range(X.shape[1])
        )
        return np.concatenate(
            [core.jitter_of(unscaled(x), source.epsilon, context) for x in columns]
        )
    return core.jitter_of(unscaled(X), source.epsilon, context)

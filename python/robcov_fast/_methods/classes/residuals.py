"""Rows less their classes' locations, and the locations that they lead to."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ..._base.types import Array, Floats, Indices
from ..._estimate.coordinates import unscaled
from ..._input.blocks import on_disk, row_blocks
from ..._input.options import Options
from ..._input.order import spread_among
from ..._input.source import Source, sample_size
from ..._missing.class_means import expected_means
from ..._native.backend import core
from ..._rules.class_rule import residuals_of
from ..model import Model

# In a table that is longer than a sample, a class's first location is the median of this many rows.
_MEDIAN_ROWS = 101


@dataclass(frozen=True)
class Residuals:
    """They are studentized: scaled up by what each row's part in its own class's mean took off."""

    source: Source  # of the residuals. Rows that no class can vouch for have the weight 0.
    anchors: Floats  # (k, d) the locations that were taken off
    sizes: Floats  # (k,) the numbers of rows behind them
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

    def means(self, weights: Floats, model: Model, context: core.Context) -> Floats:
        """The classes' weighted means, of the cells that a `model` of the residuals trusts.

        Where a class has no value, it keeps its anchor.
        """
        X, k = self.source.values, len(self.anchors)
        X = np.where(model.cells.support, X, np.nan) if model.cells else X
        sums, totals = core.class_sums(unscaled(X), self.numbers, weights, k, context)
        shifts = sums / np.where(totals > 0, totals, 1)
        if (totals < (1 - 1e-9) * np.bincount(self.numbers.clip(0), weights, k)[:, None]).any():
            gaussian = model.estimate.gaussian
            shifts = expected_means(X, self.numbers, weights, shifts, gaussian, context)
        means: Floats = self.anchors + shifts / self.factors[:, None]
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
    some = [r if len(r) <= most else r[spread_among(len(r), most, options.rng)] for r in members]
    found, sizes = np.full((len(some), X.shape[1]), np.nan), np.array([*map(len, some)])
    for size in np.unique(sizes[sizes > 0]):
        alike = np.flatnonzero(sizes == size)
        for part in row_blocks(len(alike), size * X.shape[1]):
            found[alike[part]] = _median(X[np.transpose([some[k] for k in alike[part]])])
    filled: Floats = np.where(np.isnan(found), np.nan_to_num(_median(found)), found)
    return filled


def _median(X: Array) -> Floats:
    """Along the first axis, of the values that are not NaN."""
    ordered, counts = np.sort(X, axis=0), (~np.isnan(X)).sum(axis=0, keepdims=True)
    low, high = (np.take_along_axis(ordered, k, 0)[0] for k in ((counts - 1) // 2, counts // 2))
    middle: Floats = low.astype(float) / 2 + high.astype(float) / 2
    return middle

"""How the adaptive method reaches the rows of an array in memory or mapped from a file.

_dask.py offers the same steps for a Dask array.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any, Protocol

import numpy as np

from ._backend import core
from ._data import Data, complete_rows, is_readable, readable, row_blocks
from ._options import Options
from ._rule import Rule, Tally
from ._types import Array, Indices

# The rule is learnt from this many rows a column, or this many rows if that is more. A group too
# small to show in them has passed the norm cut, so it adds little.
_ROWS_PER_COLUMN = 20
_FEWEST_ROWS = 10_000


def sample_size(rows: int, columns: int) -> int:
    wanted = max(_ROWS_PER_COLUMN * columns, _FEWEST_ROWS)
    return rows if rows <= 1.25 * wanted else wanted


def stratified(rows: int, size: int, options: Options) -> Indices:
    """One row at random from each of `size` equal stretches, so that any order is as good."""
    if size >= rows:
        return np.arange(rows)
    edges = np.arange(size + 1) * rows // size
    return options.rng.integers(edges[:-1], edges[1:])


@dataclass(frozen=True)
class Sample:
    values: Array
    members: Indices  # the rows of `values` that make the sample
    population: int


def count_departures(X: Array, columns: Indices, usual: Array) -> Indices:
    """For each of `columns`, the number of cells that hold a number other than its `usual` one."""
    counts = np.zeros(len(columns), dtype=np.intp)
    for rows in row_blocks(*X.shape):
        cells = X[rows, columns]
        counts += ((cells < usual) | (cells > usual)).sum(axis=0)
    return counts


class Table(Protocol):
    keeps_learnt_verdicts: bool  # or judges the sampled rows again, with the rest

    def sample(self, *, complete_only: bool) -> Sample:
        """Without `complete_only`, it saves a pass and may hold missing values."""

    def narrow_sample(self, used: Indices) -> None:
        """Notes that only these positions of the last sample were learnt from."""

    def count_departures(self, columns: Indices, usual: Array) -> Indices:
        """As the function of that name."""

    def check_missing(self) -> None:
        """Raises the error that non-finite values call for, if any."""

    def judge(self, rule: Rule, learnt: Tally, *, per_row: bool) -> Tally:
        """The verdicts on all rows. `learnt` holds those on the last sample."""

    def spare(self, rule: Rule, learnt: Tally, tally: Tally, budget: int) -> Tally:
        """Keeps all but the `budget` worst of the rejected rows."""

    def per_row(self, rule: Rule, tally: Tally) -> tuple[Any, Any]:
        """The reason codes and scores."""


class ArrayTable:
    keeps_learnt_verdicts = True

    def __init__(self, data: Data, options: Options, context: core.Context) -> None:
        self._data, self._options, self._context = data, options, context
        self._sampled = np.arange(0)
        self._checked = False

    def sample(self, *, complete_only: bool) -> Sample:
        X, options = self._data.values, self._options
        population, d = X.shape
        if complete_only:
            complete = np.flatnonzero(complete_rows(self._data, options.omit_missing))
            population, self._checked = len(complete), True
            self._sampled = complete[stratified(population, sample_size(population, d), options)]
        else:
            self._sampled = stratified(population, sample_size(population, d), options)
        if is_readable(X):
            return Sample(X, self._sampled, population)
        return Sample(readable(X[self._sampled]), np.arange(len(self._sampled)), population)

    def narrow_sample(self, used: Indices) -> None:
        self._sampled = self._sampled[used]

    def count_departures(self, columns: Indices, usual: Array) -> Indices:
        return count_departures(self._data.values, columns, usual)

    def check_missing(self) -> None:
        if not self._checked:
            complete_rows(self._data, self._options.omit_missing)

    def judge(self, rule: Rule, learnt: Tally, *, per_row: bool) -> Tally:
        X = self._data.values
        if len(self._sampled) == len(X):
            return learnt
        rest = rule.judge(X, self._context, per_row=per_row, sums=True, skipped=self._sampled)
        if per_row:
            rest.codes[self._sampled], rest.scores[self._sampled] = learnt.codes, learnt.scores
        return replace(rest, counts=rest.counts + learnt.counts, sums=rest.sums + learnt.sums)

    def spare(self, rule: Rule, learnt: Tally, tally: Tally, budget: int) -> Tally:
        if len(tally.codes) == 0:
            tally = self.judge(rule, learnt, per_row=True)
        return rule.spare(self._data.values, tally, budget, self._context)

    def per_row(self, rule: Rule, tally: Tally) -> tuple[Any, Any]:
        return tally.codes, tally.scores

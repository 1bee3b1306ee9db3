"""The adaptive method's steps on a Dask array, as plain graphs that any scheduler can run.

Every task is a pure function of a block and the rule, so a lost one can be run again. Sums are
taken about the rule's centre, which is near the mean, so merging them is plain addition.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from itertools import accumulate
from typing import Any

import dask.array
import numpy as np
from dask.base import compute
from dask.delayed import delayed

from ._backend import core
from ._data import Data, complete_rows, readable, unmasked
from ._options import Options
from ._rule import Rule, Tally
from ._tables import Sample, count_departures, sample_size, stratified
from ._types import Array, Floats, Indices

# Results merged by one task. A tree keeps few d x d matrices alive at a time.
_FAN_IN = 8
_VERDICT = np.dtype([("code", np.uint8), ("score", np.float64)])


def with_whole_rows(X: Any) -> Any:
    """`X` with known chunk sizes, and each row within one block."""
    if any(np.isnan(size) for size in X.shape):
        X = X[:].copy().compute_chunk_sizes()  # it works in place, and X is the caller's
    return X.rechunk({0: "auto", 1: -1}) if X.ndim == 2 and X.numblocks[1] > 1 else X


def as_lazy(values: Array, like: Any) -> Any:
    return dask.array.from_array(values, chunks=(like.chunks[0],))  # type: ignore[no-untyped-call]


class DaskTable:
    keeps_learnt_verdicts = False

    def __init__(self, data: Data, options: Options) -> None:
        self._data, self._options = data, options
        X: Any = data.values
        every = zip(
            X.to_delayed()[:, 0], accumulate(X.chunks[0], initial=0), X.chunks[0], strict=False
        )
        self._blocks = [(block, start, size) for block, start, size in every if size > 0]
        self._quotas: dict[int, int] = {}  # by a block's first row, once a budget binds
        self._complete: tuple[int, ...] | None = None

    def sample(self, *, complete_only: bool) -> Sample:
        if complete_only:
            self.check_missing()
        sizes = self._complete or [size for _, _, size in self._blocks]
        edges = np.cumsum([0, *sizes])
        population = int(edges[-1])
        size = sample_size(population, self._data.values.shape[1])
        chosen = stratified(population, size, self._options)
        parts = np.split(chosen, np.searchsorted(chosen, edges[1:-1]))
        tasks = [
            delayed(_take)(block, rows - edge, complete_only)
            for (block, _, _), rows, edge in zip(self._blocks, parts, edges, strict=False)
            if len(rows)
        ]
        values = np.concatenate(_compute(tasks)) if tasks else np.zeros((0, 1))
        return Sample(values, np.arange(len(values)), population)

    def narrow_sample(self, used: Indices) -> None:
        """The sampled rows are judged with the rest: they are too many for any to be favoured."""

    def count_departures(self, columns: Indices, usual: Array) -> Indices:
        count = delayed(count_departures)
        tasks = [count(delayed(unmasked)(block), columns, usual) for block, _, _ in self._blocks]
        counts: Indices = np.sum(_compute(tasks), axis=0)
        return counts

    def check_missing(self) -> None:
        if self._complete is None:
            self._complete = _compute([delayed(_count_complete)(b) for b, _, _ in self._blocks])
        omit = self._options.omit_missing
        for (block, start, size), count in zip(self._blocks, self._complete, strict=True):
            if count < 0 or (count < size and not omit):
                part = Data(
                    unmasked(block.compute()), f"X[{start}:{start + size}]", first_row=start
                )
                complete_rows(part, omit)

    def judge(self, rule: Rule, learnt: Tally, *, per_row: bool) -> Tally:
        tasks = self._map(_totals, rule)
        while len(tasks) > 1:
            tasks = [delayed(_merge)(tasks[i : i + _FAN_IN]) for i in range(0, len(tasks), _FAN_IN)]
        total: Tally = _compute(tasks)[0]
        return total

    def spare(self, rule: Rule, learnt: Tally, tally: Tally, budget: int) -> Tally:
        scores = _compute(self._map(_rejected_scores, rule))
        owners = np.repeat(np.arange(len(scores)), [len(part) for part in scores])
        worst = np.argsort(-np.concatenate(scores), kind="stable")[:budget]
        quotas = np.bincount(owners[worst], minlength=len(scores)).tolist()
        self._quotas = {start: q for (_, start, _), q in zip(self._blocks, quotas, strict=True)}
        return self.judge(rule, learnt, per_row=False)

    def per_row(self, rule: Rule, tally: Tally) -> tuple[Any, Any]:
        lazy: Any = dask.array
        parts = zip(self._map(_verdicts, rule), self._blocks, strict=True)
        verdicts = lazy.concatenate(
            [lazy.from_delayed(task, (size,), _VERDICT) for task, (_, _, size) in parts]
        )
        return verdicts["code"], verdicts["score"]

    def _map(self, function: Callable[[Array, Rule, int | None], Any], rule: Rule) -> list[Any]:
        shared = delayed(rule, traverse=False)  # one copy in the graph
        return [
            delayed(function)(block, shared, self._quotas.get(start))
            for block, start, _ in self._blocks
        ]


def _compute(tasks: list[Any]) -> tuple[Any, ...]:
    return tuple(compute(*tasks))  # type: ignore[no-untyped-call]


def _take(block: Array, rows: Indices, complete_only: bool) -> Array:
    block = unmasked(block)
    if complete_only:
        rows = np.flatnonzero(np.isfinite(block).all(axis=1))[rows]
    return readable(block[rows])


def _count_complete(block: Array) -> int:
    """Or -1 if the block holds an infinity."""
    block = unmasked(block)
    return -1 if np.isinf(block).any() else int(np.isfinite(block).all(axis=1).sum())


def _judge(block: Array, rule: Rule, quota: int | None, *, sums: bool) -> Tally:
    block, context = unmasked(block), core.Context(1, None)  # the scheduler supplies the threads
    tally = rule.judge(block, context, sums=sums or quota is not None)
    return tally if quota is None else rule.spare(block, tally, quota, context)


def _totals(block: Array, rule: Rule, quota: int | None) -> Tally:
    tally = _judge(block, rule, quota, sums=True)
    return replace(tally, codes=tally.codes[:0].copy(), scores=tally.scores[:0].copy())


def _merge(tallies: list[Tally]) -> Tally:
    total = tallies[0]
    for tally in tallies[1:]:
        total = replace(total, counts=total.counts + tally.counts, sums=total.sums + tally.sums)
    return total


def _rejected_scores(block: Array, rule: Rule, quota: int | None) -> Floats:
    tally = _judge(block, rule, quota, sums=False)
    scores: Floats = tally.scores[tally.is_rejected()]
    return scores


def _verdicts(block: Array, rule: Rule, quota: int | None) -> Array:
    tally = _judge(block, rule, quota, sums=False)
    verdicts = np.empty(len(block), _VERDICT)
    verdicts["code"], verdicts["score"] = tally.codes, tally.scores
    return verdicts

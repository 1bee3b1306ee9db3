"""A Dask array as a Source, worked on by plain graphs that any scheduler can run.

Every task is a pure function of a block, so a lost one can be run again.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, fields
from functools import cached_property, reduce
from itertools import accumulate
from typing import Any

import numpy as np
from dask.base import compute
from dask.delayed import delayed

from .._base.types import Array, Flags, Floats, Indices
from .._native.backend import core
from .blocks import readable, unmasked
from .options import Options
from .source import Block, Sample, Source, T, check_shape, stratified

# Results added by one task. A tree keeps few d x d matrices alive at a time.
_FAN_IN = 8


@dataclass(frozen=True)
class LazySource(Source):
    @classmethod
    def of(cls, X: Any, name: str) -> LazySource:
        """With known chunk sizes, and each row within one block."""
        if any(np.isnan(size) for size in X.shape):
            X = X[:].copy().compute_chunk_sizes()  # it works in place, and X is the caller's
        check_shape(X.shape, name, X)
        return cls(X.rechunk({0: "auto", 1: -1}) if X.numblocks[1] > 1 else X, name)

    @cached_property
    def _blocks(self) -> list[tuple[Any, int, int]]:
        """Each with its first row and its size."""
        X: Any = self.values
        starts = accumulate(X.chunks[0], initial=0)
        every = zip(X.to_delayed()[:, 0], starts, X.chunks[0], strict=False)
        return [(block, start, size) for block, start, size in every if size > 0]

    @cached_property
    def _complete(self) -> list[int]:
        return _compute(self._tasks(_count_complete, ()))

    def _tasks(self, function: Callable[..., Any], shared: tuple[Any, ...]) -> list[Any]:
        once = delayed(_Call(function, shared), traverse=False)  # one copy in the graph
        return [delayed(_Call.on)(once, block, start) for block, start, _ in self._blocks]

    @property
    def is_lazy(self) -> bool:
        return True

    def load(self) -> Source:
        return self._loaded

    @cached_property
    def _loaded(self) -> Source:
        X: Any = self.values
        return Source(**{**self._fields(), "values": unmasked(X.compute())})

    def _fields(self) -> dict[str, Any]:
        return {field.name: getattr(self, field.name) for field in fields(self)}

    def only(self, is_chosen: Flags) -> Source:
        """With the same blocks, so that outputs can be spread back over them."""
        X: Any = self.values
        masks = np.split(is_chosen, np.cumsum(X.chunks[0][:-1], dtype=np.int64))
        chunks = (tuple(int(mask.sum()) for mask in masks), X.chunks[1])
        chosen = X.map_blocks(_chosen, masks, chunks=chunks, meta=X._meta)
        return self.part(np.flatnonzero(is_chosen), chosen)

    def rows(self, numbers: Indices) -> Floats:
        X: Any = self.values
        return unmasked(X[numbers].compute()).astype(float)

    def each(self, function: Callable[..., T], context: core.Context, *shared: Any) -> list[T]:
        return _compute(self._tasks(function, shared))

    def total(
        self,
        function: Callable[..., T],
        add: Callable[[T, T], T],
        context: core.Context,
        *shared: Any,
    ) -> T:
        tasks = self._tasks(function, shared)
        while len(tasks) > 1:
            groups = [tasks[i : i + _FAN_IN] for i in range(0, len(tasks), _FAN_IN)]
            tasks = [delayed(reduce)(add, group) for group in groups]
        result: T = _compute(tasks)[0]
        return result

    def by_row(
        self, function: Callable[..., Array], like: Array, context: core.Context, *shared: Any
    ) -> Any:
        # Within the array's own graph, so that one compute gives both in the same order.
        X: Any = self.values
        starts = [*accumulate(X.chunks[0], initial=0)]
        once = delayed(_Call(function, shared), traverse=False)
        return X.map_blocks(
            _by_row, once, starts, like, meta=like, drop_axis=[1] * (like.ndim == 1),
            chunks=(X.chunks[0], *like.shape[1:]),
        )  # fmt: skip

    def sample(self, options: Options, *, complete_only: bool) -> Sample:
        if complete_only:
            self.check_missing(options.allows_missing)
        edges = np.cumsum(
            [0, *(self._complete if complete_only else (b[2] for b in self._blocks))],
            dtype=np.int64,
        )
        chosen = stratified(int(edges[-1]), self.values.shape[1], options)
        parts = np.split(chosen, np.searchsorted(chosen, edges[1:-1]))
        taken = _compute(
            [
                delayed(_take)(block, start, rows - edge, complete_only)
                for (block, start, _), rows, edge in zip(self._blocks, parts, edges, strict=False)
                if len(rows)
            ]
        )
        values, places = map(
            np.concatenate, zip(*taken or [(np.zeros((0, 1)), chosen)], strict=True)
        )
        return Sample(values, np.arange(len(values)), places, int(edges[-1]))

    def check_missing(self, allowed: bool) -> None:
        numbers = range(len(self.values)) if self.row_numbers is None else self.row_numbers
        for (block, start, size), count in zip(self._blocks, self._complete, strict=True):
            if count < 0 or (count < size and not allowed):
                name = f"{self.name}[{start}:{start + size}]"
                part = Source(
                    unmasked(block.compute()),
                    name,
                    self.columns,
                    row_numbers=numbers[start : start + size],
                )
                part.check_missing(allowed)


class _Call:
    def __init__(self, function: Callable[..., Any], shared: tuple[Any, ...]) -> None:
        self._function, self._shared = function, shared

    def on(self, values: Array, start: int) -> Any:
        context = core.Context(1, None)  # the scheduler supplies the threads
        return self._function(Block(unmasked(values), start, context), *self._shared)


def _chosen(values: Array, masks: list[Flags], block_id: Any = None) -> Array:
    chosen: Array = values[masks[block_id[0]]]
    return chosen


def _by_row(
    values: Array, call: _Call, starts: list[int], like: Array, block_id: Any = None
) -> Any:
    return call.on(values, starts[block_id[0]]) if len(values) else like


def _compute(tasks: list[Any]) -> list[Any]:
    return list(compute(*tasks))  # type: ignore[no-untyped-call]


def _take(block: Array, start: int, rows: Indices, complete_only: bool) -> tuple[Array, Indices]:
    block = unmasked(block)
    if complete_only:
        complete = np.flatnonzero(np.isfinite(block).all(axis=1))
        rows = complete[rows[rows < len(complete)]]  # they were counted in another compute
    return readable(block[rows]), start + rows


def _count_complete(block: Block) -> int:
    """Or -1 if the block holds an infinity."""
    return -1 if np.isinf(block.values).any() else int(np.isfinite(block.values).all(axis=1).sum())

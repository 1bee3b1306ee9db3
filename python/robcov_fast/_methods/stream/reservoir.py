"""A sample of the rows so far, which favours the recent ones as their weights do."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from ..._base.types import Array, Flags, Floats


class Held(NamedTuple):
    """Rows, in order of arrival."""

    rows: Array
    times: Array  # the number of rows that came before each
    keys: Floats
    weights: Floats  # the caller's
    admitted: Flags  # whether it counts in its segment's moments

    def take(self, which: Any) -> Held:
        return Held(*(field[which] for field in self))

    def then(self, later: Held) -> Held:
        return Held(*map(np.concatenate, zip(self, later, strict=True)))


@dataclass(frozen=True)
class Reservoir:
    """It holds the rows with the highest keys: a log weight plus a Gumbel draw."""

    size: int
    held: Held
    waiting: Held  # so that a batch does not cost a copy of all
    threshold: float = -np.inf  # the highest key that was left out

    @classmethod
    def empty(cls, size: int, columns: int) -> Reservoir:
        none = np.zeros(0)
        held = Held(np.zeros((0, columns)), none.astype(np.int64), none, none, none.astype(bool))
        return cls(size, held, held)

    def offered(self, batch: Held, is_complete: Flags) -> Reservoir:
        keys = np.where(is_complete, batch.keys, -np.inf)
        threshold = max(self.threshold, _highest_left_out(keys, self.size))
        waiting = self.waiting.then(batch.take(np.flatnonzero(keys > threshold)))
        grown = replace(self, waiting=waiting, threshold=threshold)
        return grown.compacted() if 8 * len(waiting.keys) > self.size else grown

    def compacted(self) -> Reservoir:
        if len(self.waiting.keys) == 0:
            return self
        every = self.held.then(self.waiting)
        threshold = max(self.threshold, _highest_left_out(every.keys, self.size))
        held = every.take(np.flatnonzero(every.keys > threshold))
        return Reservoir(self.size, held, held.take(np.arange(0)), threshold)

    @property
    def is_whole(self) -> bool:
        """Whether no row has been left out."""
        return self.threshold == -np.inf

    def chances(self, decay: float) -> Floats:
        """For each held row, that of being held."""
        chances: Floats = -np.expm1(-np.exp((self.held.times * decay - self.threshold).clip(max=9)))
        return chances


def keys_of(times: Array, decay: float, seed: int) -> Floats:
    """For consecutive rows. A row's draw depends on its time alone, and not on the batches."""
    uniform = np.random.Generator(np.random.PCG64(seed).advance(int(times[0]))).random(len(times))
    keys: Floats = times * decay - np.log(-np.log(uniform.clip(1e-300)))
    return keys


def _highest_left_out(keys: Floats, size: int) -> float:
    return float(np.partition(keys, -size - 1)[-size - 1]) if len(keys) > size else -np.inf

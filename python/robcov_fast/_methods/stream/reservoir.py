"""A sample of the rows so far, which favours the recent ones as their weights do."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from ..._base.types import Array, Codes, Flags, Floats
from ..._input.source import Source
from ..._rules.verdicts import ABSENT, KEPT, MISSING


class Held(NamedTuple):
    """Rows, in order of arrival."""

    rows: Array
    times: Array  # the number of rows that came before each; negative for those of a `fit`
    keys: Floats
    log_weights: Floats  # the caller's weight, grown with time as earlier ones fade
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

    @classmethod
    def of_fitted(
        cls, source: Source, codes: Codes, size: int, rng: np.random.Generator
    ) -> Reservoir:
        """As if the rows that a fit judged had been offered, without drawing a key for each."""
        judged = np.flatnonzero((codes != MISSING) & (codes != ABSENT))
        keys, times, threshold = highest_keys(len(judged), size, rng)
        rows = judged[times]
        logs = np.zeros(len(rows)) if source.weights is None else np.log(source.weights[rows])
        held = Held(
            source.values[rows].astype(float, copy=False), times, keys, logs, codes[rows] == KEPT
        )
        return cls(size, held, held.take(np.arange(0)), threshold)

    def offered(self, batch: Held, is_usable: Flags) -> Reservoir:
        keys = np.where(is_usable, batch.keys, -np.inf)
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

    def chances(self, times: Array, decay: float) -> Floats:
        """Those of being held, for rows that came at these times."""
        chances: Floats = -np.expm1(-np.exp((times * decay - self.threshold).clip(max=9)))
        return chances

    def log_weights(self, decay: float) -> Floats:
        """Horvitz and Thompson's, by which the held rows stand for all."""
        return self.held.log_weights - np.log(self.chances(self.held.times, decay))


def keys_of(times: Array, decay: float, seed: int) -> Floats:
    """A row's draw depends on its time alone, and not on the batches."""
    first, last = (int(times[0]), int(times[-1])) if len(times) else (0, 0)
    uniform = np.random.Generator(np.random.PCG64(seed).advance(first)).random(last - first + 1)
    keys: Floats = times * decay - np.log(-np.log(uniform[times - first].clip(1e-300)))
    return keys


def highest_keys(rows: int, size: int, rng: np.random.Generator) -> tuple[Floats, Array, float]:
    """Of so many rows before time 0: the `size` highest keys, their times, and the next key.

    A Gumbel draw is minus the log of an exponential one, and Renyi's sums give the least of those.
    """
    count = min(rows, size + 1)
    keys = -np.log(np.cumsum(rng.exponential(size=count) / (rows - np.arange(count))))
    times = np.sort(rng.choice(rows, min(rows, size), replace=False)) - rows
    return rng.permutation(keys[:size]), times, float(keys[size]) if rows > size else -np.inf


def _highest_left_out(keys: Floats, size: int) -> float:
    return float(np.partition(keys, -size - 1)[-size - 1]) if len(keys) > size else -np.inf

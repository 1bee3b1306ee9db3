"""Runs a fit on each of many parts, and gathers their warnings."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import Any, TypeVar

from .._base.messages import Message
from .._base.warnings import holding, warn_within
from .._input.options import Options
from .._input.source import Source

T = TypeVar("T")

# A larger part keeps every thread busy by itself, and can be interrupted sooner that way.
_MOST_SHARED_VALUES = 200_000


class Parts:
    def __init__(self, options: Options, count: int, noun: str) -> None:
        # One seed for all, so that no answer depends on which part comes first.
        self.options = replace(options, random_state=options.whole_seed(), progress=False)
        self._count, self._noun = count, noun
        self._warnings: dict[str, list[Any]] = {}  # by kind: how often, first where, and what

    def run(
        self, function: Callable[[Source, Options], T], sources: Sequence[Source]
    ) -> Iterator[T | ValueError]:
        """The answers in order, with the error in place of each that fails."""
        threads = self.options.n_threads
        is_shared = len(sources) >= threads > 1
        is_shared = is_shared and all(s.values.size <= _MOST_SHARED_VALUES for s in sources)

        def one(source: Source) -> tuple[T | ValueError, dict[str, Message]]:
            own = replace(self.options, n_threads=1 if is_shared else threads)
            with holding() as held:
                try:
                    return function(source, own), held
                except ValueError as error:
                    return error, {}

        from concurrent.futures import ThreadPoolExecutor  # slow to import

        pool = ThreadPoolExecutor(threads)
        try:
            answers = pool.map(one, sources) if is_shared else map(one, sources)
            for source, (answer, held) in zip(sources, answers, strict=True):
                for kind, message in held.items():
                    self._warnings.setdefault(kind, [0, source.name, message])[0] += 1
                yield answer
        finally:
            pool.shutdown(cancel_futures=True)

    def warn(self) -> None:
        for times, name, message in self._warnings.values():
            where = f"In {times:,} of {self._count:,} {self._noun}, first in {name}"
            warn_within(f"{where}: ", message)

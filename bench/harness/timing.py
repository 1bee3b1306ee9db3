"""The one way in which the benchmarks time a call."""

from __future__ import annotations

import time
from collections.abc import Callable

# Idle BLAS threads spin for a while, and would slow whatever runs next.
_SETTLE_SECONDS = 0.3


def best_time(call: Callable[[], object], budget: float = 1.0) -> float:
    """The fastest of as many runs as start within `budget` seconds."""
    time.sleep(_SETTLE_SECONDS)
    times: list[float] = []
    while sum(times) < budget:
        start = time.perf_counter()
        call()
        times.append(time.perf_counter() - start)
    return min(times)

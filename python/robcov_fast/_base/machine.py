"""The CPUs and memory at hand, and the refusal of sizes that cannot fit."""

from __future__ import annotations

import contextlib
import functools
import math
import os
from pathlib import Path

# d x d float64 matrices alive at the peak of a fit, beside one for each thread.
_SQUARE_MATRICES = 14
_CGROUP_LIMITS = ("/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes")


def default_threads() -> int:
    """The CPUs that this process may use, capped by OMP_NUM_THREADS."""
    affinity = getattr(os, "sched_getaffinity", None)
    cpus = len(affinity(0)) if affinity else os.cpu_count() or 1
    limit = os.environ.get("OMP_NUM_THREADS", "").split(",")[0].strip()
    return min(cpus, int(limit)) if limit.isdecimal() and int(limit) > 0 else cpus


@functools.cache
def memory_limit() -> float:
    """Bytes of physical memory, or the container's limit if that is lower."""
    limits = [math.inf]
    with contextlib.suppress(AttributeError, ValueError, OSError):
        limits.append(os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES"))
    for path in _CGROUP_LIMITS:
        with contextlib.suppress(ValueError, OSError):
            limits.append(int(Path(path).read_text()))
    return min(limit for limit in limits if limit > 0)


def check_width(columns: int, threads: int) -> None:
    per_entry = 8 * (_SQUARE_MATRICES + threads)
    if per_entry * columns**2 > memory_limit():
        raise MemoryError(
            f"X has {columns:,} columns, and the d x d matrices of a fit would need "
            f"{per_entry * columns**2 / 1e9:,.0f} GB of memory. This machine's "
            f"{memory_limit() / 1e9:,.0f} GB allow {math.isqrt(int(memory_limit() / per_entry)):,} "
            "columns. Reduce the dimension first, or transpose X if its rows are the variables."
        )


def check_loadable(size: int) -> None:
    """For a lazy array of `size` bytes. The exact method needs about as much again."""
    if 2 * size > memory_limit():
        raise MemoryError(
            f"The exact method holds all of X in memory, and its {size / 1e9:,.0f} GB do not fit. "
            'Use method="adaptive", which streams it.'
        )

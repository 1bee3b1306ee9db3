"""The CPUs and memory at hand, and the refusal of sizes that cannot fit."""

from __future__ import annotations

import contextlib
import functools
import math
import os
import sys
from pathlib import Path

from .messages import Message

# d x d float64 matrices alive at the peak of a fit, beside one for each thread.
_SQUARE_MATRICES = 14


def _control_groups(controller: str) -> list[Path]:
    """The folders of this process's control group and those above it, whose limits all hold."""
    root, folders = Path("/sys/fs/cgroup"), []
    for line in [*_read(Path("/proc/self/cgroup")).splitlines(), "0::/", f"1:{controller}:/"]:
        _, controllers, path = [*line.split(":", 2), "", ""][:3]
        if not controllers or controller in controllers.split(","):
            parts = path.strip("/").split("/")
            folders += [root.joinpath(controllers, *parts[:k]) for k in range(len(parts) + 1)]
    return list(dict.fromkeys(folders))


def _read(path: Path) -> str:
    try:
        return path.read_text().strip()
    except (OSError, ValueError):
        return ""


@functools.cache
def _cpu_quota() -> float:
    quotas = [math.inf]
    for folder in _control_groups("cpu"):
        old = [_read(folder / f"cpu.cfs_{name}_us") for name in ("quota", "period")]
        for pair in (_read(folder / "cpu.max").split(), old):
            if len(pair) == 2 and all(text.isdecimal() and int(text) for text in pair):
                quotas.append(math.ceil(int(pair[0]) / int(pair[1])))
    return min(quotas)


def default_threads() -> int:
    """The CPUs that this process may use, capped by its quota and by OMP_NUM_THREADS."""
    affinity = getattr(os, "sched_getaffinity", None)
    cpus = int(min(len(affinity(0)) if affinity else os.cpu_count() or 1, _cpu_quota()))
    limit = os.environ.get("OMP_NUM_THREADS", "").split(",")[0].strip()
    return min(cpus, int(limit)) if limit.isdecimal() and int(limit) > 0 else cpus


@functools.cache
def memory_limit() -> float:
    """Bytes of physical memory, or the container's limit if that is lower."""
    limits = [math.inf]
    with contextlib.suppress(AttributeError, ValueError, OSError):
        limits.append(os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES"))
    if sys.platform == "win32":
        limits.append(_windows_memory())
    for folder in _control_groups("memory"):
        texts = (_read(folder / name) for name in ("memory.max", "memory.limit_in_bytes"))
        limits += [int(text) for text in texts if text.isdecimal()]
    return min(limit for limit in limits if limit > 0)


if sys.platform == "win32":

    def _windows_memory() -> int:
        import ctypes

        kilobytes = ctypes.c_ulonglong(0)
        ctypes.windll.kernel32.GetPhysicallyInstalledSystemMemory(ctypes.byref(kilobytes))
        return 1024 * kilobytes.value


def check_width(columns: int, threads: int) -> None:
    per_entry = 8 * (_SQUARE_MATRICES + threads)
    if per_entry * columns**2 > memory_limit():
        raise MemoryError(
            Message(
                "too wide",
                "`X` has {width:,} columns, and the d x d matrices of a fit would need "
                "{need:,.0f} GB of memory. This machine's {have:,.0f} GB allow {most:,} columns. "
                "Reduce the dimension first, or transpose `X` if its rows are the variables.",
                width=columns,
                need=per_entry * columns**2 / 1000000000.0,
                have=memory_limit() / 1000000000.0,
                most=math.isqrt(int(memory_limit() / per_entry)),
            )
        )


def check_classes(classes: int, columns: int) -> None:
    """For a covariance and a whitener of each."""
    size = 8 * (2 * classes + _SQUARE_MATRICES) * columns**2
    if size > memory_limit() / 2:  # the rows, and whatever else runs, need room too
        raise MemoryError(
            f"A covariance for each of {classes:,} classes in {columns:,} columns would need "
            f"{size / 1e9:,.0f} GB of this machine's {memory_limit() / 1e9:,.0f} GB of memory. "
            "Pass quadratic=False, or reduce the dimension first."
        )


def check_loadable(size: int) -> None:
    """For a lazy array of `size` bytes. The exact method needs about as much again."""
    if 2 * size > memory_limit():
        raise MemoryError(
            Message(
                "too long for exact",
                "The exact method holds all of `X` in memory, and its {size:,.0f} GB do not fit. "
                'Use `method="adaptive"`, which streams it.',
                size=size / 1000000000.0,
            )
        )

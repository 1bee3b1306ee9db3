"""A process's memory, as Linux reports it."""

from __future__ import annotations

from pathlib import Path


def memory_of(field: str, pid: int | str = "self") -> int:
    """Bytes in a field of /proc/PID/status, or 0 if the process has ended."""
    lines = Path(f"/proc/{pid}/status").read_text().splitlines()
    return sum(1024 * int(line.split()[1]) for line in lines if line.startswith(f"{field}:"))


def reset_peak() -> int:
    """Gives the resident memory, from which VmHWM now starts."""
    Path("/proc/self/clear_refs").write_text("5")
    return memory_of("VmRSS")

"""The whole command on a CSV file, beside a script that only reads it with pandas."""

from __future__ import annotations

import io
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from harness.report import figure, table
from harness.status import memory_of

_ROWS, _COLUMNS = 500_000, 20


def _run(*arguments: str) -> tuple[float, float]:
    """Seconds, and the peak resident bytes."""
    start, peak = time.perf_counter(), 0
    with subprocess.Popen([sys.executable, *arguments], stdout=subprocess.PIPE) as process:
        while process.poll() is None:
            peak = memory_of("VmHWM", process.pid) or peak
            time.sleep(0.005)
    if process.returncode:
        raise RuntimeError(f"{arguments} failed")
    return time.perf_counter() - start, peak


def files() -> str:
    body = io.BytesIO()
    np.savetxt(body, np.random.default_rng(0).standard_normal((_ROWS, _COLUMNS)), "%.6g", ",")

    def rows(path: Path) -> Iterator[list[str]]:
        idle = _run("-m", "robcov_fast", "--version")[1]
        for copies, runs in [(1, 3), (10, 1)]:
            with path.open("wb") as file:
                file.write(",".join(f"x{j}" for j in range(_COLUMNS)).encode() + b"\n")
                file.writelines([body.getvalue()] * copies)
            ours, peak = min(_run("-m", "robcov_fast", "fit", str(path)) for _ in range(runs))
            peer = min(
                _run("-c", f"import pandas; pandas.read_csv({str(path)!r})") for _ in range(runs)
            )
            memory = (peak - idle) / (8 * copies * _ROWS * _COLUMNS)
            yield [f"{copies * _ROWS:,} x {_COLUMNS}", *map(figure, (ours, ours / peer[0], memory))]

    with tempfile.TemporaryDirectory() as folder:
        header = [
            "size",
            "seconds",
            "over `pandas.read_csv`",
            "peak memory, over the float64 array",
        ]
        return table(header, rows(Path(folder, "rows.csv")))

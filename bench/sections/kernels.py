"""The C++ microbenchmarks, and the core's products beside OpenBLAS's on the same shapes."""

from __future__ import annotations

import json
import subprocess
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import numpy as np
from scipy.linalg import blas
from threadpoolctl import threadpool_limits

import robcov_fast
from harness.report import DOCS, figure, table
from harness.timing import best_time

BUILD = DOCS.parent / "build" / "micro"
_ROWS, _WIDTHS, _THREADS, _ROUNDS = 10_000, (100, 500, 1000), (1, 2), 3
_KERNELS = ("dsyrk", "dtrmm", "strmm", "sgemm")


def _program() -> Path:
    level = robcov_fast.build_info()["level"]
    options = ["-DROBCOV_PYTHON=OFF", "-DROBCOV_BENCHMARKS=ON", f"-DROBCOV_LEVELS={level}"]
    subprocess.run(["cmake", "-S", DOCS.parent, "-B", BUILD, *options], check=True)
    subprocess.run(["cmake", "--build", BUILD, "--parallel"], check=True)
    return BUILD / f"micro_{level}"


def _micro(program: Path, pattern: str) -> list[dict[str, Any]]:
    flags = [f"--benchmark_filter={pattern}", "--benchmark_format=json", "--benchmark_min_time=0.3"]
    return json.loads(subprocess.check_output([program, *flags]))["benchmarks"]


def steps() -> str:
    def rows() -> Iterator[list[str]]:
        for run in _micro(_program(), f"-({'|'.join(_KERNELS)})"):
            words = run["name"].split("/")
            name = ", ".join(word for word in words if not word.isdecimal())
            size = " x ".join(f"{int(word):,}" for word in words if word.isdecimal())
            rate = figure(run["GFLOP"]) if "GFLOP" in run else ""
            yield [name, size, figure(run["real_time"]), rate]

    return table(["step", "size", "milliseconds", "GFLOP/s"], rows())


def _openblas(kernel: str, d: int) -> tuple[Callable[[], object], float]:
    """A call that copies nothing, and its operations in units of n d^2."""
    rng, dtype = np.random.default_rng(0), np.float32 if kernel[0] == "s" else np.float64
    rows, square = rng.standard_normal((_ROWS, d), dtype), np.eye(d, dtype=dtype, order="F")
    if kernel == "dsyrk":
        return lambda: rows.T @ rows, 1
    if kernel == "sgemm":
        out = np.empty_like(rows)
        return lambda: np.matmul(rows, square, out=out), 2
    return lambda: getattr(blas, kernel)(1, square, rows.T, lower=1, overwrite_b=1), 1


def kernels() -> str:
    program = _program()

    def cell(kernel: str, d: int, threads: int) -> str:
        call, work = _openblas(kernel, d)
        ours = theirs = 0.0
        for _ in range(_ROUNDS):  # in turns, so that both see the machine's quiet moments
            with threadpool_limits(threads):
                repeats = max(int(0.15 / best_time(call, 0.01)), 1)
                seconds = best_time(lambda: [call() for _ in range(repeats)], 0.3) / repeats  # noqa: B023
            theirs = max(theirs, work * _ROWS * d * d / seconds / 1e9)
            ours = max(ours, _micro(program, f"{kernel}/{_ROWS}/{d}/{threads}/")[0]["GFLOP"])
        return f"{ours:.0f} ({ours / theirs:.0%})"

    rows = (
        [kernel, str(threads), *(cell(kernel, d, threads) for d in _WIDTHS)]
        for kernel in _KERNELS
        for threads in _THREADS
    )
    return table(["kernel", "threads", *(f"d = {d:,}" for d in _WIDTHS)], rows)

"""Peak anonymous memory of a fit, beyond its input. Linux only."""

from __future__ import annotations

import contextlib
import io
import multiprocessing
import tempfile
import time
from collections.abc import Callable, Iterator
from multiprocessing.connection import Connection
from pathlib import Path

import numpy as np

import robcov_fast
from harness.report import figure, table
from harness.scenarios import draw
from harness.status import memory_of
from robcov_fast._cli import main as command_line

_BLOCK_ROWS, _COLUMNS = 100_000, 100


def _exact(path: Path) -> Callable[[], object]:
    X = np.load(path)
    return lambda: robcov_fast.estimate(X, 0.003, method="exact")


def _estimate(path: Path) -> Callable[[], object]:
    return lambda: robcov_fast.estimate(np.load(path, mmap_mode="r"))


def _command(path: Path) -> Callable[[], object]:
    return lambda: command_line(["fit", str(path)])


Prepare = Callable[[Path], Callable[[], object]]


def _child(prepare: Prepare, path: Path, pipe: Connection) -> None:
    call = prepare(path)
    pipe.send(memory_of("RssAnon"))
    start = time.perf_counter()
    with contextlib.redirect_stdout(io.StringIO()):
        call()
    pipe.send(time.perf_counter() - start)


def _measure(label: str, prepare: Prepare, path: Path) -> list[str]:
    """Polls a new process, whose allocator holds no freed pages for the fit to reuse."""
    ours, theirs = multiprocessing.Pipe()
    child = multiprocessing.get_context("spawn").Process(
        target=_child, args=(prepare, path, theirs)
    )
    child.start()
    theirs.close()
    peak = before = ours.recv()
    while not ours.poll(0.001):
        peak = max(peak, memory_of("RssAnon", child.pid))
    seconds = ours.recv()
    child.join()
    n, d = np.load(path, mmap_mode="r").shape
    sizes = [figure(size / 1e6) for size in (path.stat().st_size, peak - before)]
    return [label, f"{n:,} x {d:,}", *sizes, figure(seconds)]


def _write(path: Path, blocks: int) -> None:
    block = draw("shifted", _BLOCK_ROWS, _COLUMNS, 0.05).X
    out = np.lib.format.open_memmap(path, "w+", float, (blocks * _BLOCK_ROWS, _COLUMNS))
    for part in np.split(out, blocks):
        part[:] = block
    out.flush()


def memory() -> str:
    def rows(path: Path) -> Iterator[list[str]]:
        np.save(path, draw("hidden", 20_000, 500, 0.003, centered=True).X)
        yield _measure("exact `estimate`, in memory", _exact, path)
        for blocks in (5, 50):
            _write(path, blocks)
            yield _measure("`estimate`, memory map", _estimate, path)
        yield _measure("`robcov-fast fit`, .npy file", _command, path)

    with tempfile.TemporaryDirectory() as folder:
        header = ["call", "size", "input, MB", "peak extra, MB", "seconds"]
        return table(header, rows(Path(folder, "rows.npy")))

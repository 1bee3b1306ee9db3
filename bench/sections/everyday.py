"""Time and memory on real tables and on batches, at one and ten times the size. Linux only."""

from __future__ import annotations

import multiprocessing
import warnings
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from functools import partial

import numpy as np
from sklearn.covariance import LedoitWolf, MinCovDet
from sklearn.datasets import load_digits

import robcov_fast
from harness.report import figure, table
from harness.scenarios import Matrix
from harness.status import memory_of, reset_peak
from harness.timing import best_time
from sections.real import tables

# MinCovDet is timed on this many slices of a batch, and scaled up.
_SLICES_TRIED = 10


def _each(estimate: Callable[[Matrix], object], data: Matrix) -> object:
    return estimate(data) if data.ndim == 2 else [estimate(X) for X in data]


def _call(name: str, data: Matrix) -> object:
    if name == "robcov_fast":
        return robcov_fast.fit(data) if data.ndim == 2 else robcov_fast.estimate_many(data)
    peers = {"LedoitWolf": LedoitWolf(), "MinCovDet": MinCovDet(random_state=0)}
    return _each(peers[name].fit if name in peers else partial(np.cov, rowvar=False), data)


def _measure(name: str, data: Matrix) -> tuple[float, int]:
    """Seconds, and the growth of the resident peak. It runs in a new process."""
    warnings.simplefilter("ignore")
    part = data[:_SLICES_TRIED] if name == "MinCovDet" and data.ndim == 3 else data
    before = reset_peak()
    seconds = best_time(partial(_call, name, part), 0.7) * len(data) / len(part)
    return seconds, memory_of("VmHWM") - before


def _sets() -> Iterator[tuple[str, Matrix]]:
    rng = np.random.default_rng(0)
    real = tables() | {"digits": load_digits().data}
    for name in ("stock returns", "breast cancer", "digits"):
        X = real[name]
        yield name, X
        larger = np.tile(X, (10, 1))
        yield f"{name}, tenfold", larger * (1 + 0.01 * rng.standard_normal(larger.shape))
    yield "Gaussian, wide", rng.standard_normal((100, 2000))
    for count in (200, 2000):
        yield "Gaussian batch", rng.standard_normal((count, 250, 8))


def everyday() -> str:
    names = ["robcov_fast", "LedoitWolf", "MinCovDet"]
    context = multiprocessing.get_context("forkserver")
    context.set_forkserver_preload([__name__])

    def measure(name: str, data: Matrix) -> tuple[float, int]:
        with ProcessPoolExecutor(1, context) as pool:
            return pool.submit(_measure, name, data).result()

    def rows() -> Iterator[list[str]]:
        for title, data in _sets():
            plain, cells = measure("np.cov", data)[0], []
            for name in names:
                if name == "MinCovDet" and data.shape[-1] > data.shape[-2]:
                    cells.append("")
                    continue
                seconds, peak = measure(name, data)
                cells.append(f"{figure(seconds / plain)} ({peak / 1e6:.0f} MB)")
            yield [
                title,
                " x ".join(f"{size:,}" for size in data.shape),
                figure(1e3 * plain),
                *cells,
            ]

    return table(["data", "size", "`np.cov`, ms", *names], rows())

"""How each entry point's time and memory grow with the data, and what a second thread gains."""

from __future__ import annotations

import multiprocessing
import warnings
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from typing import Any

import numpy as np
from threadpoolctl import threadpool_limits

import robcov_fast as rf
from harness.report import figure, table
from harness.scenarios import Matrix, draw
from harness.status import memory_of, reset_peak
from harness.timing import best_time

# Rows, columns, and classes or groups.
USUAL, LONG, WIDE, MANY = (
    (20_000, 20, 100),
    (200_000, 20, 100),
    (20_000, 200, 100),
    (20_000, 20, 1000),
)

# From the rows, their labels and the options, to the call that is timed.
Entry = Callable[..., Callable[[], object]]


def _fit(**options: Any) -> Entry:
    return lambda X, _, **more: partial(rf.fit, X, **options, **more)


def _method(name: str) -> Entry:
    return lambda X, _, **options: partial(getattr(rf.fit(X, **options), name), X)


def _impute(X: Matrix, _: Any, **options: Any) -> Callable[[], object]:
    X[np.random.default_rng(1).random(X.shape) < 0.05] = np.nan
    return partial(rf.fit, X, nan_policy="impute", **options)


def _stream(X: Matrix, _: Any, **options: Any) -> Callable[[], object]:
    def feed() -> object:
        model = rf.RobustCovariance(**options)
        for batch in np.split(X, len(X) // 1000):
            model.partial_fit(batch)
        return model.covariance_

    return feed


def _many(X: Matrix, labels: Any, **options: Any) -> Callable[[], object]:
    return partial(rf.estimate_many, X.reshape(labels.max() + 1, -1, X.shape[1]), **options)


ENTRIES: dict[str, Entry] = {
    "`fit`": _fit(),
    "heavy, shrunk": _fit(bulk="heavy", shrinkage="nonlinear"),
    "exact": _fit(eps=0.01, method="exact"),
    "cellwise": _fit(method="cellwise"),
    "impute": _impute,
    "`summary`": _method("summary"),
    "`correlation_interval`": _method("correlation_interval"),
    "`p_value`": _method("p_value"),
    "`partial_fit`": _stream,
    "`RobustPCA`": lambda X, _, **o: partial(rf.RobustPCA(3, **o).fit, X),
    "`RobustRegression`": lambda X, _, **o: partial(
        rf.RobustRegression(**o).fit, X[:, 1:], X[:, 0]
    ),
}
LABELLED: dict[str, Entry] = {
    "`estimate_many`": _many,
    "`fit_groups`": lambda X, y, **o: partial(rf.fit_groups, X, y, **o),
    "`fit_classes`": lambda X, y, **o: partial(rf.fit_classes, X, y, **o),
    "LDA": lambda X, y, **o: partial(rf.RobustDiscriminant(**o).fit, X, y),
    "QDA": lambda X, y, **o: partial(rf.RobustDiscriminant(True, **o).fit, X, y),
}


def _measure(name: str, shape: tuple[int, int, int], threads: int = 1) -> tuple[float, int]:
    """Seconds, and the growth of the resident peak. It runs in a new process."""
    warnings.simplefilter("ignore")
    n, d, k = shape
    X, labels = draw("shifted", n, d, 0.01, centered=True).X, np.arange(n) % k
    call = (ENTRIES | LABELLED)[name](X, labels, n_threads=threads)
    with threadpool_limits(threads):
        before = reset_peak()
        return best_time(call, 0.5), memory_of("VmHWM") - before


def growth() -> str:
    context = multiprocessing.get_context("forkserver")
    context.set_forkserver_preload([__name__, "robcov_fast._front.sklearn"])

    def measure(*case: Any) -> tuple[float, int]:
        with ProcessPoolExecutor(1, context) as pool:
            return pool.submit(_measure, *case).result()

    def rows() -> Iterator[list[str]]:
        for name in ENTRIES | LABELLED:
            usual, peak = measure(name, USUAL)
            larger = [measure(name, shape) for shape in [LONG, WIDE, *[MANY] * (name in LABELLED)]]
            cells = [f"{figure(seconds / usual)} ({own / 1e6:.0f})" for seconds, own in larger]
            gains = [
                figure(larger[k][0] / measure(name, shape, 2)[0])
                for k, shape in enumerate([LONG, WIDE])
            ]
            yield [
                name,
                f"{figure(1000 * usual)} ({peak / 1e6:.0f})",
                *[*cells, ""][:3],
                ", ".join(gains),
            ]

    header = ["call", "ms", "10 times the rows", "10 times the columns", "10 times the classes"]
    return table([*header, "gain from 2 threads"], rows())

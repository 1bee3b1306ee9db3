"""Time and distortion of robcov_fast beside other estimators."""

from __future__ import annotations

import math
import sys
from collections.abc import Iterator
from functools import partial

import numpy as np
from matplotlib.figure import Figure

import robcov_fast
from harness import peers
from harness.report import DOCS, figure, table
from harness.scenarios import Sample, distortion, draw
from harness.timing import best_time

THREADS = int(robcov_fast.build_info()["threads"])
PEER_SECONDS, SCALING_SECONDS = 100, 20
ATTACKS = (None, "shifted", "point_mass", "hidden")
# Method, attack, rows, columns, share of bad rows.
COST_CASES = [
    ("exact", "hidden", 5_000, 100, 0.01),
    ("exact", "hidden", 20_000, 500, 0.003),
    ("adaptive", "shifted", 1_000, 10, 0.05),
    ("adaptive", "hidden", 5_000, 100, 0.05),
    ("adaptive", "hidden", 20_000, 500, 0.02),
    ("adaptive", "shifted", 40_000, 1_000, 0.02),
    ("adaptive", "shifted", 1_000_000, 20, 0.05),
    ("adaptive", "shifted", 10_000_000, 20, 0.05),
]


def cost() -> str:
    def rows() -> Iterator[list[str]]:
        for method, attack, n, d, eps in COST_CASES:
            is_exact = method == "exact"
            sample = draw(attack, n, d, eps, centered=is_exact)
            fit = partial(robcov_fast.estimate, sample.X, eps if is_exact else None, method=method)
            error = distortion(fit(), sample.oracle)
            seconds = best_time(fit, 3)
            ratio = seconds / best_time(partial(np.cov, sample.X, rowvar=False), 3)
            case = [method, f"{n:,} x {d:,}", f"{eps:.1%} {attack}"]
            yield [*case, figure(seconds), figure(ratio), f"{error:.2f}"]

    return table(["method", "size", "bad rows", "seconds", "x `np.cov`", "distortion"], rows())


def against_oracle() -> str:
    sys.path.append(str(DOCS.parent / "tests"))
    import oracle

    sample, eps = draw("hidden", 5_000, 100, 0.01, centered=True), 0.01
    chosen = robcov_fast.fit(sample.X, eps, method="exact").thresholds
    arguments = sample.X, eps, chosen["t_norm"], chosen["t_inner"]
    calls = {
        "`np.cov`": partial(np.cov, sample.X, rowvar=False),
        "robcov_fast, exact": partial(robcov_fast.estimate, *arguments),
        "literal NumPy (tests/oracle.py)": lambda: oracle.algorithm(*arguments)[0],
        "scikit-learn MinCovDet": partial(peers.estimator("scikit-learn MinCovDet"), sample.X),
    }

    def rows() -> Iterator[list[str]]:
        for name, call in calls.items():
            answers: dict[str, np.ndarray] = {}
            seconds = best_time(lambda: answers.update(last=call()))  # noqa: B023
            yield [name, figure(seconds), f"{distortion(answers['last'], sample.oracle):.2f}"]

    return table(["estimator", "seconds", "distortion"], rows())


def _best_threads(name: str, sample: Sample, limit: float) -> tuple[int, peers.Trial]:
    trials = {count: peers.run(name, sample.X, count, limit) for count in sorted({1, THREADS})}
    return min(trials.items(), key=lambda item: np.nan_to_num(item[1].seconds, nan=math.inf))


def _verdict(trial: peers.Trial, sample: Sample) -> str:
    if trial.covariance is None:
        return "too slow" if math.isinf(trial.seconds) else "fails"
    return f"{distortion(trial.covariance, sample.oracle):.2f}"


def against_peers() -> str:
    clean, *planted = (draw(attack, 5_000, 100, 0.05) for attack in ATTACKS)

    def rows() -> Iterator[list[str]]:
        unit = None
        for name, version in peers.installed().items():
            threads, first = _best_threads(name, clean, PEER_SECONDS)
            trials = [first, *(peers.run(name, s.X, threads, PEER_SECONDS) for s in planted)]
            seconds = float(np.nanmedian([trial.seconds for trial in trials]))
            unit = unit or seconds  # np.cov comes first
            speed = [str(threads), figure(seconds), figure(seconds / unit)]
            yield [f"{name} {version}", *speed, *map(_verdict, trials, [clean, *planted])]

    names = [f"`{attack}`" if attack else "clean" for attack in ATTACKS]
    return table(["estimator", "threads", "seconds", "x `np.cov`", *names], rows())


def scaling() -> str:
    sweeps = {
        "rows, at 20 columns": {n: (n, 20) for n in (10**3, 10**4, 10**5, 10**6)},
        "columns, at 20,000 rows": {d: (20_000, d) for d in (3, 10, 30, 100, 300, 1000)},
    }
    picture = Figure((10, 6.4), layout="constrained")
    panels = picture.subplots(2, 2, sharex="col", sharey="row", height_ratios=(2, 1)).T
    for (times, errors), (label, shapes) in zip(panels, sweeps.items(), strict=True):
        samples = {size: draw("point_mass", *shape, 0.05) for size, shape in shapes.items()}
        for name in peers.installed():
            points = list(_sweep(name, samples))
            print(name, label, np.round(points, 4).tolist(), flush=True)
            sizes, seconds, distortions = np.reshape(points, (-1, 3)).T
            width = 3 if name == "robcov_fast" else 1.2
            times.loglog(sizes, seconds, "o-", label=name, linewidth=width, markersize=4)
            errors.plot(sizes, distortions, "o-", linewidth=width, markersize=4)
        errors.set_xlabel(label)
        times.grid(alpha=0.3)
    panels[0, 0].set_ylabel("seconds")
    panels[0, 1].set_ylabel("distortion")
    picture.legend(*panels[0, 0].get_legend_handles_labels(), loc="outside upper center", ncols=4)
    picture.savefig(DOCS / "scaling.png", dpi=90)
    return "![Time and distortion against the number of rows and of columns](scaling.png)"


def _sweep(name: str, samples: dict[int, Sample]) -> Iterator[tuple[float, float, float]]:
    """Ends at the first size that is over the limit, or that is sure to be."""
    for size, sample in samples.items():
        trial = _best_threads(name, sample, SCALING_SECONDS)[1]
        if trial.covariance is None:
            return
        yield size, trial.seconds, distortion(trial.covariance, sample.oracle)
        if trial.seconds > SCALING_SECONDS / 3:
            return

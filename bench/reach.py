"""Draws docs/reach.png: each estimator's distortion, by attack, dimension and share of bad rows."""

from __future__ import annotations

import math
import multiprocessing
import os
import warnings
from itertools import product

import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import BoundaryNorm, ListedColormap
from matplotlib.figure import Figure

import robcov_fast
from harness import peers
from harness.report import DOCS, publish, table
from harness.scenarios import ATTACKS, DIFFUSE, TIGHT_AND_WIDE, Matrix, distortion, draw

SHAPES = [(1_000, 4), (1_000, 10), (2_000, 30), (5_000, 100), (10_000, 500)]
ALL_ATTACKS = [*ATTACKS, *DIFFUSE, *TIGHT_AND_WIDE]
RATES = [0.005, 0.02, 0.05, 0.1, 0.2, 0.3]
OURS = ["adaptive", "exact"]
PEERS = ["scikit-learn MinCovDet", "statsmodels cov_ogk"]
# One fit of either peer takes a quarter of a minute or more beyond this.
MOST_PEER_COLUMNS = 30
GOOD, POOR = 0.35, 1.0

Cell = tuple[str, str, tuple[int, int], float]


def measure(cell: Cell) -> float:
    """Infinite if the estimator fails, and NaN if it is not run."""
    name, attack, (n, d), eps = cell
    if name in PEERS and d > MOST_PEER_COLUMNS:
        return math.nan
    sample = draw(attack, n, d, eps, centered=name == "exact")
    warnings.simplefilter("ignore")
    try:
        if name in PEERS:
            covariance = peers.estimator(name)(sample.X)
        else:
            covariance = robcov_fast.estimate(
                sample.X, eps if name == "exact" else None, method=name
            )
    except (ValueError, np.linalg.LinAlgError):
        return math.inf
    return distortion(covariance, sample.oracle)


def paint(ax: Axes, errors: Matrix) -> None:
    colors = ListedColormap(["#a6d3f0", "#fbe3a3", "#ee9a6a"]).with_extremes(bad="#f2f2f2")
    ax.imshow(errors.clip(0, 9), colors, BoundaryNorm([0, GOOD, POOR, 10], 3), aspect="auto")
    for (i, j), error in np.ndenumerate(errors):
        text = f"{error:.2f}"[1:] if error < 0.995 else f"{error:.1f}" if error < 9.95 else ">9"
        text = "" if math.isnan(error) else "fails" if math.isinf(error) else text
        ax.text(j, i, text, ha="center", va="center", fontsize=8)
    ax.set_xticks(range(len(RATES)), [f"{100 * rate:g}%" for rate in RATES])
    ax.set_yticks(range(len(SHAPES)), [f"d = {d}" for _, d in SHAPES])
    ax.tick_params(length=0, labelsize=9)


def main() -> None:
    names = OURS + PEERS
    cells = list(product(names, ALL_ATTACKS, SHAPES, RATES))
    os.environ.update(OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1")  # a process for each CPU
    with multiprocessing.get_context("spawn").Pool() as pool:
        errors = np.reshape(
            pool.map(measure, cells, 1), (len(names), len(ALL_ATTACKS), len(SHAPES), -1)
        )

    picture = Figure((11, 18), layout="constrained")
    panels = picture.subplots(len(ALL_ATTACKS), len(names), sharex=True, sharey=True)
    for (row, attack), (column, name) in product(enumerate(ALL_ATTACKS), enumerate(names)):
        paint(panels[row, column], errors[column, row])
        panels[0, column].set_title(name, fontsize=11)
        panels[row, 0].set_ylabel(attack, fontsize=11)
    picture.supxlabel("share of bad rows", fontsize=11)
    picture.savefig(DOCS / "reach.png", dpi=90)

    shared = errors[:, :, [d <= MOST_PEER_COLUMNS for _, d in SHAPES]]
    held = (shared <= GOOD).sum(axis=(1, 2))
    rows = ([name, *map(str, counts)] for name, counts in zip(names, held, strict=True))
    publish("adaptive.md", "reach", table(["estimator", *(f"{100 * r:g}%" for r in RATES)], rows))


if __name__ == "__main__":
    main()

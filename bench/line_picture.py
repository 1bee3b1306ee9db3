"""Draws docs/line.png: one line with its core, its valley and the two ceilings."""

from __future__ import annotations

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

import robcov_fast
from harness.report import DOCS
from harness.scenarios import Matrix

ROWS, PLANTED, CORE_SHARE = 3000, 240, 0.55
BLUE, ORANGE = "#0072B2", "#D55E00"


def shorth_mean(values: Matrix) -> float:
    ordered, size = np.sort(values), int(CORE_SHARE * len(values)) + 1
    first = np.argmin(ordered[size - 1 :] - ordered[: len(ordered) - size + 1])
    return float(ordered[first : first + size].mean())


def draw_line(ax: Axes, values: Matrix, kept: Matrix, center: float) -> None:
    reach = np.quantile(np.abs(values - center), CORE_SHARE)
    bins = np.linspace(-4, 11, 76)
    ax.axvspan(center - reach, center + reach, color="#F0E442", alpha=0.35, linewidth=0)
    ax.hist(values[kept], bins, color=BLUE, label="kept")
    ax.hist(values[~kept], bins, color=ORANGE, label="dropped")
    ax.axvline(center, color="black", linewidth=1)
    arrow = {"arrowstyle": "->"}
    ax.annotate("centre", (center, 255), (-3.6, 255), va="center", arrowprops=arrow)
    ax.annotate(
        "smallest core", (center + 0.8 * reach, 255), (2, 255), va="center", arrowprops=arrow
    )
    ends = values[kept].max(), values[~kept].min()
    ax.annotate("", (ends[0], 15), (ends[1], 15), arrowprops={"arrowstyle": "<->"})
    ax.text(float(np.mean(ends)), 24, "valley", ha="center")
    ax.text(8, 45, "group", ha="center")
    ax.set(xlabel="value along the line", ylabel="rows", ylim=(0, 280))
    ax.legend(frameon=False)


def draw_ceiling(ax: Axes, values: Matrix, kept: Matrix, center: float) -> None:
    for chosen, colour, name in ((values, ORANGE, "all rows"), (values[kept], BLUE, "kept rows")):
        sizes = np.arange(1, len(chosen) + 1)
        mean_squares = np.cumsum(np.sort((chosen - center) ** 2)) / sizes
        ax.plot(1 - sizes / ROWS, mean_squares[-1] / mean_squares, color=colour, label=name)
    shares = np.linspace(0, 0.43, 200)
    ax.plot(shares, 2 * (1 - 2 * shares) ** -3.5, "k-", linewidth=1, label="gross ceiling")
    ax.plot(shares, 1.5 * (1 - shares / 0.45) ** -2.3, "k--", label="strict ceiling")
    ax.set(xlim=(0, 1 - CORE_SHARE), ylim=(0.9, 60), yscale="log", ylabel="variance ratio")
    ax.set_xlabel("s, the share of the sample outside a core")
    ax.set_yticks([1, 2, 5, 10, 20, 50], ["1", "2", "5", "10", "20", "50"])
    ax.legend(frameon=False, loc="upper left")


def main() -> None:
    values = np.random.default_rng(0).standard_normal(ROWS)
    values[:PLANTED] = 8 + 0.7 * values[:PLANTED]
    kept, center = robcov_fast.fit(values[:, None]).support, shorth_mean(values)
    picture = Figure((10, 3.2), layout="constrained")
    left, right = picture.subplots(1, 2, width_ratios=(3, 2))
    draw_line(left, values, kept, center)
    draw_ceiling(right, values, kept, center)
    picture.savefig(DOCS / "line.png", dpi=100)


if __name__ == "__main__":
    main()

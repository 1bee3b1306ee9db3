"""Draws docs/why.png, the README's picture: a tight cluster among 30 columns."""

from __future__ import annotations

import numpy as np
from matplotlib.figure import Figure
from sklearn.covariance import MinCovDet

import robcov_fast
from harness.report import DOCS

ROWS, COLUMNS, PLANTED = 2000, 30, 100


def main() -> None:
    X = np.random.default_rng(0).standard_normal((ROWS, COLUMNS))
    X[:PLANTED] *= 0.15
    X[:PLANTED, 0] += 9
    mcd, ours = MinCovDet(random_state=0).fit(X), robcov_fast.fit(X)
    fits = {
        "np.cov": (X.mean(axis=0), np.cov(X, rowvar=False), np.ones(ROWS, dtype=bool)),
        "MinCovDet": (mcd.location_, mcd.covariance_, mcd.support_),
        "robcov_fast": (ours.location, ours.covariance, ours.support),
    }
    angles = np.linspace(0, 2 * np.pi, 200)
    circle = np.sqrt(-2 * np.log(0.01)) * np.array([np.cos(angles), np.sin(angles)])
    picture = Figure((10, 2.5), layout="constrained")
    for ax, (name, (center, covariance, kept)) in zip(
        picture.subplots(1, 3), fits.items(), strict=True
    ):
        ax.scatter(*X[kept, :2].T, 5, "#0072B2", alpha=0.5, linewidths=0, label="kept")
        ax.scatter(*X[~kept, :2].T, 7, "#D55E00", linewidths=0, label="dropped")
        outline = np.linalg.cholesky(covariance[:2, :2]) @ circle + center[:2, None]
        (line,) = ax.plot(*outline, color="black", linewidth=1.3, label="99% ellipse of the fit")
        ax.set(xlim=(-7.5, 10.5), ylim=(-4.6, 4.6), xticks=[], yticks=[], aspect="equal")
        ax.set_title(f"{name}: variance {covariance[0, 0]:.1f}")
        ax.annotate("planted", (9, 0.6), (8.6, 3), ha="center", arrowprops={"arrowstyle": "->"})
    picture.legend(*line.axes.get_legend_handles_labels(), loc="outside lower center", ncols=3,
                   frameon=False, markerscale=3)  # fmt: skip
    picture.savefig(DOCS / "why.png", dpi=100)


if __name__ == "__main__":
    main()

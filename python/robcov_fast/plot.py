"""Pictures of a fit. Each function draws on `ax`, or on new Matplotlib axes, and returns them."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from ._base.extras import require
from ._base.types import Codes, Floats, Indices
from ._estimate.spectrum import Spectrum
from ._input.blocks import unmasked
from ._input.convert import as_source
from ._input.source import computed
from ._result.fitted_rows import FittedRows
from ._result.result import Result
from ._rules.verdicts import CLIPPED, DIRECTION, KEPT, NORM

if TYPE_CHECKING:
    from matplotlib.axes import Axes

__all__ = ["cells", "correlations", "direction", "distances", "ellipses", "outlier_map", "scores"]

# From Okabe and Ito's palette, which colour-blind readers can tell apart.
_KINDS = {
    KEPT: ("kept", "#0072B2"),
    NORM: ("dropped by norm", "#E69F00"),
    DIRECTION: ("dropped by direction", "#D55E00"),
    CLIPPED: ("clipped", "#CC79A7"),
}
_CELL_KINDS = {"too high": "#D55E00", "too low": "#0072B2", "missing": "#777777"}
_MAP_KINDS = [
    ("within both", "#0072B2"),
    ("far along the span", "#009E73"),
    ("off the span", "#E69F00"),
    ("beyond both", "#D55E00"),
]
# An axis is linear unless some row is beyond this many times its limit.
_LINEAR_LIMITS = 20
# Fewer bands than a plot has pixels, so that none is lost in drawing.
_MOST_BANDS, _MOST_NAMES, _MOST_FIGURES = 300, 60, 10
# More rows of a kind than this are thinned evenly: they add time and no detail.
_MOST_POINTS = 20_000
# Values are drawn within this size, since Matplotlib's axes overflow near the top of float64.
_LARGEST = 1e100


def scores(result: Result, *, ax: Axes | None = None) -> Axes:
    """Each row's score, with the cut."""
    values, codes = computed(result.scores, result._codes)
    ax, rows = _axes(ax), _shown(codes)
    _scatter(ax, codes[rows], rows, _positive(values[rows]))
    ax.axhline(1, color="black", linestyle="--", linewidth=1, label="cut")
    ax.set(xlabel="row", ylabel="score", yscale="log")
    return _with_legend(ax)


def distances(result: Result, X: ArrayLike, *, ax: Axes | None = None) -> Axes:
    """Classical against robust Mahalanobis distances of the fitted rows `X`.

    Rows above the diagonal are masked: the sample covariance makes them look nearer than they are.
    """
    codes, values, weights = _drawn(result, X)
    mean, covariance = _classical(values, weights)
    classical = np.linalg.norm((values - mean) @ Spectrum(covariance).whitener(), axis=1)
    robust = np.sqrt(result._distances.metric.squares(values))
    ax = _axes(ax)
    _scatter(ax, codes, _positive(classical), _positive(robust))
    ax.set(xscale="log", yscale="log", xlabel="classical distance", ylabel="robust distance")
    ends = ax.get_xlim()
    ax.plot(ends, ends, color="black", linestyle=":", linewidth=1, scalex=False, label="equal")
    for axis, span in ((ax.xaxis, ends), (ax.yaxis, ax.get_ylim())):
        if span[1] < 30 * span[0]:  # within a decade or so, plain numbers read better
            axis.set_major_formatter("{x:g}")
            axis.set_minor_formatter(lambda x, _: f"{x:g}" * (f"{x:e}"[0] in "2357"))
    return _with_legend(ax)


def direction(result: Result, X: ArrayLike, k: int = 0, *, ax: Axes | None = None) -> Axes:
    """The histogram of the fitted rows `X` along `result.directions[k]`."""
    if not -len(result.directions) <= k < len(result.directions):
        raise ValueError(f"The fit found {len(result.directions)} directions, so none has k={k}.")
    codes, values, weights = _drawn(result, X)
    along = (values - result.location) @ result.directions[k]
    along /= along[codes == KEPT].std() or 1
    # A few wild rows would squeeze all others into one bin, so they are gathered at the ends.
    reach = 1.2 * np.abs(along[codes != NORM]).max() or 1
    along = along.clip(-reach, reach)
    ax, bins = _axes(ax), np.histogram_bin_edges(along, 80).tolist()
    for code, (label, color) in _KINDS.items():
        if (own := codes == code).any():
            ax.hist(along[own], bins, weights=weights[own], color=color, label=label, alpha=0.8)
    ax.set(xlabel=f"along direction {k}, in deviations of the kept rows", ylabel="rows")
    ax.set_yscale("log")
    ax.set_ylim(0.7, 4 * ax.get_ylim()[1])
    return _with_legend(ax)


def ellipses(
    result: Result,
    X: ArrayLike,
    columns: tuple[Any, Any] = (0, 1),
    *,
    level: float = 0.975,
    ax: Axes | None = None,
) -> Axes:
    """Two `columns` (names or positions) of the fitted rows `X`, with tolerance ellipses.

    Each ellipse would hold the share `level` of Gaussian rows.
    """
    if not 0 < level < 1:
        raise ValueError(f"level must be between 0 and 1, not {level}.")
    first, second = pair = [_position(result, column) for column in columns]
    codes, values, weights = _drawn(result, X)
    ax = _axes(ax)
    _scatter(ax, codes, values[:, first], values[:, second])
    angles = np.linspace(0, 2 * np.pi, 200)
    circle = math.sqrt(-2 * math.log1p(-level)) * np.array([np.cos(angles), np.sin(angles)])
    for label, style, (center, covariance) in [
        ("robust", "-", (result.location[pair], result.covariance[np.ix_(pair, pair)])),
        ("classical", "--", _classical(values[:, pair], weights)),
    ]:
        deviations = np.sqrt(covariance.diagonal())
        r = np.clip(covariance[0, 1] / (deviations.prod() or 1), -1, 1)
        outline = deviations[:, None] * (np.array([[1, 0], [r, math.sqrt(1 - r * r)]]) @ circle)
        ax.plot(*(outline + center[:, None]), style, color="black", linewidth=1.2, label=label)
    names = [str(result.columns[j]) if result.columns else f"column {j}" for j in pair]
    ax.set_xlabel(names[0], parse_math=False)
    ax.set_ylabel(names[1], parse_math=False)
    return _with_legend(ax)


def correlations(result: Result, X: ArrayLike, *, ax: Axes | None = None) -> Axes:
    """The robust correlations above the diagonal, and the plain ones of the fitted `X` below it."""
    both = np.triu(result.correlation, 1) + np.tril(FittedRows(result, X).plain.correlation, -1)
    d, ax = len(both), _axes(ax)
    np.fill_diagonal(both, np.nan)
    image = ax.imshow(
        both, "RdBu_r", vmin=-1, vmax=1, interpolation="nearest" if d <= 400 else None
    )
    ax.plot((-0.5, d - 0.5), (-0.5, d - 0.5), color="black", linewidth=1)
    ax.figure.colorbar(image, ax=ax, label="correlation", shrink=0.8)
    ax.set_title("plain below the diagonal, robust above", fontsize="medium")
    _name_columns(ax.set_xticks, result, rotation=90 * bool(result.columns))
    _name_columns(ax.set_yticks, result)
    for j, k in np.argwhere(~np.isnan(both)) if d <= _MOST_FIGURES else ():
        color, text = "white" if abs(both[j, k]) > 0.6 else "black", f"{both[j, k]:.2f}"
        ax.text(k, j, text, ha="center", va="center", color=color, fontsize=min(10, 60 / d))
    return ax


def _name_columns(set_ticks: Any, result: Result, **style: Any) -> None:
    if len(names := [str(label)[:24] for label in result._labels]) <= _MOST_NAMES:
        set_ticks(range(len(names)), names, parse_math=False, **style)


def cells(result: Result, *, ax: Axes | None = None) -> Axes:
    """The cells that a cellwise fit flagged as too high or too low, and the missing ones.

    In a long table a band stands for many rows. It shows its commoner kind of flagged cell, unless
    it is mostly missing, and is darker where there are more.
    """
    residuals, support = result.cell_residuals, result.cell_support
    (n, d), ax = residuals.shape, _axes(ax)
    step = -(-n // _MOST_BANDS)
    bands = [slice(start, start + step) for start in range(0, n, step)]
    shares = np.array([_cell_shares(residuals[rows], support[rows]) for rows in bands])
    kind = np.where(shares[:, :2].any(axis=1), shares[:, :2].argmax(axis=1), 2)
    kind[shares[:, 2] > 10 * shares[:, :2].max(axis=1).clip(0.05)] = 2
    share = np.take_along_axis(shares, kind[:, None], axis=1)[:, 0]
    strength = np.where(share > 0, 0.12 + 0.88 * np.sqrt(share / (share.max() or 1)), 0)[..., None]
    matplotlib = require("matplotlib", "A plot")
    colors = np.array([matplotlib.colors.to_rgb(color) for color in _CELL_KINDS.values()])
    image = 1 - strength * (1 - colors[kind])
    extent = (-0.5, d - 0.5, len(bands) * step - 0.5, -0.5)
    ax.imshow(image, aspect="auto", interpolation="nearest" if d <= 400 else None, extent=extent)
    ax.set(xlabel="column", ylabel="row" + f", in bands of {step:,}" * (step > 1))
    _name_columns(ax.set_xticks, result, rotation=90 * bool(result.columns))
    for label, color in _CELL_KINDS.items():
        ax.scatter([], [], 40, color, marker="s", label=label)
    return _with_legend(ax)


def _cell_shares(residuals: Floats, support: Any) -> Floats:
    kinds = [~support & (residuals > 0), ~support & (residuals < 0), np.isnan(residuals)]
    shares: Floats = np.mean(kinds, axis=1)
    return shares


def _axes(ax: Axes | None) -> Axes:
    return ax or require("matplotlib.pyplot", "A plot").subplots(layout="constrained")[1]


def outlier_map(pca: Any, X: ArrayLike, *, named: int = 5, ax: Axes | None = None) -> Axes:
    """The two distances of the rows `X` under a fitted `RobustPCA`, with their limits.

    Of the rows beyond a limit, the `named` worst get their index label or row number.
    """
    limits, index = np.array([pca.score_limit_, pca.orthogonal_limit_]), as_source(X).index
    points = np.minimum(pca._distances(X), _LARGEST)
    shares = points / limits[:, None]
    kinds, ax = (shares[0] > 1) + 2 * (shares[1] > 1), _axes(ax)
    for kind, (label, color) in enumerate(_MAP_KINDS):
        if len(rows := np.flatnonzero(kinds == kind)):
            x, y = points[:, rows[:: len(rows) // _MOST_POINTS + 1]]
            ax.scatter(
                x, y, 18 if len(kinds) < 500 else 6, color, label=label, alpha=0.7, linewidths=0
            )
    for line, scale, limit, own in zip(
        (ax.axvline, ax.axhline), (ax.set_xscale, ax.set_yscale), limits, shares, strict=True
    ):
        line(limit, color="black", linestyle="--", linewidth=1)
        if own.max() > _LINEAR_LIMITS:  # or a few wild rows would squeeze the others into a corner
            scale("symlog", linthresh=limit)
    ax.set(xlabel="score distance", ylabel="orthogonal distance")
    ax.margins(0.1), ax.set_xlim(left=0), ax.set_ylim(bottom=0)
    worst = np.argsort(-shares.max(axis=0), kind="stable")[:named]
    _name_points(ax, {_name_of(index, row): points[:, row] for row in worst[kinds[worst] > 0]})
    return _with_legend(ax)


def _name_of(index: Any, row: int) -> str:
    return str(row if index is None else index[row]).removesuffix(" 00:00:00")[:30]


def _name_points(ax: Axes, points: dict[str, Floats]) -> None:
    """A name that would lie on another moves down."""
    places: list[Floats] = []
    to_axes = ax.transScale + ax.transLimits
    for name, point in sorted(points.items(), key=lambda pair: -pair[1][1]):
        place = to_axes.transform(point)
        side = -1 if place[0] > 0.6 else 1
        place[0] += 0.04 * side
        for other in places:
            if (np.abs(place - other) < (0.03 + 0.02 * len(name), 0.05)).all():
                place[1] = other[1] - 0.05
        places.append(place)
        ax.annotate(
            name, tuple(point), tuple(place), textcoords="axes fraction", fontsize="small",
            va="center",            ha="left" if side > 0 else "right", parse_math=False,
            arrowprops={"arrowstyle": "-", "linewidth": 0.5, "color": "#777777"},
        )  # fmt: skip


def _with_legend(ax: Axes) -> Axes:
    ax.legend(fontsize="small", loc="lower left", bbox_to_anchor=(0, 1), ncols=3, frameon=False)
    return ax


def _shown(codes: Codes) -> Indices:
    kinds = [np.flatnonzero(codes == code) for code in _KINDS]
    return np.sort(np.concatenate([rows[:: len(rows) // _MOST_POINTS + 1] for rows in kinds]))


def _drawn(result: Result, X: ArrayLike) -> tuple[Codes, Floats, Floats]:
    """Of the rows to draw: their reasons, their values, and how many rows each stands for."""
    if np.isnan(result.location).any():
        raise ValueError("Some columns of this stream have no values. Plot a fit of the others.")
    values, codes = computed(result._like_input(X).values, result._codes)
    if len(values) != len(codes):
        raise ValueError(
            f"X has {len(values)} rows, but the fit had {len(codes)}. Pass the same X."
        )
    rows = _shown(codes)
    weights = np.bincount(codes)[codes[rows]] / np.bincount(codes[rows])[codes[rows]]
    reach = _LARGEST * np.clip(np.sqrt(result.covariance.diagonal()), 1, 1e40)
    shown = unmasked(values[rows]).astype(float)
    if np.isnan(shown).any():
        shown = np.where(np.isnan(shown), result.impute(shown), shown)
    return codes[rows], np.clip(shown, -reach, reach), weights


def _classical(values: Floats, weights: Floats) -> tuple[Floats, Floats]:
    covariance = np.cov(values, rowvar=False, aweights=weights, bias=True)
    return np.average(values, axis=0, weights=weights), np.atleast_2d(covariance)


def _positive(values: Floats) -> Floats:
    """For a log axis: far smaller values than usual, and zeros, are raised to one floor."""
    floor = np.median(values[values > 0]) / 1000 if values.any() else 1e-3
    return np.clip(values, min(floor, _LARGEST), _LARGEST)


def _position(result: Result, column: Any) -> int:
    if result.columns and column in result.columns:
        return result.columns.index(column)
    if isinstance(column, int | np.integer) and 0 <= column < len(result.location):
        return int(column)
    raise ValueError(f"The fit has no column {column!r}. Pass a column's name or position.")


def _scatter(ax: Axes, codes: Codes, x: Any, y: Any) -> None:
    size = 18 if len(codes) < 500 else 6
    for code, (label, color) in _KINDS.items():
        if (own := codes == code).any():
            ax.scatter(x[own], y[own], size, color, label=label, alpha=0.7, linewidths=0)

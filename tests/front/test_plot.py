"""Each plot draws the numbers that it claims to."""

import io

import numpy as np
import pandas as pd
import pytest
from matplotlib.figure import Figure

import robcov_fast as rf
from harness.scenarios import draw


@pytest.fixture
def ax():
    return Figure().add_subplot()


@pytest.fixture
def fitted():
    X = pd.DataFrame(draw("hidden", 2000, 20, 0.1).X).add_prefix("c")
    return rf.fit(X), X


def points(ax):
    return {group.get_label(): group.get_offsets() for group in ax.collections}


def test_scores_are_drawn_with_the_cut(fitted, ax):
    result = fitted[0]
    assert rf.plot.scores(result, ax=ax) is ax
    np.testing.assert_allclose(points(ax)["kept"][:, 1], result.scores[result.support])
    assert list(ax.lines[0].get_ydata()) == [1, 1]


def test_a_hidden_group_lies_above_the_diagonal(fitted, ax):
    classical, robust = points(rf.plot.distances(*fitted, ax=ax))["dropped by direction"].T
    assert (robust > 1.2 * classical).all()


def test_the_histogram_counts_every_row(fitted, ax):
    assert sum(bar.get_height() for bar in rf.plot.direction(*fitted, ax=ax).patches) == 2000
    with pytest.raises(ValueError, match="found 1 directions"):
        rf.plot.direction(*fitted, 1, ax=ax)


def test_the_robust_ellipse_lies_at_its_level(fitted, ax):
    result, X = fitted
    rf.plot.ellipses(result, X, ("c3", 1), level=0.9, ax=ax)
    outline = ax.lines[0].get_xydata() - result.location[[3, 1]]
    inverse = np.linalg.inv(result.covariance[np.ix_([3, 1], [3, 1])])
    np.testing.assert_allclose(np.sum(outline @ inverse * outline, axis=1), 4.60517, rtol=1e-5)
    assert (ax.get_xlabel(), ax.get_ylabel()) == ("c3", "c1")


@pytest.mark.parametrize("plot", [rf.plot.distances, rf.plot.ellipses])
def test_missing_huge_and_constant_values_can_be_drawn(rng, ax, plot):
    X = rng.standard_normal((100, 3)) * [1, 0, 1]
    X[0], X[1, 2] = 1e300, np.nan
    plot(rf.fit(X, nan_policy="omit"), X, ax=ax).figure.savefig(io.BytesIO())
    assert [len(group) for group in points(ax).values()] == [98, 1]


def test_the_cell_map_tells_three_kinds_apart_in_a_long_table(rng):
    X = rng.uniform(size=(100_000, 3))
    X[50_000, 0], X[50_000, 1], X[:30_000, 2] = 50, -50, np.nan
    result = rf.fit(X, method="cellwise", nan_policy="impute")
    image = rf.plot.cells(result).images[0].get_array()
    high, low, _ = image[len(image) * 50_000 // 100_200]
    assert high[0] > high[2]
    assert low[0] < low[2]
    assert np.ptp(image[0, 2]) == 0 < 1 - image[0, 2, 0]
    assert (image[-1] == 1).all()
    assert rf.plot.distances(result, X).collections


def test_the_outlier_map_names_the_worst_rows_as_text(rng):
    X = pd.DataFrame(rng.standard_normal((200, 3)) * [5, 1, 1], [f"${k}^$" for k in range(200)])
    X.iloc[7, 1], X.iloc[9, 0] = 1e200, 90
    pca = rf.RobustPCA(1).fit(X)
    ax = rf.plot.outlier_map(pca, X, named=2)
    ax.figure.canvas.draw()
    assert {text.get_text() for text in ax.texts} == {"$7^$", "$9^$"}
    assert (ax.lines[0].get_xdata()[0], ax.lines[1].get_ydata()[0]) == (
        pca.score_limit_,
        pca.orthogonal_limit_,
    )
    assert sum(len(points.get_offsets()) for points in ax.collections) == 200

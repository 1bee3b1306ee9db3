"""Nothing large happens in silence, groups can be reviewed, and equal rows fare equally."""

import pickle
from pathlib import Path

import dask.array as da
import numpy as np
import pytest

import robcov_fast as rf
from harness.scenarios import directions, draw


@pytest.mark.parametrize("options", [{}, {"nan_policy": "impute"}, {"eps": 0.2}], ids=str)
def test_the_loss_of_a_quarter_of_the_rows_is_announced(rng, options):
    X = rng.standard_normal((1000, 6))
    X[-1, 0] = np.nan if "nan_policy" in options else 0
    X[:240] += 20
    rf.fit(X, **options)  # any warning is an error here
    X[240:260] += 20
    with pytest.warns(rf.RobcovWarning, match=r"260 of 1,000 rows \(26%\) were dropped"):
        rf.estimate(X, **options)


@pytest.mark.parametrize("fit", [rf.fit, lambda X, **options: rf.estimate_many([X] * 4, **options)])
def test_a_rank_that_is_lost_with_the_rows_is_announced(rng, fit):
    X = rng.standard_normal((500, 4))
    X[:, 3] = X[:, 0] - X[:, 1]
    X[:20] += 30 * np.array([1, 0, 0, 1])
    fit(X)  # it was singular anyway
    X[:20, 3] += 30
    with pytest.warns(rf.RobcovWarning, match="The estimate is singular"):
        fit(X)
    fit(X, shrinkage="auto")


def test_a_rank_below_the_columns_is_printed(rng):
    X = rng.standard_normal((200, 4))
    assert "rank" not in repr(rf.fit(X))
    assert "rank        4 of 5" in repr(rf.fit(np.c_[X, X.sum(axis=1)]))
    assert "rank        at most 19 of 40" in repr(rf.fit(X.reshape(20, 40)))
    assert "rank" not in repr(rf.fit(X.reshape(20, 40), shrinkage=0.1))


def two_groups(rng, n):
    X, groups = rng.standard_normal((n, 40)), np.arange(n) % 25
    X += 9 * (groups[:, None] == [0, 1]) @ directions(rng, 40, 2)
    return X, groups


@pytest.mark.parametrize("kind", ["short", "long", "dask", "holes"])
def test_each_group_has_its_own_direction_index(rng, kind):
    X, groups = two_groups(rng, 3000 if kind in ("short", "holes") else 20_000)
    if kind == "holes":
        X[::7, 5] = np.nan
    source = da.from_array(X, (6000, 40)) if kind == "dask" else X
    result = rf.fit(source, nan_policy="impute" if kind == "holes" else "raise")
    for copy in (result, pickle.loads(pickle.dumps(result))):
        index = np.asarray(copy.direction_index)
        np.testing.assert_array_equal(index >= 0, np.asarray(copy.reasons) == "direction")
        numbers = [np.bincount(index[(groups == k) & (index >= 0)]).argmax() for k in (0, 1)]
        assert numbers[0] != numbers[1]
        for k, number in enumerate(numbers):
            assert np.mean(index[groups == k] == number) > 0.9
            along = np.nan_to_num(X - copy.location) @ copy.directions[number]
            assert abs(along[groups == k].mean()) > 6 * along[groups > 1].std()


def test_rows_that_the_budget_keeps_have_no_direction(rng):
    with pytest.warns(rf.RobcovWarning, match="allows 60 rows"):
        result = rf.fit(two_groups(rng, 3000)[0], 0.01)
    assert (result.direction_index[result.support] == -1).all()


def test_the_other_methods_have_a_direction_index_too(rng):
    result = rf.fit(draw("hidden", 3000, 40, 0.01, centered=True).X, 0.01, method="exact")
    by_pass = [step["dropped_by_direction"] for step in result.iterations[:-1]]
    assert np.bincount(result.direction_index + 1)[1:].tolist() == by_pass != []
    assert (rf.fit(rng.standard_normal((50, 3)), method="cellwise").direction_index == -1).all()


def test_an_older_result_with_directions_says_to_refit():
    stored = Path(__file__).parents[1] / "stored" / "format4.pickle"
    state = pickle.loads(stored.read_bytes())[1][0][0].__getstate__()
    del state["direction_index"]
    result = rf.Result.__new__(rf.Result)
    result.__setstate__({**state, "format": 3})
    with pytest.raises(ValueError, match="refit"):
        result.direction_index  # noqa: B018


def test_iterations_count_the_rows_of_each_pass(rng):
    X = two_groups(rng, 3000)[0]
    X[2:300:25] *= 10
    result = rf.fit(X)
    assert [step["dropped_by_norm"] for step in result.iterations][:2] == [12, 0]
    steps = [step["dropped_by_norm"] + step["dropped_by_direction"] for step in result.iterations]
    assert sum(steps) == len(X) - result.counts["kept"]


@pytest.mark.usefixtures("core")
@pytest.mark.parametrize("dtype", [np.float64, np.float32, np.int32])
@pytest.mark.parametrize(("n", "copies"), [(300, 300), (900, 200), (9000, 9000), (30_000, 2000)])
def test_equal_rows_get_equal_verdicts_scores_and_p_values(rng, n, copies, dtype):
    X = (1000 * rng.lognormal(0, 0.7, (n, 6)) @ np.tri(6)).astype(dtype)
    result = rf.fit(np.r_[X, X[:copies]])
    assert not result.support.all()
    for values in (result.reasons, result.scores, result.p_values, result.direction_index):
        np.testing.assert_array_equal(values[:copies], values[n:])
    kept = np.r_[X, X[:copies]][result.support].astype(float)
    np.testing.assert_allclose(result.covariance, np.cov(kept.T, bias=True), rtol=1e-9)

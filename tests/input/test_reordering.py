"""A Dask collection may give its rows in another order at each compute, as after a join."""

import pickle
import time

import dask.array as da
import dask.dataframe as dd
import numpy as np
import pandas as pd
import pytest

import robcov_fast as rf


def reordering(X):
    def shuffle(block):
        return np.random.default_rng().permutation(block)

    return da.from_array(X, (len(X) // 4, -1)).map_blocks(shuffle, meta=X[:0])


def planted(rng, n):
    X = rng.standard_normal((n, 3))
    X[::50] += 30
    return X


@pytest.mark.parametrize("n", [2000, 20_000], ids=["loaded", "streamed"])
@pytest.mark.parametrize(
    "options",
    [{}, {"nan_policy": "impute"}, {"eps": 0.03, "method": "exact", "assume_centered": False}],
    ids=str,
)
def test_the_lazy_outputs_are_in_the_order_of_their_own_compute(rng, n, options):
    X = planted(rng, n)
    X[1::70, 1] = np.nan if "nan_policy" in options else 0
    lazy = reordering(X)
    result = rf.fit(lazy, **options)
    assert lazy[result.support][:, 0].max().compute() < 15
    assert lazy[result.scores > 1][:, 0].mean().compute() > 25
    for rows in (result.rows_frame(), pickle.loads(pickle.dumps(result)).rows_frame()):
        assert rows.score[~rows.kept].median() > 1 > rows.score[rows.kept].quantile(0.99)


def test_a_row_that_the_fit_did_not_see_is_scored_as_new(rng):
    X = planted(rng, 2000)
    jittered = da.from_array(X, 500).map_blocks(lambda b: b + time.time() % 1e-3, meta=X[:0])
    np.testing.assert_array_equal(rf.fit(jittered).support, X[:, 0] < 15)


def test_answers_by_position_warn(rng):
    X = planted(rng, 2000)
    with pytest.warns(rf.RobcovWarning, match="another order.*persist"):
        rf.fit(X).flag(reordering(X))


@pytest.fixture
def frame(rng):
    labels = rng.integers(0, 2, 4000)
    values = rng.standard_normal((4000, 2)) * np.where(labels, 3, 1)[:, None]
    table = pd.DataFrame(values, columns=["a", "b"]).assign(g=labels)
    return dd.from_pandas(table, 4).map_partitions(lambda part: part.sample(frac=1), meta=table)


@pytest.mark.parametrize("by_name", [True, False])
def test_groups_keep_their_own_rows(frame, by_name):
    found = rf.fit_groups(frame, "g") if by_name else rf.fit_groups(frame[["a", "b"]], frame.g)
    np.testing.assert_allclose([found[k].covariance[0, 0] for k in (0, 1)], [1, 9], rtol=0.1)


def test_labels_by_position_are_refused(frame):
    for X in (frame[["a", "b"]], frame[["a", "b"]].to_dask_array(lengths=True)):
        with pytest.raises(ValueError, match=r"another order.*name the column"):
            rf.fit_groups(X, frame.g.compute().to_numpy())

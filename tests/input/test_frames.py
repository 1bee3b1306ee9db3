"""Data frames and other array-likes, in and out."""

import numpy as np
import pandas as pd
import pytest
import scipy.sparse

import robcov_fast as rf
from with_gil import pl

NAMES = ["height", "weight", "age"]


@pytest.fixture
def X(rng):
    rows = np.round(100 * rng.standard_normal((200, 3)))
    rows[17, 1] = 5000
    return rows


class Wrapped:
    def __init__(self, values):
        self.values = values

    def __array__(self, dtype=None, copy=None):
        return self.values


FRAMES = {
    "pandas": lambda X: pd.DataFrame(X, columns=NAMES),
    "nullable": lambda X: pd.DataFrame(X, columns=NAMES).astype(
        {"age": "Int64", "weight": "Float32"}
    ),
    "arrow": lambda X: pd.DataFrame(X, columns=NAMES).astype("float64[pyarrow]"),
    "polars": lambda X: pl.DataFrame(X, NAMES, orient="row").fill_nan(None).cast({"age": pl.Int32}),
}


@pytest.mark.parametrize("kind", FRAMES)
def test_a_frame_gives_the_arrays_answer_with_names(X, kind):
    frame = FRAMES[kind](X)
    result = rf.fit(frame)
    np.testing.assert_allclose(result.covariance, rf.estimate(Wrapped(X)))
    assert list(result.columns) == NAMES
    assert next(iter(result.explain(frame, 17))) == "weight"
    table = result.correlation_frame()
    assert type(table) is type(frame)
    np.testing.assert_array_equal(table["age"], result.correlation[2])
    np.testing.assert_array_equal(result.covariance_frame()["age"], result.covariance[2])
    assert result.rows_frame()["reason"][17] == "norm"


@pytest.mark.parametrize("kind", FRAMES)
def test_a_missing_cell_is_named(X, kind):
    X[5, 2] = np.nan
    with pytest.raises(ValueError, match="row 5, column 'age'"):
        rf.fit(FRAMES[kind](X))
    assert rf.fit(FRAMES[kind](X), nan_policy="omit").counts["missing"] == 1


@pytest.mark.parametrize(
    "index",
    [
        pd.Index([f"r{i}" for i in range(200)], name="id"),
        pd.date_range("2020-01-01", periods=200, tz="Europe/Paris"),
        pd.MultiIndex.from_product([["a", "b"], range(100)], names=["site", "k"]),
    ],
)
def test_the_per_row_table_has_the_inputs_index(X, index):
    table = rf.fit(pd.DataFrame(X, index=index)).rows_frame()
    assert table.index.equals(index)
    assert table.index.names == index.names


def test_text_columns_and_sparse_matrices_say_what_to_do(X):
    with pytest.raises(TypeError, match=r"'city'.*select_dtypes"):
        rf.fit(FRAMES["pandas"](X).assign(city="Oslo"))
    with pytest.raises(TypeError, match=r"'city'.*selectors"):
        rf.fit(FRAMES["polars"](X).with_columns(city=pl.lit("Oslo")))
    with pytest.raises(TypeError, match="toarray"):
        rf.fit(scipy.sparse.csr_matrix(X))


def test_new_rows_must_have_the_fitted_columns(X):
    frame = FRAMES["pandas"](X)
    with pytest.raises(ValueError, match="'age' where the fit had 'height'"):
        rf.fit(frame).score(frame[NAMES[::-1]])


def test_a_frame_of_half_floats_has_the_rank_of_its_array(rng):
    parts = rng.normal(5, 1, (1000, 3))
    X = np.c_[parts, parts.sum(axis=1)].astype(np.float16)
    assert rf.fit(pd.DataFrame(X)).rank == rf.fit(X).rank == 3

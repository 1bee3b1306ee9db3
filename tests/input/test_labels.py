"""Columns are known by their names, whichever library holds them."""

import dask.array as da
import dask.dataframe as dd
import numpy as np
import pandas as pd
import pyarrow as pa
import pytest
import xarray as xr

import robcov_fast as rf
from with_gil import pl


@pytest.fixture
def frame(rng):
    return pd.DataFrame(rng.standard_normal((200, 3)) * [1, 10, 100], columns=list("abc"))


@pytest.mark.parametrize("convert", [pd.DataFrame, pl.from_pandas, pa.Table.from_pandas])
def test_times_are_left_out_with_a_warning_and_survive_imputing(frame, convert):
    days = pd.date_range("2020", periods=200)
    dated = convert(frame.assign(day=days, age=days - days[0]).iloc[:, [3, 0, 1, 4, 2]])
    with pytest.warns(rf.RobcovWarning, match="'day', 'age'"):
        result = rf.fit(dated)
    np.testing.assert_array_equal(result.covariance, rf.estimate(frame))
    assert result.impute(dated).equals(dated)


@pytest.mark.parametrize(
    "convert", [xr.DataArray, pa.Table.from_pandas, lambda f: dd.from_pandas(f, 2)]
)
def test_columns_in_another_order_are_refused(frame, convert):
    frame = frame.set_index(np.arange(200) ** 2)
    result = rf.fit(convert(frame))
    assert result.columns == ("a", "b", "c")
    with pytest.raises(ValueError, match="column 'c' where the fit had 'a'"):
        result.score(convert(frame[list("cba")]))


def test_estimators_check_numbered_columns(frame):
    frame.columns = [400, 500, 600]
    with pytest.raises(ValueError, match="column 600"):
        rf.RobustCovariance().fit(frame).mahalanobis(frame[[600, 500, 400]])


def test_a_repeated_name_hides_no_column(frame):
    frame.iloc[0], frame.columns = [500, 500, 0], list("aab")
    assert list(rf.fit(frame).explain(frame, 0, top=2)) == ["a", "a.1"]


def test_masks_in_a_list_and_the_null_of_pandas_are_missing(frame):
    masked = list(np.ma.masked_greater(frame.to_numpy(), 150))
    nullable = frame.astype("Float64").mask(frame > 150).to_numpy(dtype=object)
    for X in (masked, nullable):
        assert rf.fit(X, nan_policy="omit").counts["missing"] == (frame.c > 150).sum() > 0


def test_new_rows_of_a_dask_array_are_never_joined(frame, monkeypatch):
    result, sizes = rf.fit(X := frame.to_numpy()), []
    lazy = da.from_array(X, chunks=(50, 3))
    noted = lazy.map_blocks(lambda block: sizes.append(len(block)) or block, meta=X[:0])
    assert result.explain(noted, 60) == result.explain(X, 60)
    assert sizes == [50]
    monkeypatch.delattr(da.Array, "__array__")
    monkeypatch.setattr(da.Array, "compute", None)
    for method in (result.score, result.flag, result.p_value, result.mahalanobis):
        np.testing.assert_allclose(method(lazy), method(X))

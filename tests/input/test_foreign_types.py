"""Arrays, labels and tables of other libraries."""

import dask.array as da
import ml_dtypes
import numpy as np
import pandas as pd
import pyarrow as pa
import pytest
import xarray as xr

import robcov_fast as rf
from with_gil import pl

X = np.random.default_rng(0).standard_normal((300, 3)).round(2)


class Wrapper:
    """As a tensor or a netCDF variable: its items are wrappers too, and hash by identity."""

    def __init__(self, values):
        self.values = values

    def __array__(self, dtype=None, copy=None):
        return np.asanyarray(self.values)

    def __len__(self):
        return len(self.values)

    def __iter__(self):
        return map(Wrapper, self.values)


def test_a_mask_comes_through_the_array_protocol():
    masked = np.ma.array(X, mask=np.arange(900).reshape(300, 3) % 15 == 1)
    wanted = rf.estimate(masked.filled(np.nan), nan_policy="omit")
    for given in (Wrapper(masked), list(Wrapper(masked))):
        np.testing.assert_array_equal(rf.estimate(given, nan_policy="omit"), wanted)
        model = rf.RobustCovariance(nan_policy="omit").fit(given)
        np.testing.assert_array_equal(model.covariance_, wanted)
    np.testing.assert_array_equal(
        rf.estimate_many(Wrapper(masked[None]), nan_policy="omit"), [wanted]
    )


def test_labels_may_be_a_tensor_or_a_list_of_them():
    labels = Wrapper(np.arange(300) % 2)
    assert list(rf.fit_groups(X, labels)) == list(rf.fit_groups(X, list(labels))) == [0, 1]


@pytest.mark.parametrize("make", [pd.DataFrame, pl.DataFrame, pa.table])
def test_several_columns_make_the_groups(make):
    labels = {"site": ["n", "s", None] * 100, "year": [1] * 150 + [2] * 150}
    frame = make({"x": X[:, 0], "y": X[:, 1], **labels})
    for given in ((frame, ["site", "year"]), (X[:, :2], make(labels))):
        with pytest.warns(rf.RobcovWarning, match="100 of the rows have no group"):
            found = rf.fit_groups(*given)
        assert list(found) == [("n", 1), ("s", 1), ("n", 2), ("s", 2)]
        np.testing.assert_array_equal(found["s", 2].covariance, rf.estimate(X[151::3, :2]))
    with pytest.raises(ValueError, match="not 'yaer'"):
        rf.fit_groups(frame, ["site", "yaer"])


@pytest.mark.parametrize("wrap", [np.asarray, da.from_array])
def test_bfloat16_is_read_with_its_own_precision(wrap):
    dependent = np.c_[X, X.sum(axis=1)].astype(ml_dtypes.bfloat16)
    result = rf.fit(wrap(dependent))
    np.testing.assert_allclose(result.covariance[:3, :3], np.cov(X.T), atol=0.02)
    assert result.rank == rf.RobustCovariance().fit(wrap(dependent)).result_.rank == 3


def test_an_xarray_that_holds_a_dask_array_is_streamed():
    array = xr.DataArray(X, {"band": list("abc")}, ["day", "band"]).chunk({"day": 100})
    result = rf.fit(array)
    assert isinstance(result.support, da.Array)
    assert result.columns == rf.fit(array, method="cellwise").columns == ("a", "b", "c")


def test_an_imputed_arrow_table_converts_back_to_pandas():
    counts = pd.array([None, *range(1, 300)], dtype="Int64")
    table = pa.Table.from_pandas(pd.DataFrame({"x": X[:, 0], "count": counts}))
    filled = rf.fit(table, nan_policy="impute").impute(table).to_pandas()
    assert filled["count"][0] == pytest.approx(150, abs=15)


def test_many_rows_are_sampled_where_the_default_integer_has_32_bits(rng, monkeypatch):
    arange, tall = np.arange, rng.standard_normal((300_000, 2))
    wanted = rf.estimate(tall)
    monkeypatch.setattr(np, "arange", lambda *ends, dtype=np.int32: arange(*ends, dtype=dtype))
    np.testing.assert_array_equal(rf.estimate(tall), wanted)

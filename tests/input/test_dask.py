"""Dask arrays, on a local scheduler and on a cluster of worker processes on loopback."""

import os
import pickle

import dask
import dask.array as da
import numpy as np
import pytest
from distributed import Client, LocalCluster

import robcov_fast as rf
from harness.scenarios import distortion, draw

UNEVEN = ((7, 20_000, 0, 2993, 25_000, 12_000), 12)


@pytest.fixture(scope="module")
def sample():
    return draw("hidden", 60_000, 12, 0.05)


@pytest.fixture(scope="module")
def client():
    cluster = LocalCluster(
        n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None
    )
    with cluster, Client(cluster, set_as_default=False) as connected:
        yield connected


@pytest.fixture(params=["threads", "cluster"])
def scheduler(request):
    chosen = request.getfixturevalue("client") if request.param == "cluster" else request.param
    with dask.config.set(scheduler=chosen):
        yield


@pytest.mark.usefixtures("scheduler")
@pytest.mark.parametrize("chunks", [UNEVEN, (9000, 5)], ids=["uneven", "split rows"])
def test_agrees_with_the_fit_in_memory(sample, chunks):
    result, local = rf.fit(da.from_array(sample.X, chunks)), rf.fit(sample.X)
    assert distortion(result.covariance, local.covariance) < 0.005
    assert all(
        isinstance(rows, da.Array) for rows in (result.scores, result.support, result.reasons)
    )
    support = result.support.compute()
    assert (support == local.support).mean() > 0.9995
    np.testing.assert_allclose(result.covariance, np.cov(sample.X[support].T, bias=True))


@pytest.mark.usefixtures("scheduler")
def test_unknown_chunk_sizes_are_found_without_changing_the_input(sample):
    X = da.from_array(sample.X, (10_000, 12))
    X = X[da.arange(60_000, chunks=10_000) % 7 > 0]
    assert distortion(rf.estimate(X), sample.oracle) < 0.03
    assert np.isnan(X.shape[0])


@pytest.mark.usefixtures("scheduler")
def test_bad_rows_may_fill_one_block(sample):
    ordered = sample.X[np.argsort(~sample.is_bad, kind="stable")] + 1e9
    assert distortion(rf.estimate(da.from_array(ordered, (3000, 12))), sample.oracle) < 0.005


def test_a_worker_may_be_lost_in_mid_run(sample, client, tmp_path):
    def die_on_second_read(block, block_id=None):
        # The first read of a block is for the sample, and the second for the sums.
        if block_id[0] == 3:
            reads = len(list(tmp_path.iterdir()))
            (tmp_path / str(reads)).touch()
            if reads == 1:
                os._exit(1)
        return block

    X = da.from_array(sample.X, (10_000, 12))
    with dask.config.set(scheduler=client):
        covariance = rf.estimate(X.map_blocks(die_on_second_read, meta=X._meta))
    assert len(list(tmp_path.iterdir())) >= 3
    np.testing.assert_array_equal(covariance, rf.estimate(X))


def test_the_budget_is_shared_between_blocks(sample):
    with pytest.warns(rf.RobcovWarning, match="allows 1,200 rows"):
        result = rf.fit(da.from_array(sample.X, UNEVEN), 0.01)
    support = result.support.compute()
    assert (~support).sum() == sample.is_bad[~support].sum() == 1200
    np.testing.assert_allclose(result.covariance, np.cov(sample.X[support].T, bias=True))


@pytest.mark.parametrize("step", [3, 50_000])
def test_missing_values_are_located_or_left_out(sample, step):
    X = sample.X.copy()
    X[41_234::step, 2] = np.nan
    lazy = da.from_array(X, UNEVEN)
    with pytest.raises(ValueError, match="row 41234, column 2"):
        rf.fit(lazy)
    reasons = rf.fit(lazy, nan_policy="omit").reasons.compute()
    np.testing.assert_array_equal(reasons == "missing", np.isnan(X[:, 2]))


def test_small_arrays_and_the_exact_method_are_loaded_whole(sample):
    X = sample.X[:3000]
    for options in ({}, {"eps": 0.04, "method": "exact", "assume_centered": False}):
        result = rf.fit(da.from_array(X, 700), **options)
        np.testing.assert_allclose(result.covariance, rf.estimate(X, **options))
        assert isinstance(result.support, da.Array)


def test_a_pickled_result_holds_its_rows_and_no_graph(sample):
    result = rf.fit(da.from_array(sample.X, UNEVEN))
    stored = pickle.dumps(result)
    assert b"dask" not in stored
    np.testing.assert_array_equal(pickle.loads(stored).support, result.support.compute())

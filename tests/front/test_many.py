"""estimate_many, fit_groups and --by."""

import gc
import json
import signal
import threading
import tracemalloc
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import robcov_fast as rf
from robcov_fast._cli import main
from with_gil import pl


@pytest.fixture
def stack(rng):
    stack = rng.standard_normal((12, 200, 5))
    stack[:, :10] *= 10
    return stack


@pytest.mark.filterwarnings("ignore::robcov_fast.RobcovWarning")
@pytest.mark.parametrize(
    "options",
    [
        {},
        {"eps": 0.01},
        {"assume_centered": True, "shrinkage": "auto", "random_state": 5},
        {"eps": 0.05, "method": "exact"},
        {"method": "cellwise"},
        {"nan_policy": "impute", "n_threads": 3},
    ],
    ids=str,
)
def test_each_answer_is_that_of_estimate(core, stack, options):
    stack[1] = stack[1, :100].repeat(2, axis=0)
    stack[2, :, 0] = 7
    stack[3, :60] += 30
    if "nan_policy" in options:
        stack[4, ::5, 1] = np.nan
    ragged = [
        X[: 150 + k].astype([np.float32, np.int32][k % 2]) for k, X in enumerate(9 * stack[5:])
    ]
    for slices in (stack, ragged):
        wanted = [rf.estimate(X, **options) for X in slices]
        np.testing.assert_allclose(rf.estimate_many(slices, **options), wanted, rtol=1e-12)


def test_a_sliding_window_is_not_copied(rng):
    X = rng.standard_normal((2500, 3))
    windows = np.lib.stride_tricks.sliding_window_view(X, 1500, axis=0).transpose(0, 2, 1)
    tracemalloc.start()
    found = rf.estimate_many(windows)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < windows.nbytes / 10
    np.testing.assert_array_equal(found[700], rf.estimate(X[700:2200]))


def test_errors_name_the_slice_and_warnings_come_once(stack, capsys):
    with pytest.warns(
        rf.RobcovWarning, match=r"In 12 of 12 slices, first in stack\[0\]: eps"
    ) as seen:
        rf.estimate_many(stack, 0.001, progress=True)
    assert len(seen) == 1
    assert "fitting" in capsys.readouterr().err
    for bad, message in [
        (stack[0], "shape"),
        ([], "empty"),
        ([stack[0], stack[1, :, :2]], r"stack\[1\] has 2 columns"),
        ([stack[0], stack[1, :1]], r"stack\[1\].*at least 2"),
        (
            np.where(np.arange(12)[:, None, None] == 7, np.nan, stack),
            r"stack\[7\] has 1000 missing",
        ),
    ]:
        with pytest.raises(ValueError, match=message):
            rf.estimate_many(bad)


def test_ctrl_c_stops_a_long_batch(stack):
    endless = np.broadcast_to(stack[0], (2_000_000, 200, 5))
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    # Python ignores an interrupt that lands in a finalizer of other tests' garbage.
    gc.disable()
    try:
        threading.Timer(0.3, signal.raise_signal, [signal.SIGINT]).start()
        with pytest.raises(KeyboardInterrupt):
            rf.estimate_many(endless)
    finally:
        gc.enable()
        signal.signal(signal.SIGINT, previous)


@pytest.fixture
def frame(stack):
    frame = pd.DataFrame(stack[:2].reshape(-1, 5), np.arange(400) * 2, list("abcde"))
    frame.iloc[1::2] += 50
    return frame.assign(site=["north", "south"] * 199 + ["lone", None])


@pytest.mark.parametrize("form", ["name", "labels", "polars"])
def test_each_group_gets_its_own_fit_and_a_lone_row_costs_nothing(frame, form):
    numbers = frame[list("abcde")]
    given = {
        "name": (frame, "site"),
        "labels": (numbers.to_numpy(), frame.site.tolist()),
        "polars": (pl.from_pandas(frame), "site"),
    }[form]
    with pytest.warns(rf.RobcovWarning) as seen:
        results = rf.fit_groups(*given)
    assert ["no group label" in str(seen[0].message), "'lone'" in str(seen[1].message)] == [
        True
    ] * 2
    assert list(results) == ["north", "south"]
    alone = rf.fit(numbers[frame.site == "south"])
    np.testing.assert_array_equal(results["south"].covariance, alone.covariance)
    if form == "name":
        pd.testing.assert_frame_equal(results["south"].rows_frame(), alone.rows_frame())


def test_bad_groups_are_refused(frame):
    numbers = frame[list("abcde")]
    for X, groups, message in [
        (frame, "place", "'place'"),
        (numbers, [0, 1], "one label for each"),
        (numbers, frame.site[::-1], "another index"),
        (numbers, np.arange(400), "No group could be fitted"),
    ]:
        with pytest.raises(ValueError, match=message):
            rf.fit_groups(X, groups)


def test_the_command_fits_by_a_column(frame, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    frame.to_csv("data.csv", index=False)
    flags = "--by site --json --output c.npy --rows r.csv --outliers o.csv --cleaned k.csv"
    assert main(["fit", "data.csv", *flags.split()]) == 0
    report = json.loads(capsys.readouterr().out)
    stored = json.loads((Path(__file__).parents[1] / "stored" / "groups2.json").read_text())
    assert (report["format"], report.keys()) == (stored["format"], stored.keys())
    assert report["groups"][0].keys() == stored["groups"][0].keys()
    south = rf.fit(frame[frame.site == "south"][list("abcde")])
    np.testing.assert_allclose(report["groups"][1]["covariance"], south.covariance)
    np.testing.assert_allclose(np.load("c.npy")[1], south.covariance)
    rows = pd.read_csv("r.csv")
    assert rows.line.tolist() == list(range(2, 402))
    assert rows[rows.group == "south"].kept.tolist() == south.support.tolist()
    assert set(pd.read_csv("o.csv").line) == set(rows[~rows.kept][:-2].line)
    pd.testing.assert_frame_equal(pd.read_csv("k.csv"), pd.read_csv("data.csv"))
    assert main(["fit", "data.csv", "--by", "site"]) == 0
    assert "Group            south\nFit              199 rows" in capsys.readouterr().out


@pytest.mark.parametrize("nan_policy", ["omit", "impute"])
@pytest.mark.parametrize("shrinkage", [None, "nonlinear"])
def test_a_column_that_is_empty_in_a_window_is_nan_there_alone(rng, nan_policy, shrinkage):
    stack, options = rng.standard_normal((4, 200, 3)), {"shrinkage": shrinkage}
    wanted = rf.estimate_many(stack, **options)
    wanted[1:3] = np.nan
    wanted[1, ::2, ::2] = rf.estimate(stack[1, :, ::2], **options)
    stack[1, 2:, 1], stack[2] = np.nan, np.nan
    np.testing.assert_allclose(rf.estimate_many(stack, nan_policy=nan_policy, **options), wanted)

"""The tables of rows and cells that the command writes."""

import csv

import numpy as np
import pandas as pd
import pytest

import robcov_fast as rf
from harness.cells import correlated
from robcov_fast._cli import main


@pytest.fixture
def frame(rng, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    frame = pd.DataFrame(correlated(rng, 400, 4)[0].round(3), columns=list("abcd"))
    frame.loc[3, "b"], frame.loc[5, "c"] = 40, np.nan
    frame.insert(0, "id", [f"{7 * k:06}" for k in range(400)])
    frame.insert(3, "remark", ["north;=1+1", "-3.5", "two\nlines", "=A1"] + ["fine, really"] * 396)
    frame.to_csv("data.csv", index=False, sep=";", decimal=",")
    return frame


def test_a_file_is_cleaned_with_its_other_columns_intact(frame, capsys):
    flags = "--method cellwise --nan-policy impute --cleaned out.csv --cells cells.csv --plot p.png"
    assert main(["fit", "data.csv", *flags.split()]) == 0
    assert "line 6 (000021) b 40 " in " ".join(capsys.readouterr().out.split())
    numbers = frame[list("abcd")]
    wanted = rf.fit(numbers, method="cellwise", nan_policy="impute").impute(numbers)
    cleaned = pd.read_csv("out.csv", dtype={"id": str})
    assert list(cleaned) == list(frame)
    pd.testing.assert_frame_equal(cleaned[list("abcd")], wanted)
    assert cleaned.id.tolist() == frame.id.tolist()
    assert cleaned.remark.tolist() == [
        "north;'=1+1",
        "-3.5",
        "two\nlines",
        "'=A1",
        *frame.remark[4:],
    ]
    worst = pd.read_csv("cells.csv").iloc[0]
    assert (worst.line, worst.column, worst.value) == (6, "b", 40)
    assert worst.expected == pytest.approx(wanted.b[3])


def test_every_row_is_written_with_its_verdict(frame):
    assert main(["fit", "data.csv", "--nan-policy", "omit", "--rows", "rows.csv"]) == 0
    wanted = rf.fit(frame[list("abcd")], nan_policy="omit").rows_frame()
    rows = pd.read_csv("rows.csv", dtype={"name": str})
    pd.testing.assert_frame_equal(rows[list(wanted)], wanted)
    assert rows.name.tolist() == frame.id.tolist()


def test_an_array_is_cleaned_too(rng, frame):
    np.save("data.npy", frame[list("abcd")].to_numpy())
    flags = ["--method", "cellwise", "--nan-policy", "impute", "--exclude", "0"]
    assert main(["fit", "data.npy", *flags, "--cleaned", "out.csv"]) == 0
    with open("out.csv") as file:
        cleaned = np.array(list(csv.reader(file))[1:], float)
    np.testing.assert_array_equal(cleaned[:, 0], frame.a)
    assert np.abs(cleaned).max() < 5


def test_cells_need_the_cellwise_method(frame, capsys):
    assert main(["fit", "data.csv", "--cells", "cells.csv"]) == 1
    assert "--method cellwise" in capsys.readouterr().err

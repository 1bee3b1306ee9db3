"""robcov-fast fit, from arguments to files."""

import csv
import json
import os
import subprocess
import sys
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import robcov_fast as rf
from robcov_fast._cli import main, tables


@pytest.fixture
def frame(rng, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    frame = pd.DataFrame(rng.standard_normal((200, 3)), columns=["a", "@b", "c"])
    frame.loc[7, "c"] = 90
    frame.assign(who=[f"=cmd({i})" for i in range(200)]).to_csv("data.csv", index=False)
    return frame


def test_the_summary_says_what_was_read_and_dropped(frame, capsys):
    assert main(["fit", "data.csv"]) == 0
    printed = capsys.readouterr().out
    for part in ("200", "3: a, @b, c", "who (text)", "1 far from the rest", "line 9 (=cmd(7))"):
        assert part in printed


def test_every_output_holds_the_librarys_answer(frame, capsys):
    wanted = rf.estimate(frame, shrinkage=0.1)
    common = ["fit", "data.csv", "--shrinkage", "0.1", "--output"]
    assert main([*common, "cov.npy", "--json", "--plot", "report.png"]) == 0
    np.testing.assert_allclose(json.loads(capsys.readouterr().out)["covariance"], wanted)
    np.testing.assert_allclose(np.load("cov.npy"), wanted)
    assert Path("report.png").read_bytes().startswith(b"\x89PNG")

    assert main([*common, "cov.csv", "--outliers", "rows.csv"]) == 0
    table = pd.read_csv("cov.csv", index_col=0)
    np.testing.assert_allclose(table, wanted)
    assert list(table.columns) == list(table.index) == ["a", "'@b", "c"]
    (row,) = csv.DictReader(Path("rows.csv").read_text().splitlines())
    assert (row["line"], row["name"], row["reason"]) == ("9", "'=cmd(7)", "norm")
    assert row["columns"].startswith("c | ")
    assert list(row) == ["line", "name", "reason", "score", "columns", "p_value"]
    assert float(row["p_value"]) == pytest.approx(rf.fit(frame).p_values.min())


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("absent.csv", "absent.csv: No such file"),
        (".", "Is a directory"),
        ("data.csv --output data.csv", "would replace the input"),
        ("data.csv --outliers link.csv", "would replace the input"),
        ("data.csv --output o.csv --outliers o.csv", "also another output"),
        ("data.csv --output cov.txt", "must end in .npy or .csv"),
        ("data.csv --output no/cov.csv", "folder that does not exist"),
        ("data.csv --eps 5", "eps must be in [0, 0.5)"),
        ("data.csv --eps 0.01 --t-norm 0.5", "--t-norm must be"),
        ("data.csv --columns who", "Line 2, column 'who'"),
        ("data.csv --missing 90", "line 9, column 'c'. Pass --nan-policy omit"),
    ],
)
def test_an_error_is_one_line_and_writes_nothing(frame, capsys, arguments, message):
    os.symlink("data.csv", "link.csv")
    before = Path("data.csv").read_bytes()
    assert main(["fit", *arguments.split()]) == 1
    printed = capsys.readouterr()
    assert (printed.out, printed.err.count("\n")) == ("", 1)
    assert message in printed.err
    assert (sorted(os.listdir()), Path("data.csv").read_bytes()) == (
        ["data.csv", "link.csv"],
        before,
    )


def test_a_failed_write_leaves_the_old_files(frame, monkeypatch):
    def full_disk(file, table, result):
        file.write(b"half")
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(tables, "outliers", full_disk)
    Path("cov.csv").write_text("old")
    assert main(["fit", "data.csv", "--output", "cov.csv", "--outliers", "rows.csv"]) == 1
    assert (sorted(os.listdir()), Path("cov.csv").read_text()) == (["cov.csv", "data.csv"], "old")


def test_a_warning_goes_to_standard_error(frame, capsys):
    assert main(["fit", "data.csv", "--eps", "0", "--json"]) == 0
    printed = capsys.readouterr()
    assert json.loads(printed.out)["stop_reason"] == "budget"
    assert printed.err.startswith("robcov-fast: warning: --eps 0 allows 0 rows")


@pytest.mark.parametrize("name", ["data.csv", "data.npy"])
def test_reads_standard_input_with_no_extra_installed(frame, name):
    np.save("data.npy", frame)
    code = (
        "import sys; sys.modules.update(dict.fromkeys("
        "['pandas', 'polars', 'scipy', 'sklearn', 'matplotlib', 'tqdm', 'python_calamine']));"
        "from robcov_fast._cli import main; sys.exit(main())"
    )

    def run(*flags):
        command = [sys.executable, "-c", code, "fit", "-", *flags]
        return subprocess.run(command, input=Path(name).read_bytes(), capture_output=True)

    assert json.loads(run("--json").stdout)["counts"]["norm"] == 1
    assert b"'plot' extra" in run("--plot", "report.png").stderr


def test_prints_its_version(capsys):
    with pytest.raises(SystemExit, match="0"):
        main(["--version"])
    assert capsys.readouterr().out == f"robcov-fast {rf.__version__}\n"


@pytest.mark.parametrize("name", ["w.csv", "w.parquet", "w.npy"])
def test_weights_and_bulk_give_the_librarys_answer(frame, rng, capsys, name):
    weighted = frame.assign(w=rng.integers(0, 4, 200))[["a", "w", "@b", "c"]]
    (
        weighted.to_csv("w.csv", index=False),
        weighted.to_parquet("w.parquet"),
        np.save("w.npy", weighted),
    )
    column = "1" if name == "w.npy" else "w"
    flags = f"--weights {column} --bulk heavy --shrinkage nonlinear --json --rows rows.csv"
    assert main(["fit", name, *flags.split()]) == 0
    wanted = rf.fit(weighted, sample_weight="w", bulk="heavy", shrinkage="nonlinear")
    np.testing.assert_allclose(json.loads(capsys.readouterr().out)["covariance"], wanted.covariance)
    assert pd.read_csv("rows.csv").reason.tolist() == wanted.reasons.tolist()


def test_a_bad_weight_is_named_by_its_line(frame, capsys):
    assert main(["fit", "data.csv", "--weights", "a"]) == 1
    assert f"at line {(frame.a < 0).argmax() + 2}," in capsys.readouterr().err


def test_the_libraries_for_files_load_only_when_they_are_needed(frame):
    code = (
        "import sys, robcov_fast; known = {'pyarrow', 'chardet', 'pandas'};"
        "assert not known & set(sys.modules);"
        "from robcov_fast._cli import main; main(['fit', 'data.csv', '--cleaned', 'out.csv']);"
        "assert known - set(sys.modules) == {'pandas'}"
    )
    assert subprocess.run([sys.executable, "-c", code], capture_output=True).stderr == b""

"""--cleaned copies every row, and every cell that it does not predict."""

import csv
import json
import os
import signal
from pathlib import Path

import numpy as np
import openpyxl
import pandas as pd
import pytest

from robcov_fast._cli import cleaned, main
from robcov_fast._cli.files import delimited

CODES = ["02134", "1.10", "12E3", "NA", "", " padded ", 'a "b", c', "x\ry", "x\r\ny", "1" * 19]
FORMS = ["{:.2f}", "{:.1f}0", "{:.3e}", "{:+.2f}", "{:07.2f}", "{:.1f} kg", "{:.2f}%"]


@pytest.fixture(autouse=True)
def _in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(delimited, "BLOCK_CHARACTERS", 1500)


def clean(name, *flags):
    assert main(["fit", name, "--nan-policy", "impute", "--cleaned", "out.csv", *flags]) == 0
    with open("out.csv", newline="", encoding="utf-8") as file:
        return list(csv.reader(file))


@pytest.mark.parametrize("seed", range(60))
def test_only_the_predicted_cells_change(seed, capsys):
    rng = np.random.default_rng(seed)
    n, (delimiter, mark) = rng.choice([40, 260, 900]), [",.", ";,", "\t.", "|,"][seed % 4]
    forms = rng.choice(FORMS[: rng.choice([5, 7])], 3)
    codes = rng.choice(CODES, rng.integers(1, 4)).tolist()
    X, holes = rng.normal(50, 5, (n, 3)), rng.random((n, 3)) < rng.choice([0, 0.003, 0.1])
    holes[rng.integers(n, size=2)] = True
    rows = [
        [f"site {k}", *map(str.format, forms, X[k]), codes[k % len(codes)], str(10**17 + 977 * k)]
        for k in range(n)
    ]
    header = ["name", "a", "b", "c", "code", "key"]
    with open("in.csv", "w", newline="", encoding=rng.choice(["utf-8", "utf-16"])) as file:
        writer = csv.writer(file, delimiter=delimiter)
        writer.writerow(header)
        for row, gaps in zip(rows, holes, strict=True):
            numbers = np.where(gaps, "NA", [cell.replace(".", mark) for cell in row[1:4]])
            writer.writerow([row[0], *numbers, *row[4:]])
    found = np.array(clean("in.csv", "--exclude", "code,key"))
    assert found[0].tolist() == header
    is_predicted = np.pad(holes, [(0, 0), (1, 2)])
    np.testing.assert_array_equal(found[1:][~is_predicted], np.array(rows)[~is_predicted])
    capsys.readouterr()
    assert main(["fit", "out.csv", "--exclude", "code,key", "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["rows"] == n


def test_a_long_integer_keeps_its_digits_though_it_is_fitted(rng):
    frame = pd.DataFrame({"a": rng.normal(size=80), "count": rng.integers(10**17, 10**18, 80)})
    frame.loc[4, "a"] = np.nan
    frame.to_csv("in.csv", index=False)
    frame.to_parquet("in.parquet")
    for name in ("in.csv", "in.parquet"):
        assert [row[1] for row in clean(name)[1:]] == [*map(str, frame["count"])]


def test_a_workbook_keeps_its_numbers_and_its_formulas(rng):
    book, X = openpyxl.Workbook(), rng.normal(size=(40, 3)).round(3)
    for row in [["a", "b", "c", "sum"], *([*row, "=A1+B1"] for row in X.tolist())]:
        book.active.append(row)
    book.save("in.xlsx")
    rows = clean("in.xlsx", "--exclude", "c", "--decimal", "comma")[1:]
    assert [[*map(float, row[:3]), row[3]] for row in rows] == [[*x, "'=A1+B1"] for x in X.tolist()]


@pytest.mark.parametrize("shape", [(50, 1), (50, 2), (50, 3)])
@pytest.mark.parametrize("dtype", [int, bool, "float32"])
def test_an_array_reads_back_with_the_same_rows(rng, capsys, shape, dtype):
    np.save("in.npy", rng.uniform(0, 2, shape).round(2 * (dtype == "float32")).astype(dtype))
    found = np.array(clean("in.npy")[1:], float)
    np.testing.assert_array_equal(found.astype(dtype), np.load("in.npy"))
    capsys.readouterr()
    assert main(["fit", "out.csv", "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["rows"] == 50


def test_a_terminated_run_leaves_no_draft(rng, monkeypatch):
    np.save("in.npy", rng.standard_normal((50, 3)))
    monkeypatch.setattr(cleaned, "write_as_is", lambda *_: signal.raise_signal(signal.SIGTERM))
    with pytest.raises(SystemExit, match="143"):
        clean("in.npy")
    assert [path.name for path in Path().iterdir()] == ["in.npy"]
    assert signal.getsignal(signal.SIGTERM) == signal.SIG_DFL


def test_an_input_that_changes_before_it_is_copied_is_refused(rng, monkeypatch, capsys):
    np.savetxt("in.csv", rng.standard_normal((50, 3)), delimiter=",")
    rows = cleaned._rows
    monkeypatch.setattr(
        cleaned, "_rows", lambda *a: Path("in.csv").write_text("1,2,3") and rows(*a)
    )
    assert main(["fit", "in.csv", "--cleaned", "out.csv"]) == 1
    assert "changed while it was in use" in capsys.readouterr().err


def test_an_output_that_is_locked_is_named(rng, monkeypatch, capsys):
    def refuse(draft, target):
        raise PermissionError(13, "Access is denied", str(draft))

    np.save("in.npy", rng.standard_normal((50, 3)))
    monkeypatch.setattr(Path, "replace", refuse)
    assert main(["fit", "in.npy", "--cleaned", "out.csv"]) == 1
    assert "out.csv: Access is denied" in capsys.readouterr().err


@pytest.mark.parametrize("width", [1, 3])
def test_a_file_without_a_header_gets_the_names_that_the_summary_shows(rng, width):
    np.savetxt("in.csv", rng.standard_normal((50, width)), "%.3f", ",")
    header, *rows = clean("in.csv")
    assert header == [f"column {j + 1}" for j in range(width)]
    assert [",".join(row) for row in rows] == Path("in.csv").read_text().split()


@pytest.mark.parametrize("flags", [[], ["--method", "cellwise"], ["--by", "g"]])
def test_a_row_of_weight_zero_may_hold_anything(rng, flags):
    frame = pd.DataFrame(rng.standard_normal((120, 3)), columns=list("abc"))
    frame = frame.assign(w=1, g=["x", "y"] * 60)
    frame.loc[7, ["a", "b", "w"]] = np.inf, np.nan, 0
    frame.to_csv("in.csv", index=False)
    rows = clean("in.csv", "--weights", "w", *flags)
    assert (len(rows), rows[8][:2]) == (121, ["inf", ""])


@pytest.mark.skipif(os.name != "posix", reason="needs POSIX permissions")
@pytest.mark.parametrize("mode", [0o600, 0o640, 0o664])
def test_a_draft_is_never_more_open_than_the_file_that_it_replaces(rng, monkeypatch, mode):
    np.save("in.npy", rng.standard_normal((50, 3)))
    Path("out.csv").touch()
    Path("out.csv").chmod(mode)
    os.utime("out.csv", (1, 1))
    seen = []
    monkeypatch.setattr(
        cleaned, "write_as_is", lambda file, _: seen.append(os.fstat(file.fileno()))
    )
    clean("in.npy")
    assert (seen[0].st_mode & 0o777, os.stat("out.csv").st_mode & 0o777) == (0o600, mode)
    assert os.stat("out.csv").st_mtime > 1

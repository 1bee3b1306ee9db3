"""Parquet, workbooks and arrays: what is stored as a number but is none, and the reverse."""

import io
import subprocess
import sys
import tarfile
import zipfile

import numpy as np
import openpyxl
import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq
import pytest

from robcov_fast._cli.files import Choices, limits, read_table

X = np.random.default_rng(4).standard_normal((120, 3)).round(2)
FRAME = pd.DataFrame(X, columns=list("abc"))


def saved(write):
    write(buffer := io.BytesIO())
    return buffer.getvalue()


def parquet(**columns):
    return saved(lambda file: pq.write_table(pa.table(columns), file))


def test_periods_and_categories_are_no_variables(read, tmp_path):
    months = pd.period_range("2000-01", periods=30, freq="M").repeat(4)
    content = FRAME.assign(month=months, grade=pd.Categorical([1, 2, 5] * 40)).to_parquet()
    table = read(content)
    assert table.skipped == [("month", "dates"), ("grade", "categories")]
    assert next(table.text([3, 4], np.array([5]))) == ["2000-02", "5"]
    assert read(content, columns=["a,grade"]).data.values[2].tolist() == [X[2, 0], 5]
    # There pandas is not loaded, so Arrow shows the periods as integers.
    command = [sys.executable, "-m", "robcov_fast", "fit", tmp_path / "data"]
    assert "month (dates)" in subprocess.run(command, capture_output=True, text=True).stdout


@pytest.mark.parametrize("kind", [pa.list_(pa.float64()), pa.list_(pa.float64(), 3)], ids=str)
def test_a_column_of_lists_is_as_many_columns(read, kind):
    vectors = pa.array(X.tolist(), kind)
    content = parquet(vector=vectors, label=np.arange(120) % 2)
    assert read(content).data.columns == ("label",)
    for table in (read(content, columns=["vector"], by=["label"]), read(parquet(vector=vectors))):
        np.testing.assert_array_equal(table.data.values, X)
        assert table.data.columns == ("vector[0]", "vector[1]", "vector[2]")
        assert next(table.text([2], np.array([7]))) == [str(X[7, 2])]


def test_a_null_list_is_missing_and_a_short_one_an_error(read):
    lists = [None, *X.tolist()]
    assert np.isnan(read(parquet(v=lists)).data.values).sum(axis=1).tolist() == [3] + [0] * 120
    with pytest.raises(ValueError, match="Row 121, column 'v' has 1 numbers, where others have 3"):
        read(parquet(v=[*lists, [1.0]]))


def test_unused_columns_do_not_count_against_memory(read, monkeypatch):
    content = parquet(**{f"x{j}": X[:, j % 3] for j in range(50)})
    monkeypatch.setattr(limits, "memory_limit", lambda: 10_000)
    np.testing.assert_array_equal(read(content, columns=["x0,x1"]).data.values, X[:, :2])
    with pytest.raises(MemoryError):
        read(content)


def test_a_folder_of_parts_is_one_table(tmp_path):
    for k in range(12):
        (folder := tmp_path / f"year={2000 + k // 11}").mkdir(exist_ok=True)
        FRAME[10 * k : 10 * k + 10].to_parquet(folder / f"part.{k}.parquet", index=False)
    (tmp_path / "_SUCCESS").touch()
    table = read_table(str(tmp_path), Choices(by=["year"]))
    np.testing.assert_array_equal(table.data.values, X)
    assert table.groups == [("2000",)] * 110 + [("2001",)] * 10
    FRAME[["a", "b"]].to_parquet(folder / "other.parquet")
    with pytest.raises(ValueError, match=r"other\.parquet has other columns"):
        read_table(str(tmp_path), Choices())


@pytest.mark.parametrize("is_computed", [False, True])
def test_a_formulas_zero_is_a_value_only_once_it_is_computed(read, is_computed):
    book = openpyxl.Workbook()
    for row in [list("abcd"), *([*row, "=A1*0"] for row in X.tolist())]:
        book.active.append(row)
    book.calculation.fullCalcOnLoad = not is_computed
    content = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(saved(book.save))) as old, zipfile.ZipFile(content, "w") as new:
        for name in old.namelist():
            part = old.read(name).replace(b"<v />", b"<v>0</v>").replace(b"<v></v>", b"<v>0</v>")
            new.writestr(name, part.replace(b"<v/>", b"<v>0</v>"))
    skipped = [] if is_computed else [("d", "formulas with no stored value")]
    assert read(content.getvalue()).skipped == skipped


def test_further_arrays_are_told_of(read):
    one = saved(lambda file: np.save(file, X))
    assert not read(one).notes
    assert "Only the first array" in read(one + one).notes[0]


def test_a_tar_archive_is_called_one(read):
    def pack(file):
        with tarfile.open(fileobj=file, mode="w:gz") as archive:
            archive.addfile(tarfile.TarInfo("data.csv"))

    with pytest.raises(ValueError, match="tar archive"):
        read(saved(pack))


def sheet_of(*rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    return book


@pytest.mark.parametrize(("price", "count"), [("1.234,5", "1.970"), ("1,234.5", "1,970")])
def test_a_workbooks_text_shares_a_decimal_mark_that_its_numbers_ignore(read, price, count):
    book = sheet_of(["price", "count"], [price, count], [1.125, 12], [7.5, 2.125])
    assert read(saved(book.save)).data.values.tolist() == [
        [1234.5, 1970],
        [1.125, 12],
        [7.5, 2.125],
    ]


def test_a_workbooks_errors_are_not_empty_cells(read):
    book = sheet_of(list("abc"), *X.tolist())
    book.active["B9"], book.active["C7"] = "#DIV/0!", "#N/A"
    with pytest.raises(ValueError, match="Line 9, column 'b': '#DIV/0!' is not a number"):
        read(saved(book.save))
    assert next(read(saved(book.save), exclude=["b"]).text([2], np.array([5]))) == ("#N/A",)


def test_a_stray_cell_in_a_sheets_far_corner_is_refused_and_a_bare_style_is_not(read):
    book = sheet_of(list("abc"), *X.tolist())
    book.active["XFD1048576"].number_format = "0.00"
    np.testing.assert_array_equal(read(saved(book.save)).data.values, X)
    book.active["XFD1048576"] = 1
    with pytest.raises(MemoryError, match="row 1,048,576 and column 16,384"):
        read(saved(book.save))


@pytest.mark.parametrize("kind", ["string", "large_string", "string_view", "dictionary"])
def test_names_are_read_from_any_kind_of_arrow_string(read, kind):
    names = pa.array([f"lot {k}" for k in range(120)])
    if kind == "string_view" and int(pa.__version__.partition(".")[0]) < 21:
        pytest.skip("this pyarrow cannot write views to Parquet")
    names = names.dictionary_encode() if kind == "dictionary" else names.cast(kind)
    assert read(parquet(lot=names, a=X[:, 0])).row_names(np.array([5, 2])) == ["lot 5", "lot 2"]


def test_folders_keep_their_names_and_parts_may_differ_in_type(tmp_path):
    for name, part in [
        ("007", FRAME[:60].round().astype(int)),
        ("7", FRAME[60:]),
        ("a%20b", FRAME),
    ]:
        (folder := tmp_path / f"key={name}").mkdir()
        part.to_parquet(folder / "part.parquet", index=False)
    (tmp_path / "README").write_text("about")
    table = read_table(str(tmp_path), Choices(by=["key"]))
    assert table.groups == [("007",)] * 60 + [("7",)] * 60 + [("a b",)] * 120
    np.testing.assert_array_equal(table.data.values, np.r_[X[:60].round(), X[60:], X])
    assert "README" in table.notes[-1]
    folder.rename(tmp_path / "test")
    with pytest.raises(ValueError, match="not named as key=value"):
        read_table(str(tmp_path), Choices())

"""Exports of survey tools, market data services and spreadsheets."""

import gzip
import io
from decimal import Decimal

import numpy as np
import openpyxl
import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq
import pytest

from robcov_fast._cli.files import limits

X = np.random.default_rng(2).standard_normal((360, 3)).round(2)
DAYS = pd.bdate_range("2020-01-01", periods=len(X), name="Date")
MONTHS = [f"{1990 + k // 12}{k % 12 + 1:02}" for k in range(len(X))]


def rows(values=X, labels=None):
    cells = [",".join(map(str, row)) for row in values.tolist()]
    return cells if labels is None else [f"{a},{b}" for a, b in zip(labels, cells, strict=True)]


def file(*lines):
    return "\n".join(lines) + "\n"


def saved(write):
    write(buffer := io.BytesIO())
    return buffer.getvalue()


@pytest.mark.parametrize(
    "content",
    [
        file("when,a,b,c", *rows(X, DAYS.strftime("%Y%m%d"))),
        file("period,a,b,c", *rows(X, MONTHS)),
        file("when,a,b,c", *rows(X, 1_700_000_000 + 60 * np.arange(len(X)) ** 2)),
        file("created_at,a,b,c", *rows(X, (1.7e12 + 1e9 * X[:, 0]).astype(int))),
        file(",a,b,c", *rows(X, np.arange(len(X)) % 100)),
        file("Unnamed: 0,a,b,c", *rows(X, np.arange(len(X)) % 100)),
        file("who,a,b,c", *rows(X, DAYS.date), "", "Mean,0,0,0", "Std. Dev.,1,1,1", "N,9,9,9"),
        file("a,b,c", '"From 1 to 5, how calm?",How busy?,Why?', "{q1},{q2},{q3}", *rows()),
        file(*(f"setting {k},{k}" for k in range(700)), "a,b,c", *rows()),
        file("a,b,c", "-,-,---", *rows()),
        file("Range,0,100,5,5", "a,b,c", *rows()),
        file("2021", "a,b,c", *rows(X[:200]), "", "2022", "a,b,c", *rows(X[200:])),
        file("note,a,b,c", *rows(X, ['"valves 1, 2, 3, 4\nand more"'] * len(X))),
        saved(lambda f: np.savetxt(f, X, header="a b c")),
        saved(lambda f: np.savetxt(f, X, header="a b c", delimiter=",")),
        file(
            "a,b,c", *(",".join(f"$ ({-x}) " if x < 0 else f"$  {x or '-'}" for x in r) for r in X)
        ),
        file("a,b,c", *(",".join(f"({-x}%)" if x < 0 else f"{x}%" for x in r) for r in X)),
    ],
    ids=lambda content: str(content[:24]),
)
def test_only_the_measurements_are_read(read, content):
    data = read(content).data
    np.testing.assert_array_equal(data.values, X)
    assert data.columns == ("a", "b", "c")


@pytest.mark.parametrize(
    ("header", "names"),
    [
        (["Date,0.25,1,5"], ("0.25", "1", "5")),
        (["Date,return year to date,b,b"], ("return year to date", "b", "b.1")),
        (["Price,Close,Close,Open", "Ticker,A,B,A", "Date,,,"], ("Close A", "Close B", "Open A")),
        ([",Left,,Right", "Date,x,y,x"], ("Left x", "Left y", "Right x")),
    ],
)
def test_names(read, header, names):
    data = read(file(*header, *rows(X, DAYS.date))).data
    np.testing.assert_array_equal(data.values, X)
    assert data.columns == names


@pytest.mark.parametrize("size", [20, 360])
@pytest.mark.parametrize(
    "second",
    [
        ["By year", ",a,b,c", *rows(X[:30], range(1990, 2020))],
        ["Equally weighted", ",a,b,c", *rows(X[:20], MONTHS[:20])],
        ["In millions", ",a,b,c", *rows(100 * X[:40], MONTHS[-40:])],
        ["day,p,q,r", *rows(X[:40], MONTHS[-40:])],
        ["Costs", "p,q", *rows(X[:100, :2])],
    ],
    ids=lambda lines: lines[0],
)
def test_stacked_tables_are_refused_with_a_flag_that_works(read, size, second):
    content = file(",a,b,c", *rows(X[:size], MONTHS[:size]), "", *second)
    with pytest.raises(ValueError, match=f"Another table.*--skip-lines {size + 3}-"):
        read(content)
    np.testing.assert_array_equal(
        read(content, skip_lines=[range(size + 3, 2**62)]).data.values, X[:size]
    )


def test_a_dated_empty_row_is_missing(read):
    lines = rows(X, DAYS.date)
    lines[0], lines[250] = f"{DAYS.date[0]},,,", f"{DAYS.date[250]},,,"
    values = read(file("Date,a,b,c", *lines)).data.values
    assert np.flatnonzero(np.isnan(values).all(axis=1)).tolist() == [0, 250]


def test_codes_are_pointed_out_and_can_be_named_in_any_spelling(read):
    Y = (60 * X).round(2)
    Y[::10, 1] = -99.99
    text = file("a,b,c", *rows(Y))
    assert "--missing=-99.99" in " ".join(read(text).notes)
    exact = [pa.array([Decimal(f"{x:.2f}") for x in c], pa.decimal128(9, 2)) for c in Y.T]
    for content, code in [
        (text.replace(",", ";").replace(".", ","), "-99,99"),
        (saved(lambda f: pq.write_table(pa.table(exact, list("abc")), f)), "-99.99"),
        (saved(pd.DataFrame(Y, columns=list("abc"), dtype="float32").to_parquet), "-99.99"),
    ]:
        np.testing.assert_array_equal(
            np.isnan(read(content, missing=[code]).data.values), Y == -99.99
        )


def test_identifiers_keep_every_digit(read):
    for names in (
        [f"{7919 * k:09}" for k in range(360)],
        [str(10**19 + 7 * k) for k in range(360)],
    ):
        assert read(file("user_id,a,b,c", *rows(X, names))).row_names(range(360)) == names


def test_workbooks_prefer_visible_sheets_and_name_bare_formulas(read):
    book = openpyxl.Workbook()
    hidden = book.create_sheet("lookup")
    hidden.sheet_state = "hidden"
    book.active.append(["a", "b", "c", "sum"])
    for k, row in enumerate(X.tolist(), 2):
        book.active.append([*row, f"=A{k}+B{k}"])
        hidden.append(row * 4)
    table = read(saved(book.save), decimal=",")
    np.testing.assert_array_equal(table.data.values, X)
    assert table.skipped == [("sum", "formulas with no stored value")]
    book.active["B9"] = "=A9"
    with pytest.raises(ValueError, match="Line 9, column 'b' is a formula"):
        read(saved(book.save))


def test_lines_cannot_be_skipped_in_an_array(read):
    with pytest.raises(ValueError, match="--skip-lines cannot apply"):
        read(saved(lambda f: np.save(f, X)), skip_lines=[range(1, 2)])


def test_limits_are_stated(read, monkeypatch):
    with pytest.raises(ValueError, match="limit of 8 MiB"):
        read("a,b\n" + "1" * (9 << 20))
    with pytest.raises(ValueError, match="limit of 100,000"):
        read("1," * 200_000)
    monkeypatch.setattr(limits, "MOST_UNPACKED_BYTES", 1 << 20)
    for packed in (
        gzip.compress(b"1,2\n" * 10**6),
        saved(lambda f: np.savez_compressed(f, np.zeros((10**5, 3)))),
    ):
        with pytest.raises(ValueError, match="limit of 1 MiB"):
            read(packed)
    monkeypatch.setattr(limits, "memory_limit", lambda: 10_000)
    with pytest.raises(MemoryError, match="rows of 3 columns"):
        read(file(*rows()))

"""A file as people save it gives the clean file's numbers, or a message that says why not."""

import datetime
import gzip

import numpy as np
import openpyxl
import pandas as pd
import pytest

from robcov_fast._cli.files import Choices, read_table

RNG = np.random.default_rng(1)
X = np.round(RNG.standard_normal((30, 3)) * [1, 4000, 50], 2)
NAMES = ("größe", "price", "rate")


def text(cell="{:.2f}".format, delimiter=",", header=NAMES, before=lambda i: []):
    rows = [[*before(i), *map(cell, row)] for i, row in enumerate(X)]
    return "".join(delimiter.join(row) + "\n" for row in [header] * bool(header) + rows)


def with_line(number, line):
    lines = text().splitlines()
    return "\n".join([*lines[: number - 1], line, *lines[number - 1 :]])


def european(value):
    return f"{value:,.2f}".translate(str.maketrans(",.", ".,"))


SAME = {
    "clean": text(),
    "byte-order mark": text().encode("utf-8-sig"),
    "UTF-16": text(delimiter="\t").encode("utf-16"),
    "UTF-16 without a mark": text().encode("utf-16-be"),
    "code page": text().encode("cp1252"),
    "gzip": gzip.compress(text().encode()),
    "old Mac lines": text().replace("\n", "\r"),
    "decimal commas": text(lambda v: f"{v:.2f}".replace(".", ","), ";"),
    "quoted decimal commas": text(lambda v: f'"{european(v)}"'),
    "thousands points": text(european, ";"),
    "thousands commas": text('"{:,.2f}"'.format),
    "thousands spaces": text(lambda v: european(v).replace(".", "\u202f"), ";"),
    "accountants' signs": text(lambda v: f"({-v:.2f})" if v < 0 else f"{v:.2f}"),
    "typographic minus": text().replace("-", "\u2212"),
    "currency": text(lambda v: f"{'-' * bool(v < 0)}${abs(v):.2f}"),
    "aligned with spaces": text("{:12.2f}".format, " "),
    "padded names": text(header=[f" {name} " for name in NAMES]),
    "titles": "Results, 2024\nRows,30\n\n" + text(),
    "separator line": "sep=|\n" + text(delimiter="|"),
    "group names": "size,money,\n" + text(),
    "units": with_line(2, ",EUR,"),
    "empty rows": with_line(9, ",,\n  \n"),
    "repeated header": with_line(20, "Second site,,\n" + ",".join(NAMES)),
    "trailing separator": text().replace("\n", ",\n"),
    "labelled total": text() + "Total,1,2\n",
    "bare total": text() + ",".join(map(str, X.sum(axis=0))),
    "pandas index": text(header=("", *NAMES), before=lambda i: [str(i)]),
    "R row names": text(before=lambda i: [f'"{i + 1}"']),
    "dates": text(header=("when", *NAMES), before=lambda i: [f"{i + 1:02}.01.2024"]),
    "serial dates": text(header=("Date", *NAMES), before=lambda i: [str(45000 + i * i)]),
    "names": text(header=("who", *NAMES), before=lambda i: [f'"Doe,\nJ{i}"']),
}


@pytest.mark.parametrize("form", SAME)
def test_gives_the_clean_files_table(read, form):
    data = read(SAME[form]).data
    np.testing.assert_array_equal(data.values, X)
    assert data.columns == NAMES


@pytest.mark.parametrize(
    "header", [(), ("0", "1", "2"), ("2019", "2020", "2021"), ("1m", "2m", "4m")]
)
def test_a_header_is_told_from_a_first_row(read, header):
    data = read(text(header=header)).data
    np.testing.assert_array_equal(data.values, X)
    assert data.columns == (header or ("column 1", "column 2", "column 3"))


def test_one_column_is_a_table(read):
    assert read("x\n1.5\n\n2\n-3\n").data.values.tolist() == [[1.5], [2], [-3]]


@pytest.mark.parametrize("spelling", ["", "NA", "n/a", "#N/A", "NaN", "null", "-", "?", "***"])
@pytest.mark.parametrize("line", [2, 7])
def test_the_usual_spellings_are_missing(read, spelling, line):
    values = read(with_line(line, f"{spelling},{spelling},3")).data.values
    np.testing.assert_array_equal(values[line - 2], [np.nan, np.nan, 3])


def test_a_code_for_missing_values_is_pointed_out_and_can_be_named(read):
    content = with_line(5, "-999,1,2\n-999.0,3,4")
    assert "--missing=-999" in read(content).notes[0]
    assert np.isnan(read(content, missing=["-999"]).data.values).sum() == 2


def test_lines_and_names_follow_their_rows(read):
    table = read("Title\n\n" + SAME["names"])
    assert table.data.lines[:3].tolist() == [4, 6, 8]
    assert (table.row_names([2]), table.skipped) == (["Doe, J2"], [("who", "text")])


DOUBTFUL = {
    "a word": (
        with_line(9, "1,about 2,3"),
        "Line 9, column 'price'.*--missing",
        {"missing": ["about 2"]},
    ),
    "a first word": (
        with_line(2, "1,x,3"),
        "Line 2, column 'price'.*--exclude",
        {"exclude": ["price"]},
    ),
    "two numbers": (with_line(9, "1,14.6 9,3"), "--skip-lines 9", {"skip_lines": [range(9, 10)]}),
    "one comma": (with_line(9, '1,"2,5",3'), "Line 9.*decimal point", {"exclude": ["2"]}),
    "a short row": (with_line(9, "1,2"), "Line 9 has 2 fields", {"skip_lines": [range(9, 10)]}),
    "a long row": (with_line(9, "1,2,5,3"), "Line 9 has 4 fields", {"skip_lines": [range(9, 10)]}),
    "thousands or decimals": (
        "a;b\n1,234;5\n2,500;6\n",
        "Line 2, column 'a'.*--decimal",
        {"decimal": ","},
    ),
    "points among semicolons": ("a;b\n1.234;5\n2.500;6\n", "1.234 or 1234", {"decimal": "."}),
    "bare decimal commas": ("a\n1,5\n2,25\n7,1\n", "--delimiter", {"delimiter": ";"}),
    "split decimals": ("a,b,\n1,4,1\n5,6,6\n2,8,7\n", "split its values", {"columns": ["1-3"]}),
}


@pytest.mark.parametrize("flaw", DOUBTFUL)
def test_a_doubt_names_its_place_and_the_flag_settles_it(read, flaw):
    content, message, choices = DOUBTFUL[flaw]
    with pytest.raises(ValueError, match=message):
        read(content)
    assert len(read(content, **choices).data.values) >= 2


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "empty"),
        ("a,b\n", "no rows of numbers"),
        ("a,b\nx,y\nz,w\n", "no column of numbers"),
        (with_line(9, '"1,2,3'), "Line 9 opens a quote"),
        (RNG.bytes(3000), "binary data"),
        (b"PK\x03\x04 and no more", "damaged zip"),
        (b"\x93NUMPY\x01\x00", "cut short"),
        (b"PAR1\x15\x00", "damaged Parquet"),
    ],
)
def test_an_unreadable_file_is_refused_with_the_cause(read, content, message):
    with pytest.raises(ValueError, match=message):
        read(content)


def test_columns_are_chosen_by_name_or_position(read):
    assert read(text(), columns=["RATE,1"]).data.columns == ("rate", "größe")
    assert read(SAME["pandas index"], columns=["1-2"]).data.values[5, 0] == 5
    with pytest.raises(ValueError, match=r"no column 'prize'.*'price'"):
        read(text(), columns=["prize"])


def test_arrays_are_read_and_large_ones_stay_on_disk(tmp_path):
    np.save(tmp_path / "x.npy", X)
    np.savez(tmp_path / "x.npz", X=X, y=X[:, 0])
    np.savez(tmp_path / "two.npz", X=X, Z=2 * X)
    for choices, wanted in [(Choices(), X), (Choices(columns=["2,0"]), X[:, [2, 0]])]:
        for name in ("x.npy", "x.npz"):
            np.testing.assert_array_equal(
                read_table(str(tmp_path / name), choices).data.values, wanted
            )
    assert isinstance(read_table(str(tmp_path / "x.npy"), Choices()).data.values.base, np.memmap)
    with pytest.raises(ValueError, match=r"'X', 'Z'\. Pass --array"):
        read_table(str(tmp_path / "two.npz"), Choices())


def test_parquet_keeps_its_index_as_row_names(read):
    frame = pd.DataFrame(X, columns=NAMES, index=np.arange(30) ** 2).assign(day=datetime.date.min)
    table = read(frame.to_parquet())
    np.testing.assert_array_equal(table.data.values, X)
    assert (table.data.columns, table.row_names([3])) == (NAMES, ["9"])


def test_a_workbook_is_read_from_the_sheet_with_the_numbers(tmp_path):
    book, path = openpyxl.Workbook(), tmp_path / "book.xlsx"
    book.active.append(["Notes", 2024])
    sheet = book.create_sheet("data")
    for row in [[], [None, "Title"], [None, "day", *NAMES]]:
        sheet.append(row)
    for i, row in enumerate(X.tolist()):
        sheet.append([None, datetime.date(2024, 1, i + 1), row[0], european(row[1]), row[2]])
    book.save(path)
    table = read_table(str(path), Choices())
    np.testing.assert_array_equal(table.data.values, X)
    assert (table.data.lines[0], table.row_names([0])) == (4, ["2024-01-01"])
    book.copy_worksheet(sheet)
    book.save(path)
    with pytest.raises(ValueError, match="Pass --sheet"):
        read_table(str(path), Choices())


@pytest.mark.parametrize(
    ("encoding", "sites"),
    [
        ("shift_jis", ["松本", "西本", "山本"]),
        ("gbk", ["北京", "南京", "东京"]),
        ("cp1251", ["Омск", "Орск", "Ѓорче"]),
        ("cp1250", ["Ťažba", "Źažba", "ťažba"]),
        ("mac_roman", ["Åre", "çre", "ère"]),
    ],
)
def test_names_in_any_code_page_stay_distinct_and_the_flag_spells_them(read, encoding, sites):
    content = text(header=("site", "a", "b", "c"), before=lambda i: [sites[i % 3]]).encode(encoding)
    table = read(content, by=["site"])
    assert len(set(table.groups)) == 3
    assert "--encoding" in table.notes[-1]
    assert read(content, by=["site"], encoding=encoding).groups[:3] == [(site,) for site in sites]
    with pytest.raises(ValueError, match="not utf-8"):
        read(content, encoding="utf-8")


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252", "utf-16", "utf-32"])
def test_a_first_accent_may_come_late(read, encoding):
    content = "who,a,b\n" + "".join(f"n{k},{k % 7}.5,2.5\n" for k in range(30_000)) + "Zoë,1,2\n"
    assert read(content.encode(encoding)).row_names(np.array([30_000])) == ["Zoë"]


def test_a_row_of_empty_cells_is_noted_and_an_empty_line_is_not(read):
    assert read(with_line(9, ",,")).notes == [
        "Lines left out since all of their cells are empty: 9."
    ]
    assert read(with_line(9, "")).notes == []


@pytest.mark.parametrize("cell", ["+1.5", "1.5e0", " 1.5", "15E-1", "1.50", "\t1.5", "\uff11.5"])
@pytest.mark.parametrize("beside", ["1.", "n/a", ".5", "1e999"])
def test_a_number_does_not_depend_on_the_cells_around_it(read, cell, beside):
    assert read(with_line(9, f"{cell},{beside},3")).data.values[7, 0] == 1.5

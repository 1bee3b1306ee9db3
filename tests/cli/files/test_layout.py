"""A data row is never taken for a title or a footer."""

import numpy as np
import pytest

from robcov_fast._base import machine
from robcov_fast._cli.files import header as names

X = np.random.default_rng(3).normal(50, 5, (600, 3)).round(2)
WORDS = [
    a + b + c for a in "BCDFGHKLMP" for b in ("a", "e", "i", "o", "u", "y") for c in "bcdfghjklt"
]


def table(n, labels=lambda k: WORDS[k], header="who,a,b,c"):
    return [header, *(",".join([labels(k), *map(str, X[k])]) for k in range(n))]


def values(read, lines):
    return read("\n".join(lines) + "\n").data.values


@pytest.mark.parametrize("blank", ["", "NA"])
@pytest.mark.parametrize(("n", "row"), [(30, 0), (30, 9), (30, 29), (600, 400), (600, 599)])
@pytest.mark.parametrize(
    ("header", "labels", "own"),
    [
        ("who,a,b,c", lambda k: WORDS[k], "Congo Dem. Rep."),
        ("who,a,b,c", lambda k: WORDS[k], "SE"),
        ("who,a,b,c", lambda k: f"user_{k % 90}", "user_12345"),
        ("species,island,a,b,c", lambda k: "Adelie,Dream", "Gentoo,Biscoe"),
        ("species,island,a,b,c", lambda k: "Adelie,Dream", "Gentoo,"),
    ],
)
def test_labels_without_readings_are_a_missing_row(read, header, labels, own, n, row, blank):
    lines, wanted = table(n, labels, header), X[:n].copy()
    lines[row + 1], wanted[row] = ",".join([own, *[blank] * 3]), np.nan
    np.testing.assert_array_equal(values(read, lines), wanted)


@pytest.mark.parametrize(
    "note", ["Source: our survey,,,", "* provisional,,,", ",,,\nProvisional,,,", "Provisional"]
)
def test_a_note_below_named_rows_is_no_row(read, note):
    np.testing.assert_array_equal(values(read, [*table(30), note]), X[:30])


STATISTICS = {
    "Total": np.sum,
    "Mean": np.mean,
    "Median": np.median,
    "SD": lambda x: np.std(x, ddof=1),
    "SE": lambda x: np.std(x, ddof=1) / len(x) ** 0.5,
    "Variance": np.var,
    "Max": np.max,
    "N": len,
    "25%": lambda x: np.quantile(x, 0.25),
}


@pytest.mark.parametrize("n", [25, 590])
@pytest.mark.parametrize("label", STATISTICS)
def test_a_footer_must_hold_the_statistic_that_it_names(read, label, n):
    footer = ",".join([label, *(f"{STATISTICS[label](x):.2f}" for x in X[:n].T)])
    np.testing.assert_array_equal(values(read, [*table(n), footer]), X[:n])
    lines = table(n + 1, lambda k: label if k == n else WORDS[k])
    np.testing.assert_array_equal(values(read, lines), X[: n + 1])
    assert f"--skip-lines {n + 2}" in read("\n".join(lines)).notes[0]


def test_sudan_and_sweden_count_towards_the_total_below_them(read):
    lines = table(27, lambda k: [*WORDS[:25], "SD", "SE"][k])
    total = ",".join(["Total", *map(str, X[:27].sum(axis=0))])
    np.testing.assert_array_equal(values(read, [*lines, total]), X[:27])


@pytest.mark.parametrize("hint", ["sep=,", '"sep=,"', 'sep = ","', "SEP=,,,", "sep = ,"])
def test_a_separator_line_is_read_in_any_spelling(read, hint):
    found = read("\n".join([hint, *table(30)]))
    np.testing.assert_array_equal(found.data.values, X[:30])
    assert not found.notes


@pytest.mark.parametrize("start", ["", "pending"])
def test_a_column_that_starts_late_is_not_overlooked(read, start):
    lines = [f"{line},{k if k > 250 else start}" for k, line in enumerate(table(600))]
    lines[0] = "who,a,b,c,late"
    found = read("\n".join(lines), missing=[start]).data.values
    np.testing.assert_array_equal(found[250:, 3], np.arange(251, 601))
    if start:
        with pytest.raises(ValueError, match="Line 2, column 'late'"):
            values(read, lines)


def test_too_many_columns_are_refused_from_the_first_row(read, monkeypatch):
    monkeypatch.setattr(machine, "memory_limit", lambda: 1e8)
    monkeypatch.delattr(names, "_find_names")  # which is slow for them
    with pytest.raises(MemoryError, match="3,000 columns"):
        read((",".join(["1.5"] * 3000) + "\n") * 3)

"""Random tables in random dialects read back equal, and damaged ones fail in one line."""

import csv
import io

import numpy as np
import pytest

from robcov_fast._cli import main
from robcov_fast._cli.files import delimited


@pytest.fixture(autouse=True)
def _small_batches(monkeypatch):
    monkeypatch.setattr(delimited, "BLOCK_CHARACTERS", 1500)


def written(seed):
    """A file's bytes, and the values, names and row labels that it holds."""
    rng = np.random.default_rng(seed)

    def pick(*options):
        return options[rng.integers(len(options))]

    n, d = pick(20, 250, 700), int(rng.integers(2, 7))
    X = (rng.standard_normal((n, d)) * 10.0 ** rng.integers(0, 5, d)).round(pick(1, 2, 4))
    delimiter, end = pick(",", ";", "\t", "|", " "), pick("\n", "\r\n", "\r")
    mark, gap = (
        pick(".", "," if delimiter != "," else "."),
        pick("NA", "?", "" if delimiter != " " else "nan"),
    )
    X[:, 1:][rng.random((n, d - 1)) < pick(0, 0.002, 0.1)] = np.nan
    names = [f"v{j}\xe9" for j in range(d)]
    labels = pick(
        None,
        [f"site_{k}x" for k in range(n)],
        [str(np.datetime64(11_000 + k, "D")) for k in range(n)],
        [
            f'a, "b"{chr(10) * (k % 97 == 96)} c{k}' if delimiter != " " else f"c{k}"
            for k in range(n)
        ],
    )
    out = io.StringIO(newline="")
    out.writelines(f"Instrument note, number {k}{end}" for k in range(pick(0, 0, 2, 400)))
    quoting = pick(csv.QUOTE_MINIMAL, csv.QUOTE_ALL)
    rows = [["label"] * bool(labels) + names]
    for k, row in enumerate(X.tolist()):
        cells = [gap if x != x else repr(x).replace(".", mark) for x in row]
        rows += [([labels[k]] if labels else []) + cells] + [[]] * (rng.random() < 0.002)
    if labels:
        figures = {"Mean": np.nanmean(X, 0), "SD": np.nanstd(X, 0), "N": np.isfinite(X).sum(0)}
        footer = [[k, *(f"{x:.2f}".replace(".", mark) for x in v)] for k, v in figures.items()]
        rows += pick([], footer)
    for row in rows:
        line = io.StringIO(newline="")
        csv.writer(line, delimiter=delimiter, quoting=quoting).writerow(row)
        out.write(line.getvalue()[:-2] + end)
    content = out.getvalue().encode(pick("utf-8", "utf-8-sig", "utf-16", "cp1252"))
    return content, X, tuple(names), labels


@pytest.mark.parametrize("seed", range(80))
def test_a_random_table_reads_back_equal(read, seed):
    content, X, names, labels = written(seed)
    table = read(content)
    np.testing.assert_array_equal(table.data.values, X)
    assert table.data.columns == names
    wanted = [" ".join(label.split()) for label in labels or [""] * len(X)]
    assert table.row_names(range(len(X))) == wanted


def test_arrow_parses_most_rows_and_they_get_the_same_lines(read, monkeypatch):
    parse, parsed, total = delimited._TextFile._parse, set(), 0

    def counted(*arguments):
        block = parse(*arguments)
        parsed.update((seed, line) for line in (block.lines if block else ()))
        return block

    for seed in range(30):
        monkeypatch.setattr(delimited._TextFile, "_parse", counted)
        lines = read(content := written(seed)[0]).data.lines
        monkeypatch.setattr(delimited._TextFile, "_parse", lambda *_: None)
        np.testing.assert_array_equal(read(content).data.lines, lines)
        total += len(lines)
    assert len(parsed) > total / 2


@pytest.mark.parametrize("seed", range(60))
def test_random_damage_gives_a_table_or_one_line(tmp_path, capsys, seed):
    rng, content = np.random.default_rng(seed), bytearray(written(seed)[0])
    for _ in range(rng.integers(1, 6)):
        at, size = rng.integers(len(content) + 1), rng.choice([0, 1, 30, 3000])
        content[at : at + size] = [b"", b'"', b",;\t", b"\n\n", b"\0", rng.bytes(9)][
            rng.integers(6)
        ]
    (tmp_path / "data").write_bytes(content)
    status = main(["fit", str(tmp_path / "data"), "--nan-policy", "omit"])
    out, err = capsys.readouterr()
    errors = [line for line in err.splitlines() if not line.startswith("robcov-fast: warning")]
    assert (status, len(errors), "Rows read" in out) in [(0, 0, True), (1, 1, False)]
    assert "damaged CSV" not in err  # which is how an exception of ours would be reported

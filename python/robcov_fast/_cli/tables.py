"""The tables that the command writes."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain, islice, repeat
from typing import Any, BinaryIO

import numpy as np

from .._base.types import Array
from .._input.blocks import row_blocks
from .._result.result import Result
from .._rules.verdicts import MISSING, REASONS
from .files import Table
from .parts import Part
from .summary import dropped_rows, flagged_cells, position_name, row_name, row_position

# A spreadsheet may start a cell after any of these, whatever the quotes say.
_FORMULA = re.compile(r"""(^|[;\t\r\n])([\s"]*)(?=[=+\-@])""")
_HARMLESS = re.compile(r"[-+]?[\d.,]*\d(?:[eE][-+]?\d+)?%?|-+")
# Python's objects take several times the memory of the numbers.
_COST_PER_CELL = 40


def _write(file: BinaryIO, header: Sequence[Any], rows: Iterable[Iterable[Any]]) -> None:
    text = io.TextIOWrapper(file, encoding="utf-8", newline="")
    csv.writer(text, lineterminator="\n").writerows(
        [*map(_inert, r)] for r in chain([header], rows)
    )
    text.detach()


def _inert(cell: Any) -> Any:
    """A spreadsheet would run text that starts like a formula. An apostrophe keeps it text."""
    if not isinstance(cell, str):
        return "" if cell != cell else cell
    # Python's writer does not quote a lone carriage return.
    cell = cell.replace("\r\n", "\n").replace("\r", "\n")
    return cell if _HARMLESS.fullmatch(cell) else _FORMULA.sub(r"\1\2'", cell)


def _write_parts(
    file: BinaryIO,
    parts: Sequence[Part],
    header: list[Any],
    lines: Callable[[Table, Result], Iterable[Iterable[Any]]],
) -> None:
    """With --by, a first column names the group."""
    first = int(parts[0].label is None)
    every = (
        [part.label, *line][first:] for part in parts for line in lines(part.table, part.result)
    )
    _write(file, ["group", *header][first:], every)


def covariance_npy(file: BinaryIO, table: Table, parts: Sequence[Part]) -> None:
    stack = [part.result.covariance for part in parts]
    np.save(file, stack[0] if table.groups is None else np.array(stack))


def covariance(file: BinaryIO, table: Table, parts: Sequence[Part]) -> None:
    def lines(_: Table, result: Result) -> Iterator[list[Any]]:
        for label, line in zip(result._labels, result.covariance, strict=True):
            yield [label, *line.tolist()]

    _write_parts(file, parts, ["", *parts[0].result._labels], lines)


def outliers(file: BinaryIO, table: Table, parts: Sequence[Part]) -> None:
    def lines(own: Table, result: Result) -> Iterator[Iterable[Any]]:
        for row in dropped_rows(own, result):
            yield {**row, "columns": " | ".join(map(str, row["columns"]))}.values()

    header = [position_name(table), "name", "reason", "score", "columns", "p_value"]
    _write_parts(file, parts, header, lines)


def rows(file: BinaryIO, table: Table, parts: Sequence[Part]) -> None:
    """A row that is in no fitted group has no score."""
    n = len(table.data.values)
    scores, p_values, codes = np.full(n, np.nan), np.full(n, np.nan), np.full(n, MISSING, np.uint8)
    for _, _, result, own in parts:
        scores[own], p_values[own], codes[own] = result.scores, result.p_values, result._codes
    first = int(table.groups is None)
    lines = (
        [
            label,
            row_position(table, k),
            row_name(table, k),
            float(scores[k]),
            float(p_values[k]),
            not code,
            REASONS[code],
        ][first:]
        for k, (code, label) in enumerate(zip(codes, table.groups or repeat(None), strict=False))
    )
    header = ["group", position_name(table), "name", "score", "p_value", "kept", "reason"]
    _write(file, header[first:], lines)


def cells(file: BinaryIO, table: Table, parts: Sequence[Part]) -> None:
    header = [position_name(table), "name", "column", "value", "expected", "residual"]
    _write_parts(file, parts, header, lambda *fit: map(dict.values, flagged_cells(*fit)))


def cleaned(file: BinaryIO, table: Table, parts: Sequence[Part]) -> None:
    _write(file, [name for name, _ in table.layout], _cleaned_rows(table, parts))


def _cleaned_rows(table: Table, parts: Sequence[Part]) -> Iterator[Sequence[Any]]:
    """A row that is in no fitted group stays as it is."""
    values, owners = table.data.values, np.full(len(table.data.values), -1)
    for k, part in enumerate(parts):
        owners[part.rows] = k
    others = {j: iter(text()) for j, (_, text) in enumerate(table.layout) if callable(text)}
    for some in row_blocks(len(values), _COST_PER_CELL * len(table.layout)):
        filled = np.array(values[some], dtype=float)
        for k in set(owners[some].tolist()) - {-1}:
            filled[owners[some] == k] = parts[k].result.impute(filled[owners[some] == k])
        columns = [
            _plain(filled[:, place]) if isinstance(place, int) else islice(others[j], len(filled))
            for j, (_, place) in enumerate(table.layout)
        ]
        yield from zip(*columns, strict=True)


def _plain(column: Array) -> list[Any]:
    """Whole numbers are written without a point, as they were read."""
    return [int(x) if x.is_integer() and abs(x) < 2**53 else x for x in column.tolist()]

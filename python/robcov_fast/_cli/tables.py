"""The tables that the command writes."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import repeat
from typing import Any, BinaryIO

import numpy as np

from .._result.findings import flagged_cells
from .._result.fitted_rows import FittedRows
from .._result.result import Result
from .._rules.verdicts import EVERY_REASON, MISSING
from .files import Table
from .parts import Part, group_name
from .safe_csv import write
from .summary import dropped_rows, position_name, row_position


def _write_parts(
    file: BinaryIO,
    parts: Sequence[Part],
    header: list[Any],
    lines: Callable[[Table, Result], Iterable[Iterable[Any]]],
) -> None:
    """With --by, a first column names the group."""
    first = int(not parts[0].label)
    every = (
        [part.name, *line][first:] for part in parts for line in lines(part.table, part.result)
    )
    write(file, ["group", *header][first:], every)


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
    first, names = int(table.groups is None), table.row_names(np.arange(n))
    lines = (
        [
            label and group_name(label),
            row_position(table, k),
            names[k],
            float(scores[k]),
            float(p_values[k]),
            not code,
            EVERY_REASON[code],
        ][first:]
        for k, (code, label) in enumerate(zip(codes, table.groups or repeat(None), strict=False))
    )
    header = ["group", position_name(table), "name", "score", "p_value", "kept", "reason"]
    write(file, header[first:], lines)


def cells(file: BinaryIO, table: Table, parts: Sequence[Part]) -> None:
    def lines(own: Table, result: Result) -> Iterator[list[Any]]:
        found = list(flagged_cells(FittedRows(result, own.data)))
        names = own.row_names(np.array([cell.row for cell in found], int))
        for (row, j, *values), name in zip(found, names, strict=True):
            residual = float(result.cell_residuals[row, j])
            yield [row_position(own, row), name, result._labels[j], *values, residual]

    header = [position_name(table), "name", "column", "value", "expected", "residual"]
    _write_parts(file, parts, header, lines)

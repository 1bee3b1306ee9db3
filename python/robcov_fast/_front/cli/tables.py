"""The tables that the command writes."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice
from typing import Any, BinaryIO

import numpy as np

from ..._base.types import Array
from ..._files import Table
from ..._input.blocks import row_blocks
from ..._model.result import Result
from ..._model.rule import REASONS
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


def covariance_npy(file: BinaryIO, table: Table, result: Result) -> None:
    np.save(file, result.covariance)


def covariance(file: BinaryIO, table: Table, result: Result) -> None:
    lines = zip(result._labels, result.covariance.tolist(), strict=True)
    _write(file, ["", *result._labels], ([label, *line] for label, line in lines))


def outliers(file: BinaryIO, table: Table, result: Result) -> None:
    lines = (
        {**row, "columns": " | ".join(map(str, row["columns"]))}.values()
        for row in dropped_rows(table, result)
    )
    _write(file, [position_name(table), "name", "reason", "score", "columns", "p_value"], lines)


def rows(file: BinaryIO, table: Table, result: Result) -> None:
    verdicts = zip(result._codes, result.scores, result.p_values, strict=True)
    lines = (
        [
            row_position(table, k),
            row_name(table, k),
            float(score),
            float(p),
            not code,
            REASONS[code],
        ]
        for k, (code, score, p) in enumerate(verdicts)
    )
    _write(file, [position_name(table), "name", "score", "p_value", "kept", "reason"], lines)


def cells(file: BinaryIO, table: Table, result: Result) -> None:
    header = [position_name(table), "name", "column", "value", "expected", "residual"]
    _write(file, header, (cell.values() for cell in flagged_cells(table, result)))


def cleaned(file: BinaryIO, table: Table, result: Result) -> None:
    _write(file, [name for name, _ in table.layout], _cleaned_rows(table, result))


def _cleaned_rows(table: Table, result: Result) -> Iterator[Sequence[Any]]:
    values = table.data.values
    others = {j: iter(text()) for j, (_, text) in enumerate(table.layout) if callable(text)}
    for part in row_blocks(len(values), _COST_PER_CELL * len(table.layout)):
        filled = result.impute(values[part])
        columns = [
            _plain(filled[:, place]) if isinstance(place, int) else islice(others[j], len(filled))
            for j, (_, place) in enumerate(table.layout)
        ]
        yield from zip(*columns, strict=True)


def _plain(column: Array) -> list[Any]:
    """Whole numbers are written without a point, as they were read."""
    return [int(x) if x.is_integer() and abs(x) < 2**53 else x for x in column.tolist()]

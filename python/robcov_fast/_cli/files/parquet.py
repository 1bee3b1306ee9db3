"""Parquet files, and folders of them, through Arrow. Only the columns that are used are read."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import unquote

import numpy as np

from ..._base.extras import require
from ..._base.types import Array, Indices
from ..._input.arrow import arrow_kinds, arrow_values, is_arrow_number, period_of
from . import limits
from .numbers import missing_codes
from .selection import Selection
from .table import Choices, File, Table

_REASONS = {"index": "row names", "category": "categories"}
_COLUMNS_AT_ONCE, _ROWS_AT_ONCE = 16, 4096


class _Part(NamedTuple):
    source: File | Path
    keys: dict[str, str]  # the values of the columns that its folders are named by

    def open(self) -> Any:
        return require("pyarrow.parquet", "Reading Parquet").ParquetFile(self.source)


def read(file: File, choices: Choices) -> Table:
    return _Dataset([_Part(file, {})]).table(choices)


def read_folder(folder: Path, choices: Choices) -> Table:
    """As Spark and Dask write one table."""
    parts, others = list[_Part](), list[_Part]()
    for part in _files(folder, {}):
        with Path(str(part.source)).open("rb") as file:
            (parts if file.read(4) == b"PAR1" else others).append(part)
    if not parts:
        raise ValueError(f"{folder}: Is a directory, with no Parquet parts in it. Name one file.")
    table = _Dataset(parts).table(choices)
    table.notes.append(f"{len(parts):,} Parquet files were read as one table, in order of name.")
    if others:
        table.notes.append(f"{len(others):,} other files were not, such as {others[0].source}.")
    return table


def _files(folder: Path, keys: dict[str, str]) -> Iterator[_Part]:
    def naturally(path: Path) -> str:
        return re.sub(r"\d+", lambda number: number[0].zfill(20), path.name)

    for path in sorted(folder.iterdir(), key=naturally):
        key, is_keyed, value = map(unquote, path.name.partition("="))
        if path.is_dir() and is_keyed and key not in keys:
            yield from _files(path, keys | {key: value.replace("__HIVE_DEFAULT_PARTITION__", "")})
        elif path.name[0] in "._":
            continue
        elif path.is_file():
            yield _Part(path, keys)
        elif any(path.glob("*.parquet")):
            raise ValueError(f"{path} is not named as key=value, so it is no part. Name one table.")


class _Dataset:
    def __init__(self, parts: list[_Part]) -> None:
        self._parts, self._rows, self._schema = parts, 0, parts[0].open().schema_arrow
        for part in parts:
            file = part.open()
            self._rows += file.metadata.num_rows
            if (file.schema_arrow.names, [*part.keys]) != (self._schema.names, [*parts[0].keys]):
                raise ValueError(
                    f"{part.source} has other columns than {parts[0].source}, so they are not "
                    "parts of one table. Name one file."
                )
        if self._rows == 0:
            raise ValueError("The input has no rows.")
        self._names = [*dict.fromkeys(parts[0].keys.keys() - self._schema.names)]
        self._names = self._schema.names + sorted(self._names)
        # Of each column of the table: the one in the file, and its place if that holds lists.
        self._places: list[tuple[int, int | None]] = [(j, None) for j in range(len(self._names))]

    def table(self, choices: Choices) -> Table:
        limits.check_columns(len(self._names))
        selection = Selection([name.strip() for name in self._names], choices)
        kinds = arrow_kinds(self._schema) + ["key"] * (len(self._names) - len(self._schema))
        numeric = [j for j in selection.wanted() if kinds[j] == "number"]
        for j in filter(selection.is_asked, selection.wanted()):
            if kinds[j] in _REASONS and is_arrow_number(self._schema[j].type):
                numeric.append(j)
        lists = [j for j in selection.wanted() if kinds[j] == "vector"]
        lists = lists if selection.asked or not numeric else []
        limits.check_values(self._rows, len(numeric))
        vectors = {j: self._matrix(j) for j in lists}
        widths = {j: matrix.shape[1] for j, matrix in vectors.items()}
        selection.spread(widths)
        self._places = [
            (j, k) for j, _ in self._places for k in (range(widths[j]) if j in widths else [None])
        ]
        wanted, has_float32, waiting = set(selection.wanted()), False, self._read(sorted(numeric))
        for place, (j, k) in enumerate(self._places):
            if k is None and j not in numeric:
                reason = self._reason(j, kinds[j]) if place in wanted else "not selected"
                is_plain = j >= len(self._schema) or not self._schema[j].type.num_fields
                selection.skip(place, reason, may_name=is_plain and kinds[j] != "number")
                continue
            values = next(waiting) if k is None else vectors[j][:, k]
            if np.isnan(values).all():
                selection.skip(place, "empty")
                continue
            is_code = np.isin(values, np.array(missing_codes(choices.missing), values.dtype))
            has_float32 |= values.dtype != float
            selection.offer(place, np.where(is_code, np.nan, values).astype(float))
        return selection.table(self._text, None, [], has_float32=has_float32)

    def _reason(self, j: int, kind: str) -> str:
        if kind == "key":
            return "names of folders"
        if kind == "vector":
            return "lists of numbers, which --columns can ask for"
        is_period = period_of(self._schema, j) is not None
        return "dates" if is_period else _REASONS.get(kind, f"type {self._schema[j].type}")

    def _chosen(self, columns: Sequence[int]) -> list[str]:
        return [*dict.fromkeys(self._names[j] for j in columns if j < len(self._schema))]

    def _column(self, table: Any, j: int) -> Any:
        """Names may repeat."""
        name = self._names[j]
        return table.column(table.schema.get_all_field_indices(name)[self._names[:j].count(name)])

    def _read(self, columns: list[int]) -> Iterator[Array]:
        for start in range(0, len(columns), step := max(_COLUMNS_AT_ONCE, len(columns) // 8)):
            some = columns[start : start + step]
            tables = [part.open().read(self._chosen(some)) for part in self._parts]
            for j in some:
                yield np.concatenate([arrow_values(self._column(table, j)) for table in tables])

    def _matrix(self, j: int) -> Array:
        """A null in place of a list is a row of missing values."""
        pieces, width, start = [], None, 0
        for part in self._parts:
            for batch in part.open().iter_batches(_ROWS_AT_ONCE, columns=self._chosen([j])):
                lists = self._column(batch, j)
                lengths = arrow_values(require("pyarrow.compute", "").list_value_length(lists))
                rows = np.flatnonzero(~np.isnan(lengths))
                width = int(lengths[rows[0]]) if width is None and len(rows) else width
                if len(odd := rows[lengths[rows] != width]):
                    raise ValueError(
                        f"Row {start + odd[0]}, column {self._names[j]!r} has "
                        f"{lengths[odd[0]]:.0f} numbers, where others have {width}. Mend it."
                    )
                limits.check_values(self._rows, width or 0)
                pieces.append((start + rows, arrow_values(lists.flatten())))
                start += len(lists)
        if not width:
            raise ValueError(f"The lists in column {self._names[j]!r} hold no numbers.")
        matrix = np.full((self._rows, width), np.nan, pieces[0][1].dtype)
        for rows, values in pieces:
            matrix[rows] = values.reshape(-1, width)
        return matrix

    def _text(self, columns: Sequence[int], rows: Indices) -> Iterator[Sequence[str]]:
        places, start = [self._places[place] for place in columns], 0
        sources = [*dict.fromkeys(j for j, _ in places)]
        for part in self._parts:
            for batch in part.open().iter_batches(_ROWS_AT_ONCE, columns=self._chosen(sources)):
                low, high = np.searchsorted(rows, (start, start + batch.num_rows))
                if low == len(rows):
                    return
                own, start = rows[low:high] - start, start + batch.num_rows
                held = {j: self._cells(part, batch, j, own) for j in sources} if len(own) else {}
                for i in range(len(own)):
                    cells = (
                        held[j][i] if k is None or held[j][i] is None else held[j][i][k]
                        for j, k in places
                    )
                    yield ["" if cell is None else str(cell) for cell in cells]

    def _cells(self, part: _Part, batch: Any, j: int, rows: Indices) -> list[Any]:
        if j >= len(self._schema):
            return [part.keys[self._names[j]]] * len(rows)
        column = self._column(batch, j).take(rows)
        if (period := period_of(self._schema, j)) is not None:
            ordinals = getattr(column, "storage", column).to_pylist()
            with suppress(ImportError):  # only pandas knows how it counts them
                make = require("pandas", "A period").Period
                return [None if k is None else make(ordinal=k, freq=period) for k in ordinals]
            return list(ordinals)
        try:
            return list(column.to_pylist())
        except (OverflowError, ValueError):  # a date beyond Python's
            return list(column.cast("string").to_pylist())

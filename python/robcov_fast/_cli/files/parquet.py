"""Parquet files, and folders of them, through Arrow. Only the columns that are used are read."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any
from urllib.parse import unquote

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.dataset as ds
import pyarrow.parquet as pq

from ..._base.extras import require
from ..._base.types import Array, Indices
from ..._input.arrow import arrow_kinds, arrow_values, is_arrow_number, period_of
from . import limits
from .numbers import missing_codes
from .selection import Selection
from .table import Choices, File, Table

_REASONS = {
    "index": "row names",
    "category": "categories",
    "key": "names of folders",
    "vector": "lists of numbers, which --columns can ask for",
}
_ROWS_AT_ONCE = 4096


def read(source: File | Path, choices: Choices) -> Table:
    if isinstance(source, Path):
        return _read_folder(source, choices)
    opened = pq.ParquetFile(source)
    batches = partial(opened.iter_batches, _ROWS_AT_ONCE, use_threads=False)
    return _Columns(opened.schema_arrow, opened.metadata.num_rows, batches).table(choices)


def _read_folder(folder: Path, choices: Choices) -> Table:
    """As Spark and Dask write one table."""
    # With a schema, Arrow only lists the files. It passes over the hidden ones.
    files = ds.dataset(folder.absolute(), pa.schema([]), "parquet").files
    files.sort(key=lambda name: re.sub(r"\d+", lambda number: number[0].zfill(20), name))
    parts = [name for name in files if pa.input_stream(name, None).read(4) == b"PAR1"]
    if not parts:
        raise ValueError(f"{folder}: Is a directory, with no Parquet parts in it. Name one file.")
    schemas, keys = [*map(pq.read_schema, parts)], [_keys(folder, part) for part in parts]
    for part, schema, own in zip(parts, schemas, keys, strict=True):
        if (schema.names, own) != (schemas[0].names, keys[0]):
            raise ValueError(
                f"{part} has other columns than {parts[0]}, so they are not parts of one table. "
                "Name one file."
            )
    # The folders' names are text, since 007 is not 7.
    named = pa.schema([(key, pa.string()) for key in sorted({*keys[0]} - {*schemas[0].names})])
    schema = pa.unify_schemas([*schemas, named], promote_options="permissive")
    hive, base = ds.partitioning(named, flavor="hive"), str(folder.absolute())
    whole = ds.dataset(parts, schema, "parquet", partitioning=hive, partition_base_dir=base)
    batches = partial(whole.to_batches, batch_size=_ROWS_AT_ONCE, fragment_readahead=1)
    table = _Columns(schema, whole.count_rows(), batches, len(named)).table(choices)
    table.notes.append(f"{len(parts):,} Parquet files were read as one table, in order of name.")
    if others := sorted({*files} - {*parts}):
        table.notes.append(f"{len(others):,} other files were not, such as {others[0]}.")
    return table


def _keys(folder: Path, part: str) -> list[str]:
    names = Path(part).relative_to(folder.absolute()).parent.parts
    if not all("=" in name for name in names):
        raise ValueError(f"{Path(part).parent} is not named as key=value, so it is no part.")
    return [unquote(name.partition("=")[0]) for name in names]


class _Columns:
    def __init__(self, schema: Any, rows: int, batches: Callable[..., Any], keys: int = 0) -> None:
        if rows == 0:
            raise ValueError("The input has no rows.")
        limits.check_columns(len(schema))
        self._schema, self._rows, self._read = schema, rows, batches
        self._kinds = arrow_kinds(schema)[: len(schema) - keys] + ["key"] * keys
        # Of each column of the table: the one in the file, and its place if that holds lists.
        self._places: list[tuple[int, int | None]] = []

    def table(self, choices: Choices) -> Table:
        kinds, types = self._kinds, self._schema.types
        selection = Selection([name.strip() for name in self._schema.names], choices)
        numeric = [
            j
            for j in sorted(selection.wanted())
            if kinds[j] == "number" or (selection.is_asked(j) and is_arrow_number(types[j]))
        ]
        lists = [j for j in selection.wanted() if kinds[j] == "vector"]
        widths = {j: self._width(j) for j in lists if selection.asked or not numeric}
        selection.spread(widths)
        self._places = [
            (j, k) for j in range(len(kinds)) for k in (range(widths[j]) if j in widths else [None])
        ]
        sources = {j: widths.get(j) for j in sorted([*numeric, *widths])}
        values, has_float32 = self._values(sources, missing_codes(choices.missing))
        read = [place for place, (j, _) in enumerate(self._places) if j in sources]
        is_empty, wanted = np.isnan(np.fmax.reduce(values)), set(selection.wanted())
        slots = {place: k for k, place in enumerate(read) if not is_empty[k]}
        for place, (j, _) in enumerate(self._places):
            if place not in slots:
                reason = "empty" if j in sources else self._reason(j)
                may_name = not types[j].num_fields and kinds[j] != "number"
                selection.skip(
                    place, reason if place in wanted else "not selected", may_name=may_name
                )
        return selection.table(values, slots, self._text, None, [], has_float32=has_float32)

    def _reason(self, j: int) -> str:
        is_period = period_of(self._schema, j) is not None
        return (
            "dates" if is_period else _REASONS.get(self._kinds[j], f"type {self._schema[j].type}")
        )

    def _batches(self, columns: Sequence[int]) -> Iterator[tuple[range, dict[int, Any]]]:
        """Some rows, and those of each column. Names may repeat."""
        names, start = self._schema.names, 0
        ranks = {j: self._schema.get_all_field_indices(names[j]).index(j) for j in columns}
        for batch in self._read(columns=[*dict.fromkeys(names[j] for j in columns)]):
            places = batch.schema.get_all_field_indices
            rows, start = range(start, start + batch.num_rows), start + batch.num_rows
            yield rows, {j: batch.column(places(names[j])[ranks[j]]) for j in columns}

    def _width(self, j: int) -> int:
        lengths = (pc.list_value_length(own[j]).drop_null() for _, own in self._batches([j]))
        if not (width := next((some[0].as_py() for some in lengths if len(some)), 0)):
            raise ValueError(f"The first list in column {self._schema[j].name!r} has no numbers.")
        return int(width)

    def _values(self, widths: dict[int, int | None], codes: list[float]) -> tuple[Array, bool]:
        """Also whether any came with less precision than float64."""
        shape, is_coarse = (self._rows, sum(width or 1 for width in widths.values())), False
        limits.check_values(*shape)
        values = np.empty(shape)
        for rows, columns in self._batches(list(widths)) if widths else ():
            parts = [self._matrix(j, columns[j], rows, width) for j, width in widths.items()]
            is_coarse |= any(part.dtype != float for part in parts)
            parts = [np.where(np.isin(p, np.array(codes, p.dtype)), np.nan, p) for p in parts]
            values[rows.start : rows.stop] = np.hstack(parts)
        return values, is_coarse

    def _matrix(self, j: int, column: Any, rows: range, width: int | None) -> Array:
        """A null in place of a list is a row of missing values."""
        if width is None:
            return arrow_values(column)[:, None]
        lengths, flat = arrow_values(pc.list_value_length(column)), arrow_values(column.flatten())
        if len(odd := np.flatnonzero(np.abs(lengths - width) > 0)):
            raise ValueError(
                f"Row {rows[odd[0]]}, column {self._schema[j].name!r} has "
                f"{lengths[odd[0]]:.0f} numbers, where others have {width}. Mend it."
            )
        matrix = np.full((len(rows), width), np.nan, flat.dtype)
        matrix[lengths == width] = flat.reshape(-1, width)
        return matrix

    def _text(self, columns: Sequence[int], wanted: Indices) -> Iterator[Sequence[str]]:
        places = [self._places[place] for place in columns]
        for rows, arrays in self._batches([*dict.fromkeys(j for j, _ in places)]):
            low, high = np.searchsorted(wanted, (rows.start, rows.stop))
            if low == len(wanted):
                return
            held = {j: self._cells(j, own) for j, own in arrays.items()} if low < high else {}
            for i in (wanted[low:high] - rows.start).tolist():
                cells = (
                    held[j][i] if k is None else held[j][i] and held[j][i][k] for j, k in places
                )
                yield ["" if cell is None else str(cell) for cell in cells]

    def _cells(self, j: int, column: Any) -> list[Any]:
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

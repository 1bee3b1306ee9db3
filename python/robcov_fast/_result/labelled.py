"""Arrays back to labelled pandas and Polars frames."""

from __future__ import annotations

import json
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from .._base.extras import require
from .._base.types import Array
from .._input.source import Source


def plain_index(index: Any) -> dict[str, Any] | None:
    """A pandas index as arrays and names, which outlive pandas' own pickle format."""
    if index is None:
        return None
    levels = [index.get_level_values(k) for k in range(index.nlevels)]
    zones = [getattr(level, "tz", None) for level in levels]
    arrays = [
        np.array(level if zone is None else level.tz_convert(None))
        for level, zone in zip(levels, zones, strict=True)
    ]
    return {"levels": arrays, "names": list(index.names), "zones": zones}


def _pandas_index(plain: Mapping[str, Any], pandas: Any) -> Any:
    levels = [
        pandas.Index(array, name=name)
        if zone is None
        else pandas.DatetimeIndex(array, name=name).tz_localize("UTC").tz_convert(zone)
        for array, name, zone in zip(plain["levels"], plain["names"], plain["zones"], strict=True)
    ]
    return levels[0] if len(levels) == 1 else pandas.MultiIndex.from_arrays(levels)


def square_frame(matrix: Array, labels: Sequence[Any], library: str) -> Any:
    module = require(library, "A labelled table")
    if library == "pandas":
        index = module.Index(list(labels))
        return module.DataFrame(matrix, index=index, columns=index, copy=True)
    names = [str(label) for label in labels]
    first = "column"
    while first in names:
        first = "_" + first
    return module.DataFrame({first: names, **dict(zip(names, matrix.T, strict=True))})


def like(values: Array, source: Source) -> Any:
    """`values`, in place of the source's own in a copy of its frame, if it came from one."""
    if source.origin is None:
        return values
    frame, used, _ = source.origin
    if hasattr(frame, "isetitem"):
        frame = frame.copy()
        for j, column in zip(used, values.T, strict=True):
            frame.isetitem(j, column)
    elif source.library == "polars":
        frame = frame.with_columns(**dict(zip(source.columns or (), values.T, strict=True)))
    else:
        arrays = dict(enumerate(frame.columns)) | dict(zip(used, values.T, strict=True))
        metadata = _as_floats(frame.schema, source.columns or ())
        frame = frame.from_arrays([*arrays.values()], frame.schema.names, metadata=metadata)
    return frame


def _as_floats(schema: Any, names: Sequence[Any]) -> Any:
    """An Arrow schema's metadata, in which pandas no longer takes these columns for integers."""
    if (pandas := schema.pandas_metadata) is None:
        return schema.metadata
    for column in pandas["columns"]:
        if column.get("field_name") in names:
            column.update(pandas_type="float64", numpy_type="float64", metadata=None)
    return {**schema.metadata, b"pandas": json.dumps(pandas).encode()}


def rows_frame(columns: Mapping[str, Array], index: Mapping[str, Any] | None, library: str) -> Any:
    module = require(library, "A labelled table")
    if library == "pandas" and index is not None:
        return module.DataFrame(columns, index=_pandas_index(index, module))
    return module.DataFrame(columns)

"""Splits a source's rows by their labels."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from .._base.types import Indices
from .source import Source


def take_column(X: Any, name: Any) -> tuple[Any, Any]:
    """A frame without its column `name`, and that column."""
    is_arrow = hasattr(X, "column_names")
    names = list(X.column_names if is_arrow else getattr(X, "columns", []))
    if names.count(name) != 1:
        known = (
            f"Its columns are {', '.join(map(repr, names[:12]))}."
            if names
            else "It has no named columns."
        )
        raise ValueError(
            f"groups must be a label for each row, or name one column of X, not {name!r}. {known}"
        )
    rest = (
        X.drop_columns([name])
        if is_arrow
        else X.drop(columns=[name])
        if hasattr(X, "loc")
        else X.drop(name)
    )
    return rest, X[name]


def rows_by_label(labels: Any, source: Source) -> tuple[dict[Any, Indices], int]:
    """In order of first appearance; and the number of rows that have no label."""
    index = getattr(labels, "index", None)
    if (
        hasattr(index, "equals")
        and source.index is not None
        and len(labels) == len(source.index)
        and not source.index.equals(index)
    ):
        raise ValueError(
            "groups has another index than X. Pass groups.loc[X.index], or its values."
        )
    if getattr(labels, "ndim", 1) != 1 or len(labels) != len(source.values):
        raise ValueError(
            f"groups must have one label for each of the {len(source.values):,} rows of X, but its "
            f"shape is {getattr(labels, 'shape', (len(labels),))}."
        )
    found: dict[Any, list[int]] = {}
    for row, label in enumerate(_plain(labels)):
        found.setdefault(label, []).append(row)
    named = {label: np.array(rows) for label, rows in found.items() if not _is_null(label)}
    return named, len(source.values) - sum(map(len, named.values()))


def _plain(labels: Any) -> Any:
    if isinstance(labels, np.ndarray):
        return labels if labels.dtype.kind in "mM" else labels.tolist()
    if hasattr(labels, "to_pylist"):
        return labels.to_pylist()
    return (
        np.asarray(labels).tolist()
        if hasattr(labels, "dims") or hasattr(labels, "dask")
        else labels
    )


def _is_null(label: Any) -> bool:
    same = label == label
    return label is None or not isinstance(same, bool | np.bool_) or not same


def part_of(source: Source, rows: Indices, name: str) -> Source:
    """A copy of these rows, whose errors name their places in the whole."""
    numbers = {"row_numbers": rows} if source.lines is None else {"lines": source.lines[rows]}
    index = None if source.index is None else source.index[rows]
    return replace(
        source, values=source.values[rows], name=name, index=index, origin=None, **numbers
    )

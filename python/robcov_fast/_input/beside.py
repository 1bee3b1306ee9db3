"""Arguments that have an entry for each row of X, such as labels, and must stay paired with it."""

from __future__ import annotations

import sys
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from .source import Source, is_lazy

UNSTEADY = "gives its rows in another order at each compute, as Dask does after a join or a shuffle"


def is_dask_frame(X: Any) -> bool:
    frames = sys.modules.get("dask.dataframe")
    return frames is not None and isinstance(X, frames.DataFrame | frames.Series)


def take_beside(X: Any, given: Any, name: str) -> tuple[Any, Any]:
    """X and the entries, which `given` may name as one or more of its columns. Those leave X."""
    if hasattr(given, "__array__") and not hasattr(given, "__len__") and not np.isscalar(given):
        given = np.asanyarray(given)
    is_arrow = hasattr(X, "column_names")
    known = list(X.column_names if is_arrow else getattr(X, "columns", []))
    is_short = isinstance(given, list | tuple) and 0 < len(given) <= len(known)
    is_short = is_short and all(isinstance(entry, str | int | tuple) for entry in given)
    is_one = isinstance(given, str | bytes) or not hasattr(given, "__len__")
    is_one = is_one or (is_short and isinstance(given, tuple) and given in known)
    if is_one or (is_short and any(entry in known for entry in given) and len(given) != len(X)):
        names = [given] if is_one else list(given)
        for column in names:
            _check_column(column, known, name)
        X = X.compute() if is_dask_frame(X) else X
        if is_arrow:
            return X.drop_columns(names), X[given] if is_one else X.select(names)
        rest = X.drop(columns=names) if hasattr(X, "loc") else X.drop(names)
        return rest, X[given if is_one else names]
    if is_dask_frame(X) and is_dask_frame(given):
        columns = [given] if given.ndim == 1 else [given[column] for column in given.columns]
        added = {f"\0{k}": column for k, column in enumerate(columns)}
        return take_beside(X.assign(**added), "\x000" if given.ndim == 1 else [*added], name)
    for part, what in ((X, "X"), (given, name)):
        if not keeps_order(part):
            raise ValueError(
                f"{what} {UNSTEADY}, so {name} cannot be matched to the rows. Pass one frame that "
                "holds both and name the column, or call persist() on what they come from."
            )
    return X, given.compute() if is_dask_frame(given) or is_lazy(given) else given


def _check_column(column: Any, known: list[Any], name: str) -> None:
    if known.count(column) != 1:
        listed = ", ".join(map(repr, known[:12]))
        raise ValueError(
            f"{name} must have an entry for each row, or name one column of X, not {column!r}. "
            + (f"Its columns are {listed}." if known else "It has no named columns.")
        )


def keeps_order(X: Any) -> bool:
    """False for a Dask collection whose first part differs between two computes."""
    X = X.data if hasattr(X, "dims") else X
    if not (is_dask_frame(X) or is_lazy(X)):
        return True
    first = X.partitions[0] if is_dask_frame(X) else X.blocks[np.argmax(np.array(X.chunks[0]) != 0)]
    one, other = (np.asarray(first.compute()) for _ in range(2))
    if one.shape != other.shape or one.dtype.kind != "f":
        return one.shape == other.shape and np.array_equal(one.astype(str), other.astype(str))
    return np.allclose(one, other, rtol=1e-4, atol=0, equal_nan=True)


def has_shuffle(lazy: Any) -> bool:
    """Whether a Dask graph has a step that might reorder rows. It costs no compute."""
    return any("shuffle" in (name := str(key)) or "p2p" in name for key in lazy.__dask_graph__())


def check_beside(entries: Any, source: Source, name: str, noun: str, *, most_axes: int = 1) -> None:
    index, rows = getattr(entries, "index", None), len(source.values)
    shape = tuple(getattr(entries, "shape", None) or (len(entries),))
    if len(shape) > most_axes or shape[0] != rows or 0 in shape:
        raise ValueError(
            f"{name} must have one {noun} for each of the {rows:,} rows of X, but its shape is "
            f"{shape}."
        )
    if hasattr(index, "equals") and source.index is not None and not source.index.equals(index):
        raise ValueError(
            f"{name} has another index than X. Pass {name}.loc[X.index], or its values."
        )


def by_name(given: Any, names: Sequence[Any], what: str, noun: str) -> Any:
    """A dict's or a labelled Series' entries, in the order of `names`. Others stay as they are."""
    if not isinstance(given, Mapping) and not (hasattr(given, "iloc") and given.ndim == 1):
        return given
    entries = dict(given.items())
    if len(entries) == len(given) and all(name in entries for name in names):
        return [entries[name] for name in names]
    if not isinstance(given, Mapping) and list(given.index) == list(range(len(given))):
        return given
    lacking = next((f"has none for {name!r}" for name in names if name not in entries), "repeats")
    raise ValueError(
        f"{what} has labels, so it needs one entry for each {noun}, but {lacking}. To go by "
        "position, pass a list."
    )


def plain_list(entries: Any) -> list[Any]:
    """Values that compare and hash by their contents, as a tensor's items do not."""
    if hasattr(entries, "iloc") and entries.ndim == 2:
        return list(entries.itertuples(index=False, name=None))
    if hasattr(entries, "column_names"):
        return list(zip(*map(plain_list, entries.columns), strict=True))
    for method in ("to_pylist", "to_list", "rows"):
        if hasattr(entries, method):
            return list(getattr(entries, method)())
    if not hasattr(entries, "__array__"):
        return [_plain(entry) for entry in entries]
    array = np.asanyarray(entries)
    if array.ndim == 2:
        return list(zip(*map(plain_list, array.T), strict=True))
    return list(array) if array.dtype.kind in "mM" else list(array.tolist())


def _plain(entry: Any) -> Any:
    is_tensor = hasattr(entry, "__array__") and not isinstance(entry, np.generic)
    return np.asarray(entry).item() if is_tensor else entry

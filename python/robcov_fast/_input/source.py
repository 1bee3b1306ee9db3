"""The one type that rows reach a method in, whatever the caller passed."""

from __future__ import annotations

import mmap
import sys
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple, TypeVar

import numpy as np

from .._base.messages import refusal
from .._base.types import Array, Flags, Floats, Indices
from .._native.backend import core
from .blocks import is_readable, on_disk, readable, row_blocks
from .options import Options
from .order import spread_among

T = TypeVar("T")

# A model is learnt from this many rows a column, or this many rows if that is more. A group too
# small to show in them has passed the norm cut, so it adds little.
_ROWS_PER_COLUMN = 20
_FEWEST_ROWS = 10_000
_EPSILONS = {code: float(np.finfo(code).eps) for code in "efd"}
FLOAT32_EPSILON = _EPSILONS["f"]


class Block(NamedTuple):
    """Consecutive rows, of any real dtype, and the threads to work on them with."""

    values: Array
    start: int
    context: core.Context


class Origin(NamedTuple):
    """The frame that a source came from."""

    frame: Any
    used: list[int]  # the positions of the source's columns in it
    times: tuple[Any, ...]  # the names of the date, time and duration columns that were left out


class Sample(NamedTuple):
    values: Array
    members: Indices  # the rows of `values` that make the sample
    places: Indices  # the same rows, as numbered in the source
    population: int


@dataclass(frozen=True)
class Source:
    """A matrix of any real dtype, in memory or mapped from a file, with the labels it came with.

    It is one block. lazy.py has the same steps for a Dask array, which is many.
    """

    values: Array
    name: str = "X"
    columns: tuple[Any, ...] | None = None
    index: Any = None
    library: str = "pandas"  # the one that labelled tables are made with
    origin: Origin | None = None
    coarsest: float = 0  # the epsilon of some columns' stored type, if `values` is wider
    row_numbers: Sequence[int] | Indices | None = None  # in the caller's table, if this is a part
    lines: Array | None = None  # where each row stands in the file that it came from
    weights: Floats | None = None  # by row
    jitter: Floats | None = None  # by column, differences too small to tell rows apart by
    is_wrapped: bool = False  # a Dask array within an xarray, whose user need not know of it

    @property
    def epsilon(self) -> float:
        """The relative precision that the values were stored with."""
        return max(self.coarsest, _EPSILONS.get(self.values.dtype.char, _EPSILONS["d"]))

    def label(self, column: int) -> Any:
        return column if self.columns is None else self.columns[column]

    def place(self, row: int, column: int) -> str:
        return f"{self.row_place(row)}, column {self.label(column)!r}"

    def row_place(self, row: int) -> str:
        number = row if self.row_numbers is None else self.row_numbers[row]
        return f"row {number}" if self.lines is None else f"line {self.lines[row]}"

    def part(self, rows: Indices, values: Array) -> Source:
        """These rows, which hold these values. Errors name their places in the whole."""

        def own(by_row: Any) -> Any:
            return None if by_row is None else by_row[rows]

        numbers = rows if self.row_numbers is None else np.asarray(self.row_numbers)[rows]
        return replace(
            self, values=values, origin=None, row_numbers=numbers, index=own(self.index),
            lines=own(self.lines), weights=own(self.weights),
        )  # fmt: skip

    def only(self, is_chosen: Flags) -> Source:
        """A copy of these rows. That of a memory map goes to a temporary file."""
        rows, X = np.flatnonzero(is_chosen), self.values
        if not self.is_mapped:
            return self.part(rows, X[rows])
        pieces = (X[rows[some]] for some in row_blocks(len(rows), X.shape[1]))
        return self.part(rows, on_disk(pieces, X.dtype, (len(rows), X.shape[1])))

    def narrowed(self, columns: Indices) -> Source:
        """With these columns alone."""
        if len(columns) == self.values.shape[1]:
            return self
        labels = tuple(self.label(j) for j in columns.tolist())
        return replace(self, values=self.values[:, columns], columns=labels)

    def check_columns(self, width: int, names: Sequence[Any] | None) -> None:
        """That it has the columns of a fit. Names count only if both have them."""
        if self.values.shape[1] != width:
            raise ValueError(f"X has {self.values.shape[1]} columns, but the fit had {width}.")
        for given, fitted in zip(self.columns or (), names or (), strict=False):
            if str(given) != str(fitted):
                raise ValueError(
                    f"X has column {given!r} where the fit had {fitted!r}. "
                    "Pass the same columns in the same order, as in X[training.columns]."
                )

    @property
    def is_lazy(self) -> bool:
        return False

    @property
    def is_mapped(self) -> bool:
        owner: Any = self.values
        while isinstance(owner, np.ndarray):
            owner = owner.base
        return isinstance(owner, mmap.mmap)

    def load(self) -> Source:
        """The same rows, in memory or mapped."""
        return self

    def rows(self, numbers: Indices) -> Floats:
        return np.asarray(self.values[numbers], dtype=float)

    def each(self, function: Callable[..., T], context: core.Context, *shared: Any) -> list[T]:
        """``function(block, *shared)`` for each Block."""
        return [function(Block(self.values, 0, context), *shared)]

    def total(
        self,
        function: Callable[..., T],
        add: Callable[[T, T], T],
        context: core.Context,
        *shared: Any,
    ) -> T:
        """The results of `each`, added up."""
        return self.each(function, context, *shared)[0]

    def by_row(
        self, function: Callable[..., Array], like: Array, context: core.Context, *shared: Any
    ) -> Any:
        """The results of `each`, joined. They have the dtype and the row shape of `like`."""
        return self.each(function, context, *shared)[0]

    def sample(self, options: Options, *, complete_only: bool) -> Sample:
        """Without `complete_only`, it saves a pass and may hold missing values."""
        X = self.values
        if complete_only:
            complete = np.flatnonzero(self.complete_rows(options.allows_missing))
            population = len(complete)
            places = complete[stratified(population, X.shape[1], options)]
        else:
            population, places = len(X), stratified(len(X), X.shape[1], options)
        if is_readable(X):
            return Sample(X, places, places, population)
        return Sample(readable(X[places]), np.arange(len(places)), places, population)

    def check_missing(self, allowed: bool) -> None:
        """Raises the error that non-finite values call for, if any."""
        self.complete_rows(allowed)

    def complete_rows(self, omit: bool, *, can_omit: bool = True) -> Flags:
        """Marks the rows without NaN. Infinity is an error, and so is NaN unless `omit` is set."""
        complete = np.ones(len(self.values), dtype=bool)
        missing, first = 0, None
        for rows in row_blocks(*self.values.shape):
            block = readable(self.values[rows])
            if np.isfinite(block).all():
                continue
            if (infinite := np.isinf(block)).any():
                row, column = divmod(int(infinite.argmax()), block.shape[1])
                raise refusal(
                    "infinite values",
                    "{name} has infinite values, the first at {place}. Replace them with finite "
                    "numbers"
                    + (', or with NaN and pass `nan_policy="omit"`.' if can_omit else "."),
                    name=self.name,
                    place=self.place(rows.start + row, column),
                    columns=[self.label(column)],
                )
            gaps = np.isnan(block)
            row, column = divmod(int(gaps.argmax()), block.shape[1])
            first = first or (rows.start + row, column)
            missing += int(gaps.sum())
            complete[rows] = ~gaps.any(axis=1)
        if first and not omit:
            way_out = (
                'Pass `nan_policy="omit"` to leave those rows out, or `nan_policy="impute"` to use '
                "their other cells."
            )
            raise refusal(
                "missing values",
                "{name} has {count} missing value"
                + "s" * (missing > 1)
                + " (NaN), the first at {place}. "
                + (way_out if can_omit else "Remove them."),
                name=self.name,
                count=missing,
                place=self.place(*first),
                columns=[self.label(first[1])],
            )
        return complete


def is_lazy(X: Any) -> bool:
    dask = sys.modules.get("dask.array")
    return dask is not None and isinstance(X, dask.Array)


def computed(*arrays: Any) -> tuple[Any, ...]:
    """In one compute, so that the rows of lazy ones are in one order."""
    return tuple(sys.modules["dask"].compute(*arrays)) if any(map(is_lazy, arrays)) else arrays


def unique_labels(labels: Sequence[Any]) -> tuple[Any, ...]:
    """A repeated label gets a number, as in "close", "close.1"."""
    taken, counts, unique = set(labels), Counter[Any](), []
    for label in labels:
        name = label
        while counts[label] and name in taken:
            name, counts[label] = f"{label}.{counts[label]}", counts[label] + 1
        counts[label] = counts[label] or 1
        taken.add(name)
        unique.append(name)
    return tuple(unique)


def largest_sample(columns: int) -> int:
    return max(_ROWS_PER_COLUMN * columns, _FEWEST_ROWS)


def sample_size(rows: int, columns: int) -> int:
    wanted = largest_sample(columns)
    return rows if rows <= 1.25 * wanted else wanted


def stratified(rows: int, columns: int, options: Options) -> Indices:
    """The places of a sample: all of them, or some that the seed chooses."""
    size = sample_size(rows, columns)
    return spread_among(rows, size, options.rng) if size < rows else np.arange(rows)


def check_shape(shape: tuple[int, ...], name: str, X: Any) -> None:
    if len(shape) == 0:
        raise TypeError(f"{name} must be a 2-D array of numbers, not {type(X).__name__}.")
    if 0 in shape:
        raise ValueError(f"{name} is empty: its shape is {shape}.")
    if len(shape) != 2:
        way_out = (
            f"Reshape it with {name}.reshape(-1, 1) for one column, or (1, -1) for one row."
            if len(shape) == 1
            else f"If the last axis holds the variables, as an image's bands do, use "
            f"{name}.reshape(-1, {name}.shape[-1]). If the first counts the observations, use "
            f"{name}.reshape(len({name}), -1)."
        )
        raise refusal(
            "not a matrix",
            "{name} must be 2-D, with one observation a row, but its shape is {shape}. {way_out}",
            name=name,
            shape=shape,
            way_out=way_out,
        )

"""The choice of columns that all readers share."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cache, partial
from itertools import accumulate

import numpy as np

from ..._base.types import Array, Indices
from ..._input.source import FLOAT32_EPSILON, Source, unique_labels
from ..._input.weights import with_weights
from .roles import role_of
from .sentinels import sentinel_notes
from .table import Choices, Table, Text, compacted, tidy

# The rows are named by one of the first so many skipped columns, judged by so many rows.
_NAMING_COLUMNS, _NAMING_ROWS = 20, 1000


class Selection:
    """Applies the flags that name columns, and gathers the columns that a reader accepts."""

    def __init__(self, names: Sequence[str], choices: Choices, *, first: int = 1) -> None:
        self._first, self._missing = first, choices.missing
        self._name(names)
        self.asked, self.by = self._resolve(choices.columns), self._resolve(choices.by)
        self._weights = self._resolve([] if choices.weights is None else [choices.weights])
        if len(self._weights) > 1 or set(self._weights) & set(self.by):
            raise ValueError(
                f"--weights must name one column, not in --by, unlike {choices.weights!r}."
            )
        # Until the end, the weights are read as a column like any other that was asked for.
        self._excluded = {*self._resolve(choices.exclude), *self.by} - set(self._weights)
        self._skipped: list[tuple[str, str]] = []
        self._may_name: list[int] = []

    def _name(self, names: Sequence[str]) -> None:
        self.names = list(names)
        self._given = [name or f"column {j + self._first}" for j, name in enumerate(names)]
        self.labels = list(unique_labels(self._given))

    def spread(self, widths: Mapping[int, int]) -> None:
        """Replaces each of these columns by that many, named as in "vector[0]"."""
        parts = [
            [f"{name}[{k}]" for k in range(widths[j])] if j in widths else [name]
            for j, name in enumerate(self.names)
        ]
        starts = [0, *accumulate(map(len, parts))]
        self._name([name for part in parts for name in part])
        self.asked, self.by, self._weights, excluded = (
            [k for j in old for k in range(starts[j], starts[j + 1])]
            for old in (self.asked, self.by, self._weights, self._excluded)
        )
        self._excluded = set(excluded)

    def wanted(self) -> list[int]:
        """The columns that no flag rules out, in the order to use them."""
        chosen = self.asked or range(len(self.names))
        return [
            j for j in chosen if j not in self._excluded and j not in self._weights
        ] + self._weights

    def is_asked(self, j: int) -> bool:
        return j in self.asked or j in self._weights

    def skip(self, j: int, reason: str, *, may_name: bool = False) -> None:
        if self.is_asked(j) and j not in self._excluded:
            flag = "--weights" if j in self._weights else "--columns"
            raise ValueError(f"{flag} asks for {self.labels[j]!r}, but it holds no numbers.")
        self._skipped.append((self.labels[j], "groups" if j in self.by else reason))
        self._may_name += [j] * (may_name and j not in self.by)

    def table(
        self,
        values: Array,
        slots: dict[int, int],
        text: Text,
        lines: Array | None,
        notes: list[str],
        *,
        has_float32: bool = False,
    ) -> Table:
        """`slots` has each column of numbers, with its place in `values`, which is used up."""
        for j, k in list(slots.items()):
            is_sure = self.asked or j in self._weights or len(self.names) == 1
            if role := not is_sure and role_of(self.names, j, values[:, k]):
                self.skip(j, role, may_name=True)
                del slots[j]
        if len(used := [j for j in self.wanted() if j in slots]) == len(self._weights):
            why = "; ".join(f"{name!r}: {reason}" for name, reason in self._skipped[:5])
            raise ValueError(f"The input has no column of numbers to use ({why}).")
        values = compacted(values, np.arange(len(values)), [slots[j] for j in used])
        columns = tuple(self.labels[j] for j in used)
        data = Source(
            values, "The input", columns, lines=lines, coarsest=FLOAT32_EPSILON * has_float32
        )
        if renamed := [self.labels[j] for j in used if self.labels[j] != self._given[j]]:
            notes = [*notes, f"Repeated column names were numbered, as in {renamed[0]!r}."]
        return self.table_of(data, used, text, notes + sentinel_notes(values, columns))

    def table_of(self, data: Source, used: list[int], text: Text, notes: list[str]) -> Table:
        """The weights, if any, are the last column of `data`."""
        rows = len(data.values)
        if self._weights:
            if len(used) == 1:
                raise ValueError("The input has no column of numbers but that of --weights.")
            rest = replace(data, values=data.values[:, :-1], columns=(data.columns or ())[:-1])
            data, used = with_weights(rest, data.values[:, -1], "--weights"), used[:-1]
            self._skipped.append((self.labels[self._weights[0]], "weights"))
        names = partial(_row_names, text, self._may_name[:_NAMING_COLUMNS], rows)
        groups = self._groups(text, rows) if self.by else None
        return Table(data, self.names, used, text, names, self._skipped, notes, groups)

    def _groups(self, text: Text, rows: int) -> list[tuple[str, ...] | None]:
        @cache
        def label(*cells: str) -> tuple[str, ...] | None:
            is_missing = any(cell.strip() in ("", "nan", *self._missing) for cell in cells)
            return None if is_missing else tuple(map(tidy, cells))

        return [label(*cells) for cells in text(self.by, np.arange(rows))]

    def _resolve(self, requests: Sequence[str]) -> list[int]:
        """Each request is a name, a position, a range such as 2-5, or several with commas."""
        found: list[int] = []
        for request in requests:
            for part in [request] if self._named(request) else request.split(","):
                found += self._named(part) or self._numbered(part)
        return list(dict.fromkeys(found))

    def _named(self, request: str) -> list[int]:
        request = tidy(request)
        for labels in (self._given, self.labels):
            if exact := [j for j, label in enumerate(labels) if label == request]:
                return exact
        return [j for j, x in enumerate(self._given) if x.lower() == request.lower()]

    def _numbered(self, request: str) -> list[int]:
        if span := re.fullmatch(r"\s*(\d+)(?:-(\d+))?\s*", request):
            low, high = int(span[1]) - self._first, int(span[2] or span[1]) - self._first
            if 0 <= low <= high < len(self.names):
                return list(range(low, high + 1))
        known = ", ".join(map(repr, self.labels[:12])) + ", ..." * (len(self.labels) > 12)
        raise ValueError(
            f"The input has no column {request!r}. Give a position from {self._first} to "
            f"{len(self.names) - 1 + self._first}, or a name: {known}."
        )


def _row_names(text: Text, candidates: list[int], count: int, rows: Indices) -> list[str]:
    """From the first of the `candidates` in which most cells differ."""
    first = (
        text(candidates, np.arange(min(count, _NAMING_ROWS))) if candidates and len(rows) else ()
    )
    for j, cells in zip(candidates, zip(*first, strict=True), strict=False):
        if 10 * len(set(cells)) >= 8 * len(cells):
            ascending, places = np.unique(rows, return_inverse=True)
            names = [tidy(name) for (name,) in text([j], ascending)]
            return [names[place] for place in places.tolist()]
    return [""] * len(rows)

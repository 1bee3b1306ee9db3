"""The fits of one run: of the whole table, or of each of its groups."""

from __future__ import annotations

from dataclasses import replace
from functools import cache
from typing import NamedTuple

import numpy as np

from .._base.types import Indices
from .._front.api import result_of
from .._front.groups import fit_parts
from .._input.groups import part_of
from .._input.options import Options
from .._result.result import Result
from .files import Table


class Part(NamedTuple):
    label: tuple[str, ...]  # a cell of each column of --by
    table: Table
    result: Result
    rows: Indices  # of the whole table

    @property
    def name(self) -> str:
        return group_name(self.label)


def group_name(label: tuple[str, ...]) -> str:
    return " | ".join(label)


def fit_table(table: Table, options: Options) -> list[Part]:
    if table.groups is None:
        return [Part((), table, result_of(table.data, options), np.arange(len(table.data.values)))]
    # Warnings name a group by its label, so that of one column goes bare.
    labels = [label[0] if label and len(label) == 1 else label for label in table.groups]
    results, members = fit_parts(table.data, labels, options)
    every_name = cache(lambda: table.row_names(np.arange(len(labels))))

    def subtable(rows: Indices) -> Table:
        def row_names(own: Indices) -> list[str]:
            return [every_name()[row] for row in rows[own].tolist()]

        data = part_of(table.data, rows, table.data.name)
        return replace(table, data=data, row_names=row_names, notes=[])

    return [
        Part(
            key if isinstance(key, tuple) else (key,), subtable(members[key]), result, members[key]
        )
        for key, result in results.items()
    ]

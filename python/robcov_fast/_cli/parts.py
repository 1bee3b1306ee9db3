"""The fits of one run: of the whole table, or of each of its groups."""

from __future__ import annotations

from dataclasses import replace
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
    label: str | None  # None without --by
    table: Table
    result: Result
    rows: Indices  # of the whole table


def fit_table(table: Table, options: Options) -> list[Part]:
    if table.groups is None:
        return [
            Part(None, table, result_of(table.data, options), np.arange(len(table.data.values)))
        ]
    results, members = fit_parts(table.data, table.groups, options)
    return [
        Part(label, _subtable(table, members[label]), result, members[label])
        for label, result in results.items()
    ]


def _subtable(table: Table, rows: Indices) -> Table:
    names = table.row_names and [table.row_names[row] for row in rows]
    return replace(
        table, data=part_of(table.data, rows, table.data.name), row_names=names, notes=[]
    )

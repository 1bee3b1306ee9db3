"""Tells the totals and statistics below a table from its last rows."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from itertools import islice
from typing import Any

import numpy as np

from ..._base.types import Floats
from .columns import Column
from .numbers import read_cell
from .table import Record, Table, tidy

# For each kind of label, the values that its row may hold under a column x.
_STATISTICS: dict[str, Callable[[Floats], Iterable[Any]]] = {
    "totals?|sum|summe|gesamt": lambda x: [x.sum(), x.mean()],  # rates are averaged
    "mean|average|avg|mittelwert|moyenne": lambda x: [x.mean()],
    "median": lambda x: [np.median(x)],
    r"s\.?d|std?\.? ?(dev)?|standard deviation": lambda x: [x.std(), x.std(ddof=1)],
    r"s\.?e\.?m?|std?\.? ?err|standard error": lambda x: [x.std(ddof=1) / len(x) ** 0.5],
    "var|variance": lambda x: [x.var(), x.var(ddof=1)],
    "min|minimum": lambda x: [x.min()],
    "max|maximum": lambda x: [x.max()],
    "range": lambda x: [np.ptp(x)],
    "n|count": lambda x: [len(x)],
    "mode": lambda x: [np.unique(x)[np.unique(x, return_counts=True)[1].argmax()]],
    "cv": lambda x: [unit * x.std(ddof=1) / x.mean() for unit in (1, 100)],
    r"q[13]|\d\d%": lambda x: np.quantile(x, [0.01, 0.05, 0.1, 0.25, 0.5, 0.75, 0.9, 0.95, 0.99]),
}
_LABEL = re.compile(
    rf"((grand|sub|overall|column|sample) ?)?(?P<name>{'|'.join(_STATISTICS)})\.?( ?\(.*\))?:?",
    re.IGNORECASE,
)
# A statistic may be off by this share of the column's deviation, if it came from unrounded values.
_SLACK = 0.02
# A label of up to this many letters may well be a code or a name, so all its cells must agree.
_LONGEST_CODE = 3
_COLUMNS_READ = 50
LONGEST_FOOTER = 30


def label_of(record: Record) -> tuple[int, re.Match[str]] | None:
    """The first cell that names a statistic, and its column."""
    matches = enumerate(_LABEL.fullmatch(tidy(cell)) for cell in record.cells[:_COLUMNS_READ])
    return next(((j, match) for j, match in matches if match), None)


def count_labelled(last: Sequence[Record]) -> int:
    """How many rows at the end name a statistic that no row above them names."""
    for count, record in enumerate(reversed(last)):
        found, above = label_of(record), last[: len(last) - count - 1]
        if not found or any(found[1][0] in map(tidy, r.cells[:_COLUMNS_READ]) for r in above):
            return count
    return len(last)


def is_footer(record: Record, numeric: Sequence[int], above: Iterable[tuple[int, Column]]) -> bool:
    """Whether a labelled row holds that statistic of the columns above it, or cannot be data."""
    found = label_of(record)
    assert found is not None
    place, label = found
    if place in numeric:
        return True
    statistic = next(
        f for name, f in _STATISTICS.items() if re.fullmatch(name, label["name"], re.IGNORECASE)
    )
    filled = ((record.cells[j], own) for j, own in above if read_cell(record.cells[j]).is_number)
    agreed = [_agrees(cell, statistic, own) for cell, own in islice(filled, _COLUMNS_READ)]
    if len(label[0]) <= _LONGEST_CODE:
        return bool(agreed) and all(agreed)
    return 2 * sum(agreed) >= len(agreed)


def footer_note(record: Record, *, is_left_out: bool) -> str:
    found = label_of(record)
    assert found is not None
    if is_left_out:
        return f"Line {record.line} was left out: it is a {found[1][0]!r} row."
    return (
        f"Line {record.line} is labelled {found[1][0]!r}, but does not hold that statistic, so it "
        f"was read as data. If it is none, pass --skip-lines {record.line}."
    )


def _agrees(cell: str, statistic: Callable[[Floats], Iterable[Any]], column: Column) -> bool:
    for mark, value in zip(".,", read_cell(cell)[:2], strict=True):
        x = column.under(mark)[np.isfinite(column.under(mark))]
        decimals = re.search(rf"[{mark}](\d*)", cell)
        with np.errstate(all="ignore"):
            for wanted in statistic(x) if len(x) > 1 else ():
                slack = _SLACK * min(x.std(), abs(wanted)) + 1e-3 * _SLACK * abs(wanted)
                rounding = 0.5 * 10.0 ** -len(decimals[1] if decimals else "")
                if abs(value - wanted) <= slack + rounding:
                    return True
    return False


def without_bare_total(table: Table) -> Table:
    """Leaves out a last row that has no label, but is the sum of the others."""
    values, lines = table.data.values, table.data.lines
    assert lines is not None
    if len(values) < 10:
        return table
    with np.errstate(all="ignore"):
        is_large = False
        for column in values.T:
            total = np.nansum(column[:-1])
            if not np.isclose(column[-1], total, rtol=1e-4, atol=0):
                return table
            is_large |= abs(total) > 2 * np.fmax.reduce(np.abs(column[:-1]))
    if not is_large:
        return table
    table.notes.append(f"Line {lines[-1]} was left out: it is the sum of the others.")
    table.groups = table.groups and table.groups[:-1]
    return replace(table, data=table.data.part(np.arange(len(values) - 1), values[:-1]))

"""What a fit of a file found, for people and for programs."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from .._base.text import one_line
from .._base.version import __version__
from .._result.findings import summarize
from .._result.fitted_rows import FittedRows
from .._result.result import Result
from .._rules import single_cells
from .._rules.row_rule import RowRule
from .._rules.verdicts import ABSENT, DIRECTION, KEPT, NORM, REASONS
from .files import Table
from .parts import Part
from .wording import for_shell

# Of the JSON object. Keys may be added; raise this if one has to go or to change its meaning.
_JSON_FORMAT = 1
_GROUPS_FORMAT = 2  # with --by, where the keys of a fit move into "groups"
_WORST_SHOWN, _NAMES_SHOWN = 5, 12


def position_name(table: Table) -> str:
    """Lines of text and of sheets count from 1. Rows of arrays count from 0, as in NumPy."""
    return "row" if table.data.lines is None else "line"


def row_position(table: Table, row: int) -> int:
    numbers = table.data.row_numbers if table.data.lines is None else table.data.lines
    return int(row if numbers is None else numbers[row])


def dropped_rows(table: Table, result: Result, most: int | None = None) -> Iterator[dict[str, Any]]:
    """Worst first."""
    data: Any = table.data
    rows = np.flatnonzero(~np.isin(result._codes, (KEPT, ABSENT)))
    rows = rows[np.argsort(-result.scores[rows], kind="stable")[:most]]
    p_values = result._calibrated().of_fitted(result.scores[rows], result._codes[rows])
    for row, name, p_value in zip(rows.tolist(), table.row_names(rows), p_values, strict=True):
        yield {
            position_name(table): row_position(table, row),
            "name": name,
            "reason": REASONS[result._codes[row]],
            "score": float(result.scores[row]),
            "columns": list(result.explain(data, row)),
            "p_value": None if np.isnan(p_value) else float(p_value),
        }


def as_text(table: Table, parts: Sequence[Part]) -> Iterator[str]:
    (n, d), result = table.data.values.shape, parts[0].result
    yield f"Rows read        {n:,}"
    yield f"Columns used     {d:,}" + (f": {_listed(result.columns)}" if result.columns else "")
    if table.skipped:
        skipped = [f"{name} ({reason})" for name, reason in table.skipped]
        # A column that the reader chose to skip is always named.
        by_flag = sum(reason == "not selected" for _, reason in table.skipped)
        skipped.sort(key=lambda text: text.endswith("(not selected)"))
        shown = max(len(skipped) - by_flag, _NAMES_SHOWN)
        yield f"Columns skipped  {len(skipped):,}: {_listed(skipped, shown)}"
    for part in parts:
        if part.label:
            yield f"\nGroup            {one_line(part.name)}"
        yield str(summarize(FittedRows(part.result, part.table.data), part.table.row_names))
    for note in _notes(table, parts):
        yield f"Note: {one_line(note)}"


def _notes(table: Table, parts: Sequence[Part]) -> list[str]:
    _, own, result, _ = max(parts, key=lambda part: len(part.rows))
    rejected = np.flatnonzero(np.isin(result._codes, (NORM, DIRECTION)))
    rule = result._rule if len(rejected) >= _WORST_SHOWN else None
    if isinstance(rule, RowRule) and len(
        single_cells.culprits(own.data.values, rejected, rule.coordinates)
    ):
        return [*table.notes, f"Most outliers have few bad cells. {for_shell(single_cells.ADVICE)}"]
    return table.notes


def as_json(table: Table, parts: Sequence[Part], warnings: list[str]) -> dict[str, Any]:
    whole = {
        "format": _JSON_FORMAT if table.groups is None else _GROUPS_FORMAT,
        "version": __version__,
        "rows": len(table.data.values),
        "columns": list(parts[0].result._labels),
        "skipped_columns": [{"name": name, "reason": reason} for name, reason in table.skipped],
        "method": parts[0].result.method,
        "notes": _notes(table, parts),
        "warnings": warnings,
    }
    if table.groups is None:
        return whole | _fit_json(parts[0])
    groups = [{"group": part.name, "rows": len(part.rows), **_fit_json(part)} for part in parts]
    return whole | {"groups": groups}


def _fit_json(part: Part) -> dict[str, Any]:
    result = part.result
    return {
        "stop_reason": result.stop_reason,
        "counts": result.counts,
        "thresholds": result.thresholds,
        "worst": list(dropped_rows(part.table, result, _WORST_SHOWN)),
        "cells_flagged": int(result._cells.flagged().sum()) if result._cells else None,
        "location": result.location.tolist(),
        "covariance": result.covariance.tolist(),
    }


def _listed(names: Sequence[Any], most: int = _NAMES_SHOWN) -> str:
    more = f" and {len(names) - most:,} more" * (len(names) > most)
    return ", ".join(map(one_line, names[:most])) + more

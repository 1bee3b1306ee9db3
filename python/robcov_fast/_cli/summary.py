"""What a fit of a file found, for people and for programs."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from .._base.version import __version__
from .._result.result import Result
from .._rules import single_cells
from .._rules.row_rule import RowRule
from .._rules.verdicts import ABSENT, DIRECTION, KEPT, NORM, REASONS
from .files import Table
from .parts import Part
from .wording import for_shell, one_line

# Of the JSON object. Keys may be added; raise this if one has to go or to change its meaning.
_JSON_FORMAT = 1
_GROUPS_FORMAT = 2  # with --by, where the keys of a fit move into "groups"
_WORST_SHOWN, _NAMES_SHOWN = 5, 12
_WHY = {
    "norm": "far from the bulk",
    "direction": "along a direction or in a column",
    "missing": "with missing values",
    "clipped": "clipped",
    "absent": "of weight 0",
}


def position_name(table: Table) -> str:
    """Lines of text and of sheets count from 1. Rows of arrays count from 0, as in NumPy."""
    return "row" if table.data.lines is None else "line"


def row_position(table: Table, row: int) -> int:
    numbers = table.data.row_numbers if table.data.lines is None else table.data.lines
    return int(row if numbers is None else numbers[row])


def flagged_cells(
    table: Table, result: Result, most: int | None = None
) -> Iterator[dict[str, Any]]:
    """Worst first."""
    rows, columns = np.nonzero(result._cell_tables().flagged())
    residuals, values = result.cell_residuals[rows, columns], table.data.values
    chosen = np.argsort(-np.abs(residuals), kind="stable")[:most]
    rows, columns, residuals = rows[chosen], columns[chosen], residuals[chosen]
    distinct, places = np.unique(rows, return_inverse=True)
    expected = result.impute(values[distinct])[places, columns] if len(rows) else residuals
    for k, name in enumerate(table.row_names(rows)):
        yield {
            position_name(table): row_position(table, rows[k]),
            "name": name,
            "column": result._labels[columns[k]],
            "value": float(values[rows[k], columns[k]]),
            "expected": float(expected[k]),
            "residual": float(residuals[k]),
        }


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
    yield f"Method           {result.method}" + f", {result.bulk} bulk" * (result.bulk != "auto")
    for part in parts:
        if part.label:
            yield f"\nGroup            {one_line(part.name)} ({len(part.rows):,} rows)"
        yield from _fit_lines(part.table, part.result)
    for note in _notes(table, parts):
        yield f"Note: {one_line(note)}"


def _fit_lines(table: Table, result: Result) -> Iterator[str]:
    n = len(table.data.values)
    dropped = n - result.counts["kept"]
    reasons = _WHY | ({"norm": "with most cells flagged"} if result._cells else {})
    why = [
        f"{result.counts[name]:,} {text}"
        for name, text in reasons.items()
        if result.counts.get(name)
    ]
    yield f"Rows dropped     {dropped:,} ({dropped / n:.1%}){': ' * bool(why)}{', '.join(why)}"
    worst = [r for r in dropped_rows(table, result, _WORST_SHOWN) if r["reason"] != "missing"]
    if worst:
        yield "Worst rows       (a score above 1 is an outlier)"
    for row in worst:
        place = f"{position_name(table)} {row[position_name(table)]}"
        name = f" ({one_line(row['name'])[:40]})" * bool(row["name"])
        culprits = f", mostly in {'column ' * (not result.columns)}{_listed(row['columns'])}"
        figures = f"score {row['score']:.3g}, p-value {row['p_value']:.1g}"
        yield f"  {place}{name}: {figures}{culprits * bool(row['columns'])}"
    if result.method == "cellwise":
        yield from _cell_lines(table, result)


def _cell_lines(table: Table, result: Result) -> Iterator[str]:
    flagged = result._cell_tables().flagged()
    yield f"Cells flagged    {flagged.sum():,} ({flagged.mean():.1%})"
    for cell in flagged_cells(table, result, _WORST_SHOWN):
        name = f" ({one_line(cell['name'])[:40]})" * bool(cell["name"])
        yield (
            f"  {position_name(table)} {cell[position_name(table)]}{name}, "
            f"{one_line(cell['column'])}: {cell['value']:.6g}, expected {cell['expected']:.4g}"
        )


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

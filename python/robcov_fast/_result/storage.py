"""The pickled form of a Result: a versioned dict of arrays and built-in values.

It names no private class, and its keys are spelt out here, so the package can be rearranged and its
attributes renamed freely. To change it, raise FORMAT, convert the older forms in `unpack`, and add
a sample of the new one to tests/stored/.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, TypeVar

from .._base.quadratic_form import QuadraticForm
from .._estimate.coordinates import Coordinates
from .._estimate.gaussian import Gaussian
from .._estimate.log_transform import LogTransform
from .._input.source import computed
from .._rules.cell_rule import CellRule, Cells, Screen
from .._rules.p_values import Calibration
from .._rules.row_rule import RowRule
from .._rules.sample_verdicts import SampleVerdicts
from .migrations import Format1Rule, Format6Calibration, sample_weight_of

# 2 adds "calibration", "recall", and the rule's fences and ranker. Format 1 reads as if without.
# 3 adds "filler" and "cells", the rule's diagonals, and a "cell_rule" in place of "rule".
# 4 adds "direction_index", and the calibration's "is_safe". Older p-values stay as they were.
# 5 adds the cell rule's "bounds", "is_plain" and "screen", and fills "recall" for it too.
# 6 adds "bulk", "weights", "rows" and the calibration's "f_law". "shrinkage" may be a word.
# 7 adds the rule's "norm_share", the calibration's "top_kept", and a fourth number in "f_law".
# 8 adds "sample_weight".
FORMAT = 8

T = TypeVar("T")

_PLAIN = (
    "covariance", "location", "scores", "method", "eps", "shrinkage", "counts", "thresholds",
    "directions", "iterations", "stop_reason", "columns", "_index", "_library", "_codes",
    "_epsilon", "_direction_index", "bulk", "_weights", "_rows", "_sample_weight",
)  # fmt: skip
# For each class of a result's parts: its attributes, each with the key that it is stored under. One
# that is a part itself has a key for each of its own.
_COORDINATES = {"coordinates": (Coordinates, {"center": "center", "multiplier": "multiplier"})}
_KEYS: dict[type, dict[str, Any]] = {
    Calibration: {
        "reference": "reference",
        "leverage": "leverage",
        "is_safe": "is_safe",
        "f_law": "f_law",
        "top_kept": "top_kept",
    },
    SampleVerdicts: {"hashes": "hashes", "codes": "codes", "scores": "scores"},
    Cells: {"support": "support", "residuals": "residuals"},
    Gaussian: {**_COORDINATES, "precision": "precision"},
    LogTransform: {**_COORDINATES, "is_logged": "is_bent"},
    RowRule: {
        **_COORDINATES,
        "norm": (QuadraticForm, {"factor": "whitener", "diagonal": "whitener_diagonal"}),
        "directions": "directions",
        "lower": "lower",
        "upper": "upper",
        "lower_fences": "column_lower",
        "upper_fences": "column_upper",
        "score_metric": (QuadraticForm, {"factor": "ranker", "diagonal": "ranker_diagonal"}),
        "norm_share": "norm_share",
    },
}
_KEYS[Format1Rule] = {**_KEYS[RowRule], "column_weights": "column_weights"}
_KEYS[Format6Calibration] = _KEYS[Calibration]


def check_format(found: int, current: int, what: str) -> None:
    if found > current:
        raise ValueError(
            f"This {what} was stored in format {found}, and this robcov_fast reads formats up to "
            f"{current}. Upgrade robcov_fast."
        )


def _stored(part: Any, keys: Mapping[str, Any] | None = None) -> dict[str, Any] | None:
    if part is None:
        return None
    state: dict[str, Any] = {}
    for name, key in (keys or _KEYS[type(part)]).items():
        value = getattr(part, name)
        state |= {key: value} if isinstance(key, str) else _stored(value, key[1]) or {}
    return state


def _restored(kind: type[T], state: Mapping[str, Any], keys: Mapping[str, Any] | None = None) -> T:
    """What an older format lacks takes its default."""
    fields: dict[str, Any] = {}
    for name, key in (keys or _KEYS[kind]).items():
        if isinstance(key, str):
            fields |= {name: state[key]} if key in state else {}
        elif not state.keys().isdisjoint(key[1].values()):
            fields[name] = _restored(key[0], state, key[1])
    return kind(**fields)


def _stored_cell_rule(rule: CellRule) -> dict[str, Any]:
    parts = {"bends": _stored(rule.transform), "gaussian": _stored(rule.gaussian)}
    screen = rule.screen and {
        "cells": _stored_cell_rule(rule.screen.cells),
        "rule": _stored(rule.screen.rows),
        "filler": _stored(rule.screen.rows.hole_model),
    }
    return {
        **parts,
        "cuts": rule.cuts,
        "bounds": rule.bounds,
        "is_plain": rule.is_plain,
        "screen": screen,
    }


def _restored_cell_rule(parts: Mapping[str, Any]) -> CellRule:
    screen = None
    if stored := parts.get("screen"):
        rows, hole_model = _restored(RowRule, stored["rule"]), _restored(Gaussian, stored["filler"])
        screen = Screen(_restored_cell_rule(stored["cells"]), replace(rows, hole_model=hole_model))
    models = _restored(LogTransform, parts["bends"]), _restored(Gaussian, parts["gaussian"])
    return CellRule(*models, parts["cuts"], parts.get("bounds"), parts.get("is_plain"), screen)


def pack(attributes: Mapping[str, Any]) -> dict[str, Any]:
    state = {name.lstrip("_"): attributes[name] for name in _PLAIN}
    # The per-row outputs of a Dask array are computed here: a graph would not open elsewhere.
    by_row = ("scores", "codes", "direction_index", "weights")
    state.update(zip(by_row, computed(*(state[key] for key in by_row)), strict=True))
    state.update(
        calibration=_stored(attributes["_calibration"]), cells=_stored(attributes["_cells"])
    )
    rule = attributes["_rule"]
    if isinstance(rule, CellRule):
        recall = _stored(rule.sample_verdicts)
        state.update(cell_rule=_stored_cell_rule(rule), recall=recall, filler=None)
    else:
        recall, filler = _stored(rule.sample_verdicts), _stored(rule.hole_model)
        state.update(rule=_stored(rule), recall=recall, filler=filler)
    return {"format": FORMAT, **state}


def unpack(state: Mapping[str, Any]) -> dict[str, Any]:
    def optional(kind: type[T], key: str) -> T | None:
        return _restored(kind, state[key]) if state.get(key) else None

    check_format(state["format"], FORMAT, "result")
    older = {"direction_index": None, "bulk": "auto", "weights": None, "sample_weight": None}
    state = {**older, "rows": state["counts"]["kept"], **state}
    if state["format"] < 8 and state["bulk"] != "heavy":
        state["sample_weight"] = sample_weight_of(state["weights"])
    attributes = {name: state[name.lstrip("_")] for name in _PLAIN}
    f_law = (state.get("calibration") or {}).get("f_law") or ()
    calibration = optional(Format6Calibration if len(f_law) == 3 else Calibration, "calibration")
    attributes.update(_calibration=calibration, _cells=optional(Cells, "cells"))
    known, hole_model = optional(SampleVerdicts, "recall"), optional(Gaussian, "filler")
    if parts := state.get("cell_rule"):
        return {**attributes, "_rule": replace(_restored_cell_rule(parts), sample_verdicts=known)}
    row_rule = _restored(Format1Rule if calibration is None else RowRule, state["rule"])
    return {**attributes, "_rule": replace(row_rule, sample_verdicts=known, hole_model=hole_model)}

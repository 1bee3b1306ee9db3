"""The pickled form of a Result: a versioned dict of arrays and built-in values.

It names no private class, so the package can be rearranged freely. To change it, raise FORMAT,
convert the older forms in `unpack`, and add a sample of the new one to tests/stored/.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from .cell_rule import Bends, CellRule, Cells
from .coordinates import Coordinates
from .gaussian import Gaussian
from .p_values import Calibration
from .recall import Recall
from .rule import Rule

# 2 adds "calibration", "recall", and the rule's fences and ranker. Format 1 reads as if without.
# 3 adds "filler" and "cells", the rule's diagonals, and a "cell_rule" in place of "rule".
FORMAT = 3

_PLAIN = (
    "covariance", "location", "scores", "method", "eps", "shrinkage", "counts", "thresholds",
    "directions", "iterations", "stop_reason", "columns", "_index", "_library", "_codes",
    "_epsilon",
)  # fmt: skip
_PARTS: dict[str, type] = {"calibration": Calibration, "recall": Recall}  # each may be None


def check_format(found: int, current: int, what: str) -> None:
    if found > current:
        raise ValueError(
            f"This {what} was stored in format {found}, and this robcov_fast reads formats up to "
            f"{current}. Upgrade robcov_fast."
        )


def _flat(part: Any) -> dict[str, Any]:
    """The fields of a dataclass, with those of its coordinates among them."""
    state = dict(vars(part))
    return {**vars(state.pop("coordinates")), **state}


def _whole(kind: Callable[..., Any], state: Mapping[str, Any]) -> Any:
    rest = dict(state)
    return kind(Coordinates(rest.pop("center"), rest.pop("multiplier")), **rest)


def pack(attributes: Mapping[str, Any]) -> dict[str, Any]:
    state = {name.lstrip("_"): attributes[name] for name in _PLAIN}
    # The per-row outputs of a Dask array are computed here: a graph would not open elsewhere.
    state.update(scores=np.asarray(state["scores"]), codes=np.asarray(state["codes"]))
    for name in _PARTS:
        state[name] = attributes[f"_{name}"] and dict(vars(attributes[f"_{name}"]))
    rule, filler, cells = (attributes[name] for name in ("_rule", "_filler", "_cells"))
    if isinstance(rule, CellRule):
        parts = {"bends": _flat(rule.bends), "gaussian": _flat(rule.gaussian)}
        state["cell_rule"] = {**parts, "cuts": rule.cuts}
    else:
        state["rule"] = _flat(rule)
    state.update(filler=filler and _flat(filler), cells=cells and cells._asdict())
    return {"format": FORMAT, **state}


def unpack(state: Mapping[str, Any]) -> dict[str, Any]:
    check_format(state["format"], FORMAT, "result")
    attributes = {name: state[name.lstrip("_")] for name in _PLAIN}
    for name, kind in {**_PARTS, "cells": Cells}.items():
        attributes[f"_{name}"] = state.get(name) and kind(**state[name])
    attributes["_filler"] = state.get("filler") and _whole(Gaussian, state["filler"])
    if parts := state.get("cell_rule"):
        bends, gaussian = _whole(Bends, parts["bends"]), _whole(Gaussian, parts["gaussian"])
        return {**attributes, "_rule": CellRule(bends, gaussian, parts["cuts"])}
    return {**attributes, "_rule": _whole(Rule, state["rule"])}

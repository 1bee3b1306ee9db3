"""The pickled form of a Result: a versioned dict of arrays and built-in values.

It names no private class, so the package can be rearranged freely. To change it, raise FORMAT,
convert the older forms in `unpack`, and add a sample of the new one to tests/stored/.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import fields
from typing import Any

import numpy as np

from .coordinates import Coordinates
from .p_values import Calibration
from .recall import Recall
from .rule import Rule

# 2 adds "calibration", "recall", and the rule's fences and ranker. Format 1 reads as if without.
FORMAT = 2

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


def pack(attributes: Mapping[str, Any]) -> dict[str, Any]:
    rule = {field.name: getattr(attributes["_rule"], field.name) for field in fields(Rule)}
    rule.update(vars(rule.pop("coordinates")))
    plain = {name.lstrip("_"): attributes[name] for name in _PLAIN}
    # The per-row outputs of a Dask array are computed here: a graph would not open elsewhere.
    plain.update(scores=np.asarray(plain["scores"]), codes=np.asarray(plain["codes"]))
    parts = {name: attributes[f"_{name}"] and dict(vars(attributes[f"_{name}"])) for name in _PARTS}
    return {"format": FORMAT, "rule": rule, **plain, **parts}


def unpack(state: Mapping[str, Any]) -> dict[str, Any]:
    check_format(state["format"], FORMAT, "result")
    rule = dict(state["rule"])
    coordinates = Coordinates(rule.pop("center"), rule.pop("multiplier"))
    plain = {name: state[name.lstrip("_")] for name in _PLAIN}
    parts = {f"_{name}": state.get(name) and kind(**state[name]) for name, kind in _PARTS.items()}
    return {"_rule": Rule(coordinates, **rule), **plain, **parts}

"""Points out codes such as -200 or 9999, which instruments write for a missing value."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ..._base.types import Array

_NINES = (-9999.9, -9999, -999.99, -999.9, -999, -99.99, -99.9, -99, 99.99, 999.9, 999, 9999, 99999)
_ROWS_READ = 20_000
# A value of nines is a code if it is this many times as common as values usually are.
_TOO_COMMON = 5


def sentinel_notes(values: Array, names: Sequence[object]) -> list[str]:
    suspects: dict[float, list[tuple[object, int]]] = {}
    extremes = np.array([end.reduce(values, initial=0) for end in (np.fmin, np.fmax)]).T
    for name, column, own in zip(names, values.T, extremes, strict=True):
        for code in _codes(column, set(own)):
            suspects.setdefault(float(f"{code:.7g}"), []).append(
                (name, int((column == code).sum()))
            )
    return [
        f"{code:g} stands apart in {sum(count for _, count in found):,} cells of {len(found)} "
        f"column{'s' * (len(found) > 1)}, most often in {max(found, key=lambda x: x[1])[0]!r}, and "
        f"was read as a number. If it marks a missing value, pass --missing={code:g}."
        for code, found in suspects.items()
    ]


def _codes(column: Array, extremes: set[float]) -> set[float]:
    codes = set()
    for code in extremes:
        is_round = np.isfinite(code) and code % 1 == 0 and code <= -9
        if not (is_round or re.fullmatch(r"-?9{2,}(\.9+)?", f"{code:.7g}")):
            continue
        rest = column[(column != code) & np.isfinite(column)]
        if (column == code).sum() < 2 or len(np.unique(rest[:_ROWS_READ])) < 3:
            continue
        if np.abs(rest / 2 - code / 2).min() > np.ptp(rest / 2) or code < 0 <= rest.min():
            codes.add(code)
    levels, counts = np.unique(column[:: len(column) // _ROWS_READ + 1], return_counts=True)
    if len(levels) > 10:
        with np.errstate(over="ignore"):
            is_nines = np.isin(levels.astype(np.float32), np.array(_NINES, np.float32))
        for k in np.flatnonzero(is_nines):
            if counts[k] >= _TOO_COMMON * np.median(counts[max(k - 5, 0) : k + 6]):
                codes.add(levels[k])
    return codes

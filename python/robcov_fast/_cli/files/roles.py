"""Tells the columns that only name or date the rows from those that measure something."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ..._base.types import Array

_ROW_NAME = re.compile(
    r"#|n[or]\.?|index|level_\d|row|rownames?|unnamed: 0(\.\d)?|__index_level_\d+__|(.* )?id"
)
_DATE_NAME = re.compile(r"(.* )?(?<!\bto )(?<!since )(date|datum|datetime|timestamp)( .*)?")
_CLOCK_NAME = re.compile(r"time|day|week|month|year")
_EPOCH_NAME = re.compile(r"(.* )?(time|ts|t|epoch|unix|utc|at|created|updated)( .*)?")
_LABEL_NAME = re.compile(r"name|label|sample|subject|period|ticker|symbol")
_DATE = re.compile(r"\d{1,4}[-/.:]\d{1,2}\b.*|(\d{1,2}[ -])?[A-Za-z]{3,9}\.?[ -](\d\d?, )?\d{4}")
_FEWEST_ROWS = 5


def _words(name: str) -> str:
    """TradeDate and trade_date alike."""
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name).lower()
    return spaced if _ROW_NAME.fullmatch(spaced) else spaced.replace("_", " ").replace("-", " ")


def is_date(cell: str) -> bool:
    return _DATE.fullmatch(cell.strip()) is not None and not re.fullmatch(
        r"\d+\.\d*(e.*)?", cell.strip()
    )


def shape_of(cell: str) -> str:
    """With every digit a 9 and every word an a, so that labels of one kind look alike."""
    return re.sub(r"\d", "9", re.sub(r"[^\W\d]+", "a", cell.strip()))


def names_labels(name: str) -> bool:
    patterns = (_ROW_NAME, _DATE_NAME, _CLOCK_NAME, _LABEL_NAME)
    return any(pattern.fullmatch(_words(name)) for pattern in patterns)


def role_of(names: Sequence[str], position: int, values: Array) -> str | None:
    """Why a column of numbers is no variable, or None if it is one."""
    name = _words(names[position])
    if any(names) and not any(names[: position + 1]) and all(names[max(position + 1, 3) :]):
        return "row names"  # the index, as pandas and R save it
    start = values[:100]
    if not (names_labels(name) or _EPOCH_NAME.fullmatch(name) or (start == np.trunc(start)).any()):
        return None
    known = values[np.isfinite(values)]
    is_whole, steps = (known == np.trunc(known)).all(), np.diff(known)
    is_ordered = max((steps >= 0).sum(), (steps <= 0).sum()) >= 0.95 * len(steps)
    if _DATE_NAME.fullmatch(name) and (is_whole or is_ordered or known.min() > 1900):
        return "dates"
    if len(known) < _FEWEST_ROWS or not steps.any():
        return None
    if _is_epoch(known) and (
        _EPOCH_NAME.fullmatch(name) or (is_ordered and _is_clocked(steps, position))
    ):
        return "dates"
    if is_whole and _is_calendar(known, is_ordered):
        return "dates"
    if len(known) < len(values):
        return None
    is_even = steps[0] != 0 and np.allclose(steps, steps[0], rtol=1e-6, atol=0)
    if is_even and _CLOCK_NAME.fullmatch(name):
        return "dates"
    if not is_whole:
        return None
    if position == 0 and is_even and steps[0] == 1:
        return "row numbers"
    if _ROW_NAME.fullmatch(name):
        is_index = not name.endswith("id") and np.mean(steps == 1) > 0.8
        is_saved = name.startswith(("unnamed", "__", "level_"))
        if is_index or is_saved or known.max() > 2**53 or len(np.unique(known)) == len(known):
            return "row names"
    return None


def _is_epoch(values: Array) -> bool:
    """From 1990 to 2050, in seconds or in thousandths of them, or smaller parts."""
    return any(
        6.3e8 * unit < values.min() and values.max() < 2.6e9 * unit for unit in (1, 1e3, 1e6, 1e9)
    )


def _is_clocked(steps: Array, position: int) -> bool:
    return position == 0 or 2 * len(np.unique(steps)) < len(steps)


def _is_calendar(values: Array, is_ordered: bool) -> bool:
    """YYYYMMDD, perhaps with a time after it; or, in order, YYYYMM."""
    digits = len(f"{values.min():.0f}")
    if values.min() < 0 or digits not in (8, 10, 12, 14) + (6,) * bool(is_ordered):
        return False
    days = values * 100 + 1 if digits == 6 else values // 10 ** (digits - 8)
    parts = [(days // 10_000, 1800, 2100), (days // 100 % 100, 1, 12), (days % 100, 1, 31)]
    return all(((low <= part) & (part <= high)).all() for part, low, high in parts)

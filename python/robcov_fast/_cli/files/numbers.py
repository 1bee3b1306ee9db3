"""Numbers as people write them."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Collection, Sequence
from typing import NamedTuple

_MISSING = re.compile(
    r"|n[./]?a\.?|-?nan|nat|null|none|nil|missing|#n/?a|<na>|\\n|\?|\.{1,3}|[-\u2013\u2014]+|\*+",
    re.IGNORECASE,
)
_CURRENCY = "$\u20ac\u00a3\u00a5\u20b9"
MONEY = rf"(?:[A-Z]{{0,2}}[{_CURRENCY}]|USD|EUR|GBP|CHF|JPY|CAD|AUD)"
# A sign, brackets or a currency; digits with marks; an exponent; a trailing sign; a unit.
_NUMBER = re.compile(
    rf"(?P<open>\()?(?P<sign>[-+])?(?:(?P<currency>{MONEY}) ?)?(?P<late>-)?"
    r"(?P<digits>[.,]?\d(?:[\d.,' ]*[\d.,])?)(?P<exponent>[eE][-+]?\d+)?(?P<minus>-)?(?(open)\))"
    rf"(?: ?(?P<unit>(?:[^\W\d_]|[%\u00b0{_CURRENCY}])(?:[^\W\d_]|/){{0,7}}))?",
)
_SPELLING = {
    mark: re.compile(
        rf"(?:\d*|[1-9]\d{{0,2}}(?P<gap>[{other}' ])\d{{3}}(?:(?P=gap)\d{{3}})*"
        rf"|[1-9]\d?(?:[{other}]\d\d)+[{other}]\d{{3}}(?=[{mark}]|$))(?:[{mark}]\d*)?"
    )
    for mark, other in (".,", ",.")
}
_INFINITY = re.compile(r"[-+]?(inf|infinity|\u221e)", re.IGNORECASE)
_PLAIN_SIGNS = str.maketrans({"\u2212": "-", "\u2013": "-", "\u2019": "'"})


class Reading(NamedTuple):
    """A cell's value if the decimal mark is a point, and if it is a comma. NaN if it cannot be."""

    point: float = math.nan
    comma: float = math.nan
    unit: str = ""

    @property
    def is_number(self) -> bool:
        return not (math.isnan(self.point) and math.isnan(self.comma))


def is_missing(cell: str, extra: Collection[str] = ()) -> bool:
    return cell.strip() in extra or _MISSING.fullmatch(cell.strip()) is not None


def read_cell(cell: str) -> Reading:
    if not cell.isascii():
        cell = unicodedata.normalize("NFKC", cell).translate(_PLAIN_SIGNS)
    cell = cell.strip()
    if _INFINITY.fullmatch(cell):
        return Reading(math.inf, math.inf)
    if len(cell) >= 400:
        return Reading()
    parts = _NUMBER.fullmatch(cell) or _NUMBER.fullmatch(_unaccounted(cell))
    if parts is None:
        return Reading()
    negations = [parts["open"], parts["sign"] == "-", parts["late"], parts["minus"]]
    if sum(map(bool, negations)) > 1:
        return Reading()

    def value(mark: str) -> float:
        is_grouped = parts["exponent"] and re.search(rf"[^\d{mark}]", parts["digits"])
        if is_grouped or not _SPELLING[mark].fullmatch(parts["digits"]):
            return math.nan
        digits = re.sub(rf"[^\d{mark}]", "", parts["digits"]).replace(",", ".")
        return float("-" * any(negations) + digits + (parts["exponent"] or ""))

    return Reading(value("."), value(","), (parts["currency"] or "") + (parts["unit"] or ""))


def _unaccounted(cell: str) -> str:
    """A cell of a spreadsheet's accounting format, without its padding, and a dash for zero."""
    cell = re.sub(r"(?<=[(\-]) | (?=\))", "", " ".join(cell.split()))
    cell = re.sub(rf"^({MONEY}) ?\(", r"(\1", cell)
    cell = re.sub(rf"^({MONEY}) ?-$", r"\g<1>0", cell)
    cell = re.sub(rf"^-({MONEY})$", r"0\1", cell)
    return re.sub(rf" ?(%|{MONEY})\)$", r")\1", cell)


def missing_codes(missing: Sequence[str], mark: str = ".") -> list[float]:
    """The numbers among the spellings of --missing, read with `mark` if they can be."""
    readings = [read_cell(code) for code in missing]
    pairs = [(r.point, r.comma) if mark == "." else (r.comma, r.point) for r in readings]
    codes = [other if math.isnan(own) else own for own, other in pairs]
    return [code for code in codes if not math.isnan(code)]


def spelt(value: float, unit: str) -> str:
    """So that it reads back the same, beside other cells with that unit."""
    digits = str(int(value)) if value.is_integer() and abs(value) < 2**53 else repr(value)
    if re.fullmatch(MONEY, unit):
        return f"{'-' * (value < 0)}{unit}{digits.lstrip('-')}"
    return f"{digits}{' ' * (unit not in ('', '%'))}{unit}"


def is_plain_number(cell: str) -> bool:
    """A number without a unit, since a name such as "100m" would pass for one with."""
    reading = read_cell(cell)
    return reading.is_number and not reading.unit

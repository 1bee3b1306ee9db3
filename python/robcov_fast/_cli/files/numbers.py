"""Numbers as people write them."""

from __future__ import annotations

import math
import re
import unicodedata
from collections import Counter
from collections.abc import Collection, Sequence
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from ..._base.types import Flags, Floats, Indices

_MISSING = re.compile(
    r"|n[./]?a\.?|-?nan|nat|null|none|nil|missing|#n/?a|<na>|\\n|\?|\.{1,3}|[-\u2013\u2014]+|\*+",
    re.IGNORECASE,
)
_CURRENCY = "$\u20ac\u00a3\u00a5\u20b9"
_MONEY = rf"(?:[A-Z]{{0,2}}[{_CURRENCY}]|USD|EUR|GBP|CHF|JPY|CAD|AUD)"
# A sign, brackets or a currency; digits with marks; an exponent; a trailing sign; a unit.
_NUMBER = re.compile(
    rf"(?P<open>\()?(?P<sign>[-+])?(?:(?P<currency>{_MONEY}) ?)?(?P<late>-)?"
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
_AMBIGUOUS = re.compile(r"\s*[-+]?[1-9]\d{0,2}\.\d{3}\s*")
_INFINITY = re.compile(r"[-+]?(inf|infinity|\u221e)", re.IGNORECASE)
_PLAIN_SIGNS = str.maketrans({"\u2212": "-", "\u2013": "-", "\u2019": "'"})


@dataclass(frozen=True)
class Reading:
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
        if not _SPELLING[mark].fullmatch(parts["digits"]):
            return math.nan
        digits = re.sub(rf"[^\d{mark}]", "", parts["digits"]).replace(",", ".")
        return float("-" * any(negations) + digits + (parts["exponent"] or ""))

    return Reading(value("."), value(","), (parts["currency"] or "") + (parts["unit"] or ""))


def _unaccounted(cell: str) -> str:
    """A cell of a spreadsheet's accounting format, without its padding, and a dash for zero."""
    cell = re.sub(r"(?<=[(\-]) | (?=\))", "", " ".join(cell.split()))
    cell = re.sub(rf"^({_MONEY}) ?\(", r"(\1", cell)
    cell = re.sub(rf"^({_MONEY}) ?-$", r"\g<1>0", cell)
    cell = re.sub(rf"^-({_MONEY})$", r"0\1", cell)
    return re.sub(rf" ?(%|{_MONEY})\)$", r")\1", cell)


def missing_codes(missing: Sequence[str], mark: str = ".") -> list[float]:
    """The numbers among the spellings of --missing, read with `mark` if they can be."""
    readings = [read_cell(code) for code in missing]
    pairs = [(r.point, r.comma) if mark == "." else (r.comma, r.point) for r in readings]
    codes = [other if math.isnan(own) else own for own, other in pairs]
    return [code for code in codes if not math.isnan(code)]


def spelt(value: float, unit: str) -> str:
    """So that it reads back the same, beside other cells with that unit."""
    digits = str(int(value)) if value.is_integer() and abs(value) < 2**53 else repr(value)
    if re.fullmatch(_MONEY, unit):
        return f"{'-' * (value < 0)}{unit}{digits.lstrip('-')}"
    return f"{digits}{' ' * (unit not in ('', '%'))}{unit}"


def is_plain_number(cell: str) -> bool:
    """A number without a unit, since a name such as "100m" would pass for one with."""
    reading = read_cell(cell)
    return reading.is_number and not reading.unit


@dataclass(frozen=True)
class Readings:
    """A column under both decimal marks. NaN is a missing cell, or one that is no number."""

    point: Floats
    comma: Floats
    present: Flags
    unit: str = ""
    with_units: int = 0  # cells that hold a number and a unit, be it the usual one or not

    @classmethod
    def of(cls, cells: Sequence[str], missing: Collection[str]) -> Readings:
        if quick := cls._of_plain(cells, missing):
            return quick
        distinct = {
            cell: None if is_missing(cell, missing) else read_cell(cell) for cell in set(cells)
        }
        readings = [distinct[cell] for cell in cells]
        units = Counter(reading.unit for reading in readings if reading and reading.is_number)
        unit = units.most_common(1)[0][0] if units else ""
        usable = [r if r and r.unit == unit else Reading() for r in readings]
        return cls(
            np.array([reading.point for reading in usable]),
            np.array([reading.comma for reading in usable]),
            np.array([reading is not None for reading in readings]),
            unit,
            units.total() - units[""],
        )

    @classmethod
    def _of_plain(cls, cells: Sequence[str], missing: Collection[str]) -> Readings | None:
        """Far faster, for a column that a program wrote with one decimal mark."""
        joined = "\n".join(cells)
        has_comma = "," in joined
        if "_" in joined or (has_comma and "." in joined):
            return None
        plain = joined.replace(",", ".").split("\n") if has_comma else cells
        gaps = {"", "NA", *missing}
        with suppress(ValueError):
            values = np.array([math.nan if cell in gaps else float(cell) for cell in plain])
            if len(values) != len(cells):
                return None
            present = ~np.isnan(values)
            if not has_comma and "." not in joined:
                return cls(values, values, present)
            if any("." in cell and not _AMBIGUOUS.fullmatch(cell) for cell in plain):
                ruled_out = np.full(len(values), math.nan)
                point, comma = (ruled_out, values) if has_comma else (values, ruled_out)
                return cls(point, comma, present)
        return None

    @classmethod
    def of_parsed(cls, values: Floats, mark: str, is_text: Flags, text: Readings) -> Readings:
        """`values` were parsed with `mark`, but for the rows whose readings are in `text`."""
        present, other = ~np.isnan(values), np.where(np.trunc(values) == values, values, np.nan)
        point, comma = (values, other) if mark == "." else (other, values)
        point[is_text], comma[is_text], present[is_text] = text.point, text.comma, text.present
        return cls(point, comma, present, with_units=text.with_units)

    def under(self, mark: str) -> Floats:
        return self.point if mark == "." else self.comma

    @property
    def count(self) -> int:
        """Of the cells that are numbers under either mark."""
        return int((~np.isnan(self.point) | ~np.isnan(self.comma)).sum())

    @property
    def is_text(self) -> bool:
        """Whether most of the cells that hold anything hold no number."""
        return 2 * max(self.count, self.with_units) < int(self.present.sum())

    @property
    def evident_mark(self) -> str | None:
        """The decimal mark under which more cells are numbers."""
        lead = int(np.isnan(self.comma).sum()) - int(np.isnan(self.point).sum())
        return None if lead == 0 else "." if lead > 0 else ","

    @property
    def ambiguous_rows(self) -> Indices:
        return np.flatnonzero((self.point < self.comma) | (self.point > self.comma))

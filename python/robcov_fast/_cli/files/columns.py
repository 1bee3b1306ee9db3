"""Reads columns of text as numbers, before their decimal mark and unit are known."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from ..._base.types import Array, Flags, Floats
from .numbers import MONEY, is_missing, read_cell
from .sheet import Block, as_numpy, positions, strings

_PLAIN = r"^ *[-+]?(\d+[.,]?\d*|[.,]\d+)([eE][-+]?\d+)? *$"
# Dates, and names such as user_17. They are all distinct, and too many to read one by one.
_LABEL = r"(?i)\d[-/:]\d|([a-df-z_]|[a-z]e)[- ]?\d"
_GROUPED = r"^[-+]?[1-9]\d?\d?\.\d\d\d$"


class Form(NamedTuple):
    """How a number is written."""

    mark: str = ""  # the decimal mark that it needs, if any
    may_group: bool = False  # whether that mark could part thousands instead, as in 1,234
    unit: str = ""


# A cell's code is one of the first two, or the position of its form in `CellReader.forms`.
MISSING, TEXT, _EITHER = range(3)
_PLAIN_FORMS = [Form(), Form("."), Form(","), Form(".", True), Form(",", True)]


class CellReader:
    def __init__(self, missing: Sequence[str]) -> None:
        self._missing, self._gaps = missing, strings(["", "NA", *missing])
        self.forms = {form: code for code, form in enumerate(_PLAIN_FORMS, _EITHER)}

    def read(self, block: Block, columns: Sequence[int]) -> tuple[Floats, Array]:
        """Each cell's value and code. A mark that could part thousands is taken as decimal."""
        cells = pa.concat_arrays([block.columns[j] for j in columns] or [strings([])])
        values, codes = np.full(len(cells), np.nan), np.full(len(cells), TEXT, np.uint16)
        is_plain = pc.invert(pc.is_in(cells, self._gaps))
        try:
            plain = _plain(cells.filter(is_plain))
        except pa.ArrowInvalid:
            is_plain = pc.and_(is_plain, pc.match_substring_regex(cells, _PLAIN))
            plain = _plain(pc.ascii_trim_whitespace(cells.filter(is_plain)))
        places = as_numpy(is_plain)
        values[places], codes[places] = plain
        if not places.all():
            distinct = cells.filter(pc.invert(is_plain)).dictionary_encode()
            values[~places], codes[~places] = (
                part[as_numpy(distinct.indices)] for part in self._others(distinct.dictionary)
            )
        values, codes = (part.reshape(len(columns), len(block.lines)).T for part in (values, codes))
        if block.is_typed is not None:
            codes[block.is_typed[:, columns]] = _EITHER
        return values, codes

    def _others(self, cells: Any) -> tuple[Floats, Array]:
        values, codes = np.full(len(cells), np.nan), np.full(len(cells), TEXT, np.uint16)
        is_label = pc.and_not(*(pc.match_substring_regex(cells, own) for own in (_LABEL, MONEY)))
        is_worth = pc.or_(pc.is_in(cells, self._gaps), pc.invert(is_label))
        places = np.flatnonzero(as_numpy(is_worth)).tolist()
        for k, cell in zip(places, cells.filter(is_worth).to_pylist(), strict=True):
            if is_missing(cell, self._missing):
                codes[k] = MISSING
            elif (reading := read_cell(cell)).is_number and len(self.forms) < 60_000:
                point, comma = reading.point, reading.comma
                is_comma = math.isnan(point) or abs(comma) < abs(point)
                mark = "" if point == comma else "," if is_comma else "."
                form = Form(mark, point < comma or point > comma, reading.unit)
                values[k] = comma if is_comma else point
                codes[k] = self.forms.setdefault(form, _EITHER + len(self.forms))
        return values, codes


def _plain(cells: Any) -> tuple[Floats, Array]:
    """Of digits with at most one mark. Any other cell raises ArrowInvalid."""
    has_comma: Flags | bool = False
    if b"," in (cells.buffers()[2] or pa.py_buffer(b"")).to_pybytes():
        has_comma = as_numpy(pc.match_substring(cells, ","))
        cells = pc.replace_substring(cells, ",", ".")
    values, marks = as_numpy(cells.cast("float64")), as_numpy(pc.find_substring(cells, "."))
    may_group = (marks >= 0) & (as_numpy(pc.binary_length(cells)) - marks == 4)
    chosen = cells.take(positions(np.flatnonzero(may_group)))
    may_group[may_group] = as_numpy(pc.match_substring_regex(chosen, _GROUPED))
    codes = (marks >= 0).astype(np.uint16) + has_comma + may_group + may_group + _EITHER
    codes[np.isnan(values)] = MISSING
    return values, codes


class Column:
    """What the cells of a column say together. `values` is None for one that began as text."""

    def __init__(self, values: Floats | None, codes: Array, forms: Sequence[Form]) -> None:
        self._values, self.codes, self._forms = values, codes, forms
        counts = np.bincount(codes, minlength=_EITHER).tolist()
        self._counts = +Counter(dict(zip(forms, counts[_EITHER:], strict=False)))
        units = Counter[str]()
        for form, count in self._counts.items():
            units[form.unit] += count
        self.unit, self.numbers = units.most_common(1)[0] if units else ("", 0)
        self.present = len(codes) - counts[MISSING]
        # Numbers in several units are no text, but an error.
        self.is_text = 2 * max(self.numbers, units.total() - units[""]) < self.present
        lead = self._counts[Form(".", unit=self.unit)] - self._counts[Form(",", unit=self.unit)]
        self.evident_mark = None if lead == 0 else "." if lead > 0 else ","

    def first_doubt(self) -> int | None:
        """The first row whose value depends on the decimal mark."""
        doubtful = [form for form in self._counts if form.may_group and form.unit == self.unit]
        codes = [_EITHER + self._forms.index(form) for form in doubtful]
        return int(np.isin(self.codes, codes).argmax()) if codes else None

    def under(self, mark: str) -> Floats:
        """NaN where a cell is no number with this decimal mark and the column's unit."""
        assert self._values is not None

        def factor(form: Form) -> float:
            if form.unit != self.unit:
                return math.nan
            return 1 if form.mark in ("", mark) else 1000 if form.may_group else math.nan

        if all(factor(form) == 1 for form in self._counts):
            return self._values
        factors = np.array([1, 1, *map(factor, self._forms)])[self.codes]
        values: Floats = self._values * factors
        return np.where(factors > 1, np.round(values), values)

"""Reads columns of text as numbers, before their decimal mark and unit are known."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from ..._base.types import Array, Floats
from .numbers import MONEY, is_missing, read_cell
from .sheet import Block, as_numpy, flags, positions, strings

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
MISSING, TEXT, _EITHER, _POINT = range(4)
_PLAIN_FORMS = [Form(), Form("."), Form(","), Form(".", True), Form(",", True)]


class CellReader:
    def __init__(self, missing: Sequence[str]) -> None:
        self._missing, self._gaps = missing, strings(["", "NA", *missing])
        self._longest_gap = as_numpy(pc.binary_length(self._gaps)).max()
        self.forms = {form: code for code, form in enumerate(_PLAIN_FORMS, _EITHER)}

    def read(
        self, block: Block, columns: Sequence[int], *, is_text: bool = False
    ) -> tuple[Floats, Array]:
        """Each cell's value and code. A mark that could part thousands is taken as decimal."""
        cells = pa.concat_arrays([block.columns[j] for j in columns] or [strings([])])
        is_plain = self._is_no_gap(cells)
        if is_text and _is_label(cells).true_count == len(cells) == is_plain.true_count:
            shape = (len(block.lines), len(columns))
            return np.full(shape, np.nan), np.full(shape, TEXT, np.uint16)
        # A cast that fails is slow, but one that succeeds is quicker than any pattern.
        if is_text or not (plain := _plain(cells, is_plain)):
            is_plain = pc.and_(is_plain, pc.match_substring_regex(cells, _PLAIN))
            plain = _plain(pc.ascii_trim_whitespace(cells), is_plain)
        assert plain is not None
        values, codes = plain
        if len(values) < len(cells):
            distinct = cells.filter(pc.invert(is_plain)).dictionary_encode()
            places, rest = as_numpy(is_plain), as_numpy(distinct.indices)
            values, codes = np.empty(len(cells)), np.empty(len(cells), np.uint16)
            values[places], codes[places] = plain
            values[~places], codes[~places] = (x[rest] for x in self._others(distinct.dictionary))
        values, codes = (part.reshape(len(columns), len(block.lines)).T for part in (values, codes))
        if block.is_typed is not None:
            codes[block.is_typed[:, columns]] = _EITHER
        return values, codes

    def _is_no_gap(self, cells: Any) -> Any:
        is_no_gap = as_numpy(pc.binary_length(cells)) > self._longest_gap
        if len(short := np.flatnonzero(~is_no_gap)):
            is_no_gap[short] = ~as_numpy(pc.is_in(cells.take(positions(short)), self._gaps))
        return flags(is_no_gap)

    def _others(self, cells: Any) -> tuple[Floats, Array]:
        values, codes = np.full(len(cells), np.nan), np.full(len(cells), TEXT, np.uint16)
        is_worth = pc.invert(pc.and_(self._is_no_gap(cells), _is_label(cells)))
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


def _is_label(cells: Any) -> Any:
    return pc.and_not(*(pc.match_substring_regex(cells, own) for own in (_LABEL, MONEY)))


def _plain(cells: Any, is_chosen: Any) -> tuple[Floats, Array] | None:
    """None unless each of the chosen cells is digits with at most one mark."""
    cells = cells if is_chosen.true_count == len(cells) else cells.filter(is_chosen)
    ends = np.frombuffer(cells.buffers()[1], np.int32, len(cells) + 1)
    text = np.frombuffer(cells.buffers()[2] or b"", np.uint8, ends[-1])
    try:
        pointed = pc.replace_substring(cells, ",", ".") if (text == ord(",")).any() else cells
        values = as_numpy(pointed.cast("float64"))
    except pa.ArrowInvalid:
        return None
    marks = as_numpy(pc.find_substring(pointed, "."))
    codes = (marks >= 0).astype(np.uint16) + _EITHER
    if pointed is not cells:
        codes += as_numpy(pc.match_substring(cells, ","))
    rows = np.flatnonzero(np.diff(ends) - marks == 4)
    codes[rows[as_numpy(pc.match_substring_regex(pointed.take(positions(rows)), _GROUPED))]] += 2
    codes[np.isnan(values)] = MISSING
    return values, codes


class Column:
    """What the cells of a column say together. `values` is None for one that began as text."""

    def __init__(self, values: Floats | None, codes: Array, forms: Sequence[Form]) -> None:
        self._values, self.codes, self._forms = values, codes, forms
        counts = np.bincount(codes[codes != _POINT], minlength=_POINT + 1).tolist()
        counts[_POINT] = len(codes) - sum(counts)  # a long run of one code is slow to count
        self._counts = +Counter(dict(zip(forms, counts[_EITHER:], strict=False)))
        units = Counter[str]()
        for form, count in self._counts.items():
            units[form.unit] += count
        self.unit, self.numbers = units.most_common(1)[0] if units else ("", 0)
        self.present: int = len(codes) - counts[MISSING]
        # Numbers in several units are no text, but an error.
        self.is_text = 2 * max(self.numbers, units.total() - units[""]) < self.present
        lead = self._counts[Form(".", unit=self.unit)] - self._counts[Form(",", unit=self.unit)]
        self.evident_mark = None if lead == 0 else "." if lead > 0 else ","

    def first_doubt(self) -> int | None:
        """The first row whose value depends on the decimal mark."""
        doubtful = [form for form in self._counts if form.may_group and form.unit == self.unit]
        codes = [_EITHER + self._forms.index(form) for form in doubtful]
        return int(np.isin(self.codes, codes).argmax()) if codes else None

    def is_ready(self, mark: str) -> bool:
        """Whether every cell is missing, or has its value under this decimal mark already."""
        fitting = (Form("", unit=self.unit), *(Form(mark, g, self.unit) for g in (False, True)))
        return self.present == sum(self._counts[form] for form in fitting)

    def under(self, mark: str) -> Floats:
        """NaN where a cell is no number with this decimal mark and the column's unit."""
        assert self._values is not None

        def factor(form: Form) -> float:
            if form.unit != self.unit:
                return math.nan
            return 1 if form.mark in ("", mark) else 1000 if form.may_group else math.nan

        factors = np.array([1, 1, *map(factor, self._forms)])[self.codes]
        values: Floats = self._values * factors
        return np.where(factors > 1, np.round(values), values)

"""Sorts the records of a sheet into data rows, and the titles, notes and totals around them."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from itertools import groupby

import numpy as np

from ..._base.types import Flags, Floats, Indices
from . import limits
from .columns import CellReader, Column
from .footer import LONGEST_FOOTER, count_labelled, footer_note, is_footer
from .header import Header, another_table, count_numbers
from .numbers import is_missing, is_plain_number, read_cell
from .roles import is_date, shape_of
from .sheet import Block, Sheet
from .table import Choices, Record, compacted, tidy

_NOTE = re.compile(r".*[:=\u00a9].*|.*\w\w\w\w\.|\W.*|(sources?|notes?|end of)\b.*", re.I | re.S)


class Grid:
    """The data rows. `values` has the columns of `stored`; of `others` only the forms are known."""

    def __init__(
        self, sheet: Sheet, header: Header, stored: list[int], others: list[int], choices: Choices
    ) -> None:
        self.header, self.stored, self.notes = header, stored, list(header.notes)
        self._slots = {j: k for k, j in enumerate(stored + others)}
        self._reader, body = CellReader(choices.missing), _Body(header)
        # A year by itself may be a title, and a header of numbers may be repeated.
        self._telling = np.isin(stored, header.numeric[1:] or header.numeric)
        named = [r for r in header.records if any(read_cell(c).is_number for c in r.cells)]
        self._numbered = (
            self._reader.read(Block.of(named, header.widths), stored)[0] if named else ()
        )
        self._starts: list[int] = []
        rereads: list[Callable[[], Block]] = []
        self._block = lru_cache(1)(lambda k: rereads[k]())
        values, codes, lines = bytearray(), bytearray(), bytearray()  # these grow in place
        for block, reread in sheet.blocks(header.sample[0].line, header.widths):
            self._starts.append(block.lines[0])
            rereads.append(reread)
            numbers, forms = self._reader.read(block, stored)
            is_row = np.ones(len(numbers), bool)
            for skipped in choices.skip_lines:
                is_row &= (block.lines < skipped.start) | (block.lines >= skipped.stop)
            doubtful = np.flatnonzero(is_row & self._is_doubtful(block, numbers))
            is_row[doubtful] = [body.may_be_row(record) for record in block.records(doubtful)]
            forms = np.hstack([forms, self._reader.read(block, others, is_text=True)[1]])
            own = slice(None) if is_row.all() else is_row  # which saves a copy
            values += numbers[own].tobytes()
            codes += forms[own].tobytes()
            lines += block.lines[is_row].astype(np.int64).tobytes()
            limits.check_values(len(lines) // 8, len(stored))
            if len(body.broken) > LONGEST_FOOTER:
                break
        self.lines = np.frombuffer(lines, np.int64)
        titles, self.breaks = body.titles(self.lines)
        rows, count = np.flatnonzero(~np.isin(self.lines, titles)), len(self.lines)
        self.values = compacted(np.frombuffer(values).reshape(count, len(stored)), rows)
        self._codes = compacted(
            np.frombuffer(codes, np.uint16).reshape(count, len(self._slots)), rows
        )
        self.lines = self.lines[rows]
        if not len(rows):
            raise ValueError("The input has no rows of numbers.")
        self._cut_footer()
        body.check_widths(self.lines[-1])
        for what, found in [
            ("as titles, notes or repeated headers", header.ignored + titles),
            ("since all of their cells are empty", body.empty),
        ]:
            shown = ", ".join(map(str, found[:8])) + ", ..." * (len(found) > 8)
            self.notes += [f"Lines left out {what}: {shown}."] * bool(found)

    def _is_doubtful(self, block: Block, numbers: Floats) -> Flags:
        """The rows that need a closer look: ragged ones, and those with no number of their own."""
        is_doubtful: Flags = np.all(np.isnan(numbers[:, self._telling]), axis=1)
        for names in self._numbered:
            is_doubtful |= (np.isnan(numbers) | (numbers == names)).all(axis=1)
        is_doubtful[list(block.ragged)] = True
        return is_doubtful

    def _cut_footer(self) -> None:
        rows = np.arange(len(self.lines))[-LONGEST_FOOTER - 1 :]
        cells = self.text(range(len(self.header.names)), rows)
        last = [Record(self.lines[k], list(own)) for k, own in zip(rows, cells, strict=True)]
        end, numeric = len(self.lines), self.header.numeric
        for row in range(max(end - count_labelled(last), 1), end):
            record = last[row - rows[0]]
            above = ((j, self.column(j, row)) for j in self.stored if j in numeric)
            end = row if row < end and is_footer(record, numeric, above) else end
            self.notes.append(footer_note(record, is_left_out=row >= end))
        self.lines, self.values = self.lines[:end], self.values[:end]

    def column(self, j: int, rows: int | None = None) -> Column:
        k, own = self._slots[j], slice(rows or len(self.lines))
        values = self.values[own, k] if k < len(self.stored) else None
        return Column(values, self._codes[own, k], list(self._reader.forms))

    def text(self, columns: Sequence[int], rows: Indices) -> Iterator[Sequence[str]]:
        lines = self.lines[rows]
        for k, own in enumerate(np.split(lines, np.searchsorted(lines, self._starts[1:]))):
            if len(own):
                block = self._block(k)
                yield from block.text(columns, np.searchsorted(block.lines, own))


class _Body:
    """Judges the records that may be something other than data."""

    def __init__(self, header: Header) -> None:
        self._header, sample = header, header.sample
        self._headers = [_trimmed(record) for record in header.records]
        labels = [r.cells[0].strip() for r in sample if any(map(str.strip, r.cells[1:]))]
        self._shapes = {_rough_shape(label) for label in labels}
        words = [label for label in labels if label[:1].isalpha() and not is_date(label)]
        self._has_words = 0 not in header.numeric and 2 * len(words) > len(labels)
        self._is_spaced = sample[-1].line - sample[0].line > 1.5 * len(sample)
        self._gaps: set[int] = set()
        self._asides: list[Record] = []
        self.empty: list[int] = []  # lines that could have been rows of missing values
        self.broken: list[Record] = []

    def may_be_row(self, record: Record) -> bool:
        cells, widths = record.cells, self._header.widths
        if not any(map(str.strip, cells)):
            self._gaps.add(record.line)
            self.empty += [record.line] * (len(cells) in widths)
            return False
        if self._is_aside(record):
            self._asides.append(record)
        elif len(cells) < widths[0] or any(map(str.strip, cells[widths[-1] :])):
            self.broken.append(record)
        return True

    def titles(self, lines: Indices) -> tuple[list[int], list[int]]:
        """The lines that are no rows, and the first of each run of them that parts the rows."""
        rows = np.delete(lines, np.searchsorted(lines, [record.line for record in self._asides]))
        left_out, breaks, broken = list[int](), list[int](), {r.line for r in self.broken}
        for place, group in groupby(self._asides, lambda r: np.searchsorted(rows, r.line)):
            between, titles = list(group), list[Record]()
            has_header = any(map(self._is_repeat, between))
            for record in between:
                if has_header or not self._is_sparse_row(record, is_below_title=bool(titles)):
                    titles.append(record)
                elif len(record.cells) < self._header.widths[0]:
                    self.broken.append(record)
            left_out += [record.line for record in titles]
            titles = [r for r in titles if not r.cells[0].lstrip().startswith(("#", "`"))]
            if titles and place < len(rows):
                if rows[place] in broken or (any(map(self._is_names, titles)) and not has_header):
                    raise another_table(titles[0].line, self._header.sample[0].line)
                breaks.append(titles[0].line)
        return left_out, breaks

    def check_widths(self, last: int) -> None:
        line, cells = min(self.broken, default=(last + 1, []))
        if line <= last:
            raise ValueError(
                f"Line {line} has {len(cells)} field{'s' * (len(cells) > 1)}, where others have "
                f"{self._header.width}. Mend it (a quote may be open), or pass --skip-lines {line}."
            )

    def _is_aside(self, record: Record) -> bool:
        cells, numeric = record.cells, self._header.numeric
        if self._is_alone(record) or self._is_repeat(record):
            return True
        if any(is_plain_number(cells[j]) for j in numeric if j < len(cells)):
            return False
        return bool(re.match(r"\s*(```|#( |\s*$))", cells[0])) or self._is_names(record)

    def _is_alone(self, record: Record) -> bool:
        is_wide = len(self._header.numeric) > 1 or (self._headers and len(self._header.names) > 1)
        return bool(is_wide and not any(map(str.strip, record.cells[1:])))

    def _is_repeat(self, record: Record) -> bool:
        return any(tidy(record.cells[0]) == h[0] and _trimmed(record) == h for h in self._headers)

    def _is_names(self, record: Record) -> bool:
        words = [cell for cell in record.cells if not is_missing(cell)]
        is_text = not any(read_cell(cell).is_number for cell in words)
        # Words in the columns of labels alone are a row with no readings.
        is_ragged = len(record.cells) not in self._header.widths
        is_over_numbers = is_ragged or count_numbers(record, self._header.numeric)[1] > 0
        is_wide = len(self._header.numeric) > 1
        return is_text and is_over_numbers and is_wide and len(set(words)) == len(words) > 1

    def _is_sparse_row(self, record: Record, *, is_below_title: bool) -> bool:
        """A number, a date or a label like those of other rows, with nothing beside it."""
        first, shape = record.cells[0].strip(), _rough_shape(record.cells[0])
        if not self._is_alone(record):
            return False
        is_alike = shape in self._shapes
        if is_missing(first) or read_cell(first).is_number or (is_alike and "9" in shape):
            return True
        # Among names, any other may be one, unless it is set off or is worded as a note.
        is_set_off = is_below_title or (record.line - 1 in self._gaps and not self._is_spaced)
        if not self._has_words or is_set_off or len(record.cells) not in self._header.widths:
            return False
        return is_alike or not _NOTE.fullmatch(first)


def _trimmed(record: Record) -> list[str]:
    return "\0".join(map(tidy, record.cells)).rstrip("\0").split("\0")


def _rough_shape(label: str) -> str:
    return re.sub("9+", "9", shape_of(label))

"""CSV, TSV and their kin: the encoding, the delimiter, and the records."""

from __future__ import annotations

import csv
import os
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from functools import partial
from itertools import chain, islice, tee

from ..._base.types import Indices
from .cells import to_table
from .grid import Batch, Grid, Record
from .layout import TAIL, arrange
from .numbers import is_missing, read_cell
from .quick import Plan
from .table import Choices, File, Table
from .text import Lines

# The delimiter is judged just above these lines, in case a long preamble comes first.
_WINDOWS = (200, 1000, 5000)
# In order of preference: a comma may be a decimal mark, and a space part of a name.
_DELIMITERS = "\t;|,"
# The delimiter is judged from this many characters at most, or from a few lines if they are longer.
_MOST_JUDGED = 1 << 20
_HINT = re.compile(r""""?sep ?=(?: ?["'](.)["']| ([^\s"])|(.))"?[\s,;]*""", re.IGNORECASE)


def read(file: File, choices: Choices) -> Table:
    lines = Lines(file, choices.encoding, choices.progress)
    hint = _HINT.fullmatch(lines.waiting[0]) if lines.fill(1) else None
    if hint:
        next(lines)
    delimiter = choices.delimiter or ("".join(hint.groups("")) if hint else _find_delimiter(lines))
    reread = partial(_reread, file, _stamp(file), choices.encoding, delimiter)
    reader = _Reader(lines, delimiter, choices)
    grid = arrange(reader, choices, reread=reread, on_sample=reader.plan)
    table = to_table(grid, choices, delimiter=delimiter)
    table.notes += lines.notes
    return table


class _Reader:
    """Gives records one by one until it has a plan, and then batches wherever they are plain."""

    def __init__(self, lines: Lines, delimiter: str, choices: Choices) -> None:
        self._lines, self._delimiter, self._choices = lines, delimiter, choices
        self._plan: Plan | None = None

    def plan(self, sample: Grid) -> None:
        self._plan = Plan.of(sample, self._delimiter, self._choices)
        sample.mark = self._plan.mark if self._plan else None

    def __iter__(self) -> Iterator[Record | Batch]:
        lines, slow_until = self._lines, 0
        reader = _csv(lines, self._delimiter)
        while True:
            first = lines.taken + 1
            # The last lines may be a footer, so they are always read one by one.
            if self._plan and first > slow_until and lines.fill(2 * TAIL):
                count = len(lines.waiting) - TAIL
                if batch := self._batch(self._plan, first, count):
                    lines.take(count)
                    yield batch
                    continue
                slow_until = lines.taken + count
            try:
                cells = next(reader, None)
            except csv.Error:
                raise ValueError(
                    f"Line {first} opens a quote that it does not close, or has a cell of over "
                    f"{csv.field_size_limit():,} characters. Mend it."
                ) from None
            if cells is None:
                return
            if lines.taken > first and any(self._holds_rows(cell, len(cells)) for cell in cells):
                raise ValueError(f"Line {first} opens a quote that it does not close. Mend it.")
            yield Record(first, cells)

    def _batch(self, plan: Plan, first: int, count: int) -> Batch | None:
        if any(r.start < first + count and first < r.stop for r in self._choices.skip_lines):
            return None
        return plan.parse(list(islice(self._lines.waiting, count)), first)

    def _holds_rows(self, cell: str, width: int) -> bool:
        """A cell may hold line breaks, but not whole rows. Prose has spaces after its commas."""
        cut, lines = self._delimiter, cell.splitlines()
        fields = [line.split(cut) for line in lines]
        numbers = [sum(read_cell(field).is_number for field in line) for line in fields]
        tight = cell.count(cut) - cell.count(cut + " ")
        rows = sum(
            len(f) >= width and 2 * n >= len(f) for f, n in zip(fields, numbers, strict=True)
        )
        return (
            len(lines) > 1
            and sum(numbers) > 1
            and (rows > 1 or (cut != " " and tight >= width - 1))
        )


def _stamp(file: File) -> tuple[int, int]:
    status = os.fstat(file.fileno())
    return status.st_size, status.st_mtime_ns


def _reread(
    file: File, stamp: tuple[int, int], encoding: str | None, delimiter: str, numbers: Indices
) -> Iterator[list[str]]:
    """The records that start on the lines with these numbers, with the spaces in their cells."""
    size, time = _stamp(file)
    if size <= stamp[0] and (size, time) != stamp:  # a logger may go on writing below
        raise ValueError("The input was changed while it was in use. Run the command again.")
    lines = Lines(file, encoding)
    for number in numbers.tolist():
        if number > lines.taken + 1:
            lines.take(number - lines.taken - 1)
        line = next(lines, "")
        if delimiter != " " and '"' not in line:
            yield line.rstrip("\r\n").split(delimiter)
            continue
        own, again = tee(chain([line], lines))
        cells, taken = next(_csv(own, delimiter)), lines.taken
        spaced = next(csv.reader(islice(again, taken - number + 1), delimiter=delimiter))
        is_alike = [*map(str.lstrip, spaced)] == [*map(str.lstrip, cells)] and delimiter != " "
        yield spaced if is_alike else cells


def _csv(lines: Iterable[str], delimiter: str) -> Iterator[list[str]]:
    if delimiter == " ":
        lines = (line.replace("\t", " ").strip() for line in lines)
    return csv.reader(lines, delimiter=delimiter, skipinitialspace=True)


def _find_delimiter(lines: Lines) -> str:
    found = []
    for end in _WINDOWS:
        while (has_more := lines.fill(len(lines.waiting) + 1)) and len(lines.waiting) < end:
            if len(lines.waiting) > TAIL and sum(map(len, lines.waiting)) > _MOST_JUDGED:
                break
        found.append(_best_delimiter(list(islice(lines.waiting, end))[-_WINDOWS[0] :]))
        is_long = len(lines.waiting) < end
        if is_long or found[-1][0] > 0.8 or not (has_more or len(lines.waiting) > end):
            break
    return max(found, key=lambda pair: round(pair[0], 1))[1]


def _best_delimiter(head: list[str]) -> tuple[float, str]:
    """The one that cuts most lines into equally many fields, of which most are numbers."""

    def fitness(delimiter: str) -> float:
        try:
            rows = [row for row in _csv(head, delimiter) if any(map(str.strip, row))][-30:]
        except csv.Error:
            return 0
        width, count = Counter(map(len, rows)).most_common(1)[0] if rows else (0, 0)
        if width < 2:
            return 0
        cells = [cell for row in rows for cell in row[:50]]
        numbers = sum(read_cell(cell).is_number or is_missing(cell) for cell in cells)
        return count / len(rows) * (0.01 + numbers / len(cells))

    best = max(((fitness(cut), cut) for cut in _DELIMITERS), key=lambda pair: pair[0])
    if best[0] > 0.01:  # commas may be the decimal marks of numbers that spaces part
        return (fitness(" "), " ") if best[1] == "," and fitness(" ") > best[0] + 0.1 else best
    filled = [line for line in head if line.strip()]
    if 2 * (numbers := sum(read_cell(line).is_number for line in filled)) >= len(filled):
        # One column, whose spaces and commas are within its numbers.
        return numbers / max(len(filled), 1), "\t"
    return (fitness(" "), " ") if fitness(" ") > 0.01 else best

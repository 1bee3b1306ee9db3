"""Finds the header and the data rows among the titles, notes and totals of a sheet of cells."""

from __future__ import annotations

import re
from collections import Counter, deque
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import chain, islice
from typing import NamedTuple

import numpy as np

from .._base.types import Floats
from .numbers import is_missing, is_plain_number, read_cell
from .table import Choices, tidy

# The layout is judged from this many records, and columns are stored in chunks of as many.
HEAD = 200
_MOST_SUMMARY_ROWS = 5
_SUMMARY = re.compile(
    r"((grand|sub) ?)?(totals?|sum|summe|gesamt|mean|average|avg|median):?", re.IGNORECASE
)
_JOINT = "\0"  # no cell holds it


class Record(NamedTuple):
    line: int
    cells: list[str]


@dataclass
class Grid:
    """The data rows. A column is held as a few long strings, at a tenth of a list's memory."""

    names: list[str]
    lines: list[int] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    chunks: list[list[str]] = field(default_factory=list)

    def column(self, j: int) -> list[str]:
        return _JOINT.join(chunk[j] for chunk in self.chunks).split(_JOINT)


def arrange(records: Iterable[Record], choices: Choices, *, is_padded: bool) -> Grid:
    """`is_padded` says that a short record is a row whose last cells are empty."""
    records = (
        record
        for record in records
        if any(map(str.strip, record.cells))
        and not any(record.line in lines for lines in choices.skip_lines)
    )
    above: list[Record] = []
    head = list(islice(records, HEAD))
    while head and choices.header and head[0].line < choices.header:
        above.append(head.pop(0))
        head += islice(records, 1)
    numeric = _numeric_columns(head, choices)
    header, start = _find_header(head, numeric, choices)
    if start == len(head):
        raise ValueError("The input has no rows of numbers.")
    width = _usual_width(head[start:], numeric)
    names = _names(header, head[start:], width, is_padded=is_padded)

    grid = Grid(names)
    ignored = [record.line for record in above + head[:start] if record is not header]
    body = _without_summaries(
        _data_rows(chain(head[start:], records), header, numeric, ignored), grid
    )
    while chunk := list(islice(body, HEAD)):
        rows = [_fitted(record, len(names), width, is_padded=is_padded) for record in chunk]
        grid.lines += [record.line for record in chunk]
        grid.chunks.append([_JOINT.join(column) for column in zip(*rows, strict=True)])
    if not grid.lines:
        raise ValueError("The input has no rows of numbers.")
    if header is None and choices.header is None:
        grid.notes.append("No header was found. If there is one, pass --header LINE.")
    elif header and choices.header is None and _count(header, numeric)[0]:
        grid.notes.append(f"Line {header.line} was read as column names. If not, pass --no-header.")
    if ignored:
        shown = ", ".join(map(str, ignored[:8])) + ", ..." * (len(ignored) > 8)
        grid.notes.append(f"Lines left out as titles, notes or repeated headers: {shown}.")
    return grid


def _numeric_columns(head: Sequence[Record], choices: Choices) -> list[int]:
    """Judged from the later records, which are past any preamble."""
    later = head[len(head) // 2 :][-30:] if len(head) > 12 else head[len(head) > 1 :]
    votes: Counter[int] = Counter()
    for record in later:
        for j, cell in enumerate(record.cells):
            if not is_missing(cell, choices.missing):
                votes[j] += 1 if read_cell(cell).is_number else -1
    return sorted(j for j, vote in votes.items() if vote >= 0)


def _count(record: Record, numeric: Sequence[int]) -> tuple[int, int]:
    """How many of the record's cells in these columns are plain numbers, and how many are not."""
    cells = [record.cells[j] for j in numeric if j < len(record.cells)]
    numbers = sum(map(is_plain_number, cells))
    return numbers, sum(not is_missing(cell) for cell in cells) - numbers


def _find_header(
    head: Sequence[Record], numeric: Sequence[int], choices: Choices
) -> tuple[Record | None, int]:
    """The header, and the position of the first data row."""
    if choices.header == 0:
        return None, 0
    if choices.header:
        if not head or head[0].line != choices.header:
            raise ValueError(f"--header names line {choices.header}, but that line is empty.")
        return head[0], 1
    if not numeric:
        return (head[0], 1) if head else (None, 0)
    later = head[1:][-30:]
    usual = Counter(unit for record in later for unit in _units(record, numeric).items())

    def is_data(k: int) -> bool:
        units = _units(head[k], numeric).items()
        fitting = sum(not unit or 2 * usual[j, unit] >= len(later) for j, unit in units)
        return 2 * fitting > len(numeric) and not head[k].cells[0].lstrip().startswith("# ")

    first = next((k for k in range(len(head)) if is_data(k)), len(head))
    labels = [k for k in range(first) if _is_label(head[k], numeric)]
    if first < len(head) and _is_numbered_header(head[first], head[first + 1 :], numeric):
        return head[first], first + 1
    if not labels:
        # Rows that are mostly missing may come first. Titles do not reach across the table.
        width = _usual_width(head[first:] or head, numeric)
        while first and len(head[first - 1].cells) == width and _count(head[first - 1], numeric)[0]:
            first -= 1
        return None, first
    # Group names above the header repeat or have gaps, and so do units below it.
    best = max(
        labels, key=lambda k: (len({*map(tidy, head[k].cells)} - {""}), -k * (labels[-1] - k < 2))
    )
    start = best + 1
    while start < first and _is_units_row(head[start], numeric):
        start += 1
    return head[best], start


def _units(record: Record, numeric: Sequence[int]) -> dict[int, str]:
    """For each numeric column in which the record has a number, the unit beside it."""
    readings = {j: read_cell(record.cells[j]) for j in numeric if j < len(record.cells)}
    return {j: reading.unit for j, reading in readings.items() if reading.is_number}


def _is_label(record: Record, numeric: Sequence[int]) -> bool:
    return 2 * _count(record, numeric)[1] >= len(numeric)


def _is_units_row(record: Record, numeric: Sequence[int]) -> bool:
    words = (word for j in numeric for cell in record.cells[j : j + 1] for word in cell.split())
    return _count(record, numeric)[1] > 0 and not any(map(is_plain_number, words))


def _is_numbered_header(record: Record, below: Sequence[Record], numeric: Sequence[int]) -> bool:
    """Years, wavelengths or 0, 1, 2, ... run in order, as the rows below them do not."""

    def values(row: Record) -> Floats:
        readings = [read_cell(row.cells[j]) for j in numeric if j < len(row.cells)]
        return np.array([np.fmin(r.point, r.comma) for r in readings if r.is_number])

    def is_ordered(row: Record) -> bool:
        return bool(abs(np.sign(np.diff(values(row))).sum()) == len(values(row)) - 1)

    own, below = values(record), below[:30]
    if len(own) < 2 or len(below) < 5 or not np.isfinite(own).all() or not is_ordered(record):
        return False
    if len(own) >= 8 and 10 * sum(map(is_ordered, below)) < len(below):
        return True
    others = np.concatenate([values(row) for row in below])
    others = others[np.isfinite(others)]
    is_counted = (own % 1 == 0).all() and len(set(np.diff(own))) == 1
    is_counted = is_counted and (len(own) > 2 or own[1] - own[0] == 1)
    is_unlike = (others % 1 != 0).mean() > 0.5 or not np.isin(own, others).any()
    is_rare = 2 * sum(len(set(np.diff(values(row)))) == 1 for row in below) < len(below)
    is_axis = own[0] in (0, 1) or 1900 <= own[0] <= 2100
    return bool(is_counted and is_unlike and (is_rare if len(own) > 2 else is_axis))


def _usual_width(rows: Sequence[Record], numeric: Sequence[int]) -> int:
    widths = Counter(len(row.cells) for row in rows if len(row.cells) > 1 or numeric == [0])
    return widths.most_common(1)[0][0] if widths else 1


def _names(
    header: Record | None, rows: Sequence[Record], width: int, *, is_padded: bool
) -> list[str]:
    if is_padded:
        width = max(len(row.cells) for row in rows)
    if header is None:
        return [""] * width
    names = [tidy(cell) for cell in header.cells]
    names[0] = names[0].removeprefix("# ")  # as np.savetxt writes it
    spilling = [row for row in rows if any(map(str.strip, row.cells[len(names) :]))]
    if is_padded or 2 * len(spilling) < len(rows):
        return names + [""] * (width - len(names))
    firsts = [row.cells[0].strip() for row in rows]
    is_counter = firsts == [str(k + 1) for k in range(len(rows))]
    if width == len(names) + 1 and (is_counter or not any(map(is_plain_number, firsts))):
        return ["", *names]  # R gives the column of row names no header
    raise ValueError(
        f"Line {spilling[0].line} has {len(spilling[0].cells)} fields, but the header on line "
        f"{header.line} has {len(names)}. If commas are decimal marks here, pass --delimiter ';'. "
        "If that line is no header, pass --header LINE, or --skip-lines with --no-header."
    )


def _data_rows(
    records: Iterable[Record], header: Record | None, numeric: Sequence[int], ignored: list[int]
) -> Iterator[Record]:
    names = [tidy(cell) for cell in header.cells] if header else None
    is_wide = len(numeric) > 1 or (names is not None and len(names) > 1)
    for record in records:
        cells = record.cells
        first = cells[0].strip()
        is_repeat = names and tidy(first) == names[0] and [*map(tidy, cells)] == names
        is_alone = is_wide and not any(map(str.strip, cells[1:])) and not is_missing(first)
        is_note = first.startswith(("```", "# ")) or (is_alone and not read_cell(first).is_number)
        if is_repeat or (is_note and not _count(record, numeric)[0]):
            ignored.append(record.line)
        else:
            yield record


def _without_summaries(records: Iterable[Record], grid: Grid) -> Iterator[Record]:
    last: deque[Record] = deque()
    for record in records:
        last.append(record)
        if len(last) > _MOST_SUMMARY_ROWS:
            yield last.popleft()
    while last:
        label = next((cell for cell in last[-1].cells if _SUMMARY.fullmatch(tidy(cell))), None)
        if label is None or any(label in record.cells for record in list(last)[:-1]):
            break
        grid.notes.append(f"Line {last.pop().line} was left out: it is a {tidy(label)!r} row.")
    yield from last


def _fitted(record: Record, columns: int, width: int, *, is_padded: bool) -> list[str]:
    cells = record.cells
    if len(cells) == columns:
        return cells
    is_short = len(cells) < min(width, columns) and not is_padded
    if is_short or any(map(str.strip, cells[columns:])):
        raise ValueError(
            f"Line {record.line} has {len(cells)} field{'s' * (len(cells) > 1)}, where others have "
            f"{width}. Mend it (a quote may be open), or pass --skip-lines {record.line}."
        )
    return (cells + [""] * columns)[:columns]

"""Finds the names of the columns, and where the data starts, in the first records of a sheet."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import islice

import numpy as np

from ..._base.machine import check_width
from ..._base.types import Floats
from . import limits
from .numbers import is_missing, is_plain_number, read_cell
from .roles import is_date, names_labels
from .table import Choices, Record, tidy

# The layout is judged from this many records, or more if the data has not begun by then.
_HEAD, _LONGEST_HEAD = 200, 6000
# So many rows of numbers in a run are a table, and no preamble.
_FEWEST_TABLE_ROWS = 5
# A unit, a question, or a survey tool's key.
_DESCRIPTION = re.compile(
    r"[(\[{].*[)\]}]|.*\?|(\S+ ){4}.*|\S{0,5}[/%\u00b0^]\S{0,5}|"
    r"[nu\u00b5mckhMG]?(m|g|s|l|L|Pa|bar|Hz|V|A|W|Wh|J|N|K|mol)[23]?|C|F|h|min|sec|deg\w*|pp[mb]|rpm|"
    r"years?|days?|units?|EUR|USD|GBP"
)


@dataclass(frozen=True)
class Header:
    names: list[str]
    records: list[Record]  # that the names came from
    sample: list[Record]  # the first data rows
    width: int  # of a usual row
    widths: range  # that a row may have
    numeric: list[int]
    ignored: list[int]  # lines above the data that hold no names
    notes: list[str]


def find_header(records: Iterable[Record], choices: Choices, *, is_padded: bool) -> Header:
    """If `is_padded`, a short record is a row whose last cells are empty."""
    ignored, head = _head(records, choices)
    numeric = _numeric_columns(head, choices)
    best, start = _find_names(head, numeric, choices)
    if not (sample := head[start:]):
        raise ValueError("The input has no rows of numbers.")
    width, notes = _usual_width(sample, numeric), []
    found = [] if best is None else [head[best]]
    if choices.header is None:
        _refuse_earlier_table(head[:start], sample[0].line)
        if best is not None:
            found = _levels(head[:start], best, numeric, width)
        elif start and len(words := _comment(head[start - 1])) == width > 1:
            found = [Record(head[start - 1].line, words)]
        if not found:
            notes = ["No header was found. If there is one, pass --header LINE."]
        elif count_numbers(found[-1], numeric)[0]:
            notes = [f"Line {found[-1].line} was read as column names. If not, pass --no-header."]
    names = _names(_merged(found, width), sample, width, is_padded=is_padded)
    ignored += [r.line for r in head[:start] if all(r.line != own.line for own in found)]
    widths = range(0 if is_padded else width, len(names) + 1)
    numeric = [j for j in numeric if j < len(names)]
    return Header(names, found, sample, width, widths, numeric, ignored, notes)


def _head(records: Iterable[Record], choices: Choices) -> tuple[list[int], list[Record]]:
    """The lines above --header, and the records to judge the layout from."""
    above, head, streak = list[int](), list[Record](), 0
    for record in records:
        line, cells = record
        if not any(map(str.strip, cells)) or any(line in lines for lines in choices.skip_lines):
            continue
        limits.check_columns(len(cells))
        if line < (choices.header or 0):
            above.append(line)
            continue
        head.append(record)
        if len(cells) > 10 * _HEAD and not (choices.columns or choices.exclude):
            some = cells[:: len(cells) // _HEAD]
            check_width(len(cells) * sum(map(is_plain_number, some)) // len(some), 1)
        numbers = islice(filter(is_plain_number, cells[:200]), 2)
        streak = streak + 1 if len(list(numbers)) == 2 else max(streak - 3, 0)
        if len(head) >= _LONGEST_HEAD or (len(head) >= _HEAD and streak >= _HEAD // 4):
            break
    return above, head


def reads_as_header(names: list[str], rows: Sequence[list[str]]) -> bool:
    head = (Record(line, cells) for line, cells in enumerate([names, *rows], 1))
    return find_header(head, Choices(), is_padded=False).sample[0].line == 2


def another_table(line: int, first: int) -> ValueError:
    return ValueError(
        f"Another table seems to start at line {line}, below the one at line {first}. Keep one of "
        f"them, with --skip-lines {line}- or --skip-lines 1-{line - 1}."
    )


def _refuse_earlier_table(above: Sequence[Record], line: int) -> None:
    run: list[Record] = []
    for k, record in enumerate([*above, Record(line, [])]):
        numbers = sum(map(is_plain_number, record.cells[:50]))
        is_row = numbers > 1 and 2 * numbers >= len(record.cells[:50])
        if not is_row and len(run) >= _FEWEST_TABLE_ROWS:
            raise another_table(above[k].line if k < len(above) else line, run[0].line)
        run = (
            [*run, record] if is_row and (not run or len(run[0].cells) == len(record.cells)) else []
        )


def _comment(record: Record) -> list[str]:
    """The words of a comment line, as np.savetxt writes a header."""
    return (
        record.cells[0][1:].split() if len(record.cells) == 1 and record.cells[0][:1] == "#" else []
    )


def _levels(above: Sequence[Record], best: int, numeric: Sequence[int], width: int) -> list[Record]:
    """The best row of names; or, if it leaves columns alike, the rows around it that part them."""

    def distinct(records: list[Record]) -> int:
        cells = (_merged(records, width) or records[0]).cells
        return len({tidy(cells[j]) for j in numeric if j < len(cells)} - {""})

    chosen = [above[best]]
    for k in sorted(
        range(max(best - 3, 0), min(best + 4, len(above))), key=lambda k: abs(k - best)
    )[1:]:
        wider = sorted([*chosen, above[k]])
        # A title does not reach across the table.
        reaches = any(map(str.strip, above[k].cells[2:])) and len(above[k].cells) <= width
        if reaches and distinct(wider) > distinct(chosen):
            chosen = wider
    return chosen


def _merged(records: Sequence[Record], width: int) -> Record | None:
    if not records:
        return None
    rows = [[tidy(cell) for cell in record.cells] for record in records]
    if rows[0][0] == "#" and len(rows[0]) == width + 1:
        del rows[0][0]
    rows[0][0] = re.sub(r"^# ?(?=.)", "", rows[0][0])  # as np.savetxt writes it
    rows = [row + [""] * (max(map(len, rows)) - len(row)) for row in rows]
    for row in rows[:-1]:  # a group's name stands over its first column
        for j in range(1, len(row)):
            row[j] = row[j] or (row[j - 1] if rows[-1][j] else "")
    return Record(records[0].line, [tidy(" ".join(parts)) for parts in zip(*rows, strict=True)])


def _numeric_columns(head: Sequence[Record], choices: Choices) -> list[int]:
    """Judged from the later records, which are past any preamble."""
    later = head[len(head) // 2 :][-30:] if len(head) > 12 else head[len(head) > 1 :]
    votes: Counter[int] = Counter()
    for record in later:
        for j, cell in enumerate(record.cells):
            if not is_missing(cell, choices.missing):
                votes[j] += 1 if read_cell(cell).is_number else -1
    return sorted(j for j, vote in votes.items() if vote >= 0)


def count_numbers(record: Record, numeric: Sequence[int]) -> tuple[int, int]:
    """How many of the record's cells in these columns are plain numbers, and how many are not."""
    cells = [record.cells[j] for j in numeric if j < len(record.cells)]
    numbers = sum(map(is_plain_number, cells))
    return numbers, sum(not is_missing(cell) for cell in cells) - numbers


def _find_names(
    head: Sequence[Record], numeric: Sequence[int], choices: Choices
) -> tuple[int | None, int]:
    """The positions of the best row of names, and of the first data row."""
    if choices.header == 0:
        return None, 0
    if choices.header:
        if not head or head[0].line != choices.header:
            raise ValueError(f"--header names line {choices.header}, but that line is empty.")
        return 0, 1
    if not numeric:
        return (0, 1) if head else (None, 0)
    later = head[1:][-30:]
    usual = Counter(unit for record in later for unit in _units(record, numeric).items())

    def is_data(k: int) -> bool:
        units = _units(head[k], numeric).items()
        fitting = sum(not unit or 2 * usual[j, unit] >= len(later) for j, unit in units)
        return 2 * fitting > len(numeric) and not re.match(r"\s*#( |$)", head[k].cells[0])

    first = next((k for k in range(len(head)) if is_data(k)), len(head))
    width = _usual_width(head[first:][-100:] or head, numeric)
    # A preamble may have stray lines of numbers. They do not reach across the table.
    full = next(
        (k for k in range(first, len(head)) if len(head[k].cells) == width and is_data(k)), 0
    )
    if any(_is_label(record, numeric) for record in head[first:full]):
        first = full
    labels = [k for k in range(first) if _is_label(head[k], numeric)]
    labels = [k for k in labels if abs(len(head[k].cells) - width) <= 1] or labels
    if first < len(head) and _is_numbered_header(head[first], head[first + 1 :], numeric):
        return first, first + 1
    if not labels:
        # Rows that are mostly missing may come first. Titles do not reach across the table.
        while (
            first
            and len(head[first - 1].cells) == width
            and count_numbers(head[first - 1], numeric)[0]
        ):
            first -= 1
        return None, first

    def fitness(k: int) -> tuple[bool, int, bool, int]:
        """Group names above the header repeat or have gaps. Units and questions stand below it."""
        words = [cell for cell in map(tidy, head[k].cells) if cell]
        describes = 2 * sum(bool(_DESCRIPTION.fullmatch(word)) for word in words) >= len(words)
        is_title = k != labels[-1] and (len(words) > width or count_numbers(head[k], numeric)[0])
        return not is_title, len(set(words)), not describes, -k if describes else k

    best = max(labels[-4:], key=fitness)
    start = best + 1
    while start < first and _is_second_header(head[start], numeric):
        start += 1
    return best, start


def _units(record: Record, numeric: Sequence[int]) -> dict[int, str]:
    """For each numeric column in which the record has a number, the unit beside it."""
    readings = {j: read_cell(record.cells[j]) for j in numeric if j < len(record.cells)}
    return {j: reading.unit for j, reading in readings.items() if reading.is_number}


def _is_label(record: Record, numeric: Sequence[int]) -> bool:
    return 2 * count_numbers(record, numeric)[1] >= len(numeric)


def _is_second_header(record: Record, numeric: Sequence[int]) -> bool:
    """Units, questions, keys, dashes, or the name that pandas gives its index a row for."""
    cells = [cell for j in numeric for cell in record.cells[j : j + 1] if not is_missing(cell)]
    if not cells:
        is_named = names_labels(tidy(record.cells[0])) and not any(map(str.strip, record.cells[1:]))
        return is_named or re.fullmatch(r"[-\s]+", "".join(record.cells)) is not None
    # Numbers that ran together in one cell are a broken row.
    return not any(cell.split() and all(map(is_plain_number, cell.split())) for cell in cells)


def _is_numbered_header(record: Record, below: Sequence[Record], numeric: Sequence[int]) -> bool:
    """Years, wavelengths or 0, 1, 2, ... run in order, as the rows below them do not."""

    def values(row: Record) -> Floats:
        readings = [read_cell(row.cells[j]) for j in numeric if j < len(row.cells)]
        return np.array([np.fmin(r.point, r.comma) for r in readings if r.is_number])

    def is_ordered(row: Record) -> bool:
        return bool(abs(np.sign(np.diff(values(row))).sum()) == len(values(row)) - 1)

    own, below = values(record), below[:30]
    # A word stands over a column of dates, or a name such as "id" over one of labels.
    word, under = tidy(record.cells[0]), [tidy(row.cells[0]) for row in below]
    is_word = not (is_missing(word) or re.search(r"\d", word)) and word not in under
    if is_word and len(below) > 1 and (names_labels(word) or all(map(is_date, under))):
        return True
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
    names = header.cells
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

"""Sorts the records of a sheet into data rows, and the titles, notes and totals around them."""

from __future__ import annotations

import re
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, islice

import numpy as np

from ..._base.machine import check_width
from ..._base.types import Indices
from . import limits
from .footer import count_labelled, footer_note, is_footer
from .grid import Batch, Grid, Record, joined
from .header import Header, another_table, count_numbers, find_header
from .numbers import is_missing, is_plain_number, read_cell
from .roles import is_date, shape_of
from .table import Choices, tidy

# The layout is judged from this many records, or more if the data has not begun by then.
HEAD, _LONGEST_HEAD = 200, 6000
# A footer has at most this many lines.
TAIL = 30
_NOTE = re.compile(r".*[:=\u00a9].*|.*\w\w\w\w\.|\W.*|(sources?|notes?|end of)\b.*", re.I | re.S)


def arrange(
    pieces: Iterable[Record | Batch],
    choices: Choices,
    *,
    reread: Callable[[Indices], Iterator[list[str]]] | None = None,
    on_sample: Callable[[Grid], None] | None = None,
) -> Grid:
    """A sheet has no `reread`, and a short record of it is a row whose last cells are empty.

    Once `on_sample` has been shown the first rows, `pieces` may hold batches.
    """
    pieces, is_padded = _filled(pieces, choices), reread is None
    ignored, head = _head((piece for piece in pieces if isinstance(piece, Record)), choices)
    header = find_header(head, choices, is_padded=is_padded)
    used = {record.line for record in header.records}
    ignored += [record.line for record in head[: header.start] if record.line not in used]
    grid = Grid(header.names, reread)
    body, labelled = _Body(header, head[header.start :], ignored, is_padded), list[Record]()
    rows = _without_labelled(body.rows(chain(head[header.start :], pieces)), labelled)
    for batch in _batched(rows, header, is_padded=is_padded):
        grid.add(batch)
        if on_sample and len(grid.batches) == 1 and grid.rows >= HEAD:
            on_sample(grid)
    is_below = False  # the first line of the footer
    for record in labelled:
        is_below = is_below or is_footer(record, grid, header.numeric, choices.missing)
        grid.notes.append(footer_note(record, is_left_out=is_below))
        for batch in _batched([record] * (not is_below), header, is_padded=is_padded):
            grid.add(batch)
    if not grid.rows:
        raise ValueError("The input has no rows of numbers.")
    grid.breaks = body.breaks
    if choices.header is None and not header.records:
        grid.notes.append("No header was found. If there is one, pass --header LINE.")
    elif choices.header is None and count_numbers(header.records[-1], header.numeric)[0]:
        line = header.records[-1].line
        grid.notes.append(f"Line {line} was read as column names. If not, pass --no-header.")
    if ignored:
        shown = ", ".join(map(str, ignored[:8])) + ", ..." * (len(ignored) > 8)
        grid.notes.append(f"Lines left out as titles, notes or repeated headers: {shown}.")
    return grid


def _filled(pieces: Iterable[Record | Batch], choices: Choices) -> Iterator[Record | Batch]:
    follows_gap = False
    for piece in pieces:
        if isinstance(piece, Batch):
            yield piece
        elif not any(map(str.strip, piece.cells)):
            follows_gap = True
            continue
        elif not any(piece.line in lines for lines in choices.skip_lines):
            yield piece._replace(follows_gap=True) if follows_gap else piece
        follows_gap = False


def _head(records: Iterator[Record], choices: Choices) -> tuple[list[int], list[Record]]:
    """The lines above --header, and the records to judge the layout from."""
    above: list[int] = []
    head: list[Record] = []
    streak = 0
    for record in records:
        limits.check_columns(len(record.cells))
        if choices.header and record.line < choices.header:
            above.append(record.line)
            continue
        head.append(record)
        if len(record.cells) > 10 * HEAD and not (choices.columns or choices.exclude):
            some = record.cells[:: len(record.cells) // HEAD]
            check_width(len(record.cells) * sum(map(is_plain_number, some)) // len(some), 1)
        numbers = islice(filter(is_plain_number, record.cells[:200]), 2)
        streak = streak + 1 if len(list(numbers)) == 2 else max(streak - 3, 0)
        if len(head) >= _LONGEST_HEAD or (len(head) >= HEAD and streak >= HEAD // 4):
            break
    return above, head


class _Body:
    """Passes the data rows on. `breaks` gets the first line of each title or header among them."""

    def __init__(
        self, header: Header, sample: list[Record], ignored: list[int], is_padded: bool
    ) -> None:
        self._is_padded = is_padded
        self._header, self._ignored, self._first = header, ignored, sample[0].line
        self._headers = [[*map(tidy, record.cells)] for record in header.records]
        labels = [r.cells[0].strip() for r in sample if any(map(str.strip, r.cells[1:]))]
        self._shapes = {_rough_shape(label) for label in labels}
        self._words = [label for label in labels if label[:1].isalpha() and not is_date(label)]
        self._has_words = 0 not in header.numeric and 2 * len(self._words) > len(labels)
        self._is_spaced = 2 * sum(record.follows_gap for record in sample) > len(sample)
        self.breaks: list[int] = []

    def rows(self, pieces: Iterable[Record | Batch]) -> Iterator[Record | Batch]:
        between: list[Record] = []
        for piece in pieces:
            if isinstance(piece, Record) and self._is_aside(piece):
                between.append(piece)
                continue
            if between:
                yield from self._settle(between, piece)
                between = []
            yield piece
        yield from self._settle(between, None)

    def _is_aside(self, record: Record) -> bool:
        """Whether it may be something other than data."""
        cells, numeric = record.cells, self._header.numeric
        if self._is_alone(record) or self._is_repeat(record):
            return True
        if any(is_plain_number(cells[j]) for j in numeric if j < len(cells)):
            return False
        is_comment = cells[0].strip().startswith(("```", "# ")) or cells[0].strip() == "#"
        return is_comment or self._is_names(record)

    def _is_alone(self, record: Record) -> bool:
        is_wide = len(self._header.numeric) > 1 or (self._headers and len(self._header.names) > 1)
        return bool(is_wide and not any(map(str.strip, record.cells[1:])))

    def _is_repeat(self, record: Record) -> bool:
        first = tidy(record.cells[0])
        return any(first == h[0] and [*map(tidy, record.cells)] == h for h in self._headers)

    def _is_names(self, record: Record) -> bool:
        words = [cell for cell in record.cells if not is_missing(cell)]
        is_text = not any(read_cell(cell).is_number for cell in words)
        # Words in the columns of labels alone are a row with no readings.
        is_short = len(record.cells) != self._header.width and not self._is_padded
        is_over_numbers = is_short or count_numbers(record, self._header.numeric)[1] > 0
        is_wide = len(self._header.numeric) > 1
        return is_text and is_over_numbers and is_wide and len(set(words)) == len(words) > 1

    def _settle(self, between: list[Record], following: Record | Batch | None) -> Iterator[Record]:
        has_header = any(map(self._is_repeat, between))
        titles: list[Record] = []
        for record in between:
            if has_header or not self._is_sparse_row(record, is_below_title=bool(titles)):
                titles.append(record)
            else:
                yield record
        self._ignored += [record.line for record in titles]
        titles = [
            record for record in titles if not record.cells[0].lstrip().startswith(("#", "`"))
        ]
        if not titles or following is None:
            return
        is_other = any(self._is_names(r) for r in titles) and not has_header
        width = len(following.cells) if isinstance(following, Record) else self._header.width
        if is_other or (width != self._header.width and not self._is_padded):
            raise another_table(titles[0].line, self._first)
        self.breaks.append(titles[0].line)

    def _is_sparse_row(self, record: Record, *, is_below_title: bool) -> bool:
        """A number, a date or a label like those of other rows, with nothing beside it."""
        first, shape = record.cells[0].strip(), _rough_shape(record.cells[0])
        if not self._is_alone(record):
            return False
        if (
            is_missing(first)
            or read_cell(first).is_number
            or ("9" in shape and shape in self._shapes)
        ):
            return True
        # Among names, any other may be one, unless it is set off or is worded as a note.
        is_set_off = is_below_title or (record.follows_gap and not self._is_spaced)
        is_whole = self._is_padded or len(record.cells) == self._header.width
        if not self._has_words or is_set_off or not is_whole:
            return False
        return shape in self._shapes or not _NOTE.fullmatch(first)


def _rough_shape(label: str) -> str:
    return re.sub("9+", "9", shape_of(label))


def _without_labelled(
    pieces: Iterable[Record | Batch], labelled: list[Record]
) -> Iterator[Record | Batch]:
    """Moves the last rows that name a statistic to `labelled`."""
    last: deque[Record] = deque()
    for piece in pieces:
        while last and (isinstance(piece, Batch) or len(last) > TAIL):
            yield last.popleft()
        if isinstance(piece, Batch):
            yield piece
        else:
            last.append(piece)
    rows = list(last)
    end = max(len(rows) - count_labelled(rows), 1)
    labelled += rows[end:]
    yield from rows[:end]


def _batched(
    pieces: Iterable[Record | Batch], header: Header, *, is_padded: bool
) -> Iterator[Batch]:
    chunk: list[Record] = []
    for piece in chain(pieces, [None]):
        if isinstance(piece, Record):
            chunk.append(piece)
        if chunk and (len(chunk) == HEAD or not isinstance(piece, Record)):
            rows = [_fitted(r, len(header.names), header.width, is_padded=is_padded) for r in chunk]
            lines = np.array([record.line for record in chunk])
            yield Batch(lines, dict(enumerate(map(joined, zip(*rows, strict=True)))))
            chunk = []
        if isinstance(piece, Batch):
            yield piece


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

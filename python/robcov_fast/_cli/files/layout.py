"""Sorts the records of a sheet into data rows, and the titles, notes and totals around them."""

from __future__ import annotations

import re
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, islice

import numpy as np

from . import limits
from .grid import Batch, Grid, Record, joined
from .header import Header, another_table, count_numbers, find_header
from .numbers import is_missing, is_plain_number, read_cell
from .roles import shape_of
from .table import Choices, tidy

# The layout is judged from this many records, or more if the data has not begun by then.
HEAD, _LONGEST_HEAD = 200, 6000
# A footer has at most this many lines.
TAIL = 30
_SUMMARY = re.compile(
    r"((grand|sub|overall|column|sample) ?)?(totals?|sum|summe|gesamt|mean|average|avg|median|"
    r"mittelwert|moyenne|s\.?d|s\.?e\.?m?|std?\.? ?(dev|err)?|standard (deviation|error)|variance|"
    r"minimum|maximum|(?P<weak>min|max|n|count|range|mode|var|cv|q[13]|\d\d%))\.?( ?\(.*\))?:?",
    re.IGNORECASE,
)


def arrange(
    pieces: Iterable[Record | Batch],
    choices: Choices,
    *,
    is_padded: bool,
    on_sample: Callable[[Grid], None] | None = None,
) -> Grid:
    """`is_padded` says that a short record is a row whose last cells are empty.

    Once `on_sample` has been shown the first rows, `pieces` may hold batches.
    """
    pieces = (
        piece
        for piece in pieces
        if isinstance(piece, Batch)
        or (
            any(map(str.strip, piece.cells))
            and not any(piece.line in r for r in choices.skip_lines)
        )
    )
    ignored, head = _head((piece for piece in pieces if isinstance(piece, Record)), choices)
    header = find_header(head, choices, is_padded=is_padded)
    used = {record.line for record in header.records}
    ignored += [record.line for record in head[: header.start] if record.line not in used]
    grid = Grid(header.names)
    body = _Body(header, head[header.start :], ignored, is_padded)
    rows = _without_summaries(body.rows(chain(head[header.start :], pieces)), grid)
    for batch in _batched(rows, header, is_padded=is_padded):
        grid.add(batch)
        if on_sample and len(grid.batches) == 1 and grid.rows >= HEAD:
            on_sample(grid)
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
        self._shapes = {shape_of(r.cells[0]) for r in sample if any(map(str.strip, r.cells[1:]))}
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
        return is_text and len(set(words)) == len(words) > 1 and len(self._header.numeric) > 1

    def _settle(self, between: list[Record], following: Record | Batch | None) -> Iterator[Record]:
        has_header = any(map(self._is_repeat, between))
        titles = [r for r in between if has_header or not self._is_sparse_row(r)]
        yield from (record for record in between if record not in titles)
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

    def _is_sparse_row(self, record: Record) -> bool:
        """A number, a date or a label like those of other rows, with nothing beside it."""
        first = record.cells[0].strip()
        is_label = "9" in shape_of(first) and shape_of(first) in self._shapes
        return self._is_alone(record) and (
            is_missing(first) or is_label or read_cell(first).is_number
        )


def _without_summaries(pieces: Iterable[Record | Batch], grid: Grid) -> Iterator[Record | Batch]:
    last: deque[Record] = deque()
    for piece in pieces:
        while last and (isinstance(piece, Batch) or len(last) > TAIL):
            yield last.popleft()
        if isinstance(piece, Batch):
            yield piece
        else:
            last.append(piece)
    rows, footer = list(last), []
    while rows:
        label = next(filter(None, (_SUMMARY.fullmatch(tidy(c)) for c in rows[-1].cells[:50])), None)
        if label is None or any(label[0] in map(tidy, record.cells[:50]) for record in rows[:-1]):
            break
        footer.append((rows.pop().line, label))
    if all(label["weak"] for _, label in footer) and len(footer) < 2:  # "Max" may be a name
        rows, footer = list(last), []
    grid.notes += [f"Line {n} was left out: it is a {label[0]!r} row." for n, label in footer]
    yield from rows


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
            yield Batch(lines, [joined(column) for column in zip(*rows, strict=True)])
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

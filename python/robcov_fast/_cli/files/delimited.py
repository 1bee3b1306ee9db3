"""CSV, TSV and their kin: the delimiter, and the records with their line numbers.

Arrow parses the blocks in which every line is a row. It has no line numbers and takes no ragged
rows, so Python's csv module splits the head of the file and any other block.
"""

from __future__ import annotations

import csv
import io
import os
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import chain
from typing import Any, BinaryIO, NamedTuple, cast

import chardet
import numpy as np
import pyarrow as pa
import pyarrow.csv

from .limits import MOST_LINE_CHARACTERS
from .numbers import is_missing, read_cell
from .sheet import Block, strings
from .table import Choices, File, Record, Table
from .variables import read_sheet

BLOCK_CHARACTERS = 1 << 21
# A table has too few words to tell one legacy code page from another: left to choose among all,
# detectors take half of the tables in cp1252 for Chinese or Thai.
_ENCODINGS = ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252")
# In order of preference: a comma may be a decimal mark, and a space part of a name.
_DELIMITERS = "\t;|,"
# The delimiter is judged just above these lines, in case a long preamble comes first.
_WINDOWS = (200, 1000, 5000)
_ONE_PIECE = {"use_threads": False, "block_size": 1 << 27, "autogenerate_column_names": True}
_QUOTED, _UNQUOTED = {"newlines_in_values": True}, {"quote_char": False}  # the second is quicker
_HINT = re.compile(r""""?sep ?=(?: ?["'](.)["']| ([^\s"])|(.))"?[\s,;]*""", re.IGNORECASE)


def read(file: File, choices: Choices) -> Table:
    pieces = iter(partial(file.read, 1 << 16), b"")
    sample = next(filter(lambda piece: not piece.isascii(), pieces), b"")
    encoding = choices.encoding or chardet.detect(sample, include_encodings=_ENCODINGS)["encoding"]
    # An escape such as \x81 loses nothing, so that distinct names stay distinct.
    errors = "strict" if choices.encoding else "backslashreplace"
    text = io.TextIOWrapper(cast(BinaryIO, file), encoding or "utf-8", errors, newline="")
    try:
        table = read_sheet(_TextFile(text, choices), choices)
    except UnicodeError as error:
        raise ValueError(f"The input is not {encoding} ({error}). Pass its --encoding.") from None
    if not (choices.encoding or text.encoding.lower().startswith("utf")):
        table.notes.append(
            "The input is not UTF-8, so cp1252 was used. If names look wrong, pass --encoding."
        )
    return table


class _Place(NamedTuple):
    offset: int
    line: int


class _TextFile:
    def __init__(self, text: io.TextIOWrapper, choices: Choices) -> None:
        self._text, self._progress, self._stamp = text, choices.progress, os.fstat(text.fileno())
        head = self._head()
        start = "".join(head[:100])[:2000]
        if 50 * len(re.findall(r"[\x01-\x08\x0e-\x19]", start)) > len(start):
            raise ValueError("The input is not CSV, .npy, .npz, Parquet or .xlsx, but binary data.")
        hint = _HINT.fullmatch("".join(head[:1]))
        self._first, hinted = (2, "".join(hint.groups(""))) if hint else (1, None)
        self._cut = choices.delimiter or hinted or _find_delimiter(head)
        self.delimiter: str | None = self._cut
        # Spaces that Arrow would take for a cell, or for the start of one that is quoted.
        before_quote = rf'{re.escape(self._cut)} +"(?!"\w)'
        self._spaced = re.compile(r"(?m) \s|\t|^ " if self._cut == " " else before_quote)

    def records(self) -> Iterator[Record]:
        place = self._place_of(self._first)
        while text := self._read(place, BLOCK_CHARACTERS // 32):
            records, place = self._split(text, place.line)
            yield from records

    def blocks(self, line: int, widths: range) -> Iterator[tuple[Block, Callable[[], Block]]]:
        place = self._place_of(line)
        while found := self._block(place, widths):
            yield found[0], partial(self._again, place, widths)
            place = found[1]
            if self._progress:
                self._progress(min(cast(File, self._text.buffer).tell() / self._stamp.st_size, 1))

    def _head(self) -> list[str]:
        self._text.seek(0)
        lines, size = list[str](), 0
        while len(lines) < _WINDOWS[-1] and size < MOST_LINE_CHARACTERS:
            lines.append(self._line(len(lines) + 1))
            size += len(lines[-1])
        return [line for line in lines if line]

    def _place_of(self, line: int) -> _Place:
        self._text.seek(0)
        for number in range(1, line):
            self._line(number)
        return _Place(self._text.tell(), line)

    def _again(self, place: _Place, widths: range) -> Block:
        old, now = self._stamp, os.fstat(self._text.fileno())
        # A logger may go on writing below.
        is_intact = now.st_size > old.st_size or now.st_mtime_ns == old.st_mtime_ns
        if not (found := is_intact and self._block(place, widths)):
            raise ValueError("The input was changed while it was in use. Run the command again.")
        return found[0]

    def _block(self, place: _Place, widths: range) -> tuple[Block, _Place] | None:
        # Arrow spends some time on each column of a block, however short it is.
        if not (text := self._read(place, BLOCK_CHARACTERS * min(1 + widths[-1] // 500, 4))):
            return None
        if block := self._parse(text, place.line, widths):
            return block, _Place(self._text.tell(), place.line + len(block.lines))
        records, following = self._split(text, place.line)
        return Block.of(records, widths), following

    def _read(self, place: _Place, size: int) -> str:
        """About so many characters, in whole lines."""
        self._text.seek(place.offset)
        text = self._text.read(size)
        start = max(text.rfind("\n"), text.rfind("\r")) + 1
        return _visible(text) + self._line(place.line, len(text) - start)

    def _line(self, near: int, begun: int = 0) -> str:
        line = self._text.readline(MOST_LINE_CHARACTERS + 1)
        if begun + len(line) > MOST_LINE_CHARACTERS:
            raise ValueError(
                f"Line {near} or a later one is over the limit of {MOST_LINE_CHARACTERS >> 20} "
                "MiB. Each observation must be a row, on a line of its own."
            )
        return _visible(line)

    def _parse(self, text: str, first: int, widths: range) -> Block | None:
        """None unless each line is a row."""
        if '"' in text and self._spaced.search(text):
            return None
        if self._cut == " " and '"' not in text:
            text = "".join(" ".join(line.split()) + "\n" for line in io.StringIO(text, ""))
        text = text if text.endswith(("\n", "\r")) else text + "\n"
        count = np.count_nonzero(np.frombuffer(data := text.encode(), np.uint8) == ord("\n"))
        count += text.count("\r") - text.count("\r\n") if "\r" in text else 0
        types = {f"f{j}": pa.string() for j in range(widths[-1])}
        try:
            table = pa.csv.read_csv(
                pa.BufferReader(data),
                pa.csv.ReadOptions(**_ONE_PIECE),
                pa.csv.ParseOptions(delimiter=self._cut, **(_QUOTED if '"' in text else _UNQUOTED)),
                pa.csv.ConvertOptions(check_utf8=False, column_types=types),
            )
        except ValueError:
            return None
        columns = [column.chunk(0) for column in table.combine_chunks().columns]
        if len(table) != count or len(columns) not in widths:
            return None
        if columns[-1][-1].as_py().endswith(("\n", "\r")):  # a quote is still open
            return None
        absent = [strings([""] * count)] * (widths[-1] - len(columns)) if len(widths) > 1 else []
        return Block(np.arange(first, first + count), columns + absent)

    def _split(self, text: str, first: int) -> tuple[list[Record], _Place]:
        """The records that start in `text`. The last may go on in the file."""
        own, records, number = io.StringIO(text, ""), [], first
        lines = chain(own, iter(partial(self._line, first), ""))
        for line in own:
            is_spaced = '"' in line and self._spaced.search(line) is not None
            reader = _csv(chain([line], lines), self._cut, is_spaced=is_spaced)
            try:
                cells = next(reader)
            except csv.Error:
                raise ValueError(
                    f"Line {number} opens a quote that it does not close, or has a cell of over "
                    f"{csv.field_size_limit():,} characters. Mend it."
                ) from None
            if reader.line_num > 1 and any(_holds_rows(c, self._cut, len(cells)) for c in cells):
                raise ValueError(f"Line {number} opens a quote that it does not close. Mend it.")
            records.append(Record(number, cells))
            number += reader.line_num
        return records, _Place(self._text.tell(), number)


def _visible(text: str) -> str:
    """Without padding by NULs, the marks of files that were joined, and DOS's end of file."""
    for character in "\0\ufeff\x1a":
        text = text.replace(character, "") if character in text else text
    return text


def _csv(lines: Iterable[str], delimiter: str, *, is_spaced: bool = True) -> Any:
    if delimiter == " ":
        lines, is_spaced = (line.replace("\t", " ").strip() for line in lines), True
    return csv.reader(lines, delimiter=delimiter, skipinitialspace=is_spaced)


def _holds_rows(cell: str, delimiter: str, width: int) -> bool:
    """A cell may hold line breaks, but not whole rows. Prose has spaces after its commas."""
    if len(lines := [line.split(delimiter) for line in cell.splitlines()]) < 2:
        return False
    numbers = [sum(read_cell(field).is_number for field in line) for line in lines]
    rows = sum(width <= len(line) <= 2 * n for line, n in zip(lines, numbers, strict=True))
    is_tight = delimiter != " " and cell.count(delimiter) - cell.count(delimiter + " ") >= width - 1
    return sum(numbers) > 1 and (rows > 1 or is_tight)


def _find_delimiter(head: list[str]) -> str:
    found = []
    for end in _WINDOWS:
        found.append(_best_delimiter([line for line in head[:end][-_WINDOWS[0] :] if line.strip()]))
        if found[-1][0] > 0.8 or len(head) <= end:
            break
    return max(found, key=lambda pair: round(pair[0], 1))[1]


def _best_delimiter(lines: list[str]) -> tuple[float, str]:
    """The one that cuts most lines into equally many fields, of which most are numbers."""

    def fitness(delimiter: str) -> float:
        try:
            rows = [row for row in _csv(lines, delimiter) if any(map(str.strip, row))][-30:]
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
    if 2 * (numbers := sum(read_cell(line).is_number for line in lines)) >= len(lines):
        # One column, whose spaces and commas are within its numbers.
        return numbers / max(len(lines), 1), "\t"
    return (fitness(" "), " ") if fitness(" ") > 0.01 else best

"""CSV, TSV and their kin: the encoding, the delimiter, and the records."""

from __future__ import annotations

import codecs
import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import islice
from pathlib import Path

from .cells import to_table
from .layout import HEAD, Record, arrange
from .numbers import is_missing, read_cell
from .table import Choices, File, Table

# UTF-32's little-endian mark begins with UTF-16's.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
# In order of preference: a comma may be a decimal mark, and a space part of a name.
_DELIMITERS = "\t;|,"


def read(source: File, choices: Choices) -> Table:
    content = source.read_bytes() if isinstance(source, Path) else source.getvalue()
    content, notes = _as_utf8(content, choices.encoding)

    def lines() -> Iterator[str]:
        return io.TextIOWrapper(io.BytesIO(content), encoding="utf-8", newline="")

    hint = re.fullmatch(r'"?sep=(.)"?\s*', next(lines(), ""))
    head = list(islice(lines(), HEAD))[bool(hint) :]
    delimiter = choices.delimiter or (hint[1] if hint else _find_delimiter(head))
    records = islice(_records(lines(), delimiter), bool(hint), None)
    table = to_table(arrange(records, choices, is_padded=False), choices, delimiter=delimiter)
    table.notes += notes
    return table


def _as_utf8(content: bytes, encoding: str | None) -> tuple[bytes, list[str]]:
    marked = next((name for mark, name in _MARKS.items() if content.startswith(mark)), None)
    start, notes = content[:400], []
    if marked is None and 3 * start.count(0) > len(start):
        marked = "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    chosen = encoding or marked or "utf-8"
    try:
        text = content.decode(chosen)
    except LookupError:
        raise ValueError(f"--encoding {encoding} is not an encoding that Python knows.") from None
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        if encoding or marked:
            raise ValueError(
                f"Line {line} is not {chosen} text. Pass the right --encoding."
            ) from None
        # Digits are the same in every legacy code page, so only names can come out wrong.
        text = re.sub(
            "[\udc80-\udcff]",
            lambda stray: bytes([ord(stray[0]) - 0xDC00]).decode("cp1252", "replace"),
            content.decode("utf-8", "surrogateescape"),
        )
        notes.append(
            f"Line {line} is not UTF-8, so cp1252 was used. If names look wrong, pass --encoding."
        )
    if 20 * len(re.findall(r"[\x01-\x08\x0e-\x19]", text[:2000])) > len(text[:2000]):
        raise ValueError(
            "The input is not CSV, TSV, .npy, .npz, Parquet or .xlsx, but binary data."
        )
    return text.replace("\0", "").replace("\ufeff", "").removesuffix("\x1a").encode(), notes


def _records(lines: Iterable[str], delimiter: str) -> Iterator[Record]:
    if delimiter == " ":
        lines = (line.replace("\t", " ").strip() for line in lines)
    reader, line = csv.reader(lines, delimiter=delimiter, skipinitialspace=True), 1
    try:
        for cells in reader:
            spanned = reader.line_num - line
            # A name may hold a line break, but not whole rows.
            if spanned and any(_holds_rows(cell, delimiter, len(cells)) for cell in cells):
                raise csv.Error
            yield Record(line, cells)
            line = reader.line_num + 1
    except csv.Error:
        raise ValueError(f"Line {line} opens a quote that it does not close. Mend it.") from None


def _holds_rows(cell: str, delimiter: str, width: int) -> bool:
    lines = cell.splitlines()
    numbers = sum(read_cell(part).is_number for line in lines for part in line.split(delimiter))
    return len(lines) > 1 and numbers > 1 and cell.count(delimiter) >= width - 1


def _find_delimiter(head: list[str]) -> str:
    """The one that cuts most lines into equally many fields, of which most are numbers."""

    def merit(delimiter: str) -> float:
        try:
            rows = list(csv.reader(head, delimiter=delimiter, skipinitialspace=True))
        except csv.Error:
            return 0
        rows = [row for row in rows if any(map(str.strip, row))][-30:]
        width, count = Counter(map(len, rows)).most_common(1)[0] if rows else (0, 0)
        if width < 2:
            return 0
        cells = [cell for row in rows for cell in row[:50]]
        numbers = sum(read_cell(cell).is_number or is_missing(cell) for cell in cells)
        return count / len(rows) * (0.01 + numbers / len(cells))

    best = max(_DELIMITERS, key=merit)
    if merit(best) > 0.01:
        return best
    filled = [line for line in head if line.strip()]
    if 2 * sum(read_cell(line).is_number for line in filled) >= len(filled):
        return "\t"  # one column, whose spaces and commas are within its numbers
    head = [line.replace("\t", " ").strip() for line in head]
    return " " if merit(" ") > 0.01 else best

"""The lines of a text file in any encoding, a batch at a time."""

from __future__ import annotations

import codecs
import io
import os
import re
from collections import deque
from collections.abc import Callable
from itertools import repeat
from typing import IO

from .limits import MOST_LINE_CHARACTERS

# UTF-32's little-endian mark begins with UTF-16's.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
BATCH_BYTES = 1 << 20
_STRAY = re.compile("[\udc80-\udcff]")


def _marked(start: bytes) -> str | None:
    marked = next((name for mark, name in _MARKS.items() if start.startswith(mark)), None)
    if marked is None and 3 * start[:400].count(0) > len(start[:400]):
        return "utf-16-le" if start[1:400:2].count(0) > start[:400:2].count(0) else "utf-16-be"
    return marked


def is_binary(start: bytes) -> bool:
    text = start[:4000].decode(_marked(start) or "latin-1", "replace")[:2000]
    return 20 * len(re.findall(r"[\x01-\x08\x0e-\x19]", text)) > len(text)


def split_lines(text: str) -> list[str]:
    """At line feeds and carriage returns alone."""
    if any(end in text for end in "\v\f\x1c\x1d\x1e\x85\u2028\u2029"):
        return io.StringIO(text, "").readlines()
    return text.splitlines(keepends=True)


class Lines:
    """An iterator over lines, with their ends. `waiting` holds those read but not yet taken."""

    def __init__(
        self, file: IO[bytes], encoding: str | None, progress: Callable[[float], None] | None = None
    ) -> None:
        self.size = file.seek(0, os.SEEK_END)
        file.seek(0)
        start = file.read(4000)
        if is_binary(start):
            raise ValueError(
                "The input is not CSV, TSV, .npy, .npz, Parquet or .xlsx, but binary data."
            )
        self._file, self._progress, self._place = file, progress, 0
        self._encoding = encoding or _marked(start)
        try:
            b"a".decode(self._encoding or "utf-8", "ignore")  # refuses codecs that are not for text
            decoder = codecs.getincrementaldecoder(self._encoding or "utf-8")
        except LookupError:
            raise ValueError(
                f"--encoding {encoding} is not an encoding that Python knows."
            ) from None
        self._decoder = decoder("strict" if self._encoding else "surrogateescape")
        self._rest = ""
        self.waiting: deque[str] = deque()
        self.taken = 0
        self.notes: list[str] = []

    def __iter__(self) -> Lines:
        return self

    def __next__(self) -> str:
        if not self.waiting and not self.fill(1):
            raise StopIteration
        self.taken += 1
        return self.waiting.popleft()

    def take(self, count: int) -> None:
        """Passes over this many lines."""
        while count > len(self.waiting):
            count, self.taken = count - len(self.waiting), self.taken + len(self.waiting)
            self.waiting.clear()
            if not self.fill(1):
                return
        self.taken += count
        deque(map(deque.popleft, repeat(self.waiting, count)), 0)

    def fill(self, count: int) -> bool:
        """Reads until this many lines wait. False if the file ends first."""
        while len(self.waiting) < count and self._place < self.size:
            self._file.seek(self._place)
            piece = self._file.read(BATCH_BYTES)
            self._place = self._place + len(piece) if piece else self.size
            is_last = self._place >= self.size
            text = self._rest + self._decoded(piece, is_last)
            lines = split_lines(text.removesuffix("\x1a") if is_last else text)
            if lines and len(lines[0]) > MOST_LINE_CHARACTERS:
                raise ValueError(
                    f"Line {self._number('')} is over the limit of {MOST_LINE_CHARACTERS >> 20} "
                    "MiB. Each observation must be a row, on a line of its own."
                )
            self._rest = lines.pop() if lines and not is_last else ""
            self.waiting.extend(lines)
            if self._progress:
                self._progress(self._place / self.size)
        return len(self.waiting) >= count

    def _number(self, before: str) -> int:
        return self.taken + len(self.waiting) + before.count("\n") + 1

    def _decoded(self, piece: bytes, is_last: bool) -> str:
        try:
            text = self._decoder.decode(piece, is_last)
        except UnicodeError as error:
            before = piece[: getattr(error, "start", 0)].decode("latin-1")
            raise ValueError(
                f"Line {self._number(self._rest + before)} is not {self._encoding} text. "
                "Pass the right --encoding."
            ) from None
        if not text.isascii() and (stray := _STRAY.search(text)):
            # Digits are the same in every legacy code page, so only names can come out wrong.
            self.notes = self.notes or [
                f"Line {self._number(self._rest + text[: stray.start()])} is not UTF-8, so cp1252 "
                "was used. If names look wrong, pass --encoding."
            ]
            text = _STRAY.sub(
                lambda c: bytes([ord(c[0]) - 0xDC00]).decode("cp1252", "replace"), text
            )
        return text.replace("\0", "").replace("\ufeff", "")

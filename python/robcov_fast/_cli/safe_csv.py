"""Writes CSV in which text stays text."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterable, Sequence
from itertools import chain
from typing import Any, BinaryIO

# A spreadsheet may start a cell after any of these, whatever the quotes say.
_FORMULA = re.compile(r"""(^|[;\t\r\n])([\s"]*)(?=[=+\-@])""")
_HARMLESS = re.compile(r" *(?:[-+]?[\d.,]*\d(?:[eE][-+]?\d+)?%?|-+) *")


def write(file: BinaryIO, header: Sequence[Any], rows: Iterable[Iterable[Any]]) -> None:
    write_as_is(file, ([*map(inert, row)] for row in chain([header], rows)))


def write_as_is(file: BinaryIO, rows: Iterable[Iterable[Any]]) -> None:
    class Lines:
        """Python's writer quotes a carriage return only if its own lines end with one."""

        def write(self, line: str) -> None:
            file.write(f"{line[:-2]}\n".encode())

    csv.writer(Lines(), lineterminator="\r\n").writerows(rows)


def inert(cell: Any) -> Any:
    """A spreadsheet would run text that starts like a formula. An apostrophe keeps it text."""
    if not isinstance(cell, str):
        return "" if cell != cell else cell
    return cell if _HARMLESS.fullmatch(cell) else _FORMULA.sub(r"\1\2'", cell)

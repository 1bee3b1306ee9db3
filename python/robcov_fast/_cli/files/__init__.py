"""Reads a table of numbers from a file as people save it.

Every choice that the reader makes for the user ends up in `Table.notes` or `Table.skipped`. Where
no choice is safe, it raises a ValueError that names the place and the flag that settles it.
"""

from __future__ import annotations

import weakref
import zipfile
from contextlib import ExitStack
from importlib import import_module
from pathlib import Path

from . import limits
from .opening import open_plain, start_of
from .table import Choices, File, Table

__all__ = ["Choices", "Table", "read_table"]

# Each format's module and function. Arrow takes time to load, and NumPy's files do not need it.
_READERS = {
    "CSV": ("delimited", "read"),
    ".xlsx": ("workbook", "read"),
    ".npy": ("arrays", "read_npy"),
    ".npz": ("arrays", "read_npz"),
    "Parquet": ("parquet", "read"),
}


def read_table(name: str, choices: Choices) -> Table:
    """Reads the file or folder `name`, or standard input for "-". Its contents tell the format."""
    if name != "-" and Path(name).is_dir():
        return _read("Parquet", Path(name), choices)
    with ExitStack() as stack:
        file = stack.enter_context(open_plain(name))
        kind = _recognize(file)
        file.seek(0)
        table = _read(kind, file, choices)
        weakref.finalize(table.text, stack.pop_all().close)
    return table


def _read(kind: str, source: File | Path, choices: Choices) -> Table:
    if kind not in ("CSV", ".xlsx") and (choices.skip_lines or choices.header):
        flag = "--skip-lines" if choices.skip_lines else "--header"
        raise ValueError(f"{flag} cannot apply to a {kind} file, which has no lines. Leave it out.")
    try:
        module, function = _READERS[kind]
        table: Table = getattr(import_module(f".{module}", __name__), function)(source, choices)
        if choices.part is not None and kind not in (".npz", ".xlsx"):
            table.notes.append(
                f"A {kind} file has one table, so {choices.part!r} was not looked for."
            )
        return table
    except (ImportError, MemoryError, PermissionError):
        raise
    except Exception as error:
        # Ours are plain. Each library has its own exceptions for a damaged file.
        if type(error) in (ValueError, TypeError):
            raise
        raise ValueError(f"The input is a damaged {kind} file: {error}") from error


def _recognize(source: File) -> str:
    if not (start := start_of(source)):
        raise ValueError("The input is empty.")
    if start[257:].startswith((b"ustar\0", b"ustar  \0")):
        raise ValueError("The input is a tar archive. Unpack it, and name the file within.")
    if start.startswith(b"\x93NUMPY"):
        return ".npy"
    if start.startswith(b"PAR1") and start[4:5] < b"\x20" and start[4:5] not in b"\t\r\n":
        return "Parquet"
    if start.startswith(b"\xd0\xcf\x11\xe0"):
        raise ValueError("The input is an old or encrypted Excel file. Save it as .xlsx or CSV.")
    if not start.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        return "CSV"
    try:
        with zipfile.ZipFile(source) as archive:
            names, size = archive.namelist(), sum(part.file_size for part in archive.infolist())
    except (zipfile.BadZipFile, NotImplementedError, UnicodeError) as error:
        raise ValueError(f"The input is a damaged zip file: {error}") from error
    # No part is ever read past the size that it declares.
    limits.check_unpacked(size, "The unpacked input", "Save it as .npy, Parquet or CSV.")
    if "xl/workbook.xml" in names:
        return ".xlsx"
    if all(name.endswith(".npy") for name in names):
        return ".npz"
    raise ValueError("The input is a zip archive, but not .xlsx or .npz. Unpack it, or save CSV.")

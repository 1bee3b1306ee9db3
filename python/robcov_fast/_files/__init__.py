"""Reads a table of numbers from a file as people save it.

Every choice that the reader makes for the user ends up in `Table.notes` or `Table.skipped`. Where
no choice is safe, it raises a ValueError that names the place and the flag that settles it.
"""

from __future__ import annotations

import gzip
import io
import sys
import zipfile
import zlib
from collections.abc import Callable
from pathlib import Path

from . import arrays, delimited, workbook
from .table import Choices, File, Table

__all__ = ["Choices", "Table", "read_table"]

Reader = Callable[[File, Choices], Table]

_SIGNATURE_BYTES = 8
_GZIP = b"\x1f\x8b"


def read_table(name: str, choices: Choices) -> Table:
    """Reads the file `name`, or standard input for "-". The contents decide the format."""
    source, start = _open(name)
    if not start:
        raise ValueError("The input is empty.")
    kind = "CSV"
    try:
        kind, reader = _recognize(source, start)
        return reader(source, choices)
    except (ImportError, MemoryError):
        raise
    except Exception as error:
        # Ours are plain. Each library has its own exceptions for a damaged file.
        if type(error) in (ValueError, TypeError):
            raise
        kind = "zip" if isinstance(error, zipfile.BadZipFile) else kind
        raise ValueError(f"The input is a damaged {kind} file: {error}") from error


def _open(name: str) -> tuple[File, bytes]:
    """A path if the file can be read in place, else its contents; and its first bytes."""
    path = Path(name)
    if name != "-" and path.is_file():
        with path.open("rb") as file:
            start = file.read(_SIGNATURE_BYTES)
        if not start.startswith(_GZIP):
            return path, start
    content = sys.stdin.buffer.read() if name == "-" else path.read_bytes()
    if content.startswith(_GZIP):
        try:
            content = gzip.decompress(content)
        except (OSError, EOFError, zlib.error) as error:
            raise ValueError(f"The input is a damaged gzip file: {error}") from error
    return io.BytesIO(content), content[:_SIGNATURE_BYTES]


def _recognize(source: File, start: bytes) -> tuple[str, Reader]:
    if start.startswith(b"\x93NUMPY"):
        return ".npy", arrays.read_npy
    if start.startswith(b"PAR1") and start[4:5] < b"\x20" and start[4:5] not in b"\t\r\n":
        return "Parquet", arrays.read_parquet
    if start.startswith(b"\xd0\xcf\x11\xe0"):
        raise ValueError("The input is an old or encrypted Excel file. Save it as .xlsx or CSV.")
    if not start.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        return "CSV", delimited.read
    with zipfile.ZipFile(source) as archive:
        names = archive.namelist()
    if "xl/workbook.xml" in names:
        return ".xlsx", workbook.read
    if all(name.endswith(".npy") for name in names):
        return ".npz", arrays.read_npz
    raise ValueError("The input is a zip archive, but not .xlsx or .npz. Unpack it, or save CSV.")

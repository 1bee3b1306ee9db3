"""Gets the input into a plain file, which can be mapped and read more than once."""

from __future__ import annotations

import gzip
import sys
import tempfile
import zlib
from pathlib import Path
from typing import IO, Any

from . import limits

_PIECE = 1 << 20
_GZIP = b"\x1f\x8b"


def open_plain(name: str) -> IO[bytes]:
    """A pipe is copied, and gzip unpacked, into a temporary file that goes when it is closed."""
    file: IO[bytes] = sys.stdin.buffer if name == "-" else open(name, "rb")  # noqa: SIM115
    if name == "-":
        file = _spooled(file, "Standard input", "Save it to a file first.")
    elif not Path(name).is_file():
        with file:
            file = _spooled(file, "The input, which is no regular file,", "Save it to one first.")
    if start_of(file).startswith(_GZIP):
        try:
            with file, gzip.open(file) as unpacked:
                return _spooled(unpacked, "The unpacked input", "Unpack it to a file first.")
        except (gzip.BadGzipFile, EOFError, zlib.error) as error:
            raise ValueError(f"The input is a damaged gzip file: {error}") from error
    return file


def start_of(file: IO[bytes]) -> bytes:
    file.seek(0)
    start = file.read(512)
    file.seek(0)
    return start


def _spooled(stream: Any, what: str, way_out: str) -> IO[bytes]:
    copy = tempfile.TemporaryFile()  # noqa: SIM115
    try:
        while piece := stream.read(_PIECE):
            limits.check_unpacked(copy.tell() + len(piece), what, way_out)
            copy.write(piece)
    except BaseException:
        copy.close()
        raise
    copy.flush()
    return copy

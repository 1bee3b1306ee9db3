"""The robcov-fast command."""

from __future__ import annotations

import io
import os
import sys
from collections.abc import Sequence

from . import arguments, demo, fit
from .wording import in_flags, one_line

_FAILED, _INTERRUPTED = 1, 130


def main(argv: Sequence[str] | None = None) -> int:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")  # names may not fit the terminal's code
    args = arguments.parser().parse_args(argv)
    try:
        if args.command == "demo":
            demo.run()
        else:
            fit.run(args)
        sys.stdout.flush()
    except KeyboardInterrupt:
        return _INTERRUPTED
    except BrokenPipeError:
        os.dup2(
            os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno()
        )  # or Python complains at exit
        return _FAILED
    except OSError as error:
        return _fail(f"{error.filename}: {error.strerror}." if error.filename else str(error))
    except (ValueError, TypeError, MemoryError, ImportError) as error:
        return _fail(in_flags(str(error)) or "Out of memory.")
    return 0


def _fail(message: str) -> int:
    print(f"robcov-fast: error: {one_line(message)}", file=sys.stderr)
    return _FAILED

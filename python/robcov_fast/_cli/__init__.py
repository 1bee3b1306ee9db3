"""The robcov-fast command."""

from __future__ import annotations

import io
import os
import signal
import sys
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from .._base.messages import message_of
from .._base.text import one_line
from . import arguments, demo, fit
from .wording import for_shell

_FAILED, _INTERRUPTED = 1, 130


def main(argv: Sequence[str] | None = None) -> int:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")  # names may not fit the terminal's code
    args = arguments.parser().parse_args(argv)
    try:
        with _exiting_on_signals():
            demo.run() if args.command == "demo" else fit.run(args)
        sys.stdout.flush()
    except KeyboardInterrupt:
        return _INTERRUPTED
    except BrokenPipeError:
        # Otherwise Python complains at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return _FAILED
    except OSError as error:
        return _fail(f"{error.filename}: {error.strerror}." if error.filename else str(error))
    except (ValueError, TypeError, MemoryError, ImportError) as error:
        return _fail(for_shell(message_of(error)) or "Out of memory.")
    return 0


@contextmanager
def _exiting_on_signals() -> Iterator[None]:
    """By an exception, so that unfinished outputs are removed. An ignored signal stays ignored."""
    numbers = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)]
    is_main = threading.current_thread() is threading.main_thread()
    numbers = [n for n in numbers if is_main and signal.getsignal(n) == signal.SIG_DFL]
    for number in numbers:
        signal.signal(number, lambda number, _: sys.exit(128 + number))
    try:
        yield
    finally:
        for number in numbers:
            signal.signal(number, signal.SIG_DFL)


def _fail(message: str) -> int:
    print(f"robcov-fast: error: {one_line(message)}", file=sys.stderr)
    return _FAILED

"""The package's warning category."""

from __future__ import annotations

import os
import sys
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from types import FrameType


class RobcovWarning(UserWarning):
    """The fit finished, but its answer needs a second look. The message says what to do."""

    __module__ = "robcov_fast"


# While it is set, warnings go here: the first of each kind, by the line that it comes from.
_held: ContextVar[dict[object, str] | None] = ContextVar("held", default=None)


@contextmanager
def holding() -> Iterator[dict[object, str]]:
    """Unlike `warnings.catch_warnings`, it is safe in threads."""
    held: dict[object, str] = {}
    token = _held.set(held)
    try:
        yield held
    finally:
        _held.reset(token)


def warn(message: str) -> None:
    """Warn at the first caller outside this package."""
    if (held := _held.get()) is not None:
        caller = sys._getframe(1)
        held.setdefault((caller.f_code, caller.f_lineno), message)
        return
    package = os.path.dirname(os.path.dirname(__file__)) + os.sep
    frame: FrameType | None = sys._getframe()
    level = 1
    while frame is not None and frame.f_code.co_filename.startswith(package):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, RobcovWarning, stacklevel=level)

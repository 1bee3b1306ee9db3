"""The package's warning category."""

from __future__ import annotations

import os
import sys
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from types import FrameType
from typing import Any

from .messages import Message


class RobcovWarning(UserWarning):
    """The fit finished, but its answer needs a second look. The message says what to do."""

    __module__ = "robcov_fast"


# While it is set, warnings go here: the first of each kind.
_held: ContextVar[dict[str, Message] | None] = ContextVar("held", default=None)


@contextmanager
def holding() -> Iterator[dict[str, Message]]:
    """Unlike `warnings.catch_warnings`, it is safe in threads."""
    held: dict[str, Message] = {}
    token = _held.set(held)
    try:
        yield held
    finally:
        _held.reset(token)


def warn_within(context: str, message: Message) -> None:
    """Gives a warning that was held, after some words on where it arose."""
    warn(message.kind, "{context}{cause}", context=context, cause=message, columns=message.columns)


def warn(kind: str, template: str, **fields: Any) -> None:
    """With the `Message` of these, at the first caller outside this package."""
    message = Message(kind, template, **fields)
    if (held := _held.get()) is not None:
        held.setdefault(kind, message)
        return
    package = os.path.dirname(os.path.dirname(__file__)) + os.sep
    frame: FrameType | None = sys._getframe()
    level = 1
    while frame is not None and frame.f_code.co_filename.startswith(package):
        frame, level = frame.f_back, level + 1
    warnings.warn(RobcovWarning(message), stacklevel=level)

"""The package's warning category."""

from __future__ import annotations

import os
import sys
import warnings
from types import FrameType


class RobcovWarning(UserWarning):
    """The fit finished, but its answer needs a second look. The message says what to do."""

    __module__ = "robcov_fast"


def warn(message: str) -> None:
    """Warn at the first caller outside this package."""
    package = os.path.dirname(os.path.dirname(__file__)) + os.sep
    frame: FrameType | None = sys._getframe()
    level = 1
    while frame is not None and frame.f_code.co_filename.startswith(package):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, RobcovWarning, stacklevel=level)

"""Loads the build of the C++ core that suits this CPU."""

from __future__ import annotations

import os
import platform
from importlib import import_module
from importlib.util import find_spec
from types import ModuleType
from typing import TYPE_CHECKING

import numpy as np

from .._base.machine import default_threads
from .._base.version import __version__

_X86_64_LEVEL = {"baseline": 1, "v3": 3, "v4": 4}


def load(level: str) -> ModuleType:
    return import_module(f"._core_{level}", __package__)


def runnable_levels() -> list[str]:
    """The builds that are installed and that this machine can run, slowest first."""
    supported = load("baseline").supported_level()
    return [
        name
        for name, level in _X86_64_LEVEL.items()
        if level <= supported and find_spec(f"._core_{name}", __package__)
    ]


def _chosen_level() -> str:
    levels = runnable_levels()
    wanted = os.environ.get("ROBCOV_FAST_LEVEL") or levels[-1]
    if wanted not in levels:
        raise ImportError(
            f"ROBCOV_FAST_LEVEL is {wanted!r}, but this machine can run only {', '.join(levels)}. "
            "Set it to one of those, or unset it."
        )
    return wanted


LEVEL = _chosen_level()

if TYPE_CHECKING:
    from . import _core as core
else:
    core = load(LEVEL)

__all__ = ["build_info", "core"]


def build_info() -> dict[str, str]:
    """Versions, compiler and instruction set in use, for bug reports."""
    return {
        "robcov_fast": __version__,
        "level": LEVEL,
        "threads": str(default_threads()),
        "compiler": core.compiler,
        "eigen": core.eigen_version,
        "numpy": np.__version__,
        "python": platform.python_version(),
        "platform": platform.platform(),
    }

"""Imports optional libraries on first use."""

from __future__ import annotations

from importlib import import_module
from typing import Any

_EXTRA_OF = {
    "matplotlib": "plot",
    "pandas": "pandas",
    "polars": "polars",
    "python_calamine": "files",
    "sklearn": "sklearn",
    "tqdm": "progress",
}


def require(module: str, purpose: str) -> Any:
    """The imported module, or an ImportError that names the extra which supplies it."""
    package = module.partition(".")[0]
    try:
        return import_module(module)
    except ModuleNotFoundError as error:
        extra = _EXTRA_OF[package]
        raise ImportError(
            f"{purpose} needs {package}, which is not installed. Install robcov_fast's "
            f"'{extra}' extra: pip install \".[{extra}]\" in its checkout."
        ) from error

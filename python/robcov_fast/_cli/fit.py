"""robcov-fast fit: from a file to a summary and the files asked for."""

from __future__ import annotations

import argparse
import json
import sys
import time
import warnings
from dataclasses import fields, replace
from importlib.util import find_spec
from typing import Any

import numpy as np

from .._base.messages import message_of
from .._base.warnings import RobcovWarning
from .._input.options import Options
from . import outputs, summary
from .files import Choices, Table, read_table
from .files.limits import check_values
from .parts import fit_table
from .wording import for_shell

# A read shows its progress once it has taken this long.
_PATIENCE_SECONDS = 0.5


def run(args: argparse.Namespace) -> None:
    writers = outputs.plan(args)
    table = _read(args)
    progress = args.progress
    if progress is None:
        progress = sys.stderr.isatty() and find_spec("tqdm") is not None
    data = table.data
    if args.method == "cellwise" and data.is_mapped:
        check_values(*data.values.shape)
        table.data = replace(data, values=np.array(data.values))
    options = Options.of({**vars(args), "progress": progress}, per_row=True)
    troubles: list[str] = []

    def show(message: Any, *details: Any, **more: Any) -> None:
        """At once, since a warning may say that the fit will be long."""
        if (trouble := for_shell(message_of(message))) not in troubles:
            troubles.append(trouble)
            print(f"robcov-fast: warning: {trouble}", file=sys.stderr)

    with warnings.catch_warnings():
        warnings.simplefilter("always", RobcovWarning)
        warnings.showwarning = show
        parts = fit_table(table, options)
        outputs.write_all(writers, table, parts)
    if args.json:
        print(json.dumps(summary.as_json(table, parts, troubles), allow_nan=False))
    else:
        print("\n".join(summary.as_text(table, parts)))


def _read(args: argparse.Namespace) -> Table:
    started, shown = time.monotonic(), False

    def show(share: float) -> None:
        nonlocal shown
        if args.progress or time.monotonic() - started > _PATIENCE_SECONDS:
            shown = True
            print(f"\rreading {share:4.0%}", end="", file=sys.stderr, flush=True)

    flags = {field.name: getattr(args, field.name) for field in fields(Choices)}
    flags["progress"] = (
        show if args.progress or (args.progress is None and sys.stderr.isatty()) else None
    )
    try:
        return read_table(args.data, Choices(**flags))
    finally:
        if shown:
            print(f"\r{'':12}\r", end="", file=sys.stderr)

"""robcov-fast fit: from a file to a summary and the files asked for."""

from __future__ import annotations

import argparse
import json
import sys
import warnings
from dataclasses import fields
from importlib.util import find_spec
from typing import Any

from ..._base.warnings import RobcovWarning
from ..._files import Choices, read_table
from ..._input.options import OPTIONS
from ..api import fit
from . import outputs, summary
from .wording import in_flags, one_line


def run(args: argparse.Namespace) -> None:
    writers = outputs.plan(args.data, args.output, args.outliers, args.plot)
    choices = Choices(**{field.name: getattr(args, field.name) for field in fields(Choices)})
    table = read_table(args.data, choices)
    progress = args.progress
    if progress is None:
        progress = sys.stderr.isatty() and find_spec("tqdm") is not None
    data: Any = table.data
    options = {name: getattr(args, name) for name in OPTIONS}
    troubles: list[str] = []

    def show(message: Warning | str, *details: Any, **more: Any) -> None:
        """At once, since a warning may say that the fit will be long."""
        if (trouble := one_line(in_flags(str(message)))) not in troubles:
            troubles.append(trouble)
            print(f"robcov-fast: warning: {trouble}", file=sys.stderr)

    with warnings.catch_warnings():
        warnings.simplefilter("always", RobcovWarning)
        warnings.showwarning = show
        result = fit(data, **{**options, "progress": progress})
        outputs.write_all(writers, table, result)
    if args.json:
        print(json.dumps(summary.as_json(table, result, troubles), allow_nan=False))
    else:
        print("\n".join(summary.as_text(table, result)))

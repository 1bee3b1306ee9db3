"""robcov-fast fit: from a file to a summary and the files asked for."""

from __future__ import annotations

import argparse
import json
import sys
import warnings
from dataclasses import fields
from importlib.util import find_spec
from typing import Any

from .._api import fit
from .._files import Choices, read_table
from . import outputs, summary
from .wording import in_flags, one_line

_OPTIONS = (
    "eps", "t_norm", "t_inner", "method", "assume_centered", "t_clip", "random_state", "n_threads",
    "shrinkage", "nan_policy",
)  # fmt: skip


def run(args: argparse.Namespace) -> None:
    writers = outputs.plan(args.data, args.output, args.outliers, args.plot)
    choices = Choices(**{field.name: getattr(args, field.name) for field in fields(Choices)})
    table = read_table(args.data, choices)
    progress = args.progress
    if progress is None:
        progress = sys.stderr.isatty() and find_spec("tqdm") is not None
    data: Any = table.data
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        result = fit(data, progress=progress, **{name: getattr(args, name) for name in _OPTIONS})
        outputs.write_all(writers, table, result)
    troubles = list(dict.fromkeys(in_flags(str(warning.message)) for warning in caught))
    if args.json:
        print(json.dumps(summary.as_json(table, result, troubles), allow_nan=False))
    else:
        print("\n".join(summary.as_text(table, result)))
    for trouble in troubles:
        print(f"robcov-fast: warning: {one_line(trouble)}", file=sys.stderr)

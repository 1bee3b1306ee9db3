"""Writes the files that `fit` was asked for: each whole, or not at all."""

from __future__ import annotations

import argparse
import os
import shutil
import sys
import uuid
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any, BinaryIO

from .. import plot
from .._base.extras import require
from .._result.result import Result
from . import tables
from .cleaned import cleaned
from .files import Table
from .parts import Part
from .summary import dropped_rows

Writer = Callable[[BinaryIO, Table, Sequence[Part]], None]

_MOST_DIRECTIONS_DRAWN = 3


def plan(args: argparse.Namespace) -> dict[Path, Writer]:
    """Checks every destination before any work is done."""
    pictures = {f".{kind}": partial(_report, kind=kind) for kind in ("png", "svg", "pdf")}
    requests: list[tuple[str, Path | None, dict[str, Any]]] = [
        ("--output", args.output, {".npy": tables.covariance_npy, ".csv": tables.covariance}),
        ("--outliers", args.outliers, {".csv": tables.outliers}),
        ("--rows", args.rows, {".csv": tables.rows}),
        ("--cells", args.cells, {".csv": tables.cells}),
        ("--cleaned", args.cleaned, {".csv": cleaned}),
        ("--plot", args.plot, pictures),
    ]
    if args.plot is not None and args.by:
        raise ValueError("--plot draws one fit, so it does not go with --by.")
    if args.cells is not None and args.method != "cellwise":
        raise ValueError(
            "--cells lists the cells that were flagged, so it needs --method cellwise."
        )
    writers: dict[Path, Writer] = {}
    for flag, path, formats in requests:
        if path is None:
            continue
        target = Path(os.path.realpath(path))  # a link stays a link
        if _is_input(target, args.data):
            raise ValueError(f"{flag} {path} would replace the input. Choose another name.")
        if path.suffix.lower() not in formats:
            raise ValueError(f"{flag} {path} must end in {' or '.join(formats)}.")
        if target in writers:
            raise ValueError(f"{flag} {path} is also another output. Choose another name.")
        if not target.parent.is_dir():
            raise ValueError(f"{flag} {path} is in a folder that does not exist.")
        if target.exists() and not target.is_file():
            raise ValueError(f"{flag} {path} exists, and is not a regular file.")
        writers[target] = formats[path.suffix.lower()]
    if args.plot is not None:
        require("matplotlib", "--plot")
    return writers


def _is_input(target: Path, source: str) -> bool:
    with suppress(OSError):
        own = os.fstat(sys.stdin.fileno()) if source == "-" else os.stat(source)
        return os.path.samestat(own, target.stat())
    return False


def write_all(writers: dict[Path, Writer], table: Table, parts: Sequence[Part]) -> None:
    drafts = {target: target.with_name(f".robcov-{uuid.uuid4().hex}") for target in writers}
    try:
        for target, draft in drafts.items():
            # A draft is private until it takes on the rights of the file that it replaces.
            opener = partial(os.open, mode=0o600 if target.exists() else 0o666)
            with open(draft, "xb", opener=opener) as file:
                writers[target](file, table, parts)
                file.flush()
                os.fsync(file.fileno())
        for target, draft in drafts.items():
            if target.exists():
                _copy_rights(target, draft)
            draft.replace(target)
    except OSError as error:  # it names the draft, which means nothing to the user
        if error.errno is None:  # Arrow's, for a damaged column that only an output needs
            raise ValueError(f"The input is a damaged file: {error}") from error
        raise OSError(error.errno, error.strerror, str(target)) from error
    finally:
        for draft in drafts.values():
            with suppress(OSError):
                draft.unlink()


def _copy_rights(target: Path, draft: Path) -> None:
    old = target.stat()
    try:
        if old.st_gid != draft.stat().st_gid:
            os.chown(draft, -1, old.st_gid)
    except PermissionError:  # what that group could do, another must not
        draft.chmod(old.st_mode & 0o707)
    else:
        shutil.copystat(target, draft)  # with its access list
        os.utime(draft)


def _report(file: BinaryIO, table: Table, parts: Sequence[Part], *, kind: str) -> None:
    result = parts[0].result
    data: Any = table.data
    panels = [partial(plot.scores, result), partial(plot.distances, result, data)]
    if result.method == "cellwise":
        panels.insert(0, partial(plot.cells, result))
    if len(result.location) > 1:
        panels.append(partial(plot.correlations, result, data))
        panels.append(partial(plot.ellipses, result, data, _most_telling_pair(table, result)))
    for k in range(min(len(result.directions), _MOST_DIRECTIONS_DRAWN)):
        panels.append(partial(plot.direction, result, data, k))
    across = 2 if len(panels) in (2, 4) else 3
    down = -(-len(panels) // across)
    figure = require("matplotlib.figure", "--plot").Figure(
        (5.4 * across, 4.2 * down), layout="constrained"
    )
    for position, draw in enumerate(panels, 1):
        draw(ax=figure.add_subplot(down, across, position))
    figure.savefig(file, format=kind, dpi=110)


def _most_telling_pair(table: Table, result: Result) -> tuple[Any, Any]:
    """The columns that do most to make the worst row outlying."""
    worst = next((row["columns"] for row in dropped_rows(table, result, 1)), ())
    first, second, *_ = dict.fromkeys([*worst, *result._labels])
    return first, second

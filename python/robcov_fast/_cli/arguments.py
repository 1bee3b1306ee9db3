"""The command's flags."""

from __future__ import annotations

import argparse
import re
from pathlib import Path
from typing import Any, NoReturn, get_args

from .._base.text import one_line
from .._base.version import __version__
from .._input.options import BULKS, OPTIONS, NanPolicy
from .._methods.dispatch import METHODS


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(2, f"robcov-fast: error: {one_line(message)}. See {self.prog} --help.\n")


def parser() -> argparse.ArgumentParser:
    # Without abbreviations, a new flag cannot break a script that shortened an old one.
    top = _Parser(
        prog="robcov-fast",
        description="Estimate a covariance when some rows are corrupt.",
        allow_abbrev=False,
    )
    commands = top.add_subparsers(dest="command", required=True, metavar="{fit,demo}")
    fit = commands.add_parser(
        "fit",
        help="estimate the covariance of a file, and list its outliers",
        description="Estimate the covariance of a table, and say which rows were dropped and why.",
        allow_abbrev=False,
    )
    commands.add_parser("demo", help="find a group hidden in generated data")
    for command in (top, fit):
        command.add_argument("--version", action="version", version=f"robcov-fast {__version__}")
    fit.add_argument(
        "data",
        metavar="DATA",
        help="a CSV, TSV, .npy, .npz, Parquet or .xlsx file, a Parquet folder, or - for stdin",
    )
    _add_outputs(fit)
    _add_reading(fit)
    _add_fitting(fit)
    return top


def _add_outputs(fit: argparse.ArgumentParser) -> None:
    add = fit.add_argument_group("output").add_argument
    add("--output", type=Path, metavar="FILE", help="write the covariance, as .npy or .csv")
    add("--outliers", type=Path, metavar="FILE", help="write the dropped rows, as CSV")
    add("--rows", type=Path, metavar="FILE", help="write every row's score and verdict, as CSV")
    add("--cells", type=Path, metavar="FILE", help="write the flagged cells, as CSV (cellwise)")
    add(
        "--cleaned",
        type=Path,
        metavar="FILE",
        help="write the table as CSV, with missing and flagged cells predicted",
    )
    add("--plot", type=Path, metavar="FILE", help="draw a report, as .png, .svg or .pdf")
    add("--json", action="store_true", help="print the summary and the estimate as JSON")
    add(
        "--progress",
        action=argparse.BooleanOptionalAction,
        help="show a progress bar (default: on a terminal; that of the fit needs tqdm)",
    )


def _add_reading(fit: argparse.ArgumentParser) -> None:
    add = fit.add_argument_group(
        "reading", "What is left out is worked out from the file."
    ).add_argument
    for flag, metavar, text in [
        ("--columns", "LIST", "use only these: names, positions or ranges, such as price,3-5"),
        ("--exclude", "LIST", "leave out these columns"),
        ("--missing", "TEXT", "another spelling of a missing value, such as --missing=-200"),
    ]:
        add(flag, action="append", default=[], metavar=metavar, help=text)
    add(
        "--skip-lines",
        type=_ranges,
        action="extend",
        default=[],
        metavar="LIST",
        help="such as 1-3,70 or, for all from a line on, 500-",
    )
    add("--header", type=_line, metavar="LINE", help="the line that names the columns")
    add("--no-header", dest="header", action="store_const", const=0, help="no line names them")
    add("--delimiter", type=_delimiter, metavar="CHAR", help="one character, or 'tab' or 'space'")
    add("--decimal", type=_mark, metavar="{point,comma}", help="the decimal mark")
    add("--encoding", type=_encoding, metavar="NAME", help="such as cp1251 or shift_jis")
    add(
        "--sheet",
        "--array",
        dest="part",
        metavar="NAME",
        help="which one, in an .xlsx or .npz file",
    )


def _add_fitting(fit: argparse.ArgumentParser) -> None:
    add = fit.add_argument_group("fitting").add_argument
    add(
        "--by",
        action="append",
        default=[],
        metavar="LIST",
        help="fit each group of rows by itself, by the labels in these columns",
    )
    add("--weights", metavar="COLUMN", help="weigh the rows by this column; 0 leaves a row out")
    forms: dict[str, dict[str, Any]] = {
        "eps": {"type": float},
        "method": {"choices": ["auto", *METHODS]},
        "t_norm": {"type": float, "metavar": "T"},
        "t_inner": {"type": float, "metavar": "T"},
        "t_clip": {"type": float, "metavar": "T"},
        "assume_centered": {"action": argparse.BooleanOptionalAction},
        "shrinkage": {"type": _shrinkage, "metavar": "S"},
        "nan_policy": {"choices": get_args(NanPolicy)},
        "bulk": {"choices": BULKS},
        "random_state": {"type": int, "metavar": "SEED"},
        "n_threads": {"type": int, "metavar": "N"},
    }
    for name, form in forms.items():
        option = OPTIONS[name]
        add(f"--{name.replace('_', '-')}", default=option.default, help=option.help, **form)


def _line(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(f"{text!r} is not a line number; they count from 1")
    return int(text)


def _ranges(text: str) -> list[range]:
    if not re.fullmatch(r"\d+(-\d*)?(,\d+(-\d*)?)*", text):
        raise argparse.ArgumentTypeError(f"{text!r} is not a list of lines such as 1-3,70")
    ends = [[_line(end) if end else 2**62 for end in part.split("-")] for part in text.split(",")]
    return [range(min(pair), max(pair) + 1) for pair in ends]


def _delimiter(text: str) -> str:
    text = {"tab": "\t", "\\t": "\t", "space": " "}.get(text, text)
    if len(text) != 1 or text in '"\r\n':
        raise argparse.ArgumentTypeError(f"{text!r} is not one character, 'tab' or 'space'")
    return text


def _encoding(text: str) -> str:
    try:
        "a".encode(text)
    except (LookupError, UnicodeError):
        raise argparse.ArgumentTypeError(f"{text!r} is not an encoding that Python knows") from None
    return text


def _mark(text: str) -> str:
    mark = {"point": ".", "comma": ","}.get(text, text)
    if mark not in (".", ","):
        raise argparse.ArgumentTypeError(f"{text!r} is neither 'point' nor 'comma'")
    return mark


def _shrinkage(text: str) -> float | str:
    try:
        return text if text in ("auto", "nonlinear") else float(text)
    except ValueError:
        raise argparse.ArgumentTypeError(
            f"{text!r} is not a number, 'nonlinear' or 'auto'"
        ) from None

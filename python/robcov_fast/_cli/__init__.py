"""The robcov-fast command."""

from __future__ import annotations

import argparse
from collections.abc import Sequence

from .._version import __version__
from . import demo


def main(argv: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(
        prog="robcov-fast", description="Estimate a covariance when some rows are corrupt."
    )
    parser.add_argument("--version", action="version", version=f"%(prog)s {__version__}")
    commands = parser.add_subparsers(dest="command", required=True)
    commands.add_parser("demo", help="find a group hidden in generated data")
    parser.parse_args(argv)
    demo.run()
    return 0

"""Writes measurements into the pages under docs/, between marks that name the section."""

from __future__ import annotations

import platform
import re
from collections.abc import Iterable, Sequence
from pathlib import Path

import robcov_fast

DOCS = Path(__file__).resolve().parents[2] / "docs"


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """Markdown. Rows are printed as they come, since some take minutes."""
    lines = [header, ["---"] + ["--:"] * (len(header) - 1)]
    for row in rows:
        print(*row, sep=" | ", flush=True)
        lines.append(row)
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)


def figure(value: float) -> str:
    """Two significant digits, or all those before the point."""
    return f"{value:,.0f}" if value >= 10 else f"{value:#.2g}"


def machine() -> str:
    info, cpus = robcov_fast.build_info(), Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", cpus.read_text() if cpus.exists() else "")
    return (
        f"Measured on {model[1] if model else platform.machine()}, {info['threads']} CPUs, level "
        f"{info['level']}, {info['compiler']}, NumPy {info['numpy']}."
    )


def publish(page: str, section: str, text: str) -> None:
    start, end = f"<!-- {section} -->", f"<!-- /{section} -->"
    before, rest = (DOCS / page).read_text().split(start)
    (DOCS / page).write_text(f"{before}{start}\n{text}\n{end}{rest.split(end)[1]}")

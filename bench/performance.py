"""Measures the tables of docs/performance.md and docs/profile.md. Run nothing beside it."""

from __future__ import annotations

import argparse

from harness.report import machine, publish
from sections.cells import cells
from sections.comparison import against_oracle, against_peers, cost, scaling
from sections.designs import designs
from sections.everyday import everyday
from sections.files import files
from sections.growth import growth
from sections.kernels import kernels, steps
from sections.memory import memory
from sections.portfolios import portfolios
from sections.real import real
from sections.regression import regression
from sections.slips import slips
from sections.uses import uses

SECTIONS = {
    "peers": against_peers,
    "designs": designs,
    "slips": slips,
    "real": real,
    "portfolios": portfolios,
    "uses": uses,
    "regression": regression,
    "everyday": everyday,
    "cells": cells,
    "cost": cost,
    "growth": growth,
    "scaling": scaling,
    "oracle": against_oracle,
    "memory": memory,
    "files": files,
    "steps": steps,
    "kernels": kernels,
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sections", nargs="*", help=f"of {', '.join(SECTIONS)}; default: all")
    sections = parser.parse_args().sections or list(SECTIONS)
    if unknown := set(sections) - set(SECTIONS):
        parser.error(f"no such section: {', '.join(sorted(unknown))}")
    for section in sections:
        page = "profile.md" if section in ("steps", "kernels") else "performance.md"
        publish(page, section, SECTIONS[section]())
    publish("performance.md", "machine", machine())


if __name__ == "__main__":
    main()

"""Counts the instructions in the kernels' inner loops, as GCC compiles them for AVX2 and NEON."""

from __future__ import annotations

import functools
import re
import subprocess
from collections.abc import Iterator

from harness.report import DOCS, table

_CPP = DOCS.parent / "cpp"
_FLAGS = "-std=c++20 -O3 -DNDEBUG -fPIC -fvisibility=hidden -fno-math-errno -fno-trapping-math -w"
_COMPILERS = {
    "AVX2": "x86_64-linux-gnu-g++ -mavx2 -mfma -mbmi -mbmi2",
    "NEON": "aarch64-linux-gnu-g++ -fno-schedule-insns",
}
# Name: the file, and a part of the function's mangled name.
_KERNELS = {
    "products, float32": ("linalg/products.cpp", "8multiplyIf"),
    "products with a transpose, float32": ("linalg/products.cpp", "multiply_transposed"),
    "sums of squares, float64": ("linalg/products.cpp", "add_gram_rowsId"),
    "byte screen": ("exact/peaks.cpp", "_8ByteSums"),
    "byte screen, by dot products": ("exact/peaks.cpp", "DotByteSums"),
    "FastICA's contrasts": ("linalg/contrasts.cpp", "contrast_sums"),
    "a mixture's posteriors": ("linalg/mixture_passes.cpp", "write_posteriors"),
    "centring and scaling rows": ("base/rows.cpp", "4loadIf"),
    "a sweep of a row's cells": ("cells/swept_row.cpp", "5sweep"),
}
# How many products an instruction makes.
_PRODUCTS = {
    r"v(fn?m(add|sub)\d+|mul)ps\s.*ymm": 8,
    r"v(fn?m(add|sub)\d+|mul)pd\s.*ymm": 4,
    r"vpmaddubsw": 32,
    r"fm(la|ls|ul)\s.*\.4s": 4,
    r"fm(la|ls|ul)\s.*\.2d": 2,
    r"smlal": 8,
    r"sdot": 16,
}


@functools.cache
def _functions(compiler: str, file: str) -> dict[str, list[str]]:
    """By mangled name, each one's labels and instructions."""
    includes = [f"-I{_CPP}", f"-I{_CPP}/third_party/eigen"]
    command = [*compiler.split(), *_FLAGS.split(), *includes, "-S", "-o-", _CPP / file]
    parts = re.split(r"^(_Z\S+):$", subprocess.check_output(command, text=True), flags=re.M)
    lines = (re.findall(r"^(\.L\d+:|\t[a-z].*)$", body, flags=re.M) for body in parts[2::2])
    return dict(zip(parts[1::2], lines, strict=True))


def _inner_loops(lines: list[str]) -> Iterator[list[str]]:
    """The runs of instructions from a label to a jump back to it, with no such run within."""
    labels = {line[:-1]: k for k, line in enumerate(lines) if line.endswith(":")}
    runs = [(labels.get(line.split()[-1], k), k) for k, line in enumerate(lines)]
    loops = [(first, last) for first, last in runs if first < last]
    for first, last in loops:
        if not any(first <= start and end < last for start, end in loops):
            yield [line.strip() for line in lines[first : last + 1] if not line.endswith(":")]


def _products(loop: list[str]) -> int:
    return sum(n for line in loop for pattern, n in _PRODUCTS.items() if re.match(pattern, line))


def instructions() -> str:
    def cell(compiler: str, file: str, part: str) -> str:
        functions = [lines for name, lines in _functions(compiler, file).items() if part in name]
        loops = [loop for lines in functions for loop in _inner_loops(lines)]
        if not loops:
            return ""
        busiest = max(loops, key=lambda loop: (_products(loop), -len(loop)))
        return f"{len(busiest)} ({_products(busiest)})"

    rows = (
        [name, *(cell(compiler, *place) for compiler in _COMPILERS.values())]
        for name, place in _KERNELS.items()
    )
    return table(["kernel", *_COMPILERS], rows)

"""How much input is read before it is refused. docs/command-line.md states these."""

from __future__ import annotations

from ..._base.machine import memory_limit

# Of a pipe, and of what a gzip, .xlsx or .npz file unpacks to. Neither tells its size honestly.
MOST_UNPACKED_BYTES = 1536 << 20
MOST_LINE_CHARACTERS = 8 << 20
MOST_COLUMNS = 100_000
# Reading takes half of this, and a fit needs some room. A sheet's cells are Python's objects.
_BYTES_PER_VALUE, _BYTES_PER_SHEET_CELL = 20, 100


def check_unpacked(size: int, what: str, way_out: str) -> None:
    if size > MOST_UNPACKED_BYTES:
        raise ValueError(f"{what} is over the limit of {MOST_UNPACKED_BYTES >> 20} MiB. {way_out}")


def check_columns(columns: int) -> None:
    if columns > MOST_COLUMNS:
        raise ValueError(
            f"The input has {columns:,} columns, over the limit of {MOST_COLUMNS:,}. "
            "Each observation must be a row, on a line of its own."
        )


def check_values(rows: int, columns: int) -> None:
    if rows * columns * _BYTES_PER_VALUE > memory_limit():
        raise MemoryError(
            f"The input has at least {rows:,} rows of {columns:,} columns, too many for "
            f"{memory_limit() / 2**20:,.0f} MiB of memory. Save it as .npy, which is streamed."
        )


def check_sheet(name: str, rows: int, columns: int) -> None:
    if rows * columns * _BYTES_PER_SHEET_CELL > memory_limit():
        raise MemoryError(
            f"Sheet {name!r} has cells as far as row {rows:,} and column {columns:,}, too many for "
            f"{memory_limit() / 2**20:,.0f} MiB of memory. Clear the stray ones, or save it as CSV."
        )

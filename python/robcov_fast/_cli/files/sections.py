"""Decides whether the rows on both sides of a title are one table, or two."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from ..._base.types import Array
from .header import another_table
from .roles import shape_of
from .table import Table

# Parts of one table have spreads within this factor, in a typical column.
_LIKE_SPREAD = 2.5
_FEWEST_ROWS = 8


def check_sections(table: Table, breaks: Sequence[int]) -> None:
    """They are two if their rows are labelled in another way or over again, or differ in size."""
    lines, values = table.data.lines, table.data.values
    if not breaks or lines is None:
        return
    edges = [0, *np.searchsorted(lines, breaks), len(lines)]
    every = np.arange(len(lines))
    labels = None if 0 in table.used else [cell for (cell,) in table.text([0], every)]
    for line, (above, below) in zip(breaks, pairwise(map(slice, edges, edges[1:])), strict=True):
        if not (len(lines[above]) and len(lines[below])):
            continue
        is_relabelled = labels is not None and _is_relabelled(labels[above], labels[below])
        if is_relabelled or _is_resized(values[above], values[below]):
            raise another_table(line, int(lines[above][0]))
    table.notes.append(
        f"The rows above and below line {breaks[0]} look alike, and were read as one table. If "
        f"they are two, pass --skip-lines {breaks[0]}-."
    )


def _is_relabelled(above: Sequence[str], below: Sequence[str]) -> bool:
    """Row numbers and names may do as they like, but dates neither change form nor start again."""
    shapes = [set(map(shape_of, labels)) for labels in (above, below)]
    if not all(shape.count("9") >= 4 for shape in shapes[0]):
        return False
    is_repeated = len(set(above)) == len(above) and 2 * len(set(above) & set(below)) > len(below)
    return is_repeated or shapes[0].isdisjoint(shapes[1])


def _is_resized(above: Array, below: Array) -> bool:
    if min(len(above), len(below)) < _FEWEST_ROWS:
        return False
    with np.errstate(all="ignore"):
        ratios = np.abs(np.log(_spreads(above) / _spreads(below)))
    ratios = ratios[np.isfinite(ratios)]
    return len(ratios) > 0 and bool(np.median(ratios) > np.log(_LIKE_SPREAD))


def _spreads(values: Array) -> Array:
    ordered, counts = np.sort(values, axis=0), (~np.isnan(values)).sum(axis=0)
    low, high = (ordered[counts * k // 10, np.arange(len(counts))] for k in (1, 9))
    spreads: Array = high - low
    return spreads

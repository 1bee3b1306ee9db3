"""Splits a source's rows by their labels."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from .._base.types import Indices
from .beside import check_beside, plain_list
from .source import Source


def rows_by_label(labels: Any, source: Source, name: str) -> tuple[dict[Any, Indices], int]:
    """In order of first appearance; and the number of rows that have no label.

    `labels` has a label for each row, or several columns of them, which make a tuple.
    """
    check_beside(labels, source, name, "label", most_axes=2)
    if type(labels) is np.ndarray and labels.ndim == 1 and labels.dtype.kind in "biu":
        order = np.argsort(labels, kind="stable")
        parts = np.split(order, np.flatnonzero(labels[order[1:]] != labels[order[:-1]]) + 1)
        return {labels[rows[0]].item(): rows for rows in sorted(parts, key=lambda rows: rows[0])}, 0
    found: dict[Any, list[int]] = {}
    for row, label in enumerate(plain_list(labels)):
        found.setdefault(label, []).append(row)
    is_table = len(getattr(labels, "shape", ())) == 2
    named = {
        label: np.array(rows)
        for label, rows in found.items()
        if not any(map(_is_null, label if is_table else [label]))
    }
    return named, len(source.values) - sum(map(len, named.values()))


def _is_null(label: Any) -> bool:
    same = label == label
    return label is None or not isinstance(same, bool | np.bool_) or not same


def part_of(source: Source, rows: Indices, name: str) -> Source:
    """A copy of these rows, whose errors name their places in the whole."""
    return replace(source.part(rows, source.values[rows]), name=name)

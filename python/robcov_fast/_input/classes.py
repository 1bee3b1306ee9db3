"""Numbers the rows' classes."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

import numpy as np

from .._base.types import Array, Indices
from .._base.warnings import warn
from .groups import rows_by_label
from .source import Source


def number_classes(labels: Any, source: Source, name: str) -> tuple[Array, Indices]:
    """The classes, sorted if they can be, and each row's place among them.

    That is -1 for a row without a label, and for one whose class has no row with any weight.
    """
    members, unlabelled = rows_by_label(labels, source, name)
    if source.weights is not None:
        members = {label: rows for label, rows in members.items() if source.weights[rows].any()}
    if not members:
        raise ValueError("No row has a class: every label is missing, or has the weight zero.")
    if unlabelled:
        warn(
            "unlabelled rows",
            "{unlabelled:,} of the rows have no label, and were left out.",
            unlabelled=unlabelled,
        )
    order, numbers = list(members), np.full(len(source.values), -1, dtype=np.intp)
    with suppress(TypeError):
        order = sorted(order)
    for number, label in enumerate(order):
        numbers[members[label]] = number
    is_plain = len(set(map(type, order))) == 1 and np.isscalar(order[0])
    return np.array(order) if is_plain else np.fromiter(order, object, len(order)), numbers

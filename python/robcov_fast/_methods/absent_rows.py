"""Gives the rows of weight 0, which no method saw, their places in the per-row outputs."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from .._base.types import Array, Flags
from .._input.source import Source, is_lazy
from .._rules.cell_rule import Cells
from .._rules.verdicts import ABSENT
from .model import Model


def with_absent_rows(model: Model, source: Source) -> Model:
    assert source.weights is not None
    present, values = source.weights > 0, source.values

    def spread(by_row: Any, filler: float) -> Any:
        if by_row is None or not is_lazy(by_row):
            return None if by_row is None else _spread(by_row, [present], filler)
        chunks = values.chunks[0]  # type: ignore[attr-defined]
        masks = np.split(present, np.cumsum(chunks[:-1], dtype=np.int64))
        return by_row.map_blocks(_spread, masks, filler, chunks=(chunks,), meta=by_row._meta)

    cells = model.cells and Cells(
        spread(model.cells.support, 0), spread(model.cells.residuals, np.nan)
    )
    return replace(
        model,
        counts=(*model.counts, int(np.count_nonzero(~present))),
        codes=spread(model.codes, ABSENT),
        scores=spread(model.scores, 0),
        direction_index=spread(model.direction_index, -1),
        weights=spread(model.weights, 0),
        cells=cells,
    )


def _spread(own: Array, masks: list[Flags], filler: float, block_id: Any = None) -> Array:
    present = masks[block_id[0] if block_id else 0]
    every = np.full((len(present), *own.shape[1:]), filler, own.dtype)
    every[present] = own
    return every

"""Per-row outputs for a Dask array that a method loaded whole.

After a join or a shuffle, each compute may give the rows in another order. So a row's verdict is
found by its contents, within the compute that asks for it.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from .._base.types import Array, Indices
from .._input.options import Options
from .._input.source import Block, Source
from .._native.backend import core
from .._rules.protocol import Rule
from .._rules.sample_verdicts import hashes_of
from .._rules.verdicts import PACKED, Verdicts
from .model import Model


def made_lazy(model: Model, source: Source, options: Options, context: core.Context) -> Model:
    hashes = hashes_of(source.load().values, context)
    own = replace(Verdicts.of(model.codes, model.scores), direction_index=model.direction_index)
    shared = (hashes, core.order_of(hashes), own.packed(), model.rule, options.nan_policy)
    by_row = source.by_row(_looked_up, np.zeros(0, PACKED), context, *shared)
    index = None if model.direction_index is None else by_row["direction"]
    return replace(model, codes=by_row["code"], scores=by_row["score"], direction_index=index)


def _looked_up(
    block: Block, hashes: Array, order: Indices, packed: Array, rule: Rule, nan_policy: str
) -> Array:
    """A row that the fit did not see, as when a sum was rounded otherwise, is taken as new."""
    own = hashes_of(block.values, block.context)
    rows = block.start + np.arange(len(own))
    moved = np.flatnonzero(hashes[rows] != own)
    rows[moved] = order[np.searchsorted(hashes, own[moved], sorter=order).clip(max=len(order) - 1)]
    found: Array = packed[rows]
    if (is_new := hashes[rows] != own).any():
        found[is_new] = rule.apply(block.values[is_new], nan_policy, block.context).packed()
    return found

"""Distances under a result's own covariance, which may be singular."""

from __future__ import annotations

import numpy as np

from .._base.types import Flags, Floats
from .._base.warnings import warn
from .._estimate.estimate import Estimate
from .._estimate.metric import Metric
from .._estimate.spectrum import Spectrum, rounding_of
from .._input.blocks import row_blocks
from .._input.source import Block, Source
from .._native.backend import core


class Distances:
    """`epsilon` is the relative precision of the input's dtype."""

    def __init__(self, estimate: Estimate, epsilon: float) -> None:
        self._rounding = rounding_of(estimate.location, estimate.covariance.diagonal(), epsilon)
        with np.errstate(over="ignore"):
            rounding = None if estimate.shrinkage else self._rounding
            self._spectrum = Spectrum(estimate.covariance, rounding)
            self.metric = Metric(estimate.location, self._spectrum.whitener())

    def of(self, source: Source, context: core.Context) -> Floats:
        """Squared, with a warning if a row leaves the span of the kept ones."""
        distances, is_off = zip(*source.each(self._of_block, context), strict=True)
        if len(off := np.flatnonzero(np.concatenate(is_off))):
            warn(
                "outside the span",
                "The kept rows span {rank} of {width} dimensions, and {count:,} of these rows (the "
                "first is row {first}) leave that span. Their distances ignore the part outside "
                "it. Use `score(X)`, or fit with shrinkage.",
                rank=self._spectrum.rank,
                width=len(self._rounding),
                count=len(off),
                first=off[0],
            )
        return np.concatenate(distances)

    def _of_block(self, block: Block) -> tuple[Floats, Flags]:
        values, leaves = block.values, np.zeros(len(block.values), bool)
        if self._spectrum.rank < len(self._rounding):
            with np.errstate(over="ignore", invalid="ignore"):
                for rows in row_blocks(*values.shape):
                    centred = values[rows] - self.metric.location
                    leaves[rows] = self._spectrum.leaves_span(centred, self._rounding)
        return self.metric.squares(values), leaves

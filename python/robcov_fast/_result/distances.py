"""Distances and whitening under a result's own covariance, which may be singular."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import Any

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
        self._rows = estimate.rows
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

    def check_invertible(self, what: str, labels: Sequence[Any]) -> None:
        spectrum, d = self._spectrum, len(labels)
        if spectrum.rank == d:
            return
        if self._rows <= d:
            cause, way_out = f"{self._rows:,.0f} kept rows are too few for {d:,} columns", "Fit"
        else:
            shares = np.square(spectrum.null_basis).sum(axis=1)
            dependent = np.flatnonzero(spectrum.varies)[shares > 1e-6]
            columns = dependent if spectrum.varies.all() else np.flatnonzero(~spectrum.varies)
            names = ", ".join(repr(labels[j]) for j in columns[:8]) + ", ..." * (len(columns) > 8)
            flaw = "linearly dependent" if spectrum.varies.all() else "constant"
            cause = f"these columns are {flaw} in the kept rows: {names}"
            way_out = f"Leave {'one' if spectrum.varies.all() else 'them'} out, or fit"
        raise ValueError(
            f"{what} needs an invertible estimate, but this one is singular, since {cause}. "
            f'{way_out} with shrinkage="nonlinear".'
        )

    @cached_property
    def _symmetric(self) -> Metric:
        """W = U S V^T is turned to U S U^T. Rounding in the turn leaves it a whitener."""
        left, _, right = np.linalg.svd(self.metric.whitener)
        return Metric(self.metric.location, self.metric.whitener @ (left @ right).T)

    def whitened(self, source: Source, context: core.Context) -> Floats:
        like = np.zeros((0, self.metric.dimension))
        whitened: Floats = source.by_row(_whitened, like, context, self._symmetric)
        return whitened

    def _of_block(self, block: Block) -> tuple[Floats, Flags]:
        values, leaves = block.values, np.zeros(len(block.values), bool)
        if self._spectrum.rank < len(self._rounding):
            with np.errstate(over="ignore", invalid="ignore"):
                for rows in row_blocks(*values.shape):
                    centred = values[rows] - self.metric.location
                    leaves[rows] = self._spectrum.leaves_span(centred, self._rounding)
        return self.metric.squares(values), leaves


def _whitened(block: Block, metric: Metric) -> Floats:
    whitened = np.empty(block.values.shape)
    with np.errstate(over="ignore", invalid="ignore"):
        for rows in row_blocks(*block.values.shape):
            whitened[rows] = (block.values[rows] - metric.location) @ metric.whitener
    return whitened

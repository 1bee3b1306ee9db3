"""The rows that a result was fitted to, when the caller passes them again."""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property, reduce
from typing import TYPE_CHECKING, Any

import numpy as np

from .._base.types import Codes, Flags, Floats
from .._estimate.coordinates import Coordinates
from .._estimate.moments import Moments
from .._estimate.shrinkage import correlation
from .._input.beside import UNSTEADY, has_shuffle, keeps_order
from .._input.blocks import row_blocks
from .._input.convert import as_source
from .._input.source import Block, computed
from .._input.weights import relative
from .._rules.verdicts import ABSENT, KEPT, MISSING

if TYPE_CHECKING:
    from .result import Result

# Values in a piece of a pass. Its several copies then stay in the cache.
_PIECE_VALUES, _FEWEST_PIECE_ROWS = 1 << 15, 1024

# Gives the sums over some rows, from their values and their weights.
Summer = Callable[[Floats, Floats], Floats]


@dataclass(frozen=True)
class Plain:
    """What the usual formulas give. A pair of columns has the rows in which both are observed."""

    means: Floats
    deviations: Floats
    correlation: Floats


class FittedRows:
    def __init__(self, result: Result, X: Any) -> None:
        source, names = as_source(X), result.columns or ()
        # A frame may still hold the column that gave the weights.
        shared = [j for j, name in enumerate(source.columns or ()) if name in set(names)]
        if result._sample_weight is not None and len(shared) == source.values.shape[1] - 1 > 0:
            source = source.narrowed(np.array(shared))
        self.result, self.source = result, result._like_input(source)
        if np.isnan(result.location).any():
            raise ValueError("Some columns of this stream have no values. Fit the others.")
        if source.is_lazy and has_shuffle(source.values) and not keeps_order(source.values):
            raise ValueError(f"X {UNSTEADY}. Call X.persist(), and fit that.")
        self.codes: Codes = computed(result._codes)[0]
        if len(source.values) != len(self.codes):
            raise ValueError(
                f"X has {len(source.values):,} rows, but the fit had {len(self.codes):,}. Pass the "
                "same X; or after partial_fit, the last batch."
            )

    def weights(self, is_counted: Flags) -> Floats:
        """The caller's, of these rows alone, with a sum of 1."""
        given = self.result._sample_weight
        weights = is_counted * (1.0 if given is None else relative(given))
        shares: Floats = weights / (weights.sum() or 1)
        return shares

    def total(self, summer: Summer, weights: Floats, coordinates: Coordinates) -> Floats:
        """One pass over the rows of positive weight, which `summer` gets in `coordinates`."""
        context = self.result._context()
        total: Floats = self.source.total(_sums, np.add, context, summer, weights, coordinates)
        return total

    @cached_property
    def plain(self) -> Plain:
        """Of all rows but those that were left out for a missing value or a weight of 0."""
        result, weights = self.result, self.weights(~np.isin(self.codes, (MISSING, ABSENT)))
        # In units of each column's reach, so that no wild value overflows. A kept row has none.
        halved = Coordinates(result.location, np.full(len(result.location), 0.5))
        wild = weights * ((self.codes != KEPT) | (result.method == "cellwise"))
        reach = np.max(self.source.each(_reach, result._context(), wild, halved), axis=0)
        reach = np.maximum(reach, np.sqrt(result.covariance.diagonal()))
        units = np.where(reach > 0, reach, 1)
        coordinates = Coordinates(result.location, 0.5 / units)
        total: Floats = self.source.total(
            _plain_sums, np.add, result._context(), weights, coordinates
        )
        counts, sums, squares, products = total
        counts = np.where(counts > 0, counts, np.inf)
        means = sums / counts * result.location.any()  # or the fit was about zero
        variances = (squares / counts - means**2).clip(0)
        scale = np.sqrt(variances * variances.T)
        pairs = (products / counts - means * means.T) / np.where(scale > 0, scale, np.inf)
        np.fill_diagonal(pairs, 1)
        deviations = np.sqrt(variances.diagonal()) * units * 2
        return Plain(coordinates.undo(means.diagonal()), deviations, correlation(pairs))


def _pieces(block: Block, weights: Floats, units: Coordinates) -> Iterator[tuple[Floats, Floats]]:
    X, own = block.values, weights[block.start :][: len(block.values)]
    for start in range(0, len(X), step := max(_PIECE_VALUES // X.shape[1], _FEWEST_PIECE_ROWS)):
        rows, some = X[start : start + step], own[start : start + step]
        yield units.apply((rows if some.all() else rows[some > 0]).astype(float)), some[some > 0]


def _sums(block: Block, summer: Summer, weights: Floats, coordinates: Coordinates) -> Floats:
    parts = (summer(*piece) for piece in _pieces(block, weights, coordinates))
    total = next(parts)
    for part in parts:
        total += part
    return total


def _reach(block: Block, weights: Floats, coordinates: Coordinates) -> Floats:
    each = [np.fmax.reduce(abs(Z), initial=0) for Z, _ in _pieces(block, weights, coordinates)]
    reach: Floats = np.max(each, axis=0)
    return reach


def _plain_sums(block: Block, weights: Floats, coordinates: Coordinates) -> Floats:
    """As `_pairwise`, which takes several times as long, and is needed only for holes."""
    X, own = block.values, weights[block.start :]
    parts = (
        Moments.of(X[rows], own[rows], coordinates, block.context) for rows in row_blocks(*X.shape)
    )
    whole = reduce(operator.add, parts)
    if not np.isfinite(whole.gram).all():
        return _sums(block, _pairwise, weights, coordinates)
    by_pair = whole.weight, whole.sum[:, None], whole.gram.diagonal()[:, None], whole.gram
    return np.array(np.broadcast_arrays(*by_pair))


def _pairwise(Z: Floats, weights: Floats) -> Floats:
    """At [j, k], over the rows that have both: the sums of 1, z_j, z_j^2 and z_j z_k."""
    is_seen = ~np.isnan(Z)
    Z, sums = np.where(is_seen, Z, 0), np.empty((4, Z.shape[1], Z.shape[1]))
    seen = weights[:, None] if is_seen.all() else weights[:, None] * is_seen
    sums[0], sums[1], sums[2] = is_seen.T @ seen, Z.T @ seen, np.square(Z).T @ seen
    Z *= np.sqrt(weights)[:, None]
    sums[3] = Z.T @ Z
    return sums

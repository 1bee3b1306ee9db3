"""How a rule for whole rows gives a verdict on a row with holes."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

import numpy as np

from .._base.types import Array, Flags, Floats, Indices
from .._estimate.gaussian import Gaussian
from .._input.blocks import readable, row_blocks
from .._native.backend import core
from .verdicts import MISSING, Verdicts

if TYPE_CHECKING:
    from .row_rule import RowRule

# Holes are filled this near to their columns' fences at most, so that no filled cell is a stray.
_WITHIN_FENCES = 0.999


def by_expectation(
    rule: RowRule, model: Gaussian, X: Array, verdicts: Verdicts, context: core.Context
) -> Verdicts:
    """Holes take their expectations, which add nothing to the row's distance. The distance is then
    stretched to be as unusual among whole rows as it was among rows of that many cells.
    """

    def decide(block: Array) -> tuple[Verdicts, Flags]:
        filled, distances = model.fill(block, context)
        observed = block.shape[1] - np.isnan(block).sum(axis=1)
        stretch = _stretch(distances, observed.clip(1), block.shape[1])
        return rule.scan(filled, context, stretch=stretch), observed > 0

    return _amended(X, verdicts, decide)


def by_observed_cells(
    rule: RowRule, X: Array, verdicts: Verdicts, context: core.Context
) -> Verdicts:
    """Holes go where they make the row shortest. If it is still too far out, it is rejected."""
    precision = rule.norm.matrix()
    is_constant = precision.diagonal() == 0
    precision[is_constant, is_constant] = 1
    model = Gaussian(rule.coordinates, precision)
    fences = [
        rule.coordinates.undo(_WITHIN_FENCES * fence)
        for fence in (rule.lower_fences, rule.upper_fences)
    ]

    def decide(block: Array) -> tuple[Verdicts, Flags]:
        nearest = model.fill(block, context)[0].clip(*fences)
        found = rule.scan(np.where(np.isnan(block), nearest, block), context)
        return found, found.is_rejected()

    return _amended(X, verdicts, decide)


def _amended(
    X: Array, verdicts: Verdicts, decide: Callable[[Array], tuple[Verdicts, Flags]]
) -> Verdicts:
    """`decide` gives verdicts on rows that `verdicts` has as missing, and says which to take."""
    incomplete = np.flatnonzero(verdicts.codes == MISSING)
    for part in row_blocks(len(incomplete), X.shape[1]):
        found, is_taken = decide(readable(X[incomplete[part]]))
        verdicts.write(incomplete[part][is_taken], found, is_taken)
    return verdicts.recounted()


def _stretch(distances: Floats, observed: Indices, d: int) -> Floats:
    """Matches chi-square quantiles, by Wilson and Hilferty's cube root."""
    distances = distances.clip(1e-3, 1e100)
    own, whole = 2 / (9 * observed), 2 / (9 * d)
    score = (np.cbrt(distances / observed) - 1 + own) / np.sqrt(own)
    stretch: Floats = (d * (1 - whole + score * np.sqrt(whole)) ** 3 / distances).clip(1)
    return stretch

"""Fills a row's holes so that a rule for whole rows can judge it."""

from __future__ import annotations

import numpy as np

from .._base.quadratic_form import QuadraticForm
from .._base.types import Array, Floats
from .._estimate.coordinates import Coordinates
from .._estimate.gaussian import Gaussian
from .._native.backend import core

# Holes are filled this near to their columns' fences at most, so that no filled cell is a stray.
_WITHIN_FENCES = 0.999


def expected(model: Gaussian, X: Array, context: core.Context) -> tuple[Floats, Floats]:
    """Holes take their expectations, which add nothing to a row's squared distance.

    It also gives the factor that makes that distance as unusual among whole rows as it was among
    rows of so many cells. Chi-square quantiles are matched by Wilson and Hilferty's cube root.
    """
    (filled, distances), d = model.fill(X, context), X.shape[1]
    distances, observed = distances.clip(1e-3, 1e100), (d - np.isnan(X).sum(axis=1)).clip(1)
    own, whole = 2 / (9 * observed), 2 / (9 * d)
    score = (np.cbrt(distances / observed) - 1 + own) / np.sqrt(own)
    return filled, (d * (1 - whole + score * np.sqrt(whole)) ** 3 / distances).clip(1)


def shortest(
    coordinates: Coordinates,
    norm: QuadraticForm,
    fences: tuple[Floats, Floats],
    X: Array,
    context: core.Context,
) -> Floats:
    """Holes go where they make the row's `norm` least, within the columns' `fences`."""
    precision = norm.matrix()
    is_constant = precision.diagonal() == 0
    precision[is_constant, is_constant] = 1
    low, high = (coordinates.undo(_WITHIN_FENCES * fence) for fence in fences)
    nearest = Gaussian(coordinates, precision).fill(X, context)[0].clip(low, high)
    return np.where(np.isnan(X), nearest, X)

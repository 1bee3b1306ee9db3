"""Ways to spoil the rows of a regression. Each maps some predictors and responses to bad ones."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from .scenarios import Matrix, Rng, directions

Spoil = Callable[[Rng, Matrix, Matrix], tuple[Matrix, Matrix]]


def _leverage_cluster(rng: Rng, X: Matrix, y: Matrix) -> tuple[Matrix, Matrix]:
    return 0.3 * X + 10 * directions(rng, X.shape[1], 1), 0.3 * y + 30


def _wrong_units(rng: Rng, X: Matrix, y: Matrix) -> tuple[Matrix, Matrix]:
    return X * np.r_[1000, np.ones(X.shape[1] - 1)], y


SPOILS: dict[str, Spoil] = {
    "response shifted": lambda rng, X, y: (X, y + 8),
    "leverage cluster": _leverage_cluster,
    "predictors 10 times as wide": lambda rng, X, y: (10 * X, y),
    "wrong units in one predictor": _wrong_units,
}

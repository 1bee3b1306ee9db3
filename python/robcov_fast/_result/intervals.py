"""Confidence intervals for the correlations: Fisher's, with room for heavy tails."""

from __future__ import annotations

import numpy as np

from .._base.types import Floats
from .._estimate.coordinates import Coordinates
from .._input.options import number
from .._rules.verdicts import KEPT
from .fitted_rows import FittedRows

# The fit's own variances are those of the kept rows to within this, unless X is another table.
_AGREEMENT = 0.01


def correlation_interval(rows: FittedRows, level: float) -> tuple[Floats, Floats]:
    from statistics import NormalDist  # slow to import

    result = rows.result
    if not 0 < number("level", level) < 1:
        raise ValueError(f"level must be between 0 and 1, such as 0.95, not {level}.")
    if result.method == "cellwise":
        raise ValueError(
            'A fit with method="cellwise" has no intervals, since they need whole rows. Fit with '
            'method="adaptive".'
        )
    weights, scale = rows.weights(rows.codes == KEPT), np.sqrt(result.covariance.diagonal())
    coordinates = Coordinates(result.location, 1 / np.where(scale > 0, scale, 1))
    products, *higher = rows.total(_powers, weights, coordinates)
    own, count = products.diagonal().copy(), 1 / np.square(weights).sum()
    if np.isnan(own).any():
        raise ValueError(
            'A fit with nan_policy="impute" has no intervals if its rows have holes, since they '
            'need whole rows. Fit with nan_policy="omit".'
        )
    varies = (scale > 0) & (own > _AGREEMENT**2)  # shrinkage lends a constant column a scale
    if not (result.shrinkage or np.allclose(own[scale > 0], 1, atol=_AGREEMENT)):
        raise ValueError(
            "The kept rows of X do not give this estimate. Pass the X that was fitted. An "
            "estimate from partial_fit or with a half_life has no intervals: use fit."
        )
    own[~varies] = 1
    r = (products / np.sqrt(np.outer(own, own))).clip(-1, 1)
    # A row's influence on r_jk is z_j z_k - r (z_j^2 + z_k^2) / 2. This is its weighted square.
    fourth, third = higher[0] / np.outer(own, own), higher[1] / np.outer(own**1.5, own**0.5)
    kurtosis = fourth.diagonal()
    squares = (
        fourth - r * (third + third.T) + r * r / 4 * (kurtosis[:, None] + kurtosis + 2 * fourth)
    )
    with np.errstate(divide="ignore", invalid="ignore"):
        # Over the variance for Gaussian rows. A far row pulls r towards itself, which hides its
        # influence, so the values for elliptical rows and for Gaussian ones are floors.
        influence = np.where(abs(r) < 1 - 1e-7, squares / (1 - r * r) ** 2, 0)
        excess = (count * np.maximum(influence, fourth / (1 + 2 * r * r))).clip(1)
        half = NormalDist().inv_cdf(0.5 + level / 2) * np.sqrt(excess / max(count - 3, 0))
        low, high = (np.tanh(np.arctanh(r) + side * half) for side in (-1, 1))
    is_known = np.outer(varies, varies) & (count > 3)
    # Shrinkage and a heavy bulk move the estimate from r.
    low = np.minimum(np.where(is_known, low, -1), result.correlation)
    high = np.maximum(np.where(is_known, high, 1), result.correlation)
    np.fill_diagonal(low, 1)
    return low, high


def _powers(Z: Floats, weights: Floats) -> Floats:
    """At [j, k], the sums of w z_j z_k, of w^2 z_j^2 z_k^2, and of w^2 z_j^3 z_k."""
    Z *= np.sqrt(weights)[:, None]
    squares = Z * Z
    return np.array([Z.T @ Z, squares.T @ squares, (squares * Z).T @ Z])

"""The part that each fitted row has in a shrunk covariance.

If that is c r r^T for the residual r, the row's squared distance h would be h / (1 - c h) without
it. Under linear shrinkage c is known. Under the nonlinear kind it is estimated.
"""

from __future__ import annotations

import numpy as np

from ..._base.types import Array, Floats
from ..._estimate.centres import MOST_LEVERAGE
from ..._estimate.estimate import Estimate
from ..._estimate.gaussian import AMPLE_ROWS
from ..._estimate.metric import Metric
from ..._input.blocks import row_blocks


def own_parts(
    residuals: Array, weights: Floats, estimate: Estimate, metric: Metric, shrinkage: float | str
) -> tuple[Floats, float]:
    """Each row's c, at these `weights` in the `estimate`; and a new row's mean squared distance."""
    whitener, freedom = metric.whitener, max(estimate.rows - 1, 1)
    fitted = max(float((estimate.covariance @ whitener * whitener).sum()), 1)
    shares, more = weights / weights[weights > 0].mean() / freedom, 0.0 * weights
    if isinstance(shrinkage, str):
        # A new row's squared distance is about the dimension, times an inverse variance's bias.
        new = max(metric.dimension, 1) * (1 + 2 / max(freedom - 2, 1))
        usual = min(max(1 / fitted - 1 / new, 0) * freedom, 1)
        if freedom < AMPLE_ROWS * metric.dimension:
            retained = _retained(residuals, estimate, whitener)
            more = (retained - np.median(retained[weights > 0])).clip(0, 1 - usual)
    else:
        usual = 1 - shrinkage
    return shares * (usual + more), fitted / (1 - min(usual * fitted / freedom, MOST_LEVERAGE))


def _retained(residuals: Array, estimate: Estimate, whitener: Floats) -> Floats:
    """Along each row, the share of the plain variance that shrinkage left, above its least value.

    An odd row makes a large eigenvalue by itself, which is shrunk little, and so would hide it.
    """
    plain = whitener.T @ estimate.covariance @ whitener
    diagonal = whitener.T * estimate.covariance.diagonal() @ whitener
    above = np.eye(len(plain)) - diagonal / max(np.linalg.eigvalsh(diagonal)[-1], 1e-300)
    retained = np.empty(len(residuals))
    with np.errstate(all="ignore"):  # a row that is not in the estimate may hold anything
        for rows in row_blocks(*residuals.shape):
            z = np.nan_to_num(residuals[rows]) @ whitener
            retained[rows] = (z @ above * z).sum(axis=1) / (z @ plain * z).sum(axis=1)
    return np.nan_to_num(retained)

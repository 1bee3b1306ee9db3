"""Limits on a new row's two distances, from those that the fitted rows would have had as new."""

from __future__ import annotations

import math
from statistics import NormalDist

import numpy as np

from ..._base.types import Array, Floats
from ..._estimate.estimate import Estimate
from ..._estimate.subspace import Subspace
from ..._rules.p_values import upper_limit

# With this many rows a column, a fitted row is as far out as a new one, within 1% of a square.
_AMPLE_ROWS = 100
# Relative to a row's size, what rounding leaves of its distance from a span that it lies in.
_ROUNDING = 1e-12


def limits_of(sample: Array, axes: Subspace, count: int, rows: float, level: float) -> Floats:
    """For `count` of the `axes` of so many `rows`, whose variances have that divisor."""
    leading = axes.leading(count)
    if rows >= _AMPLE_ROWS * len(axes.mean):
        distances = leading.distances(sample)
    else:
        scores, outside = axes.parts(leading.filled(sample) if np.isnan(sample).any() else sample)
        inside, beyond = left_out(scores, axes.variances, count, rows)
        distances = np.sqrt([inside, (beyond + outside) * leading.stretch(sample)])
    within, off = (upper_limit(own, level) for own in distances)
    return np.array([within, max(off, _ROUNDING * math.sqrt(axes.total) * max(within, 1))])


def gaussian_score_limit(leading: Subspace, estimate: Estimate, level: float) -> float:
    """That of Gaussian rows whose covariance is the estimate's nonlinear shrinkage.

    With nearly as many components as rows, the last one's variance may be tiny by chance, and then
    sets a new row's distance. Leaving a row out does not show that, since it makes another last.
    """
    rows, whitener = estimate.rows, leading.components / np.sqrt(leading.variances)[:, None]
    weights = np.linalg.eigvalsh(whitener @ estimate.shrunk("nonlinear").covariance @ whitener.T)
    # Pearson's chi-square with the same three moments, and Wilson and Hilferty's quantile of that.
    mean, second, third = (float((weights**power).sum()) for power in (1, 2, 3))
    freedom = second**3 / third**2
    root = 1 - 2 / (9 * freedom) + NormalDist().inv_cdf(level) * math.sqrt(2 / (9 * freedom))
    return math.sqrt((mean + freedom * (root**3 - 1) * third / second) * (rows + 1) / rows)


def left_out(scores: Floats, variances: Floats, count: int, rows: float) -> tuple[Floats, Floats]:
    """Each row's two squared distances, under the `count` components of the other rows.

    Without the row z, the diagonal covariance V becomes A = V - z z^T / (n - 1). Sherman and
    Morrison's formula gives g(w) = z^T (A - w)^-1 z for any complex w. A's eigenvalues interlace
    V's, so one circle about zero parts the leading ones from the rest, whichever row is left out.
    Cauchy's integrals of g / w and of g around it are then the two distances.
    """
    squares = np.square(scores)
    # With filled holes or Student weights, a row may seem to hold more than all of a variance.
    pulls = 1 / np.maximum(squares @ (1 / variances), rows - 1)[:, None]
    # A's last eigenvalue is zero if the rows span all that they can, and else may be near it.
    last = variances[count - 1] * (0.5 if count == len(variances) >= rows - 1 else 1e-6)
    radius = max(variances[count:].max(initial=0), last)
    # The nodes crowd towards the real axis, where the poles are. The error is about 1e-11.
    nodes, step = np.linspace(-28, 28, 141, retstep=True)
    w, weights = radius * np.exp(2j * np.arctan(np.exp(nodes))), step / np.pi / np.cosh(nodes)
    plain = (squares @ (1 / (variances[:, None] - w)).view(float)).view(complex)
    g = plain / (1 - pulls * plain) * (rows / (rows - 1)) ** 2
    within = g.real @ weights * (max(rows - 2, 1) / rows) * (count > 0)
    return within.clip(0), (-(g * w).real @ weights).clip(0)

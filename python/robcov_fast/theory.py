"""The paper's theory in numbers: its parameter recipes, and the conditions of its Theorem 1.

The paper gives orders of magnitude only. Every constant here is ours.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ._base.types import Floats
from ._estimate.spectrum import Spectrum
from ._input.blocks import row_blocks
from ._input.convert import finite_matrix
from ._input.options import above, check_eps
from ._methods.exact.steps import relative_error

__all__ = ["Goodness", "goodness", "moment_bounded_parameters", "subgaussian_parameters"]


def subgaussian_parameters(
    n: int, d: int, eps: float, *, sigma: float = 1.0, delta: float = 0.05
) -> dict[str, float]:
    """Corollary 1's `eps`, `t_norm` and `t_inner`, as keyword arguments for `estimate`.

    `sigma` is the subgaussian constant (1 for Gaussian rows), and `delta` the accepted chance that
    a clean row or pair exceeds a threshold. docs/exact.md has the formulas.

    >>> round(subgaussian_parameters(5000, 100, 0.01)["t_norm"])
    24
    """
    eps, variance = _positive_eps(eps), above("sigma", sigma, 0) ** 2
    if not above("delta", delta, 0) < 1:
        raise ValueError(f"delta must be below 1, not {delta}.")
    # A half's matrix is about 1/2 of the truth, less by the Marchenko-Pastur edge.
    stretch = 2 / (1 - math.sqrt(2 * above("d", d, 0) / above("n", n, 2 * d))) ** 2
    rows, pairs = math.log(n / delta), math.log(n * n / delta)
    clean_pair = stretch * (math.sqrt(2 * d * pairs) + pairs)
    corollary = math.log(n) * math.sqrt(d) * max(1, 1 / (eps * math.sqrt(n)))
    return {
        "eps": eps,
        "t_norm": math.sqrt(variance * stretch * (d + 2 * math.sqrt(d * rows) + 2 * rows)),
        "t_inner": variance * max(clean_pair, corollary),
    }


def moment_bounded_parameters(
    n: int, d: int, eps: float, *, k: float = 4, m_k: float = 3**0.25
) -> dict[str, float]:
    """Corollary 2's `eps`, `t_clip`, `t_norm` and `t_inner`, as keyword arguments for `estimate`.

    `m_k` bounds the k-th root of the k-th standardized moment in every direction; the default is
    the Gaussian's. The corollary's inflated rate, ``9 n eps / b_clip^2``, exceeds 1 at most
    practical sizes, so `eps` is passed on unchanged.

    >>> round(moment_bounded_parameters(5000, 100, 0.01)["t_clip"])
    35
    """
    eps, k, m_k = _positive_eps(eps), above("k", k, 2), above("m_k", m_k, 0)
    t_clip = 2 * m_k ** (k / (k - 2)) * math.sqrt(above("d", d, 0))
    return {
        "eps": eps,
        "t_clip": t_clip,
        "t_norm": math.sqrt(8) * t_clip,
        "t_inner": m_k * above("n", n, 2 * d) ** (1 / k) * t_clip,
    }


@dataclass(frozen=True)
class Goodness:
    """How good a data set is, in the sense of the paper's section 3.

    Attributes
    ----------
    b_norm : float
        The largest norm against either half. Exact.
    m_big, b_inner : int, float
        The largest inner product once `m_big` rows of each half are set aside. Exact for
        ``m_big=0``. Otherwise an upper bound: the rows set aside are the longest, not the best.
    m_op, a_op_lower, a_op_upper : int, float, float
        Resilience to losing `m_op` rows. It is a maximum over subsets, so it is only bracketed:
        from below by the worst subset that a local search found, from above by a proof.
    conditions : dict of str to bool or None
        Whether each condition holds; None where that depends on a value within its bracket.
    """

    b_norm: float
    m_big: int
    b_inner: float
    m_op: int
    a_op_lower: float
    a_op_upper: float
    conditions: dict[str, bool | None]


def goodness(
    Z: ArrayLike,
    eps: float,
    t_norm: float,
    t_inner: float,
    *,
    C: float = 4.0,
    m_big: int = 0,
    m_op: int | None = None,
) -> Goodness:
    """Measure clean, centred rows `Z` (n, d), and test Theorem 1's conditions on them.

    The theorem fails with probability 1 / `C`. `m_op` defaults to the least that its fifth
    condition allows, or a whole half if that is less. The cost is quadratic in n.

    The keys of `conditions` are "eps", "t_norm", "t_inner", "n" and "m_op" for the theorem's five,
    "balanced_halves" for the 3/4 bound within resilience, and "finite_upper_bound" for
    ``8 eps t_inner < 1``, without which the theorem does not bound the estimate from above.
    """
    rows = finite_matrix(Z, "Z").astype(np.float64)
    eps, C = _positive_eps(eps), above("C", C, 1)
    t_norm, t_inner = above("t_norm", t_norm, 1), above("t_inner", t_inner, 0)
    n = len(rows)
    needed = (1 + max(C, 72 * (1 + C) * t_norm**2 / t_inner)) * eps * n + 4 * m_big
    m_op = min(math.ceil(needed), n // 2) if m_op is None else m_op
    if not (0 <= m_big < n // 2 and 1 <= m_op <= n // 2):
        raise ValueError(f"m_big must be in [0, {n // 2}) and m_op in [1, {n // 2}] for {n} rows.")

    halves, whole = (rows[: n // 2], rows[n // 2 :]), rows.T @ rows / n
    b_norm = b_inner = a_lower = a_upper = 0.0
    balanced = True
    for own, other in (halves, halves[::-1]):
        moment = own.T @ own / n
        whitener = Spectrum(moment).whitener()
        inside, across = own @ whitener, other @ whitener
        norms = np.square(across).sum(axis=1)
        b_norm = max(b_norm, math.sqrt(max(norms.max(), np.square(inside).sum(axis=1).max())))
        b_inner = max(b_inner, _largest_inner(across[np.argsort(norms)[: len(norms) - m_big]]))
        if math.isinf(relative_error(moment, whole)):
            b_norm = b_inner = math.inf
        lower, upper = _resilience(inside / math.sqrt(n), m_op)
        a_lower, a_upper = max(a_lower, lower), max(a_upper, upper)
        balanced &= _top(own @ Spectrum(whole).whitener())[0] / n <= 0.75

    def bracketed(surely: bool, possibly: bool) -> bool | None:
        return True if surely else None if possibly else False

    def norm_holds(a: float) -> bool:
        return t_norm * math.sqrt(1 - a) >= b_norm

    def inner_holds(a: float, b: float) -> bool:
        return t_inner >= 2 * b and t_inner * (1 - a) * eps >= 8 * math.e * a * math.log(t_norm)

    conditions = {
        "eps": eps <= 1 / (4 * (1 + C)),
        "t_norm": bracketed(norm_holds(a_upper), norm_holds(a_lower)),
        "t_inner": bracketed(
            inner_holds(a_upper, b_inner), inner_holds(a_lower, 0 if m_big else b_inner)
        ),
        "n": n * eps * t_inner >= 12 * math.e * t_norm**2 * math.log(t_norm),
        "m_op": m_op >= needed,
        "balanced_halves": balanced,
        "finite_upper_bound": 8 * eps * t_inner < 1,
    }
    return Goodness(b_norm, m_big, b_inner, m_op, a_lower, a_upper, conditions)


def _positive_eps(eps: float) -> float:
    return above("eps", check_eps(eps), 0)


def _largest_inner(rows: Floats) -> float:
    largest = 0.0
    for block in row_blocks(len(rows), len(rows)):
        largest = max(largest, np.abs(np.triu(rows[block] @ rows[block.start :].T, 1)).max())
    return float(largest)


def _top(rows: Floats) -> tuple[float, Floats]:
    if rows.shape[1] == 0:
        return 0.0, np.zeros(0)
    values, vectors = np.linalg.eigh(rows.T @ rows)
    return float(values[-1]), vectors[:, -1]


def _resilience(rows: Floats, size: int) -> tuple[float, float]:
    """Brackets the largest operator norm that `size` of these rows have, when all sum to I."""
    leverages = np.square(rows).sum(axis=1)
    order = np.argsort(-leverages)
    by_trace = leverages[order[:size]].sum()
    by_gershgorin = leverages.max() + (size - 1) * _largest_inner(rows)
    upper = float(min(1, by_trace, by_gershgorin))
    lower = 0.0
    for direction in rows[order[:4]]:
        # Alternate the worst rows for a direction with the worst direction for those rows.
        for _ in range(8):
            value, direction = _top(rows[np.argsort(-np.abs(rows @ direction))[:size]])
            lower = max(lower, value)
    return min(lower, upper), upper

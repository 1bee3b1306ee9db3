"""The paper's building blocks, callable on their own."""

from __future__ import annotations

import math

import numpy as np
from numpy.typing import ArrayLike

from ..._base.machine import check_width, default_threads
from ..._base.types import Array, Flags, Floats, Indices
from ..._estimate.coordinates import Coordinates
from ..._estimate.spectrum import Spectrum
from ..._input.convert import finite_matrix
from ..._input.options import above
from ..._native.backend import core

# Asymmetry and negative eigenvalues up to this, on the correlation scale, are taken for rounding:
# the matrix may have been computed in float32.
_PSD_TOLERANCE = 1e-5
# A row with more than this share of its length along A's null space is outside the column space.
_OUTSIDE_TOLERANCE = 1e-6


def preprocess(X: ArrayLike, t_clip: float) -> Floats:
    """Algorithm 3: zero each row whose norm against the sample second moment exceeds `t_clip`.

    It is one pass, with no centring. Returns a new (n, d) array.

    >>> preprocess([[1.0], [-1.0], [1.0], [9.0]], t_clip=1.5).ravel().tolist()
    [1.0, -1.0, 1.0, 0.0]
    """
    values, limit = finite_matrix(X, "X"), above("t_clip", t_clip, 0)
    check_width(values.shape[1], default_threads())
    context = core.Context(default_threads(), None)
    rows = Coordinates.of(values, recenter=False, context=context).rows(values)
    result = np.array(values, dtype=np.float64)
    result[~survives_clipping(rows, limit, context)] = 0
    return result


def survives_clipping(rows: core.Rows, t_clip: float, context: core.Context) -> Flags:
    norms = core.own_norms(rows, context)
    # A row's leverage is at most 1. Only overflow or cancellation in a huge row says otherwise.
    return np.minimum(norms, len(norms)) <= t_clip * t_clip


def compute_s(Y: ArrayLike, A: ArrayLike, t_inner: float) -> Indices:
    """Algorithm 2: the sorted indices of rows paired by ``|y_i^T A^+ y_j| > t_inner``.

    `Y` is (n, d) and `A` is (d, d), symmetric and positive semidefinite. Pairs are of distinct
    rows, taken greedily: the smallest free i, then its smallest free j. A row outside A's column
    space has an infinite inner product with every row.

    >>> compute_s([[3, 0], [0, 1], [-2, 0], [2, 0]], np.eye(2), t_inner=5).tolist()
    [0, 2]
    """
    rows, limit = finite_matrix(Y, "Y"), above("t_inner", t_inner, 0)
    matrix, spectrum = _psd(A, "A")
    if len(matrix) != rows.shape[1]:
        raise ValueError(f"Y has {rows.shape[1]} columns, but A has shape {matrix.shape}.")
    with np.errstate(all="ignore"):  # the core counts an overflow as a large inner product
        scaled = (rows / spectrum.scale)[:, spectrum.varies]
        whitened = np.zeros((len(rows), max(spectrum.rank, 1)))
        whitened[:, : spectrum.rank] = scaled @ spectrum.scaled_whitener
        residue = np.abs(scaled @ spectrum.null_basis).max(axis=1, initial=0)
    outside = residue > _OUTSIDE_TOLERANCE * np.abs(scaled).max(axis=1, initial=0)
    whitened[outside | rows[:, ~spectrum.varies].any(axis=1)] = np.nan
    return core.compute_s(whitened, limit, core.Context(default_threads(), None))


def relative_error(A: ArrayLike, B: ArrayLike) -> float:
    """The paper's d_psd: the operator norm of ``A^{+/2} (B - A) A^{+/2}``.

    It is infinite if B's column space is not within A's. The first argument whitens, so the order
    matters: equation (1) of the paper puts the estimate first, and its abstract the truth.

    >>> relative_error(np.eye(2), np.diag([1.5, 1.0]))
    0.5
    """
    (first, spectrum), (second, _) = _psd(A, "A"), _psd(B, "B")
    if first.shape != second.shape:
        raise ValueError(f"A and B must have one shape, not {first.shape} and {second.shape}.")
    with np.errstate(over="ignore"):
        scaled = spectrum.scaled(second)
    if second.diagonal()[~spectrum.varies].any() or not np.isfinite(scaled).all():
        return math.inf
    null, whitener = spectrum.null_basis, spectrum.scaled_whitener
    allowed = 100 * spectrum.tolerance * scaled.diagonal().max(initial=0)
    if np.abs(null.T @ scaled @ null).max(initial=0) > allowed:
        return math.inf
    difference = whitener.T @ (scaled - spectrum.scaled(first)) @ whitener
    return float(np.abs(np.linalg.eigvalsh(difference)).max(initial=0))


def _psd(matrix: ArrayLike, name: str) -> tuple[Array, Spectrum]:
    values = finite_matrix(matrix, name).astype(np.float64)
    if values.shape[0] != values.shape[1]:
        raise ValueError(f"{name} must be square, but its shape is {values.shape}.")
    roots = np.sqrt(np.abs(values.diagonal()))
    if (np.abs(values - values.T) > _PSD_TOLERANCE * roots * roots[:, None]).any():
        raise ValueError(f"{name} must be symmetric.")
    spectrum = Spectrum(values)
    if spectrum.lowest < -_PSD_TOLERANCE or values[~spectrum.varies].any():
        raise ValueError(f"{name} must be positive semidefinite, but has a negative eigenvalue.")
    return values, spectrum

"""What a fit learns: a rule that judges any row by itself, and the tally of applying it."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np

from .._base.types import Array, Codes, Floats, Indices
from .._input.blocks import readable, readable_blocks, row_blocks
from .._native.backend import core
from .._native.records import Sums
from .coordinates import Coordinates

# Indexed by the core's Reason codes, which stored results hold.
REASONS = ("kept", "norm", "direction", "missing", "clipped")
KEPT, NORM, DIRECTION, MISSING, CLIPPED = range(len(REASONS))

NO_ROWS: Indices = np.zeros(0, dtype=np.intp)
_NO_VALUES: Floats = np.zeros(0)
NO_SUMS = Sums(0, _NO_VALUES, np.zeros((0, 0)))


@dataclass(frozen=True)
class Tally:
    """The verdicts on some rows. The per-row arrays are empty unless they were asked for."""

    counts: Indices  # by reason code
    sums: Sums  # of the kept rows, if asked for
    codes: Codes
    scores: Floats

    @property
    def rejected(self) -> int:
        return int(self.counts[NORM] + self.counts[DIRECTION])

    @classmethod
    def of(cls, codes: Codes, scores: Floats, sums: Sums = NO_SUMS) -> Tally:
        return cls(count_reasons(codes), sums, codes, scores)

    def plus(self, other: Tally) -> Tally:
        """Adds the counts and sums of other rows."""
        return replace(self, counts=self.counts + other.counts, sums=self.sums.plus(other.sums))

    def least_bad(self, quota: int) -> Indices:
        """All but the `quota` worst of the rejected rows."""
        rejected = np.flatnonzero(self.is_rejected())
        return np.sort(rejected[np.argsort(-self.scores[rejected], kind="stable")[quota:]])

    def keeping(self, rows: Indices) -> Tally:
        codes = self.codes.copy()
        codes[rows] = KEPT
        return replace(self, counts=count_reasons(codes), codes=codes)

    def is_rejected(self) -> Array:
        return np.isin(self.codes, (NORM, DIRECTION))


@dataclass(frozen=True)
class Rule:
    """See cpp/rule/rule.hpp."""

    coordinates: Coordinates
    whitener: Floats
    directions: Floats
    lower: Floats
    upper: Floats
    column_lower: Floats = field(default_factory=lambda: np.zeros(0))
    column_upper: Floats = field(default_factory=lambda: np.zeros(0))
    ranker: Floats = field(default_factory=lambda: np.zeros((0, 0)))
    column_weights: Floats = field(default_factory=lambda: np.zeros(0))
    whitener_diagonal: Floats = field(default_factory=lambda: np.zeros(0))
    ranker_diagonal: Floats = field(default_factory=lambda: np.zeros(0))

    @classmethod
    def by_norm(cls, coordinates: Coordinates, whitener: Floats) -> Rule:
        d, none = len(whitener), np.zeros(0)
        return cls(coordinates, whitener, np.zeros((0, d)), none, none)

    def judge(
        self,
        X: Array,
        context: core.Context,
        *,
        per_row: bool = True,
        sums: bool = False,
        skipped: Indices = NO_ROWS,
        stretch: Floats = _NO_VALUES,
    ) -> Tally:
        """One pass over `X`, of any real dtype. The entries of `skipped` rows are left unset."""
        size = len(X) if per_row else 0
        counts, total = np.zeros(len(REASONS), dtype=np.intp), None
        codes, scores = np.empty(size, dtype=np.uint8), np.empty(size)
        for start, block in readable_blocks(X):
            low, high = np.searchsorted(skipped, (start, start + len(block)))
            rows = self.coordinates.rows(block)
            outputs = (codes[start:][: len(block)], scores[start:][: len(block)])
            found, added = core.judge(
                rows, skipped[low:high] - start, self, *outputs, sums, stretch, context
            )
            counts += found
            total = added if total is None else total.plus(added)
        assert total is not None
        return Tally(counts, total, codes, scores)

    def spare(self, X: Array, tally: Tally, quota: int, context: core.Context) -> Tally:
        """Keeps all but the `quota` worst of the rows that `tally` rejects."""
        spared, sums = tally.least_bad(quota), tally.sums
        for part in row_blocks(len(spared), X.shape[1]):
            block = readable(X[spared[part]])
            sums = sums.plus(
                core.moments(self.coordinates.rows(block), np.arange(len(block)), context)
            )
        return replace(tally.keeping(spared), sums=sums)

    def with_incomplete(self, X: Array, tally: Tally, context: core.Context) -> Tally:
        """Rejects those of `tally`'s incomplete rows whose observed cells alone are too far out."""
        incomplete = np.flatnonzero(tally.codes == MISSING)
        incomplete = incomplete[~np.isinf(X[incomplete]).any(axis=1)]
        for part in row_blocks(len(incomplete), X.shape[1]):
            rows = incomplete[part]
            filled = self.judge(self._filled(X[rows]), context)
            far = filled.is_rejected()
            tally.codes[rows[far]], tally.scores[rows[far]] = filled.codes[far], filled.scores[far]
        return replace(tally, counts=count_reasons(tally.codes))

    def _filled(self, X: Array) -> Floats:
        """`X` with each missing cell where it makes its row shortest, within its fences."""
        center, multiplier = self.coordinates.center, self.coordinates.multiplier
        filled, precision = np.array(X, dtype=float), self.whitener @ self.whitener.T
        if self.whitener_diagonal.size:
            precision = np.diag(self.whitener_diagonal**2) - precision
        precision[precision.diagonal() == 0, precision.diagonal() == 0] = 1  # flat columns
        gaps = np.isnan(filled)
        with np.errstate(over="ignore"):
            scaled = np.where(gaps, 0, (filled - center) * multiplier).clip(-1e100, 1e100)
        pulls, counts = scaled @ precision, gaps.sum(axis=1)
        for count in np.unique(counts):
            alike = np.flatnonzero(counts == count)
            for part in row_blocks(len(alike), count * count):
                rows = alike[part, None]
                cells = np.nonzero(gaps[alike[part]])[1].reshape(-1, count)
                blocks = precision[cells[:, :, None], cells[:, None, :]]
                best = -np.linalg.solve(blocks, pulls[rows, cells][..., None])[..., 0]
                best = best.clip(0.999 * self.column_lower[cells], 0.999 * self.column_upper[cells])
                filled[rows, cells] = center[cells] + best / multiplier[cells]
        return filled

    def contributions(self, X: Array) -> Floats:
        """The share of each row's squared distance that would go if one column were mended."""
        rows = np.asarray(X, dtype=float) / 2 - self.coordinates.center / 2
        for scale in (self.coordinates.multiplier, 1):  # shares do not depend on a row's size
            rows = rows / np.maximum(np.abs(rows).max(axis=1, keepdims=True), 1e-300) * scale
        whitened, own = rows @ self.whitener, np.square(self.whitener).sum(axis=1)
        pulls, norms = whitened @ self.whitener.T, np.square(whitened).sum(axis=1)
        if self.whitener_diagonal.size:
            squares = self.whitener_diagonal**2
            pulls, norms, own = rows * squares - pulls, rows**2 @ squares - norms, squares - own
        # With the precision P, the best change to column j takes (P x)_j^2 / P_jj off x^T P x.
        whole = np.outer(norms, own)
        shares: Floats = np.square(pulls) / np.where(whole > 0, whole, np.inf)
        if self.ranker.size:  # a flat column has no part in the distance, and any change is all
            is_flat = (own == 0) & np.isfinite(self.column_upper)
            shares[is_flat & (self.coordinates.center != X)] = 1
        return shares


def count_reasons(codes: Codes) -> Indices:
    return np.bincount(codes, minlength=len(REASONS))

"""The transformer for robust principal components."""

from __future__ import annotations

from numbers import Integral
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike
from sklearn.base import BaseEstimator, ClassNamePrefixFeaturesOutMixin, TransformerMixin
from sklearn.utils.validation import check_is_fitted

from ..._base.types import Array, Floats
from ..._estimate.subspace import Subspace
from ..._input.convert import finite_matrix
from ..._input.options import Bulk, NanPolicy, Seed, number
from ..._methods.components.fit import components_of
from .fitting import Fitting

if TYPE_CHECKING:
    from typing_extensions import Self


class RobustPCA(Fitting, ClassNamePrefixFeaturesOutMixin, TransformerMixin, BaseEstimator):  # type: ignore[misc]
    """The principal components of the good rows, and a test of whether a row is like them.

    Parameters
    ----------
    n_components : int, float in (0, 1) or None
        A count, the share of the variance to explain, or None for as many as there are.
    bulk : str
        As in `robcov_fast.fit`. "heavy" and "mixed" give up the bound on the harm.
    level : float in [0.5, 1)
        The share of new good rows that should be within each of the two limits.
    nan_policy, random_state, n_threads
        As in `robcov_fast.fit`.

    Attributes
    ----------
    components_ : (k, d) ndarray
    explained_variance_, explained_variance_ratio_ : (k,) ndarray
    mean_ : (d,) ndarray
    support_ : (n,) bool ndarray
        True for the rows that the components were made from.
    score_limit_, orthogonal_limit_ : float
    n_components_ : int

    Examples
    --------
    >>> rng = np.random.default_rng(0)
    >>> X = rng.standard_normal((500, 1)) * [3, 4] + 0.1 * rng.standard_normal((500, 2))
    >>> X[:25] += [40, -30]
    >>> pca = RobustPCA(1).fit(X)
    >>> pca.components_.round(1).tolist(), pca.predict([[3, 4], [4, 3]]).tolist()
    ([[0.6, 0.8]], [1, -1])
    """

    __module__ = "robcov_fast"  # the name that pickles hold

    def __init__(
        self,
        n_components: float | None = None,
        bulk: Bulk = "auto",
        *,
        level: float = 0.99,
        nan_policy: NanPolicy = "raise",
        random_state: Seed = 0,
        n_threads: int | None = None,
    ) -> None:
        self.n_components = n_components
        self.bulk = bulk
        self.level = level
        self.nan_policy = nan_policy
        self.random_state = random_state
        self.n_threads = n_threads

    def fit(self, X: ArrayLike, y: Any = None) -> Self:
        """Fit to the rows of `X` (n, d). `y` is ignored."""
        wanted, level, options = self._wanted(), number("level", self.level), self._options()
        if not 0.5 <= level < 1:
            raise ValueError(f"level must be in [0.5, 1), not {self.level}.")
        with self._restored_on_error():
            data = self._source(X, reset=True, fewest=2)
            subspace, self.support_, limits = components_of(data, wanted, level, options)
        self.mean_, self.components_ = subspace.mean, subspace.components
        self.explained_variance_, self._total_variance = subspace.variances, subspace.total
        self.explained_variance_ratio_ = subspace.variances / subspace.total
        self.n_components_ = len(subspace.variances)
        self.score_limit_, self.orthogonal_limit_ = limits.tolist()
        return self

    def _wanted(self) -> float | None:
        given = self.n_components
        if given is None:
            return None
        value = number("n_components", given)
        if not (value >= 1 if isinstance(given, Integral) else 0 < value < 1):
            raise ValueError(
                f"n_components must be a count from 1, a share in (0, 1) or None, not {given!r}."
            )
        return value

    @property
    def _n_features_out(self) -> int:
        return self.n_components_

    def _checked(self, X: ArrayLike) -> tuple[Subspace, Array]:
        data = self._new_rows(X)
        data.check_missing(self.nan_policy != "raise")
        parts = (self.mean_, self.components_, self.explained_variance_, self._total_variance)
        return Subspace(*parts), data.values

    def _distances(self, X: ArrayLike) -> Floats:
        return Subspace.distances(*self._checked(X))

    def transform(self, X: ArrayLike) -> Floats:
        """(m, k) The scores of the rows of `X` (m, d) on the components."""
        return Subspace.scores(*self._checked(X))

    def inverse_transform(self, X: ArrayLike) -> Floats:
        """(m, d) The points that have the scores `X` (m, k)."""
        check_is_fitted(self)
        scores = finite_matrix(X, "X")
        if scores.shape[1] != self.n_components_:
            raise ValueError(
                f"X has {scores.shape[1]} columns, but there are {self.n_components_} components."
            )
        points: Floats = scores @ self.components_ + self.mean_
        return points

    def score_distances(self, X: ArrayLike) -> Floats:
        """(m,) Mahalanobis distances within the components' span. The square is Hotelling's T2."""
        return np.asarray(self._distances(X)[0])

    def orthogonal_distances(self, X: ArrayLike) -> Floats:
        """(m,) Euclidean distances from that span. The square is the SPE, or Q."""
        return np.asarray(self._distances(X)[1])

    def predict(self, X: ArrayLike) -> Array:
        """1 for a row within both limits, and -1 for an outlier."""
        within, off = self._distances(X)
        return np.where((within <= self.score_limit_) & (off <= self.orthogonal_limit_), 1, -1)

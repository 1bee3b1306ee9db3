"""The transformer for robust principal components."""

from __future__ import annotations

import math
from numbers import Integral
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike
from sklearn.base import BaseEstimator, ClassNamePrefixFeaturesOutMixin, TransformerMixin
from sklearn.utils.validation import check_is_fitted

from ..._base.types import Array, Floats
from ..._estimate.subspace import Subspace
from ..._input.blocks import row_blocks
from ..._input.convert import finite_matrix
from ..._input.options import Bulk, NanPolicy, Seed, flag, number
from ..._methods.components.axes import Wanted
from ..._methods.components.fit import components_of
from .fitting import Fitting

if TYPE_CHECKING:
    from typing_extensions import Self


class RobustPCA(Fitting, ClassNamePrefixFeaturesOutMixin, TransformerMixin, BaseEstimator):  # type: ignore[misc]
    """The principal components of the good rows, and a test of whether a row is like them.

    Parameters
    ----------
    n_components : int, float in (0, 1), "mle" or None
        A count up to min(n, d), the share of the variance to explain, Minka's choice, or None for
        as many as have any variance.
    bulk : str
        As in `robcov_fast.fit`. "heavy" and "mixed" give up the bound on the harm.
    level : float in [0.5, 1)
        The share of new good rows that should be within each of the two limits.
    whiten : bool
        Whether `transform` scales each component to unit variance.
    nan_policy, random_state, n_threads
        As in `robcov_fast.fit`.

    Attributes
    ----------
    components_ : (k, d) ndarray
    explained_variance_, explained_variance_ratio_, singular_values_ : (k,) ndarray
    mean_ : (d,) ndarray
    support_ : (n,) bool ndarray
        True for the rows that the components were made from.
    score_limit_, orthogonal_limit_, noise_variance_ : float
    n_components_, n_samples_ : int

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
        n_components: float | str | None = None,
        bulk: Bulk = "auto",
        *,
        level: float = 0.99,
        whiten: bool = False,
        nan_policy: NanPolicy = "raise",
        random_state: Seed = 0,
        n_threads: int | None = None,
    ) -> None:
        self.n_components = n_components
        self.bulk = bulk
        self.level = level
        self.whiten = whiten
        self.nan_policy = nan_policy
        self.random_state = random_state
        self.n_threads = n_threads

    def fit(self, X: ArrayLike, y: Any = None) -> Self:
        """Fit to the rows of `X` (n, d). `y` is ignored."""
        wanted, level, options = self._wanted(), number("level", self.level), self._options()
        if not 0.5 <= level < 1:
            raise ValueError(f"level must be in [0.5, 1), not {self.level}.")
        flag("whiten", self.whiten)
        with self._restored_on_error():
            found = components_of(self._source(X, reset=True, fewest=2), wanted, level, options)
        self.mean_, self.components_, self.support_ = found.mean, found.components, found.support
        self.explained_variance_, self._total_variance = found.variances, found.total
        self.explained_variance_ratio_ = found.variances / found.total
        self.n_components_ = len(found.variances)
        self.score_limit_, self.orthogonal_limit_ = found.limits.tolist()
        return self

    def _wanted(self) -> Wanted:
        given = self.n_components
        if given is None or (isinstance(given, str) and given == "mle"):
            return given
        value = math.nan if isinstance(given, str) else number("n_components", given)
        if not (value >= 0 if isinstance(given, Integral) else 0 < value < 1):
            raise ValueError(
                f'n_components must be a count, a share in (0, 1), "mle" or None, not {given!r}.'
            )
        return int(value) if isinstance(given, Integral) else value

    @property
    def _n_features_out(self) -> int:
        return self.n_components_

    @property
    def _subspace(self) -> Subspace:
        """Of the components that have any variance."""
        check_is_fitted(self)
        parts = (self.mean_, self.components_, self.explained_variance_, self._total_variance)
        return Subspace(*parts).leading(int(np.count_nonzero(self.explained_variance_)))

    @property
    def n_samples_(self) -> int:
        return len(self.support_)

    @property
    def singular_values_(self) -> Floats:
        values: Floats = np.sqrt(self.explained_variance_ * (self.support_.sum() - 1))
        return values

    @property
    def noise_variance_(self) -> float:
        """The mean variance off the components' span."""
        return self._subspace.noise

    def _checked(self, X: ArrayLike) -> Array:
        data = self._new_rows(X)
        data.check_missing(self.nan_policy != "raise")
        return data.values

    def _distances(self, X: ArrayLike) -> Floats:
        return self._subspace.distances(self._checked(X))

    def _units(self) -> Floats:
        is_scaled = flag("whiten", self.whiten) & (self.explained_variance_ > 0)
        return np.sqrt(np.where(is_scaled, self.explained_variance_, 1))

    def transform(self, X: ArrayLike) -> Floats:
        """(m, k) The scores of the rows of `X` (m, d) on the components."""
        values, subspace = self._checked(X), self._subspace
        axes = self.components_.T / self._units()
        return np.concatenate(
            [subspace.centred(values[r]) @ axes for r in row_blocks(*values.shape)]
        )

    def inverse_transform(self, X: ArrayLike) -> Floats:
        """(m, d) The points that have the scores `X` (m, k)."""
        check_is_fitted(self)
        scores = finite_matrix(X, "X")
        if scores.shape[1] != self.n_components_:
            raise ValueError(
                f"X has {scores.shape[1]} columns, but there are {self.n_components_} components."
            )
        points: Floats = scores * self._units() @ self.components_ + self.mean_
        return points

    def get_covariance(self) -> Floats:
        """(d, d) That of probabilistic PCA: `noise_variance_` in every direction off the span."""
        return self._by_directions(self._subspace.variances, self.noise_variance_)

    def get_precision(self) -> Floats:
        """(d, d) Its inverse, or its pseudoinverse if nothing varies off the span."""
        return self._by_directions(1 / self._subspace.variances, self._noise_precision())

    def _by_directions(self, along: Floats, off: float) -> Floats:
        components = self._subspace.components
        matrix: Floats = components.T * (along - off) @ components + off * np.eye(len(self.mean_))
        return matrix

    def _noise_precision(self) -> float:
        noise = self.noise_variance_
        return 1 / noise if noise > 1e-13 * self._total_variance else 0

    def score_samples(self, X: ArrayLike) -> Floats:
        """(m,) The log-likelihoods of the rows of `X` (m, d) under that Gaussian."""
        (within, off), precision = np.square(self._distances(X)), self._noise_precision()
        variances, d = self._subspace.variances, len(self.mean_)
        volume = np.log(2 * np.pi * variances).sum()
        if precision:
            volume += (d - len(variances)) * math.log(2 * np.pi / precision)
            within += off * precision
        logs: Floats = -(within + volume) / 2
        return logs

    def score(self, X: ArrayLike, y: Any = None) -> float:
        """The mean of `score_samples`."""
        return float(self.score_samples(X).mean())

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

"""The counterpart of MinCovDet."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike
from sklearn.covariance import EmpiricalCovariance
from sklearn.utils.validation import check_is_fitted

from ..._base.types import Flags, Floats
from ..._input.blocks import BLOCK_VALUES, readable
from ..._input.options import Bulk, NanPolicy, Seed, Shrinkage, check_nan_policy, flag, number
from ..._input.source import Source
from ..._input.weights import check_any_weight
from ..._methods.dispatch import model_of
from ..._native.backend import core
from ..._result.result import Result
from .streaming import Streaming

if TYPE_CHECKING:
    from typing_extensions import Self


class RobustCovariance(Streaming, EmpiricalCovariance):  # type: ignore[misc]
    """A robust covariance estimator with the interface of scikit-learn's MinCovDet.

    Parameters
    ----------
    store_precision : bool
        Whether to compute `precision_` during the fit.
    support_fraction : float in (0, 1], optional
        Keep at least this share of the rows: another way to say ``eps=(1 - support_fraction) / 2``.
    assume_centered : bool
        False by default for both methods, as in MinCovDet.
    half_life : float, optional
        In rows. A row's weight halves with each such number of later rows, and the rule follows.
    eps, t_norm, t_inner, method, t_clip, shrinkage, nan_policy, bulk, random_state, n_threads
        As in `robcov_fast.fit`.

    Attributes
    ----------
    location_ : (d,) ndarray
    covariance_, precision_ : (d, d) ndarray
    support_ : (n,) bool ndarray
        True for the rows that the estimate was made from.
    dist_ : (n,) ndarray
        The squared Mahalanobis distances of the training rows.
    result_ : Result

    After `partial_fit`, `support_`, `dist_` and the per-row outputs of `result_` are those of the
    latest batch.

    Examples
    --------
    >>> X = np.random.default_rng(0).standard_normal((500, 3))
    >>> X[:20] += 10
    >>> int(RobustCovariance().fit(X).support_.sum())
    480
    """

    __module__ = "robcov_fast"  # the name that pickles hold

    result_: Result
    location_: Floats
    covariance_: Floats
    precision_: Floats | None
    support_: Flags
    dist_: Floats

    def __init__(
        self,
        *,
        eps: float | None = None,
        t_norm: float | None = None,
        t_inner: float | None = None,
        method: str = "auto",
        t_clip: float | None = None,
        shrinkage: Shrinkage = None,
        nan_policy: NanPolicy = "raise",
        bulk: Bulk = "auto",
        half_life: float | None = None,
        store_precision: bool = True,
        assume_centered: bool = False,
        support_fraction: float | None = None,
        random_state: Seed = 0,
        n_threads: int | None = None,
    ) -> None:
        self.eps = eps
        self.t_norm = t_norm
        self.t_inner = t_inner
        self.method = method
        self.t_clip = t_clip
        self.shrinkage = shrinkage
        self.nan_policy = nan_policy
        self.bulk = bulk
        self.half_life = half_life
        self.store_precision = store_precision
        self.assume_centered = assume_centered
        self.support_fraction = support_fraction
        self.random_state = random_state
        self.n_threads = n_threads

    def fit(self, X: ArrayLike, y: Any = None, sample_weight: Any = None) -> Self:
        """Fit to the rows of `X` (n, d). `y` is ignored, and `sample_weight` is as in `fit`."""
        with self._restored_on_error():
            self._check_parameters()
            self._forget()
            self._fit(self._weighted(X, sample_weight, reset=True, fewest=2))
        return self

    def partial_fit(self, X: ArrayLike, y: Any = None, sample_weight: Any = None) -> Self:
        """Add one row or more. Memory is bounded, and a batch that is refused changes nothing."""
        with self._restored_on_error():
            self._check_parameters()
            is_first = not hasattr(self, "n_features_in_")
            self._feed(self._weighted(X, sample_weight, reset=is_first, fewest=1))
        return self

    def _check_parameters(self) -> None:
        """So that a bad one is refused before the work."""
        flag("store_precision", self.store_precision)

    def _fit(self, data: Source) -> None:
        if self.half_life is None:
            options = self._options(eps=self._eps())
            model = model_of(self._loadable(data), options)
            self.result_ = Result._assemble(data, options, model)
            self._note_fit(model.estimate, data, options)
        else:
            check_any_weight(data)
            self._advance(data, self._options(eps=self._eps()))
        if self._stream and not self._latest:
            raise ValueError(self._stream.trouble)
        self._batch = data.values
        for name in self._DERIVED:
            getattr(self, name)
        del self._batch

    def _feed(self, data: Source) -> None:
        self._advance(data, self._options(eps=self._eps()))
        is_small = data.values.size <= BLOCK_VALUES
        self._batch = np.array(data.values) if is_small else data.values
        if not is_small and self.__sklearn_is_fitted__():
            self.dist_ = self.dist_  # now, since the batch is too large to hold
            del self._batch

    def _derive(self, name: str) -> Any:
        result = self.result_
        if name == "dist_":
            return result._distances.metric.squares(self._observed(Source(self._batch)).values)
        if name == "precision_" and not self.store_precision:
            return None
        return getattr(result, name[:-1])

    def get_precision(self) -> Floats:
        """The inverse of `covariance_`, or its pseudoinverse."""
        check_is_fitted(self)
        return self.result_.precision

    def mahalanobis(self, X: ArrayLike) -> Floats:
        """The squared Mahalanobis distances of the rows of `X` (m, d)."""
        data = self._new_rows(X)
        data.check_missing(check_nan_policy(self.nan_policy) != "raise")
        return self.result_._distances.of(self._observed(data), self.result_._context())

    def _observed(self, data: Source) -> Source:
        """Under "impute", holes take their expectations, which add nothing to a distance."""
        data = self.result_._like_input(data).narrowed(self.result_._known)
        if self.nan_policy != "impute" or not np.isnan(data.values).any():
            return data
        gaussian = self.result_._estimate.gaussian
        return Source(gaussian.fill(readable(data.values), core.Context(1, None))[0])

    def score(self, X_test: ArrayLike, y: Any = None) -> float:
        """The mean log-likelihood of the rows of `X_test` under the fitted Gaussian."""
        distances, result = self.mahalanobis(X_test), self.result_
        known = result._known
        if result.rank < len(known):
            return -np.inf
        volume = np.linalg.slogdet(result._estimate.covariance)[1] + len(known) * np.log(2 * np.pi)
        if self.nan_policy == "impute":  # a row's likelihood is that of its observed cells
            gaps = np.isnan(self._new_rows(X_test).narrowed(known).values)
            for holes, count in zip(*np.unique(gaps, axis=0, return_counts=True), strict=True):
                unseen = result.precision[np.ix_(known[holes], known[holes])] / (2 * np.pi)
                volume += count / len(gaps) * np.linalg.slogdet(unseen)[1]
        return float(-(np.nanmean(distances) + volume) / 2)

    def _eps(self) -> float | None:
        if self.support_fraction is None:
            return self.eps
        if self.eps is not None:
            raise ValueError("eps and support_fraction say the same thing. Pass only one of them.")
        if not 0 < number("support_fraction", self.support_fraction) <= 1:
            raise ValueError(f"support_fraction must be in (0, 1], not {self.support_fraction}.")
        return (1 - self.support_fraction) / 2

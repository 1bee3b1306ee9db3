"""The counterparts of MinCovDet and EllipticEnvelope."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike
from sklearn.base import OutlierMixin
from sklearn.covariance import EmpiricalCovariance
from sklearn.metrics import accuracy_score
from sklearn.utils.validation import check_is_fitted

from ..._base.types import Array, Flags, Floats
from ..._input.blocks import readable
from ..._input.options import NanPolicy, Seed, Shrinkage, check_nan_policy, flag, number
from ..._input.source import Source
from ..._native.backend import core
from ..._result.result import Result
from ..._rules.verdicts import MISSING
from .fitting import Fitting

if TYPE_CHECKING:
    from typing_extensions import Self


class RobustCovariance(Fitting, EmpiricalCovariance):  # type: ignore[misc]
    """A robust covariance estimator with the interface of scikit-learn's MinCovDet.

    Parameters
    ----------
    store_precision : bool
        Whether to compute `precision_` during the fit.
    support_fraction : float in (0, 1], optional
        Keep at least this share of the rows: another way to say ``eps=(1 - support_fraction) / 2``.
    assume_centered : bool
        False by default for both methods, as in MinCovDet.
    eps, t_norm, t_inner, method, t_clip, shrinkage, nan_policy, random_state, n_threads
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

    Examples
    --------
    >>> X = np.random.default_rng(0).standard_normal((500, 3))
    >>> X[:20] += 10
    >>> int(RobustCovariance().fit(X).support_.sum())
    480
    """

    __module__ = "robcov_fast"  # the name that pickles hold

    result_: Result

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
        self.store_precision = store_precision
        self.assume_centered = assume_centered
        self.support_fraction = support_fraction
        self.random_state = random_state
        self.n_threads = n_threads

    def fit(self, X: ArrayLike, y: Any = None) -> Self:
        """Fit to the rows of `X` (n, d). `y` is ignored."""
        self._fit(self._validated(X, reset=True))
        return self

    def _fit(self, data: Any) -> None:
        store_precision = flag("store_precision", self.store_precision)
        self.result_ = result = self._fitted(data, eps=self._eps())
        self.location_, self.covariance_ = result.location, result.covariance
        self.precision_ = result.precision if store_precision else None
        self.support_: Flags = result.support
        self.dist_ = result._metric.distances(self._observed(data))

    def get_precision(self) -> Floats:
        """The inverse of `covariance_`, or its pseudoinverse."""
        check_is_fitted(self)
        return self.result_.precision

    def mahalanobis(self, X: ArrayLike) -> Floats:
        """The squared Mahalanobis distances of the rows of `X` (m, d)."""
        data = self._validated(X, reset=False)
        data.check_missing(check_nan_policy(self.nan_policy) != "raise")
        return self.result_.mahalanobis(self._observed(data))

    def _observed(self, data: Source) -> Any:
        """Under "impute", holes take their expectations, which add nothing to a distance."""
        values = self.result_._like_input(data).values
        if self.nan_policy != "impute" or not np.isnan(values).any():
            return values
        return self.result_._estimate.gaussian.fill(readable(values), core.Context(1, None))[0]

    def score(self, X_test: ArrayLike, y: Any = None) -> float:
        """The mean log-likelihood of the rows of `X_test` under the fitted Gaussian."""
        distances = self.mahalanobis(X_test)
        d = len(self.location_)
        if self.result_.rank < d:
            return -np.inf
        volume = np.linalg.slogdet(self.covariance_)[1] + d * np.log(2 * np.pi)
        if self.nan_policy == "impute":  # a row's likelihood is that of its observed cells
            gaps = np.isnan(self._validated(X_test, reset=False).values)
            for holes, count in zip(*np.unique(gaps, axis=0, return_counts=True), strict=True):
                unseen = self.result_.precision[np.ix_(holes, holes)] / (2 * np.pi)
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


class OutlierDetector(OutlierMixin, RobustCovariance):  # type: ignore[misc]
    """An outlier detector with the interface and signs of scikit-learn's EllipticEnvelope.

    Parameters
    ----------
    contamination : float in (0, 0.5] or "auto"
        A number is the share of the training rows to call outliers. "auto" rejects the rows that
        the fit's own rule rejects. It can be changed without fitting again.

    The other parameters, and the attributes, are those of `RobustCovariance`.

    Examples
    --------
    >>> X = np.random.default_rng(0).standard_normal((500, 3))
    >>> OutlierDetector(contamination="auto").fit(X).predict([[0, 1, 0], [9, 9, 9]]).tolist()
    [1, -1]
    """

    __module__ = "robcov_fast"

    def __init__(
        self,
        *,
        contamination: float | str = 0.1,
        eps: float | None = None,
        t_norm: float | None = None,
        t_inner: float | None = None,
        method: str = "auto",
        t_clip: float | None = None,
        shrinkage: Shrinkage = None,
        nan_policy: NanPolicy = "raise",
        store_precision: bool = True,
        assume_centered: bool = False,
        support_fraction: float | None = None,
        random_state: Seed = 0,
        n_threads: int | None = None,
    ) -> None:
        super().__init__(
            eps=eps,
            t_norm=t_norm,
            t_inner=t_inner,
            method=method,
            t_clip=t_clip,
            shrinkage=shrinkage,
            nan_policy=nan_policy,
            store_precision=store_precision,
            assume_centered=assume_centered,
            support_fraction=support_fraction,
            random_state=random_state,
            n_threads=n_threads,
        )
        self.contamination = contamination

    def _fit(self, data: Any) -> None:
        self._share()  # a bad value is refused before the work
        super()._fit(data)
        scores = self.result_.score(data, nan_policy=self.nan_policy)
        self._training_scores = scores[self.result_._codes != MISSING]

    def _share(self) -> float | None:
        value = self.contamination
        if value == "auto":
            return None
        if isinstance(value, str) or not 0 < number("contamination", value) <= 0.5:
            raise ValueError(f'contamination must be "auto" or in (0, 0.5], not {value!r}.')
        return value

    @property
    def offset_(self) -> float:
        """``decision_function = score_samples - offset_``. It follows `contamination`."""
        check_is_fitted(self)
        share = self._share()
        return -1.0 if share is None else float(np.quantile(-self._training_scores, share))

    def score_samples(self, X: ArrayLike) -> Floats:
        """The negated `Result.score` of the rows of `X` (m, d): lower is more outlying."""
        data: Any = self._validated(X, reset=False)
        return -self.result_.score(data, nan_policy=self.nan_policy)

    def decision_function(self, X: ArrayLike) -> Floats:
        """Negative for outliers."""
        return self.score_samples(X) - self.offset_

    def predict(self, X: ArrayLike) -> Array:
        """1 for an inlier and -1 for an outlier."""
        return np.where(self.decision_function(X) >= 0, 1, -1)

    def score(  # type: ignore[override]
        self, X: Any = None, y: Any = None, sample_weight: Any = None, *, X_test: Any = None
    ) -> float:
        """The accuracy of `predict` against labels of 1 and -1.

        `X_test` is the base class's name for `X`. Metadata routing demands that it stay.
        """
        return float(
            accuracy_score(y, self.predict(X_test if X is None else X), sample_weight=sample_weight)
        )

"""The scikit-learn estimators. The package imports this module on first use of either."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from .._base.extras import require
from .._base.types import Array, Flags, Floats
from .._input.convert import as_source
from .._input.options import OPTIONS, NanPolicy, Seed, Shrinkage, check_nan_policy, flag, number
from .._input.source import Source, is_lazy
from .._model import storage
from .._model.result import Result
from .api import fit

require("sklearn", "RobustCovariance or OutlierDetector")

from sklearn.base import OutlierMixin  # noqa: E402
from sklearn.covariance import EmpiricalCovariance  # noqa: E402
from sklearn.metrics import accuracy_score  # noqa: E402
from sklearn.utils.validation import check_is_fitted, validate_data  # noqa: E402

if TYPE_CHECKING:
    from typing_extensions import Self

# Of a pickled estimator: its attributes, and this number. Convert older forms in __setstate__.
_FORMAT = 1


class RobustCovariance(EmpiricalCovariance):  # type: ignore[misc]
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
        options = {name: value for name, value in vars(self).items() if name in OPTIONS}
        self.result_ = result = fit(data, **{**options, "eps": self._eps()})
        self.location_, self.covariance_ = result.location, result.covariance
        self.precision_ = result.precision if store_precision else None
        self.support_: Flags = result.support
        self.dist_ = result._distances(data.values)

    def get_precision(self) -> Floats:
        """The inverse of `covariance_`, or its pseudoinverse."""
        check_is_fitted(self)
        return self.result_.precision

    def mahalanobis(self, X: ArrayLike) -> Floats:
        """The squared Mahalanobis distances of the rows of `X` (m, d)."""
        data = self._validated(X, reset=False)
        data.check_missing(check_nan_policy(self.nan_policy) != "raise")
        return self.result_.mahalanobis(data.values)

    def score(self, X_test: ArrayLike, y: Any = None) -> float:
        """The mean log-likelihood of the rows of `X_test` under the fitted Gaussian."""
        distances = self.mahalanobis(X_test)
        d = len(self.location_)
        if self.result_.rank < d:
            return -np.inf
        volume = np.linalg.slogdet(self.covariance_)[1] + d * np.log(2 * np.pi)
        return float(-(np.nanmean(distances) + volume) / 2)

    def _eps(self) -> float | None:
        if self.support_fraction is None:
            return self.eps
        if self.eps is not None:
            raise ValueError("eps and support_fraction say the same thing. Pass only one of them.")
        if not 0 < number("support_fraction", self.support_fraction) <= 1:
            raise ValueError(f"support_fraction must be in (0, 1], not {self.support_fraction}.")
        return (1 - self.support_fraction) / 2

    def _validated(self, X: Any, *, reset: bool) -> Source:
        if not reset:
            check_is_fitted(self)
        # Frames and masked arrays take our path, which names columns and keeps masks.
        if hasattr(X, "columns") or np.ma.isMaskedArray(X) or is_lazy(X):
            data = as_source(X).load()
            validate_data(self, X, reset=reset, skip_check_array=True)
            return data
        fewest = 2 if reset else 1
        return as_source(
            validate_data(self, X, reset=reset, ensure_all_finite=False, ensure_min_samples=fewest)
        )

    def __sklearn_tags__(self) -> Any:
        tags = super().__sklearn_tags__()
        tags.input_tags.allow_nan = self.nan_policy == "omit"
        return tags

    def __getstate__(self) -> dict[str, Any]:
        return {**vars(self), "format": _FORMAT}

    def __setstate__(self, state: dict[str, Any]) -> None:
        storage.check_format(state["format"], _FORMAT, "estimator")
        self.__dict__.update({name: value for name, value in state.items() if name != "format"})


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
        self._training_scores = scores[~np.isnan(self.dist_)]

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

    def score(self, X: ArrayLike, y: Any, sample_weight: Any = None) -> float:  # type: ignore[override]
        """The accuracy of `predict` against labels of 1 and -1."""
        return float(accuracy_score(y, self.predict(X), sample_weight=sample_weight))

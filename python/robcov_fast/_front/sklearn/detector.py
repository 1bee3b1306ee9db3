"""The counterpart of EllipticEnvelope."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from sklearn.base import OutlierMixin
from sklearn.metrics import accuracy_score
from sklearn.utils.validation import check_is_fitted

from ..._base.types import Array, Floats
from ..._input.options import Bulk, NanPolicy, Seed, Shrinkage, number
from ..._input.source import Source
from ..._rules.verdicts import ABSENT, MISSING
from .covariance import RobustCovariance


class OutlierDetector(OutlierMixin, RobustCovariance):  # type: ignore[misc]
    """An outlier detector with the interface and signs of scikit-learn's EllipticEnvelope.

    Parameters
    ----------
    contamination : float in (0, 0.5] or "auto"
        A number is the share of the training rows to call outliers. "auto" rejects the rows that
        the fit's own rule rejects. It can be changed without fitting again. In a stream, the share
        is that of a sample of the rows so far.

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
        bulk: Bulk = "auto",
        half_life: float | None = None,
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
            bulk=bulk,
            half_life=half_life,
            store_precision=store_precision,
            assume_centered=assume_centered,
            support_fraction=support_fraction,
            random_state=random_state,
            n_threads=n_threads,
        )
        self.contamination = contamination

    def _check_parameters(self) -> None:
        super()._check_parameters()
        self._share()

    def _fit(self, data: Source) -> None:
        super()._fit(data)
        if self._stream is None:
            is_judged = ~np.isin(self.result_._codes, (MISSING, ABSENT))
            rows: Any = data if is_judged.all() else data.only(is_judged)
            self._training_scores = self.result_.score(rows, nan_policy=self.nan_policy)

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
        if share is None:
            return -1.0
        judge = self._stream and self._stream.judge
        return float(np.quantile(-(judge.model.scores if judge else self._training_scores), share))

    def score_samples(self, X: ArrayLike) -> Floats:
        """The negated `Result.score` of the rows of `X` (m, d): lower is more outlying."""
        data: Any = self._new_rows(X)
        return -self.result_.score(data, nan_policy=self.nan_policy)

    def decision_function(self, X: ArrayLike) -> Floats:
        """Negative for outliers."""
        return self.score_samples(X) - self.offset_

    def fit_predict(self, X: ArrayLike, y: Any = None, sample_weight: Any = None) -> Array:
        """`fit`, then `predict`. A column that `sample_weight` names is left out of both."""
        X, sample_weight = self._apart(X, sample_weight)
        return self.fit(X, y, sample_weight).predict(X)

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

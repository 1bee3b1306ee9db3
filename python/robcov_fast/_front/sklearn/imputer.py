"""The transformer that fills missing cells, and replaces bad ones."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike
from sklearn.base import BaseEstimator, OneToOneFeatureMixin, TransformerMixin

from ..._base.types import Floats
from ..._input.options import Seed, Shrinkage
from .fitting import Fitting

if TYPE_CHECKING:
    from typing_extensions import Self


class RobustImputer(Fitting, OneToOneFeatureMixin, TransformerMixin, BaseEstimator):  # type: ignore[misc]
    """Predicts each missing cell from the rest of its row, under a robust covariance.

    Parameters
    ----------
    method : {"auto", "adaptive", "cellwise"}
        "auto" is "adaptive", which changes no observed cell. "cellwise" replaces flagged ones too.
    eps, shrinkage, random_state, n_threads
        As in `robcov_fast.fit`.

    Attributes
    ----------
    location_ : (d,) ndarray
    covariance_ : (d, d) ndarray
    result_ : Result

    Examples
    --------
    >>> x = np.random.default_rng(0).standard_normal(500)
    >>> RobustImputer().fit(np.c_[x, 2 * x]).transform([[1.0, np.nan]]).round(2).tolist()
    [[1.0, 2.0]]
    """

    __module__ = "robcov_fast"  # the name that pickles hold

    nan_policy = "impute"

    def __init__(
        self,
        *,
        method: str = "auto",
        eps: float | None = None,
        shrinkage: Shrinkage = None,
        random_state: Seed = 0,
        n_threads: int | None = None,
    ) -> None:
        self.method = method
        self.eps = eps
        self.shrinkage = shrinkage
        self.random_state = random_state
        self.n_threads = n_threads

    def fit(self, X: ArrayLike, y: Any = None) -> Self:
        """Fit to the rows of `X` (n, d), which may have missing cells. `y` is ignored."""
        self.result_ = self._fitted(self._validated(X, reset=True), nan_policy="impute")
        self.location_, self.covariance_ = self.result_.location, self.result_.covariance
        return self

    def transform(self, X: ArrayLike) -> Floats:
        """A copy of `X` (m, d) without missing cells."""
        data = self._validated(X, reset=False)
        return self.result_._imputed(self.result_._like_input(data))

    def get_feature_names_out(self, input_features: Any = None) -> Any:
        """The names of the input's columns, but for those of dates, which are left out."""
        names = super().get_feature_names_out(input_features)
        if len(names) == len(self.location_):
            return names
        return np.array(self.result_.columns, dtype=object)

"""The transformer that fills missing cells, and replaces bad ones."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike
from sklearn.base import BaseEstimator, OneToOneFeatureMixin, TransformerMixin

from ..._base.types import Floats
from ..._input.beside import by_name
from ..._input.options import Bulk, Seed, Shrinkage
from ..._input.source import Source
from ..api import result_of
from .fitting import Fitting

if TYPE_CHECKING:
    from typing_extensions import Self


class RobustImputer(Fitting, OneToOneFeatureMixin, TransformerMixin, BaseEstimator):  # type: ignore[misc]
    """Predicts each missing cell from the rest of its row, under a robust covariance.

    Parameters
    ----------
    method : {"auto", "adaptive", "cellwise"}
        "auto" is "adaptive", which changes no observed cell. "cellwise" replaces flagged ones too.
    min_value, max_value : float, (d,) array-like, or dict or Series by column name
        Bounds on the predictions. Observed cells that are kept may lie beyond them.
    eps, shrinkage, bulk, random_state, n_threads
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
        bulk: Bulk = "auto",
        min_value: ArrayLike = -np.inf,
        max_value: ArrayLike = np.inf,
        random_state: Seed = 0,
        n_threads: int | None = None,
    ) -> None:
        self.method = method
        self.eps = eps
        self.shrinkage = shrinkage
        self.bulk = bulk
        self.min_value = min_value
        self.max_value = max_value
        self.random_state = random_state
        self.n_threads = n_threads

    def fit(self, X: ArrayLike, y: Any = None, sample_weight: Any = None) -> Self:
        """Fit to the rows of `X` (n, d), which may have missing cells. `y` is ignored."""
        with self._restored_on_error():
            data = self._weighted(X, sample_weight, reset=True, fewest=2)
            self._bounds(data)  # bad ones are refused before the work
            self.result_ = result_of(self._loadable(data), self._options(nan_policy="impute"))
        self.location_, self.covariance_ = self.result_.location, self.result_.covariance
        return self

    def fit_transform(self, X: ArrayLike, y: Any = None, sample_weight: Any = None) -> Floats:
        """`fit`, then `transform`. A column that `sample_weight` names is left out of both."""
        X, sample_weight = self._apart(X, sample_weight)
        return self.fit(X, y, sample_weight).transform(X)

    def transform(self, X: ArrayLike) -> Floats:
        """A copy of `X` (m, d) without missing cells."""
        data = self._new_rows(X)
        filled = self.result_._imputed(self.result_._like_input(data))
        np.clip(filled, *self._bounds(data), out=filled, where=filled != data.values)
        return filled

    def _bounds(self, data: Source) -> tuple[Floats, Floats]:
        def checked(name: str, default: float) -> Floats:
            given, d = getattr(self, name), data.values.shape[1]
            names = data.columns or self._columns or range(d)
            bound = np.asarray(default if given is None else by_name(given, names, name, "column"))
            if (
                bound.dtype.kind not in "iuf"
                or bound.shape not in ((), (d,))
                or np.isnan(bound).any()
            ):
                raise ValueError(
                    f"{name} must be a number, or one for each of the {d} columns, not {given!r}."
                )
            return np.broadcast_to(bound.astype(float), d)

        low, high = checked("min_value", -np.inf), checked("max_value", np.inf)
        if (low >= high).any():
            column = data.label(int(np.argmax(low >= high)))
            raise ValueError(f"min_value must be below max_value, but is not in column {column!r}.")
        return low, high

    def get_feature_names_out(self, input_features: Any = None) -> Any:
        """The names of the input's columns, but for those of dates, which are left out."""
        names = super().get_feature_names_out(input_features)
        if len(names) == len(self.location_):
            return names
        return np.array(self.result_.columns, dtype=object)

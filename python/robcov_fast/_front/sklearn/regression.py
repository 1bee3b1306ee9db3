"""Linear regression that resists bad responses and bad predictors."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike
from sklearn.base import BaseEstimator, RegressorMixin
from sklearn.utils.validation import column_or_1d

from ..._base.types import Floats
from ..._input.beside import take_beside
from ..._input.blocks import row_blocks
from ..._input.convert import as_source
from ..._input.no_data import warn_of_omitted, warn_of_times
from ..._input.options import NanPolicy, Seed, flag
from ..._input.source import Source
from ..._input.weights import without_absent
from ..._methods.regression.fit import regress
from .fitting import Fitting

if TYPE_CHECKING:
    from typing_extensions import Self


class RobustRegression(Fitting, RegressorMixin, BaseEstimator):  # type: ignore[misc]
    """A linear regression that resists bad responses and bad predictors.

    Parameters
    ----------
    fit_intercept : bool
    nan_policy : {"raise", "omit"}
        With "omit", a row with a missing value is left out, and its prediction is NaN.
    random_state, n_threads
        As in `robcov_fast.fit`.

    Attributes
    ----------
    coef_ : (d,) ndarray
    intercept_ : float
    standard_errors_ : (d,) ndarray
        Of `coef_`. Infinite for a column that the data cannot tell from the others.
    scale_ : float
        The standard deviation of the errors, in the rows of `support_`.
    support_ : (n,) bool ndarray
        True for each row that has a weight in the fit.

    Examples
    --------
    >>> x = np.random.default_rng(0).standard_normal(500)
    >>> y = 1 + 2 * x
    >>> x[:20] *= 1000
    >>> RobustRegression().fit(x[:, None], y).coef_.round(3).tolist()
    [2.0]
    """

    __module__ = "robcov_fast"  # the name that pickles hold

    def __init__(
        self,
        fit_intercept: bool = True,
        *,
        nan_policy: NanPolicy = "raise",
        random_state: Seed = 0,
        n_threads: int | None = None,
    ) -> None:
        self.fit_intercept = fit_intercept
        self.nan_policy = nan_policy
        self.random_state = random_state
        self.n_threads = n_threads

    def fit(self, X: ArrayLike, y: Any, sample_weight: Any = None) -> Self:
        """Fit `y` (n,) to the rows of `X` (n, d), by position. `y` may name a column of a frame."""
        with self._restored_on_error():
            has_intercept, options = flag("fit_intercept", self.fit_intercept), self._options()
            if options.nan_policy == "impute":
                raise ValueError(
                    'RobustRegression has no nan_policy="impute". Pass nan_policy="omit", or put a '
                    "RobustImputer before it in a pipeline."
                )
            whole = self._table(X, y, sample_weight)
            table = without_absent(whole)
            is_complete = table.complete_rows(options.allows_missing)
            warn_of_omitted(table, int(np.count_nonzero(~is_complete)))
            table = table if is_complete.all() else table.only(is_complete)
            found = regress(table, options, has_intercept=has_intercept)
        self.coef_, self.intercept_ = found.slopes, found.intercept
        self.standard_errors_, self.scale_ = found.errors, found.scale
        self.support_ = np.zeros(len(whole.values), bool)
        self.support_[slice(None) if table.row_numbers is None else table.row_numbers] = (
            found.support
        )
        return self

    def _table(self, X: Any, y: Any, weights: Any) -> Source:
        """The predictors, with the response as a last column."""
        if y is None:
            raise ValueError("RobustRegression requires y to be passed, but the target y is None.")
        X, y = take_beside(X, y, "y")
        data = self._weighted(X, weights, reset=True, fewest=2)
        warn_of_times(data)
        response = as_source(column_or_1d(y, warn=True)[:, None], "y")
        if len(response.values) != len(data.values):
            raise ValueError(
                f"y must have one value for each of the {len(data.values):,} rows of X, but has "
                f"{len(response.values):,}."
            )
        columns = (*map(data.label, range(data.values.shape[1])), "y")
        values = np.empty((len(data.values), len(columns)), order="F")  # as the method reads it
        values[:, :-1], values[:, -1:] = data.values, response.values
        coarsest = max(data.epsilon, response.epsilon)
        return Source(values, "X with y", columns, coarsest=coarsest, weights=data.weights)

    def predict(self, X: ArrayLike) -> Floats:
        """The fitted mean of the response at each row of `X` (m, d)."""
        data = self._new_rows(X)
        data.check_missing(self.nan_policy != "raise")
        parts = [data.values[rows] @ self.coef_ for rows in row_blocks(*data.values.shape)]
        return np.concatenate(parts) + self.intercept_

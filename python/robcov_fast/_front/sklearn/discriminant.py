"""Linear and quadratic discriminant analysis on robust estimates."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike
from sklearn.base import BaseEstimator, ClassifierMixin
from sklearn.utils.multiclass import check_classification_targets
from sklearn.utils.validation import assert_all_finite, column_or_1d

from ..._base.types import Array, Floats, Indices
from ..._input.beside import take_beside
from ..._input.blocks import row_blocks
from ..._input.classes import number_classes
from ..._input.options import Bulk, NanPolicy, Options, Seed, Shrinkage, flag
from ..._input.source import Source
from ..._methods.classes.fit import result_of_classes
from ..._methods.classes.residuals import jitter_of, rows_of_each
from ..._methods.dispatch import model_of
from ..._methods.parts import Parts
from ..._native.backend import core
from ..._result.class_result import ClassResult
from .fitting import Fitting

if TYPE_CHECKING:
    from typing_extensions import Self

# This share of each column's total variance is added, so that none which hardly varies within the
# classes decides alone.
_RIDGE = 1e-3
# A class's own covariance is drawn towards the pooled one, as if by this many more rows.
_POOLED_ROWS = 5
_FARTHEST = 1e100


class RobustDiscriminant(Fitting, ClassifierMixin, BaseEstimator):  # type: ignore[misc]
    """A Gaussian classifier whose means and covariances resist corrupt training rows.

    Parameters
    ----------
    quadratic : bool
        Whether each class has a covariance of its own.
    bulk : str
        As in `robcov_fast.fit`, for the rows of a class. Under the default, "mixed", a class keeps
        its subgroups, and so a planted cluster too.
    shrinkage, nan_policy, random_state, n_threads
        As in `robcov_fast.fit`.

    Attributes
    ----------
    classes_, priors_ : (k,) ndarray
    means_ : (k, d) ndarray
    covariance_ : (d, d) ndarray, or (k, d, d) if quadratic
    support_ : (n,) bool ndarray
    result_ : ClassResult
        The pooled fit.

    Examples
    --------
    >>> y = np.arange(200) % 2
    >>> X = np.random.default_rng(0).standard_normal((200, 2)) + 4 * y[:, None]
    >>> X[:10] = 1e6 * X[:10] ** 3
    >>> RobustDiscriminant().fit(X, y).predict([[0, 0], [4, 4]]).tolist()
    [0, 1]
    """

    __module__ = "robcov_fast"  # the name that pickles hold

    def __init__(
        self,
        quadratic: bool = False,
        bulk: Bulk = "mixed",
        shrinkage: Shrinkage = "nonlinear",
        *,
        nan_policy: NanPolicy = "raise",
        random_state: Seed = 0,
        n_threads: int | None = None,
    ) -> None:
        self.quadratic = quadratic
        self.bulk = bulk
        self.shrinkage = shrinkage
        self.nan_policy = nan_policy
        self.random_state = random_state
        self.n_threads = n_threads

    def fit(self, X: ArrayLike, y: Any) -> Self:
        """Fit to the rows of `X` (n, d), whose classes are `y`."""
        with self._restored_on_error():
            is_quadratic, options = flag("quadratic", self.quadratic), self._options()
            if y is None:
                raise ValueError(
                    "RobustDiscriminant requires y to be passed, but the target y is None."
                )
            X, y = take_beside(X, y, "y")
            data = self._source(X, reset=True, fewest=2)
            y = column_or_1d(y, warn=True) if len(getattr(y, "shape", ())) == 2 else y
            if type(y) is np.ndarray and y.dtype.kind == "f":
                assert_all_finite(y, allow_nan=not np.isnan(y).all(), input_name="y")
            classes, numbers = number_classes(y, data, "y")
            if classes.dtype.kind == "f":
                check_classification_targets(classes[numbers[numbers >= 0]])
            if len(classes) < 2:
                raise ValueError(
                    f"y has one class, {classes.tolist()[0]!r}, and a classifier needs two."
                )
            self._fit(data, classes, numbers, options, is_quadratic=is_quadratic)
        return self

    def _fit(
        self,
        data: Source,
        classes: Array,
        numbers: Indices,
        options: Options,
        *,
        is_quadratic: bool,
    ) -> None:
        pooled = result_of_classes(data, classes, numbers, options)
        weights = (numbers >= 0).astype(float)
        self.result_: ClassResult = pooled
        self.classes_, self.support_ = classes, pooled.support
        self.priors_ = np.bincount(numbers.clip(0), weights) / weights.sum()
        self.means_, self.covariance_ = pooled.locations.copy(), pooled.covariance
        if is_quadratic:
            self._fit_each(data, rows_of_each(numbers, weights > 0, len(classes)), options)
        jitter = jitter_of(data, weights, options, core.Context(options.n_threads, None))
        variances = pooled.covariance.diagonal() + jitter**2
        scale = np.sqrt(np.where(variances > 0, variances, 1))
        # The classes' spread is read robustly, since one of them may be wild.
        between = np.median(np.abs(pooled.locations - np.median(pooled.locations, axis=0)), axis=0)
        ridge = np.diag(_RIDGE * (1 + (between / scale) ** 2) + (jitter / scale) ** 2)
        roots = np.linalg.cholesky(self.covariance_ / scale / scale[:, None] + ridge)
        self._whiteners = np.swapaxes(np.linalg.inv(roots), -1, -2) / scale[:, None]
        self._offsets = np.log(self.priors_) - np.log(roots.diagonal(0, -2, -1)).sum(axis=-1)

    def _fit_each(self, data: Source, members: list[Indices], options: Options) -> None:
        """A class with too few rows for a covariance of its own has the pooled one."""
        pooled, parts = self.covariance_, Parts(options, len(members), "classes")
        self.covariance_ = np.repeat(pooled[None], len(members), axis=0)
        for k, rows in enumerate(members):
            own = replace(
                data.part(rows, data.values[rows]), name=f"class {self.classes_.tolist()[k]!r}"
            )
            (model,) = parts.run(model_of, [own])
            if not isinstance(model, ValueError) and model.estimate.rows > 2:
                estimate = model.estimate.shrunk(options.shrinkage)
                share = _POOLED_ROWS / (estimate.rows + _POOLED_ROWS)
                self.covariance_[k] = (1 - share) * estimate.covariance + share * pooled
                self.means_[k], self.support_[rows] = estimate.location, model.codes == 0
        parts.warn()

    def _log_densities(self, X: ArrayLike) -> Floats:
        """With the priors, and up to a constant in each row."""
        data = self._new_rows(X)
        data.check_missing(self.nan_policy != "raise")
        values, centre = (
            self.result_._pooled._like_input(data).values,
            np.median(self.means_, axis=0),
        )
        context, logs = core.Context(1, None), np.empty((len(values), len(self.classes_)))
        reach = _FARTHEST / np.abs(self._whiteners).max().clip(1)
        for rows in row_blocks(len(values), max(self.means_.shape)):
            block = (self.result_._metric.filled(values[rows], context) - centre).clip(
                -reach, reach
            )
            if self._whiteners.ndim == 2:
                means = (self.means_ - centre) @ self._whiteners
                logs[rows] = block @ (self._whiteners @ means.T) - np.square(means).sum(axis=1) / 2
                continue
            for k, (mean, whitener) in enumerate(
                zip(self.means_ - centre, self._whiteners, strict=True)
            ):
                whitened = (block - mean) @ whitener
                logs[rows, k] = np.einsum("ij,ij->i", whitened, whitened) / -2
        logs += self._offsets
        return logs

    def predict(self, X: ArrayLike) -> Array:
        """The likeliest class of each row of `X` (m, d)."""
        likeliest = self._log_densities(X).argmax(axis=1)
        labels: Array = self.classes_[likeliest]
        return labels

    def predict_log_proba(self, X: ArrayLike) -> Floats:
        """(m, k) The logarithm of `predict_proba`."""
        logs = self._log_densities(X)
        logs -= logs.max(axis=1, keepdims=True)
        logs -= np.log(np.exp(logs).sum(axis=1, keepdims=True))
        return logs

    def predict_proba(self, X: ArrayLike) -> Floats:
        """(m, k) The posterior probability of each of `classes_`."""
        chances: Floats = np.exp(self.predict_log_proba(X))
        return chances

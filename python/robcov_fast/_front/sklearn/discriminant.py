"""Linear and quadratic discriminant analysis on robust estimates."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from numbers import Integral
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike
from sklearn.base import (
    BaseEstimator,
    ClassifierMixin,
    ClassNamePrefixFeaturesOutMixin,
    TransformerMixin,
)
from sklearn.utils.metaestimators import available_if
from sklearn.utils.multiclass import check_classification_targets
from sklearn.utils.validation import assert_all_finite, check_is_fitted, column_or_1d

from ..._base.machine import check_classes
from ..._base.types import Array, Floats, Indices
from ..._base.warnings import holding, warn, warn_within
from ..._estimate.metric import Metric
from ..._estimate.subspace import signed
from ..._input.beside import by_name, take_beside
from ..._input.blocks import row_blocks
from ..._input.classes import number_classes
from ..._input.options import Bulk, NanPolicy, Seed, Shrinkage, flag
from ..._input.source import Source
from ..._methods.classes import discriminant
from ..._methods.classes.fit import class_model_of
from ..._native.backend import core
from ..._result.class_result import ClassResult
from .fitting import Fitting

if TYPE_CHECKING:
    from typing_extensions import Self


class RobustDiscriminant(
    Fitting,
    ClassNamePrefixFeaturesOutMixin,  # type: ignore[misc]
    ClassifierMixin,  # type: ignore[misc]
    TransformerMixin,  # type: ignore[misc]
    BaseEstimator,  # type: ignore[misc]
):
    """A Gaussian classifier whose means and covariances resist corrupt training rows.

    Parameters
    ----------
    quadratic : bool
        Whether each class has a covariance of its own.
    bulk : str
        As in `robcov_fast.fit`, for the rows of a class. Under the default, "mixed", a class keeps
        its subgroups, and so a planted cluster too.
    priors : (k,) array-like, or dict or Series by class, optional
        By default, the classes' shares of the kept rows.
    n_components : int, optional
        The number of axes that `transform` projects on: by default, min(k - 1, d).
    shrinkage, nan_policy, random_state, n_threads
        As in `robcov_fast.fit`.

    Attributes
    ----------
    classes_, priors_ : (k,) ndarray
    means_ : (k, d) ndarray
    covariance_ : (d, d) ndarray, or (k, d, d) if quadratic
    coef_, intercept_, scalings_, xbar_, explained_variance_ratio_ : ndarray
        As in scikit-learn's LinearDiscriminantAnalysis. Only if linear.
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
        priors: Any = None,
        n_components: int | None = None,
        nan_policy: NanPolicy = "raise",
        random_state: Seed = 0,
        n_threads: int | None = None,
    ) -> None:
        self.quadratic = quadratic
        self.bulk = bulk
        self.shrinkage = shrinkage
        self.priors = priors
        self.n_components = n_components
        self.nan_policy = nan_policy
        self.random_state = random_state
        self.n_threads = n_threads

    def fit(self, X: ArrayLike, y: Any) -> Self:
        """Fit to the rows of `X` (n, d), whose classes are `y`, by position."""
        with self._restored_on_error():
            is_quadratic, options = flag("quadratic", self.quadratic), self._options()
            data, classes, numbers = self._labelled(X, y)
            k, d = len(classes), data.values.shape[1]
            priors = self._given_priors(classes)
            self._check_components(min(k - 1, d))
            if is_quadratic:
                check_classes(k, d)
            with holding() as troubles:
                model = class_model_of(data, classes, numbers, options)
            if (is_empty := np.isnan(model.rule.centres.locations[:, 0])).any():
                raise ValueError(
                    f"Class {classes[is_empty].tolist()[0]!r} has no complete row, so it could "
                    'never be predicted. Pass nan_policy="impute", or leave its rows out.'
                )
            for message in troubles.values():
                warn_within("", message)
            self.result_ = ClassResult._assemble(data, options, model, classes, numbers)
            pooled = self.result_.covariance
            found = (
                discriminant.quadratic(model, pooled, data, classes, numbers, options)
                if is_quadratic
                else discriminant.linear(model, pooled)
            )
        self.classes_, self._axes = classes, self.n_components
        self.means_, self.support_, self.covariance_, self._whiteners, log_volumes = found
        shares = np.bincount(numbers[self.support_], minlength=k) if priors is None else priors
        self.priors_ = shares / shares.sum()
        with np.errstate(divide="ignore"):
            self._offsets = np.log(self.priors_) - log_volumes
        return self

    def _labelled(self, X: Any, y: Any) -> tuple[Source, Array, Indices]:
        if y is None:
            raise ValueError(
                "RobustDiscriminant requires y to be passed, but the target y is None."
            )
        X, y = take_beside(X, y, "y")
        data = self._source(X, reset=True, fewest=2)
        y = column_or_1d(y, warn=True) if len(getattr(y, "shape", ())) == 2 else y
        if type(y) is np.ndarray and y.dtype.kind == "f":
            assert_all_finite(y, allow_nan=not np.isnan(y).all(), input_name="y")
        classes, numbers = number_classes(y, replace(data, index=None), "y")
        if classes.dtype.kind == "f":
            check_classification_targets(classes[numbers[numbers >= 0]])
        if len(classes) < 2:
            raise ValueError(
                f"y has one class, {classes.tolist()[0]!r}, and a classifier needs two."
            )
        return data, classes, numbers

    def _given_priors(self, classes: Array) -> Floats | None:
        if self.priors is None:
            return None
        priors = np.asarray(by_name(self.priors, classes.tolist(), "priors", "class"))
        is_numeric = priors.dtype.kind in "iuf" and priors.shape == classes.shape
        if not (is_numeric and (priors >= 0).all() and 0 < priors.sum() < np.inf):
            raise ValueError(
                f"priors must be non-negative, with one for each of the {len(classes)} classes and "
                f"not all zero, but is {self.priors!r}."
            )
        if not np.isclose(priors.sum(), 1):
            warn(
                "priors",
                "The priors do not sum to 1, so they were divided by {total:g}.",
                total=priors.sum(),
            )
        return priors.astype(float)

    def _check_components(self, most: int) -> None:
        count = self.n_components
        if count is not None and not (isinstance(count, Integral) and 1 <= count <= most):
            raise ValueError(
                f"n_components cannot be larger than min(n_features, n_classes - 1) = {most}, and "
                f"must be a count from 1 or None, but is {count!r}."
            )

    def _blocks(self, X: ArrayLike) -> Iterator[Array]:
        """Without holes, and small enough to be compared with every class."""
        data, context = self._new_rows(X), core.Context(1, None)
        data.check_missing(self.nan_policy != "raise")
        for rows in row_blocks(len(data.values), max(self.means_.shape)):
            yield self.result_._rule.centres.filled(data.values[rows], context)

    def _log_densities(self, X: ArrayLike, centre: Floats | None = None) -> Iterator[Floats]:
        """By blocks, with the priors, and up to a constant in each row, which `centre` sets."""
        check_is_fitted(self)
        if self._whiteners.ndim == 3:
            metrics = [*map(Metric, self.means_, self._whiteners)]
            for block in self._blocks(X):
                squares = [np.square(metric.whiten(block)).sum(axis=1) for metric in metrics]
                yield self._offsets - np.transpose(squares) / 2
            return
        # One wild class would take the others' digits from their mean, but not from their median.
        metric = Metric(
            np.median(self.means_, axis=0) if centre is None else centre, self._whiteners
        )
        means = metric.whiten(self.means_)
        offsets = self._offsets - np.square(means).sum(axis=1) / 2
        for block in self._blocks(X):
            yield metric.whiten(block) @ means.T + offsets

    def predict(self, X: ArrayLike) -> Array:
        """The likeliest class of each row of `X` (m, d)."""
        likeliest = np.concatenate([logs.argmax(axis=1) for logs in self._log_densities(X)])
        labels: Array = self.classes_[likeliest]
        return labels

    def predict_log_proba(self, X: ArrayLike) -> Floats:
        """(m, k) The logarithm of `predict_proba`."""
        blocks = []
        for logs in self._log_densities(X):
            logs -= logs.max(axis=1, keepdims=True)
            blocks.append(logs - np.log(np.exp(logs).sum(axis=1, keepdims=True)))
        return np.concatenate(blocks)

    def predict_proba(self, X: ArrayLike) -> Floats:
        """(m, k) The posterior probability of each of `classes_`."""
        logs = self.predict_log_proba(X)
        return np.exp(logs, out=logs)

    def decision_function(self, X: ArrayLike) -> Floats:
        """(m, k) Log posteriors, up to a constant in each row. For two classes, (m,) log odds."""
        logs = np.concatenate([*self._log_densities(X, getattr(self, "xbar_", None))])
        return logs[:, 1] - logs[:, 0] if logs.shape[1] == 2 else logs

    @property
    def xbar_(self) -> Floats:
        check_is_fitted(self)
        if self._whiteners.ndim == 3:
            raise AttributeError("Only a linear rule has this. Fit with quadratic=False.")
        mean: Floats = self.priors_ @ self.means_
        return mean

    def _whitened_means(self) -> Floats:
        return Metric(self.xbar_, self._whiteners).whiten(self.means_)

    @property
    def coef_(self) -> Floats:
        slopes: Floats = self._whitened_means() @ self._whiteners.T
        return slopes[1:] - slopes[:1] if len(slopes) == 2 else slopes

    @property
    def intercept_(self) -> Floats:
        levels: Floats = -np.square(self._whitened_means()).sum(axis=1) / 2 + self._offsets
        return (levels[1:] - levels[:1] if len(levels) == 2 else levels) - self.coef_ @ self.xbar_

    def _between(self) -> tuple[Floats, Floats]:
        """The variances of the whitened means along their principal axes, and those axes."""
        weighted = np.sqrt(self.priors_)[:, None] * self._whitened_means()
        _, sizes, axes = np.linalg.svd(weighted, full_matrices=False)
        return sizes[: len(weighted) - 1] ** 2, axes[: len(weighted) - 1]

    @property
    def scalings_(self) -> Floats:
        return signed(self._between()[1] @ self._whiteners.T).T

    @property
    def explained_variance_ratio_(self) -> Floats:
        variances = self._between()[0]
        ratios: Floats = variances[: self._axes] / (variances.sum() or 1)
        return ratios

    @property
    def _n_features_out(self) -> int:
        return len(self.explained_variance_ratio_)

    def transform(self, X: ArrayLike) -> Floats:
        """(m, n_components) The rows of `X` (m, d) on the axes that best part the classes."""
        centre, axes = self.xbar_, self.scalings_[:, : self._axes]
        return np.concatenate([(block - centre) @ axes for block in self._blocks(X)])

    def fit_transform(self, X: ArrayLike, y: Any = None) -> Floats:
        """`fit`, then `transform`. A column that `y` names is left out of both."""
        X, y = (X, y) if y is None else take_beside(X, y, "y")
        return self.fit(X, y).transform(X)

    def __setstate__(self, state: dict[str, Any]) -> None:
        super().__setstate__({"_axes": None, **state})


# By now scikit-learn has wrapped them for `set_output`, which would hide a decorator's condition.
for _name in ("transform", "fit_transform", "get_feature_names_out"):
    _if_linear = available_if(lambda model: not model.quadratic)
    setattr(RobustDiscriminant, _name, _if_linear(getattr(RobustDiscriminant, _name)))

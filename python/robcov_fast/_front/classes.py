"""One fit of labelled rows."""

from __future__ import annotations

from typing import Any

from numpy.typing import ArrayLike

from .._input.beside import take_beside
from .._input.classes import number_classes
from .._input.no_data import warn_of_times
from .._input.options import Bulk, NanPolicy, Options, Seed, Shrinkage
from .._input.weights import weighted_source
from .._methods.classes.fit import class_model_of
from .._result.class_result import ClassResult


def fit_classes(
    X: ArrayLike,
    labels: Any,
    eps: float | None = None,
    t_norm: float | None = None,
    t_inner: float | None = None,
    *,
    method: str = "auto",
    assume_centered: bool | None = None,
    t_clip: float | None = None,
    random_state: Seed = 0,
    n_threads: int | None = None,
    shrinkage: Shrinkage = None,
    nan_policy: NanPolicy = "raise",
    bulk: Bulk = "auto",
    progress: bool = False,
    sample_weight: Any = None,
) -> ClassResult:
    """A robust location for each class and one pooled covariance, with a verdict on each row.

    `labels` has one for each row of `X` (n, d), or names a frame's column. The other arguments are
    those of `fit`, and apply to the rows' residuals from their classes.

    Examples
    --------
    >>> import numpy as np
    >>> labels = np.arange(600) % 3
    >>> X = np.random.default_rng(0).standard_normal((600, 4)) + 5 * labels[:, None]
    >>> labels[7] = 0
    >>> result = fit_classes(X, labels)
    >>> np.flatnonzero(result.margins > 0).tolist(), int(result.nearest[7])
    ([7], 1)
    """
    options = Options.of(locals(), per_row=True)
    if assume_centered:
        raise ValueError("Each class has a location of its own, so leave assume_centered out.")
    X, labels = take_beside(X, labels, "labels")
    source = weighted_source(X, sample_weight).load()
    warn_of_times(source)
    classes, numbers = number_classes(labels, source, "labels")
    model = class_model_of(source, classes, numbers, options)
    return ClassResult._assemble(source, options, model, classes, numbers)

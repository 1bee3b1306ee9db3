"""The two entry points."""

from __future__ import annotations

from typing import Any

from numpy.typing import ArrayLike

from .._base.types import Floats
from .._estimate.estimate import Estimate
from .._input.options import OPTIONS, Bulk, NanPolicy, Options, Seed, Shrinkage
from .._input.source import Source
from .._input.weights import weighted_source
from .._methods.dispatch import model_of
from .._result.result import Result


def fit(
    X: ArrayLike,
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
) -> Result:
    """Estimate a covariance robustly, and say which rows were dropped and why.

    Parameters
    ----------
    X : (n, d) array-like, data frame, memory map or Dask array
        One observation a row. It is never changed.
    {options}
    sample_weight : (n,) array-like or a frame's column name, optional
        Weights shape the estimate, but do not vote on which rows are good. A row of weight 0 is
        absent.

    Examples
    --------
    >>> import numpy as np
    >>> X = np.random.default_rng(0).standard_normal((1000, 5))
    >>> X[:5] += 30
    >>> np.flatnonzero(~fit(X).support).tolist()
    [0, 1, 2, 3, 4]
    """
    options = Options.of(locals(), per_row=True)
    return result_of(weighted_source(X, sample_weight), options)


_HELP = "\n    ".join(f"{name} : {o.kind}\n        {o.help}" for name, o in OPTIONS.items())
fit.__doc__ = fit.__doc__ and fit.__doc__.replace("{options}", _HELP)


def estimate(
    X: ArrayLike,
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
) -> Floats:
    """The (d, d) covariance of `fit` with the same arguments, without the per-row work.

    With `eps`, `t_norm` and `t_inner` all given, this is the paper's Algorithm 1 to the letter.

    Examples
    --------
    >>> import numpy as np
    >>> X = np.random.default_rng(0).standard_normal((1000, 2))
    >>> X[:5] += 30
    >>> estimate(X, 0.01, t_norm=12, t_inner=60).diagonal().round(1).tolist()
    [1.0, 1.0]
    """
    options = Options.of(locals(), per_row=False)
    return estimate_of(weighted_source(X, sample_weight), options).covariance


def result_of(source: Source, options: Options) -> Result:
    return Result._assemble(source, options, model_of(source, options))


def estimate_of(source: Source, options: Options) -> Estimate:
    return model_of(source, options).estimate.shrunk(options.shrinkage)

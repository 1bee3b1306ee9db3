"""The two entry points."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from numpy.typing import ArrayLike

from .._base.machine import check_width
from .._base.types import Floats
from .._estimate.estimate import Estimate
from .._input.convert import as_source
from .._input.no_data import warn_of_omitted, warn_of_times
from .._input.options import OPTIONS, NanPolicy, Options, Seed, Shrinkage
from .._input.source import Source, is_lazy
from .._methods import METHODS, check_method
from .._methods.lazy_outputs import made_lazy
from .._native.backend import core
from .._result.model import Model
from .._result.result import Result
from .._rules.verdicts import MISSING
from .progress import reporting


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
    progress: bool = False,
) -> Result:
    """Estimate a covariance robustly, and say which rows were dropped and why.

    Parameters
    ----------
    X : (n, d) array-like, data frame, memory map or Dask array
        One observation a row. It is never changed.
    {options}

    Examples
    --------
    >>> import numpy as np
    >>> X = np.random.default_rng(0).standard_normal((1000, 5))
    >>> X[:5] += 30
    >>> np.flatnonzero(~fit(X).support).tolist()
    [0, 1, 2, 3, 4]
    """
    options = Options.of(locals(), per_row=True)
    return result_of(X, options)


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
    progress: bool = False,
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
    return estimate_of(X, Options.of(locals(), per_row=False)).covariance


def result_of(X: Any, options: Options) -> Result:
    source, model = _run(X, options)
    return Result._assemble(source, options, model)


def estimate_of(X: Any, options: Options) -> Estimate:
    return _run(X, options)[1].estimate


def _run(X: Any, options: Options) -> tuple[Source, Model]:
    check_method(options)
    source = as_source(X)
    warn_of_times(source)
    check_width(source.values.shape[1], options.n_threads)
    with reporting(options) as report:
        model = METHODS[options.method](source, options, core.Context(options.n_threads, report))
    if source.is_lazy and options.per_row and not is_lazy(model.codes):
        model = made_lazy(model, source, options, core.Context(options.n_threads, None))
    warn_of_omitted(source, model.counts[MISSING])
    if options.shrinkage:
        model = replace(model, estimate=model.estimate.shrunk(options.shrinkage))
    return source, model

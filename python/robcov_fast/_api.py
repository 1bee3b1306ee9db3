"""The two entry points."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike

from ._adaptive import fit_adaptive
from ._data import Data, as_data, as_real, check_shape, is_lazy
from ._exact import fit_exact
from ._memory import check_loadable, check_width
from ._no_data import warn_of_omitted
from ._options import NanPolicy, Options, Seed, check_options
from ._outcome import Outcome
from ._progress import reporting
from ._result import Result
from ._rule import KEPT, MISSING
from ._shrinkage import shrink
from ._tables import ArrayTable, sample_size
from ._types import Floats

Method = Literal["auto", "exact", "adaptive"]
Shrinkage = float | Literal["auto"] | None


def fit(
    X: ArrayLike,
    eps: float | None = None,
    t_norm: float | None = None,
    t_inner: float | None = None,
    *,
    method: Method = "auto",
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
    eps : float in [0, 0.5), optional
        An upper bound on the share of bad rows. The exact method requires it. The adaptive method
        drops at most ``2 * eps * n`` rows if it is given.
    t_norm, t_inner : float, optional
        The thresholds of the paper's Algorithm 1. One that is left out is selected from the data.
    method : {"auto", "exact", "adaptive"}
        "auto" means "exact" if a threshold is given, and "adaptive" otherwise.
    assume_centered : bool, optional
        Whether the mean is known to be zero. The default is True for the exact method, as in the
        paper, and False for the adaptive one.
    t_clip : float, optional
        Run the paper's Preprocess step first, for heavy tails. Exact method only.
    random_state : int, NumPy generator or None
        The same seed gives the same answer on any number of threads.
    n_threads : int, optional
        The default is every CPU that the process may use, capped by ``OMP_NUM_THREADS``.
    shrinkage : float in [0, 1] or "auto", optional
        Shrink the correlations towards zero by this share, for an invertible estimate.
    nan_policy : {"raise", "omit"}
        "omit" leaves out rows with missing values. Per-row outputs still line up with `X`.
    progress : bool
        Show a progress bar (needs tqdm).

    Examples
    --------
    >>> X = np.random.default_rng(0).standard_normal((1000, 5))
    >>> X[:5] += 30
    >>> np.flatnonzero(~fit(X).support).tolist()
    [0, 1, 2, 3, 4]
    """
    options = check_options(
        eps, t_norm, t_inner, method, assume_centered, t_clip,
        random_state, n_threads, shrinkage, nan_policy, progress,
    )  # fmt: skip
    data, outcome = _run(X, options, per_row=True)
    return Result._assemble(data, options, outcome)


def estimate(
    X: ArrayLike,
    eps: float | None = None,
    t_norm: float | None = None,
    t_inner: float | None = None,
    *,
    method: Method = "auto",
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
    >>> X = np.random.default_rng(0).standard_normal((1000, 2))
    >>> X[:5] += 30
    >>> estimate(X, 0.01, t_norm=12, t_inner=60).diagonal().round(1).tolist()
    [1.0, 1.0]
    """
    options = check_options(
        eps, t_norm, t_inner, method, assume_centered, t_clip,
        random_state, n_threads, shrinkage, nan_policy, progress,
    )  # fmt: skip
    outcome = _run(X, options, per_row=False)[1]
    return shrink(outcome.covariance, options.shrinkage, outcome.counts[KEPT])[0]


def _run(X: Any, options: Options, *, per_row: bool) -> tuple[Data, Outcome]:
    data, outcome = (_run_lazy if is_lazy(X) else _run_loaded)(X, options, per_row=per_row)
    warn_of_omitted(data, outcome.counts[MISSING])
    return data, outcome


def _run_loaded(X: Any, options: Options, *, per_row: bool) -> tuple[Data, Outcome]:
    data = as_data(X)
    check_width(data.values.shape[1], options.threads)
    with reporting(options) as context:
        if options.method == "exact":
            return data, fit_exact(data, options, context, per_row=per_row)
        table = ArrayTable(data, options, context)
        return data, fit_adaptive(data, table, options, context, per_row=per_row)


def _run_lazy(X: Any, options: Options, *, per_row: bool) -> tuple[Data, Outcome]:
    from . import _dask

    X = _dask.with_whole_rows(X)
    check_shape(X.shape, "X", X)
    check_width(X.shape[1], options.threads)
    if options.method == "exact":
        check_loadable(X.size * 8)
    if options.method == "exact" or sample_size(*X.shape) == len(X) or X.dtype.kind not in "biuf":
        as_real(Data(np.zeros((0, X.shape[1]), X.dtype)))  # refuses a dtype before loading
        data, outcome = _run_loaded(X.compute(), options, per_row=per_row)
        if per_row:
            codes, scores = _dask.as_lazy(outcome.codes, X), _dask.as_lazy(outcome.scores, X)
            outcome = replace(outcome, codes=codes, scores=scores)
        return data, outcome
    data = Data(X)
    with reporting(options) as context:
        table = _dask.DaskTable(data, options)
        return data, fit_adaptive(data, table, options, context, per_row=per_row)

"""The whole answer of a fit."""

from __future__ import annotations

from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import _storage
from ._backend import core, default_threads
from ._data import Data, as_data, complete_rows, readable, row_blocks
from ._options import Options
from ._outcome import Outcome
from ._rule import KEPT, REASONS, Rule
from ._shrinkage import correlation, shrink
from ._spectrum import Spectrum
from ._types import Array, Codes, Flags, Floats


class Result:
    """What `fit` found. It pickles, and prints as a short summary.

    Attributes
    ----------
    covariance : (d, d) ndarray
    location : (d,) ndarray
    scores : (n,) ndarray
        Higher is more outlying, and 1 is the cut of the rule that `flag` applies. Always finite.
    method : {"exact", "adaptive"}
    eps : float or None
    shrinkage : float
        The weight that was applied.
    counts : dict of str to int
        The number of rows for each of the `reasons`.
    thresholds : dict of str to float
        The cuts that the fit used; docs/api.md lists the keys.
    directions : (k, d) ndarray
        The directions along which rows were dropped: ``(X - location) @ directions.T`` projects.
    iterations : list of dict
        The figures of each pass of the main loop.
    stop_reason : {"converged", "budget", "round_limit"}
    columns : tuple or None
        The column names, if the input had any.
    """

    __module__ = "robcov_fast"  # the name that pickles hold

    covariance: Floats
    location: Floats
    scores: Floats
    method: str
    eps: float | None
    shrinkage: float
    counts: dict[str, int]
    thresholds: dict[str, float]
    directions: Floats
    iterations: list[dict[str, float]]
    stop_reason: str
    columns: tuple[Any, ...] | None
    _index: Any
    _codes: Codes
    _rule: Rule
    _epsilon: float  # the relative precision of the input's dtype

    def __init__(self) -> None:
        raise TypeError("A Result is made by robcov_fast.fit.")

    @classmethod
    def _assemble(cls, data: Data, options: Options, outcome: Outcome) -> Result:
        result = cls.__new__(cls)
        covariance, weight = shrink(outcome.covariance, options.shrinkage, outcome.counts[KEPT])
        vars(result).update(
            covariance=covariance,
            location=outcome.location,
            scores=outcome.scores,
            method=options.method,
            eps=options.eps,
            shrinkage=weight,
            counts=dict(zip(REASONS, outcome.counts, strict=True)),
            thresholds=outcome.thresholds,
            directions=outcome.directions,
            iterations=outcome.iterations,
            stop_reason=outcome.stop_reason,
            columns=data.columns,
            _index=data.index,
            _codes=outcome.codes,
            _rule=outcome.rule,
            _epsilon=data.epsilon,
        )
        return result

    @property
    def support(self) -> Flags:
        """(n,) True where the row was kept."""
        kept: Flags = self._codes == KEPT
        return kept

    @property
    def reasons(self) -> Array:
        """(n,) "kept", or why the row was dropped: "norm", "direction", "missing" or "clipped"."""
        return np.array(REASONS)[self._codes]

    @property
    def correlation(self) -> Floats:
        """(d, d) A constant column is uncorrelated with every other."""
        return correlation(self.covariance)

    @cached_property
    def precision(self) -> Floats:
        """(d, d) The inverse of `covariance`, or its pseudoinverse if `rank` is below d."""
        return self._whitener @ self._whitener.T

    @property
    def rank(self) -> int:
        """The rank of `covariance`, not counting variation that the input's rounding explains."""
        return int(self._whitener.shape[1])

    @cached_property
    def _whitener(self) -> Floats:
        if self.shrinkage > 0:
            return Spectrum(self.covariance).whitener()
        sizes = np.abs(self.location) + 4 * np.sqrt(self.covariance.diagonal())
        with np.errstate(over="ignore"):  # only for a constant column, whose noise is not used
            return Spectrum(self.covariance, np.square(self._epsilon * sizes / 2)).whitener()

    def score(self, X: ArrayLike) -> Floats:
        """Score the rows of `X` (m, d) on the scale of `scores`."""
        return self._judge(X)[1]

    def flag(self, X: ArrayLike) -> Flags:
        """True for each row of `X` (m, d) that the fitted rule rejects: its score exceeds 1."""
        rejected: Flags = self._judge(X)[0] != KEPT
        return rejected

    def mahalanobis(self, X: ArrayLike) -> Floats:
        """Squared distances of the rows of `X` (m, d) from `location`, under `precision`."""
        values = self._like_input(X).values
        distances = np.empty(len(values))
        with np.errstate(over="ignore", invalid="ignore"):
            for rows in row_blocks(values):
                whitened = (values[rows] - self.location) @ self._whitener
                squared = np.einsum("ij,ij->i", whitened, whitened)
                squared[np.isnan(squared) & np.isfinite(values[rows]).all(axis=1)] = np.inf
                distances[rows] = squared
        return distances

    def _like_input(self, X: ArrayLike) -> Data:
        data = as_data(X)
        if data.values.shape[1] != len(self.location):
            raise ValueError(
                f"X has {data.values.shape[1]} columns, but the fit had {len(self.location)}."
            )
        return data

    def _judge(self, X: ArrayLike) -> tuple[Codes, Floats]:
        data = self._like_input(X)
        complete_rows(data, omit=False, can_omit=False)
        return self._rule.judge(readable(data.values), core.Context(default_threads(), None))

    def __repr__(self) -> str:
        n, d = sum(self.counts.values()), len(self.location)
        dropped = n - self.counts["kept"]
        why = [f"{count:,} {name}" for name, count in self.counts.items() if count][1:]
        cuts = ", ".join(f"{name}={value:.4g}" for name, value in self.thresholds.items())
        return "\n".join(
            [
                f"Robust covariance of {n:,} x {d:,} ({self.method} method)",
                f"  dropped     {dropped:,} ({dropped / n:.1%}){': ' * bool(why)}{', '.join(why)}",
                f"  thresholds  {cuts}",
                f"  directions  {len(self.directions)}",
                f"  stopped     {self.stop_reason}, in iteration {len(self.iterations)}",
            ]
        )

    def __getstate__(self) -> dict[str, Any]:
        return _storage.pack(vars(self))

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(_storage.unpack(state))

"""The whole answer of a fit."""

from __future__ import annotations

import operator
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from .._base.machine import default_threads
from .._base.types import Array, Codes, Flags, Floats
from .._base.warnings import warn
from .._input.convert import as_source
from .._input.options import NanPolicy, Options, check_nan_policy
from .._input.source import Source, is_lazy, unique_labels
from .._native.backend import core
from . import labelled, storage
from .cell_rule import CellRule, Cells
from .coordinates import Coordinates
from .gaussian import Gaussian, steadied
from .judge import Judge, imputed, joined
from .metric import Metric
from .model import Model
from .p_values import Calibration
from .recall import Recall
from .rule import KEPT, MISSING, REASONS, Rule, Tally
from .shrinkage import correlation, shrink


def _context() -> core.Context:
    return core.Context(default_threads(), None)


class Result:
    """What `fit` found. It pickles, and prints as a short summary.

    Attributes
    ----------
    covariance : (d, d) ndarray
    location : (d,) ndarray
    scores : (n,) ndarray
        Higher is more outlying, and 1 is the cut of the rule that `flag` applies. Always finite,
        and 0 for a row with a missing value. Like the other per-row outputs, lazy for a Dask array.
    method : {"exact", "adaptive", "cellwise"}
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
    stop_reason : {"converged", "budget", "mixture", "round_limit"}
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
    _index: dict[str, Any] | None
    _library: str
    _codes: Codes
    _rule: Rule | CellRule
    _filler: Gaussian | None
    _cells: Cells | None
    _calibration: Calibration | None  # None in a result of format 1
    _recall: Recall | None
    _epsilon: float  # the relative precision of the input's dtype

    def __init__(self) -> None:
        raise TypeError("A Result is made by robcov_fast.fit.")

    @classmethod
    def _assemble(cls, data: Source, options: Options, model: Model) -> Result:
        result = cls.__new__(cls)
        covariance, weight = shrink(model.covariance, options.shrinkage, model.counts[KEPT])
        vars(result).update(
            covariance=covariance,
            location=model.location,
            scores=data.like_input(model.scores),
            method=options.method,
            eps=options.eps,
            shrinkage=weight,
            counts=dict(zip(REASONS, model.counts, strict=True)),
            thresholds=model.thresholds,
            directions=model.directions,
            iterations=model.iterations,
            stop_reason=model.stop_reason,
            columns=data.columns,
            _index=labelled.plain_index(data.index),
            _library=data.library,
            _codes=data.like_input(model.codes),
            _rule=model.rule,
            _filler=model.filler,
            _cells=model.cells,
            _calibration=model.calibration,
            _recall=model.recall,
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
        names = np.array(REASONS)
        codes: Any = self._codes
        reasons: Array = (
            codes.map_blocks(names.take, dtype=names.dtype) if is_lazy(codes) else names[codes]
        )
        return reasons

    @property
    def cell_support(self) -> Flags:
        """(n, d) False where a cell is flagged or missing. Cellwise method only."""
        return self._cell_tables().support

    @property
    def cell_residuals(self) -> Floats:
        """(n, d) A cell's error, in deviations, given its row's trusted cells; NaN if missing."""
        return self._cell_tables().residuals

    def _cell_tables(self) -> Cells:
        if self._cells is None:
            raise AttributeError(
                f'The {self.method} method has no cells. Refit with method="cellwise".'
            )
        return self._cells

    def impute(self, X: ArrayLike) -> Any:
        """A copy of `X` (m, d), with each missing cell predicted from the rest of its row.

        After a cellwise fit, flagged cells are replaced too. A frame gives a frame, and a Dask
        array a lazy one.
        """
        source = self._like_input(X)
        return labelled.like(self._imputed(source), source)

    def _imputed(self, source: Source) -> Floats:
        source.check_missing(allowed=True)
        model = self._rule if isinstance(self._rule, CellRule) else self._gaussian
        filled: Floats = source.by_row(
            imputed, np.zeros((0, len(self.location))), _context(), model
        )
        return filled

    @cached_property
    def _gaussian(self) -> Gaussian:
        scale = np.sqrt(self.covariance.diagonal())
        coordinates = Coordinates(self.location, 1 / np.where(scale > 0, scale, 1))
        scaled = steadied(self.correlation, self.counts["kept"])
        return Gaussian.of(coordinates, scaled, _context())

    @property
    def correlation(self) -> Floats:
        """(d, d) A constant column is uncorrelated with every other."""
        return correlation(self.covariance)

    @cached_property
    def precision(self) -> Floats:
        """(d, d) The inverse of `covariance`, or its pseudoinverse if `rank` is below d."""
        return self._metric.whitener @ self._metric.whitener.T

    @property
    def rank(self) -> int:
        """The rank of `covariance`, not counting variation that the input's rounding explains."""
        return int(self._metric.whitener.shape[1])

    @cached_property
    def _metric(self) -> Metric:
        return Metric(self.location, self.covariance, self._epsilon, is_shrunk=self.shrinkage > 0)

    @property
    def p_values(self) -> Floats:
        """(n,) The chance that a good row is at least this outlying; NaN for an incomplete row.

        It assumes that good rows are independent draws from one distribution, of any shape, and
        that the rows dropped as far out or as a group were not good. See docs/adaptive.md.
        """
        calibration = self._calibrated()
        scores: Any = self.scores
        if is_lazy(scores):
            lazy: Floats = scores.map_blocks(calibration.of_fitted, self._codes, dtype=float)
            return lazy
        return calibration.of_fitted(scores, self._codes)

    def p_value(self, X: ArrayLike, *, nan_policy: NanPolicy = "raise") -> Floats:
        """The `p_values` of the rows of `X` (m, d)."""
        calibration, tally = self._calibrated(), self._judge(X, nan_policy)
        return calibration.of_new(tally.scores, tally.codes)

    def _calibrated(self) -> Calibration:
        if self._calibration is None:
            raise ValueError(
                "This result was stored by a release without p-values. To get them, refit the data."
            )
        return self._calibration

    def score(self, X: ArrayLike, *, nan_policy: NanPolicy = "raise") -> Floats:
        """Score the rows of `X` (m, d) on the scale of `scores`."""
        return self._judge(X, nan_policy).scores

    def flag(self, X: ArrayLike, *, nan_policy: NanPolicy = "raise") -> Flags:
        """True for each row of `X` (m, d) that the fitted rule rejects: its score exceeds 1."""
        rejected: Flags = self._judge(X, nan_policy).is_rejected()
        return rejected

    def mahalanobis(self, X: ArrayLike) -> Floats:
        """Squared distances of the rows of `X` (m, d) from `location`, under `precision`.

        If `rank` is below d, they ignore the directions in which no kept row varies. A warning
        says so if a row lies off along those.
        """
        source = self._like_input(X)
        distances, is_off = zip(*source.each(self._metric.measure, _context()), strict=True)
        if len(off := np.flatnonzero(np.concatenate(is_off))):
            warn(
                f"The kept rows span {self.rank} of {len(self.location)} dimensions, and "
                f"{len(off):,} of these rows (the first is row {off[0]}) leave that span. Their "
                "distances ignore the part outside it. Use score(X), or fit with shrinkage."
            )
        return np.concatenate(distances)

    def explain(self, X: ArrayLike, row: int, *, top: int = 3) -> dict[Any, float]:
        """The `top` columns that do most to make row number `row` of `X` outlying, worst first.

        Each comes with the share of the row's squared distance that would go if that cell alone
        were replaced by the value that the others predict. Missing cells come with a share of 1,
        unless the fit imputed them.
        """
        values = self._like_input(X).row(operator.index(row))
        gaps = ~np.isfinite(values)
        if (
            gaps.any()
            and (self._filler or self._cells)
            and not (gaps.all() or np.isinf(values).any())
        ):
            filled = (
                self._filler.fill(values[None], _context())[0] if self._filler else values[None]
            )
            shares = self._rule.contributions(filled)[0] * ~gaps
        else:
            shares = gaps * 1.0 if gaps.any() else self._rule.contributions(values[None])[0]
        labels = unique_labels(self._labels)
        worst = np.argsort(-shares, kind="stable")[:top]
        return {labels[j]: float(shares[j]) for j in worst if shares[j] > 0}

    def covariance_frame(self) -> Any:
        """`covariance` with labels: a Polars frame if the input was one, else a pandas frame."""
        return labelled.square_frame(self.covariance, self._labels, self._library)

    def correlation_frame(self) -> Any:
        """`correlation` with labels, like `covariance_frame`."""
        return labelled.square_frame(self.correlation, self._labels, self._library)

    def rows_frame(self) -> Any:
        """A frame with each row's "score", "kept", "reason" and "p_value", by the input's index."""
        columns = {"score": self.scores, "kept": self.support, "reason": self.reasons}
        if self._calibration is not None:
            columns["p_value"] = self.p_values
        loaded = {name: np.asarray(values) for name, values in columns.items()}
        return labelled.rows_frame(loaded, self._index, self._library)

    @property
    def _labels(self) -> tuple[Any, ...]:
        return self.columns or tuple(range(len(self.location)))

    def _like_input(self, X: ArrayLike | Source) -> Source:
        data = as_source(X)
        if data.values.shape[1] != len(self.location):
            raise ValueError(
                f"X has {data.values.shape[1]} columns, but the fit had {len(self.location)}."
            )
        for given, fitted in zip(data.columns or (), self.columns or (), strict=False):
            if str(given) != str(fitted):
                raise ValueError(
                    f"X has column {given!r} where the fit had {fitted!r}. "
                    "Pass the same columns in the same order: X[list(result.columns)]."
                )
        return data

    def _judge(self, X: ArrayLike, nan_policy: NanPolicy) -> Tally:
        source, imputes = self._like_input(X), check_nan_policy(nan_policy) == "impute"
        needs_filler = imputes and not isinstance(self._rule, CellRule)
        filler = (self._filler or self._gaussian) if needs_filler else None
        tally = joined(source.each(Judge(self._rule, self._recall, filler, nan_policy), _context()))
        if tally.counts[MISSING]:
            source.check_missing(nan_policy != "raise")
        return tally

    def __repr__(self) -> str:
        n, d = sum(self.counts.values()), len(self.location)
        dropped = n - self.counts["kept"]
        why = [f"{count:,} {name}" for name, count in list(self.counts.items())[1:] if count]
        cuts = ", ".join(f"{name}={value:.4g}" for name, value in self.thresholds.items())
        return "\n".join(
            [
                f"Robust covariance of {n:,} x {d:,} ({self.method} method)",
                f"  dropped     {dropped:,} ({dropped / n:.1%}){': ' * bool(why)}{', '.join(why)}",
                f"  thresholds  {cuts}",
                f"  directions  {len(self.directions)}"
                if self._cells is None
                else f"  cells       {self._cells.flagged().sum():,} flagged",
                f"  stopped     {self.stop_reason}, in iteration {len(self.iterations)}",
            ]
        )

    def __getstate__(self) -> dict[str, Any]:
        return storage.pack(vars(self))

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(storage.unpack(state))

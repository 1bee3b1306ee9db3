"""The whole answer of a fit."""

from __future__ import annotations

import operator
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from .._base.machine import default_threads
from .._base.types import Array, Codes, Flags, Floats, Indices
from .._base.warnings import warn
from .._estimate.estimate import Estimate
from .._estimate.shrinkage import correlation
from .._input.beside import UNSTEADY, has_shuffle, keeps_order
from .._input.blocks import readable, row_blocks
from .._input.convert import as_source
from .._input.options import NanPolicy, Options, check_nan_policy
from .._input.source import Block, Source, computed, is_lazy, unique_labels
from .._methods.model import Model
from .._native.backend import core
from .._rules.cell_rule import Cells
from .._rules.p_values import Calibration
from .._rules.protocol import Imputer, Rule
from .._rules.verdicts import DIRECTION, EVERY_REASON, KEPT, MISSING, Verdicts
from . import findings, intervals, labelled, storage
from .distances import Distances
from .fitted_rows import FittedRows
from .summary import Summary


def _block_verdicts(block: Block, rule: Rule, nan_policy: str) -> Verdicts:
    return rule.apply(block.values, nan_policy, block.context)


def _block_imputed(block: Block, impute: Imputer) -> Floats:
    filled = np.empty(block.values.shape)
    for rows in row_blocks(*block.values.shape):
        filled[rows] = impute(readable(block.values[rows]), block.context)
    return filled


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
    shrinkage : float or "nonlinear"
        The weight that was applied.
    bulk : str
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
    shrinkage: float | str
    bulk: str
    counts: dict[str, int]
    thresholds: dict[str, float]
    directions: Floats
    iterations: list[dict[str, float]]
    stop_reason: str
    columns: tuple[Any, ...] | None
    _index: dict[str, Any] | None
    _library: str
    _codes: Codes
    _direction_index: Array | None  # None without directions, and before format 4
    _weights: Floats | None  # None if each kept row counts as 1
    _sample_weight: Floats | None  # also None before format 8
    _rows: float  # the effective number
    _rule: Rule
    _cells: Cells | None
    _calibration: Calibration | None  # None in a result of format 1
    _epsilon: float  # the relative precision of the input's dtype
    _threads: int | None = None  # it belongs to the machine, and so is not stored

    def __init__(self) -> None:
        raise TypeError("A Result is made by robcov_fast.fit.")

    @classmethod
    def _assemble(cls, data: Source, options: Options, model: Model) -> Result:
        result, estimate = cls.__new__(cls), model.estimate.shrunk(options.shrinkage)
        vars(result).update(
            covariance=estimate.covariance,
            location=estimate.location,
            scores=model.scores,
            method=options.method,
            eps=options.eps,
            shrinkage=estimate.shrinkage,
            bulk=options.bulk,
            _weights=model.weights,
            _sample_weight=data.weights,
            _rows=estimate.rows,
            counts=dict(zip(EVERY_REASON, model.counts, strict=False)),
            thresholds=model.thresholds,
            directions=model.directions,
            iterations=model.iterations,
            stop_reason=model.stop_reason,
            columns=data.columns,
            _index=labelled.plain_index(data.index),
            _library=data.library,
            _codes=model.codes,
            _direction_index=model.direction_index,
            _rule=model.rule,
            _cells=model.cells,
            _calibration=model.calibration,
            _epsilon=data.epsilon,
            _threads=options.n_threads,
        )
        return result

    def _model(self) -> Model:
        return Model(
            estimate=self._estimate,
            rule=self._rule,
            counts=tuple(self.counts.values()),
            codes=self._codes,
            scores=self.scores,
            direction_index=self._direction_index,
            calibration=self._calibration,
            thresholds=self.thresholds,
            directions=self.directions,
            iterations=self.iterations,
            stop_reason=self.stop_reason,
        )

    def _with_estimate(self, estimate: Estimate) -> Result:
        result = Result.__new__(Result)
        fields = {name: vars(self)[name] for name in vars(self).keys() & Result.__annotations__}
        vars(result).update(
            fields, covariance=estimate.covariance, location=estimate.location,
            shrinkage=estimate.shrinkage, _rows=estimate.rows,
        )  # fmt: skip
        return result

    def _context(self) -> core.Context:
        return core.Context(self._threads or default_threads(), None)

    @property
    def support(self) -> Flags:
        """(n,) True where the row was kept."""
        kept: Flags = self._codes == KEPT
        return kept

    @property
    def weights(self) -> Floats:
        """(n,) Each row's weight in the estimate, or 0 if it was dropped.

        It is the row's `sample_weight`, or 1; and for a heavy bulk, times its Student weight.
        """
        return self.support.astype(float) if self._weights is None else self._weights

    @property
    def reasons(self) -> Array:
        """(n,) "kept", or why the row was dropped: "norm", "direction", "missing" or "clipped".

        A row of weight 0 is "absent".
        """
        names = np.array(EVERY_REASON)
        codes: Any = self._codes
        reasons: Array = (
            codes.map_blocks(names.take, dtype=names.dtype) if is_lazy(codes) else names[codes]
        )
        return reasons

    @property
    def direction_index(self) -> Array:
        """(n,) The row of `directions` along which a row was dropped, or -1.

        Rows with the same number went as one group. One that is beyond the limits of several
        directions has the first.
        """
        if self._direction_index is None and len(self.directions):
            raise ValueError(
                "This result was stored by a release without direction_index. To get it, refit the "
                "data."
            )
        index = -1 if self._direction_index is None else self._direction_index
        return np.where(self._codes == DIRECTION, index, -1).astype(np.intp)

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
        known, imputer = self._known, self._rule.imputer(self._estimate)
        like = np.zeros((0, len(known)))
        filled: Floats = source.narrowed(known).by_row(
            _block_imputed, like, self._context(), imputer
        )
        if len(known) == len(self.location):
            return filled
        whole = source.load().values.astype(float)
        whole[:, known] = filled
        return whole

    @cached_property
    def _known(self) -> Indices:
        """The columns that the rule and `_estimate` are of. In a stream, others may lack values."""
        return np.flatnonzero(~np.isnan(self.location))

    @cached_property
    def _estimate(self) -> Estimate:
        whole = Estimate(self.location, self.covariance, self._rows, self.shrinkage)
        return whole.narrowed(self._known)

    @property
    def correlation(self) -> Floats:
        """(d, d) A constant column is uncorrelated with every other."""
        return correlation(self.covariance)

    @cached_property
    def precision(self) -> Floats:
        """(d, d) The inverse of `covariance`, or its pseudoinverse if `rank` is below d."""
        whitener = np.zeros((len(self.location), self.rank))
        whitener[self._known] = self._distances.metric.whitener
        return whitener @ whitener.T

    @property
    def partial_correlation(self) -> Floats:
        """(d, d) The correlation of each pair of columns, given all the others."""
        self._check_invertible("partial_correlation")
        # On the correlation scale, where no units can overflow.
        root = self._distances.metric.whitener * np.sqrt(self.covariance.diagonal())[:, None]
        return 2 * np.eye(len(root)) - correlation(root @ root.T)

    def whiten(self, X: ArrayLike) -> Any:
        """The rows of `X` (m, d), less `location`, times the symmetric root of `precision`.

        Of all whitenings, this keeps each column nearest to what it was. A row with a missing
        value is all NaN. A frame gives a frame, and a Dask array a lazy one.
        """
        self._check_invertible("whiten")
        source = self._like_input(X)
        return labelled.like(self._distances.whitened(source, self._context()), source)

    def _check_invertible(self, what: str) -> None:
        if len(self._known) < len(self.location):
            raise ValueError(f"{what} needs every column, and some of this stream have no values.")
        self._distances.check_invertible(what, self._labels)

    def correlation_interval(self, X: ArrayLike, level: float = 0.95) -> tuple[Floats, Floats]:
        """The lower and upper confidence limits of each correlation, (d, d) each.

        `X` is the data that was fitted. The good rows must be independent, with finite fourth
        moments, and the dropped rows must be the bad ones. See docs/inference.md.
        """
        return intervals.correlation_interval(FittedRows(self, X), level)

    def summary(self, X: ArrayLike) -> Summary:
        """Which rows of the fitted data `X` are odd and why, and what dropping them changed."""
        return findings.summarize(FittedRows(self, X))

    @property
    def rank(self) -> int:
        """The rank of `covariance`, not counting variation that the input's rounding explains."""
        return self._distances.metric.dimension

    @cached_property
    def _distances(self) -> Distances:
        return Distances(self._estimate, self._epsilon)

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
        calibration, verdicts = self._calibrated(), self._verdicts(X, nan_policy)
        return calibration.of_new(verdicts.scores, verdicts.codes)

    def _calibrated(self) -> Calibration:
        if self._calibration is None:
            raise ValueError(
                "This result was stored by a release without p-values. To get them, refit the data."
            )
        return self._calibration

    def score(self, X: ArrayLike, *, nan_policy: NanPolicy = "raise") -> Floats:
        """Score the rows of `X` (m, d) on the scale of `scores`."""
        return self._verdicts(X, nan_policy).scores

    def flag(self, X: ArrayLike, *, nan_policy: NanPolicy = "raise") -> Flags:
        """True for each row of `X` (m, d) that the fitted rule rejects: its score exceeds 1."""
        rejected: Flags = self._verdicts(X, nan_policy).is_rejected()
        return rejected

    def mahalanobis(self, X: ArrayLike) -> Floats:
        """Squared distances of the rows of `X` (m, d) from `location`, under `precision`.

        If `rank` is below d, they ignore the directions in which no kept row varies. A warning
        says so if a row lies off along those.
        """
        return self._distances.of(self._in_order(X), self._context())

    def explain(self, X: ArrayLike, row: int, *, top: int = 3) -> dict[Any, float]:
        """The `top` columns that do most to make row number `row` of `X` outlying, worst first.

        Each comes with the share of the row's squared distance that would go if that cell alone
        were replaced by the value that the others predict. Missing cells come with a share of 1,
        unless the fit imputed them.
        """
        values = self._in_order(X).rows(np.array([operator.index(row)]))[0]
        gaps = ~np.isfinite(values)
        if gaps.all() or np.isinf(values).any():
            shares = gaps * 1.0
        else:
            shares = self._rule.contributions(values, self._context())
        labels = unique_labels(self._labels)
        worst = np.argsort(-shares, kind="stable")[:top]
        return {labels[self._known[j]]: float(shares[j]) for j in worst if shares[j] > 0}

    def covariance_frame(self) -> Any:
        """`covariance` with labels: a Polars frame if the input was one, else a pandas frame."""
        return labelled.square_frame(self.covariance, self._labels, self._library)

    def correlation_frame(self) -> Any:
        """`correlation` with labels, like `covariance_frame`."""
        return labelled.square_frame(self.correlation, self._labels, self._library)

    def precision_frame(self) -> Any:
        """`precision` with labels, like `covariance_frame`. A singular estimate is refused."""
        self._check_invertible("precision_frame")
        return labelled.square_frame(self.precision, self._labels, self._library)

    def partial_correlation_frame(self) -> Any:
        """`partial_correlation` with labels, like `covariance_frame`."""
        return labelled.square_frame(self.partial_correlation, self._labels, self._library)

    def rows_frame(self) -> Any:
        """A frame with each row's "score", "kept", "reason" and "p_value", by the input's index."""
        columns = {"score": self.scores, "kept": self.support, "reason": self.reasons}
        if self._calibration is not None:
            columns["p_value"] = self.p_values
        loaded = dict(zip(columns, computed(*columns.values()), strict=True))
        return labelled.rows_frame(loaded, self._index, self._library)

    @property
    def _labels(self) -> tuple[Any, ...]:
        return self.columns or tuple(range(len(self.location)))

    def _like_input(self, X: ArrayLike | Source) -> Source:
        data = as_source(X)
        data.check_columns(len(self.location), self.columns)
        return data

    def _in_order(self, X: ArrayLike) -> Source:
        """For answers that go by a row's position, and are not lazy. Of known columns."""
        source = self._like_input(X)
        if source.is_lazy and has_shuffle(source.values) and not keeps_order(source.values):
            warn(
                "unsteady order",
                "`X` {why}, so this answer's order will not be that of `X`'s next compute. "
                "Call X.persist() first.",
                why=UNSTEADY,
            )
        return source.narrowed(self._known)

    def _rule_for(self, nan_policy: NanPolicy) -> Rule:
        imputes = check_nan_policy(nan_policy) == "impute"
        return self._rule.ready_to_impute(self._estimate) if imputes else self._rule

    def _verdicts(self, X: ArrayLike, nan_policy: NanPolicy) -> Verdicts:
        source, rule = self._in_order(X), self._rule_for(nan_policy)
        verdicts = Verdicts.joined(source.each(_block_verdicts, self._context(), rule, nan_policy))
        if verdicts.counts[MISSING]:
            source.check_missing(nan_policy != "raise")
        return verdicts

    def __repr__(self) -> str:
        n, d = sum(self.counts.values()), len(self.location)
        bulk = f", {self.bulk} bulk" * (self.bulk != "auto")
        dropped = n - self.counts["kept"]
        why = [f"{count:,} {name}" for name, count in list(self.counts.items())[1:] if count]
        cuts = ", ".join(f"{name}={value:.4g}" for name, value in self.thresholds.items())
        return "\n".join(
            [
                f"Robust covariance of {n:,} x {d:,} ({self.method} method{bulk})",
                f"  dropped     {dropped:,} ({dropped / n:.1%}){': ' * bool(why)}{', '.join(why)}",
                f"  thresholds  {cuts}",
                f"  directions  {len(self.directions)}"
                if self._cells is None
                else f"  cells       {self._cells.flagged().sum():,} flagged",
                *self._rank_line(),
                f"  stopped     {self.stop_reason}, in iteration {len(self.iterations)}",
            ]
        )

    def _rank_line(self) -> list[str]:
        d, kept = len(self.location), max(self.counts["kept"], round(self._rows))
        if self.shrinkage:
            return []
        if kept < d and self._cells is None:  # plain enough without the eigenvalues, which are slow
            return [f"  rank        at most {kept - int(self.location.any()):,} of {d:,}"]
        return [f"  rank        {self.rank:,} of {d:,}"] if self.rank < d else []

    def __getstate__(self) -> dict[str, Any]:
        return storage.pack(vars(self))

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(storage.unpack(state))

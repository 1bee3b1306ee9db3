"""The answer of `fit_classes`."""

from __future__ import annotations

from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from .._base.types import Array, Codes, Flags, Floats, Indices
from .._estimate.class_metric import ClassMetric
from .._estimate.coordinates import Coordinates
from .._estimate.gaussian import Gaussian
from .._input.blocks import row_blocks
from .._input.options import NanPolicy, check_nan_policy
from .._input.source import Source
from .._methods.classes.residuals import Residuals, residuals_of
from .._rules.sample_verdicts import SampleVerdicts, hashes_of
from .._rules.verdicts import ABSENT, KEPT, MISSING, NORM, Verdicts
from . import labelled, storage
from .result import Result

_FORMAT = 1
_STORED = (
    "classes", "locations", "margins", "_pooled", "_numbers", "_nearest", "_anchors", "_factors",
    "_limits",
)  # fmt: skip


def verdicts_by_limit(squares: Floats, limit: Any) -> tuple[Codes, Floats]:
    shares = (squares / limit).clip(0, 1e290)
    codes = np.where(shares <= 1, KEPT, NORM).astype(np.uint8)
    return codes, np.where(shares <= 1, shares / (1 + shares), 1 + shares)


def _of_residuals(name: str) -> Any:
    return property(
        lambda self: getattr(self._pooled, name), doc=f"`Result.{name}` of the residuals."
    )


class ClassResult:
    """What `fit_classes` found. It pickles, and prints as a short summary.

    Attributes
    ----------
    classes : (k,) ndarray
        Sorted, if they can be.
    locations : (k, d) ndarray
    covariance : (d, d) ndarray
        Pooled: that of the rows about their own classes.
    margins : (n,) ndarray
        The squared distance to a row's own class, less that to the nearest other. A positive one
        doubts the label. NaN for a row that was left out.
    support, scores, p_values, reasons, weights, direction_index : (n,) ndarray
        Of each row's residual from its class, as in `Result`.
    """

    __module__ = "robcov_fast"  # the name that pickles hold

    classes: Array
    locations: Floats
    margins: Floats
    _pooled: Result
    _numbers: Indices  # each row's place in `classes`, or -1; as is the next
    _nearest: Indices
    _anchors: Floats  # the locations that the rule's residuals are from
    _factors: Floats  # by class, the scale of a new row's residual
    _limits: Floats  # by class, on squared distances; or NaN, where the pooled rule holds
    _gaussian: Gaussian
    _known: SampleVerdicts  # on the fitted rows that are nearest to their own class

    covariance: Floats = _of_residuals("covariance")
    precision: Floats = _of_residuals("precision")
    rank: int = _of_residuals("rank")
    support: Flags = _of_residuals("support")
    scores: Floats = _of_residuals("scores")
    p_values: Floats = _of_residuals("p_values")
    reasons: Array = _of_residuals("reasons")
    weights: Floats = _of_residuals("weights")
    direction_index: Array = _of_residuals("direction_index")
    counts: dict[str, int] = _of_residuals("counts")
    columns: tuple[Any, ...] | None = _of_residuals("columns")

    def __init__(self) -> None:
        raise TypeError("A ClassResult is made by robcov_fast.fit_classes.")

    @classmethod
    def _assemble(
        cls,
        source: Source,
        pooled: Result,
        classes: Array,
        residuals: Residuals,
        metric: ClassMetric,
        limits: Floats,
    ) -> ClassResult:
        X, numbers, context = source.values, residuals.numbers, pooled._context()
        with np.errstate(invalid="ignore"):  # an absent row may hold anything
            nearest, margins = metric.compare(X, numbers, context)
        is_out = np.isin(pooled._codes, (MISSING, ABSENT))
        margins[is_out], nearest[is_out & (numbers >= 0)] = np.nan, -1
        known = (nearest == numbers) & ~is_out
        verdicts = (hashes_of(X, context)[known], pooled._codes[known], pooled.scores[known])
        # A new row is as much further from its class's mean as a fitted one is nearer.
        factors = 1 / np.sqrt(1 + 1 / residuals.sizes.clip(1))
        result = cls.__new__(cls)
        vars(result).update(
            classes=classes, locations=metric.locations, margins=margins, _pooled=pooled,
            _numbers=numbers, _nearest=nearest, _anchors=residuals.anchors, _factors=factors,
            _limits=limits, _gaussian=metric.gaussian, _known=SampleVerdicts.of(*verdicts),
        )  # fmt: skip
        return result

    @cached_property
    def _metric(self) -> ClassMetric:
        return ClassMetric(self.locations, self._gaussian, self._pooled._estimate)

    @property
    def nearest(self) -> Array:
        """(n,) The label of the class that each row is nearest to, or None if it was left out."""
        return self._labels(self._nearest)

    def _labels(self, numbers: Indices) -> Array:
        labels: Array = self.classes[numbers]
        if (numbers < 0).any():
            labels = labels.astype(object)
            labels[numbers < 0] = None
        return labels

    def predict(self, X: ArrayLike, *, nan_policy: NanPolicy = "raise") -> Array:
        """The label of the class that each row of `X` (m, d) is nearest to."""
        nearest, verdicts = self._verdicts(X, nan_policy)
        return self._labels(np.where(verdicts.codes == MISSING, -1, nearest))

    def score(self, X: ArrayLike, *, nan_policy: NanPolicy = "raise") -> Floats:
        """Score each row of `X` (m, d) by its residual from its nearest class. 1 is the cut."""
        return self._verdicts(X, nan_policy)[1].scores

    def flag(self, X: ArrayLike, *, nan_policy: NanPolicy = "raise") -> Flags:
        """True for each row of `X` (m, d) whose `score` exceeds 1."""
        return self._verdicts(X, nan_policy)[1].is_rejected()

    def p_value(self, X: ArrayLike, *, nan_policy: NanPolicy = "raise") -> Floats:
        """The chance that a good row of some class scores as high as each row of `X` (m, d)."""
        verdicts = self._verdicts(X, nan_policy)[1]
        return self._pooled._calibrated().of_new(verdicts.scores, verdicts.codes)

    def _verdicts(self, X: ArrayLike, nan_policy: NanPolicy) -> tuple[Indices, Verdicts]:
        source = self._pooled._in_order(X).load()
        source.check_missing(check_nan_policy(nan_policy) != "raise")
        parts = [
            self._of_block(source.values[rows], nan_policy)
            for rows in row_blocks(*source.values.shape)
        ]
        return np.concatenate([part[0] for part in parts]), Verdicts.joined(
            [part[1] for part in parts]
        )

    def _of_block(self, X: Array, nan_policy: NanPolicy) -> tuple[Indices, Verdicts]:
        context = self._pooled._context()
        nearest = self._metric.compare(X, np.zeros(len(X), np.intp), context)[0]
        residuals = residuals_of(X, self._anchors, self._factors, nearest)
        verdicts = self._pooled._verdicts(residuals, nan_policy)
        if len(
            rows := np.flatnonzero(~np.isnan(self._limits[nearest]) & (verdicts.codes != MISSING))
        ):
            squares = self._metric.squares(residuals[rows], context)
            verdicts.codes[rows], verdicts.scores[rows] = verdicts_by_limit(
                squares, self._limits[nearest[rows]]
            )
        return nearest, self._known.amend(X, verdicts, context)

    def rows_frame(self) -> Any:
        """As `Result.rows_frame`, with each row's "label", "nearest" and "margin" too."""
        own, pooled = {"label": self._labels(self._numbers), "nearest": self.nearest}, self._pooled
        columns = {name: v.tolist() if v.dtype == object else v for name, v in own.items()}
        columns |= {"margin": self.margins, "score": self.scores, "kept": self.support}
        columns |= {"reason": self.reasons, "p_value": self.p_values}
        return labelled.rows_frame(columns, pooled._index, pooled._library)

    def __repr__(self) -> str:
        first, *rest = repr(self._pooled).splitlines()
        doubted = f"  doubted     {np.count_nonzero(self.margins > 0):,} labels"
        return "\n".join([f"{first}, pooled over {len(self.classes):,} classes", doubted, *rest])

    def __getstate__(self) -> dict[str, Any]:
        state = {name.lstrip("_"): getattr(self, name) for name in _STORED}
        own, known = self._gaussian.coordinates, self._known
        state["gaussian"] = (own.center, own.multiplier, self._gaussian.precision)
        return {"format": _FORMAT, "known": (known.hashes, known.codes, known.scores), **state}

    def __setstate__(self, state: dict[str, Any]) -> None:
        storage.check_format(state["format"], _FORMAT, "result")
        vars(self).update({name: state[name.lstrip("_")] for name in _STORED})
        self._gaussian = Gaussian(Coordinates(*state["gaussian"][:2]), state["gaussian"][2])
        self._known = SampleVerdicts(*state["known"])

"""The answer of `fit_classes`."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from .._base.types import Array, Flags, Floats, Indices
from .._estimate.centres import Centres
from .._estimate.metric import Metric
from .._input.blocks import row_blocks
from .._input.options import NanPolicy, Options, check_nan_policy
from .._input.source import Source
from .._methods.classes.fit import ClassModel
from .._rules.class_rule import ClassRule
from .._rules.sample_verdicts import SampleVerdicts
from .._rules.verdicts import MISSING, Verdicts
from . import labelled, migrations, storage
from .result import Result

# 2 has "metric" in place of "gaussian", and adds "errors" and "keeps_groups".
_FORMAT = 2
_STORED = ("classes", "locations", "margins", "_pooled", "_numbers", "_nearest")
_STORED_OF_RULE = ("anchors", "factors", "limits", "keeps_groups")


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
        The squared distance to a row's own class, less that to the nearest other, as if the row
        were new. A positive one doubts the label. NaN for a row that was left out.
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
    _rule: ClassRule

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
        cls, source: Source, options: Options, model: ClassModel, classes: Array, numbers: Indices
    ) -> ClassResult:
        result, pooled = cls.__new__(cls), Result._assemble(source, options, model.pooled)
        # As it will be once it has been stored.
        rule = replace(model.rule, centres=replace(model.rule.centres, pooled=pooled._estimate))
        vars(result).update(
            classes=classes, locations=rule.centres.locations, margins=model.margins,
            _pooled=pooled, _numbers=numbers, _nearest=model.nearest, _rule=rule,
        )  # fmt: skip
        return result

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
        values, pooled = source.values, self._pooled
        shared = (pooled._rule_for(nan_policy), nan_policy, pooled._context())
        parts = [self._rule.apply(values[rows], *shared) for rows in row_blocks(*values.shape)]
        nearest, verdicts = zip(*parts, strict=True)
        return np.concatenate(nearest), Verdicts.joined(verdicts)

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
        state |= {name: getattr(self._rule, name) for name in _STORED_OF_RULE}
        centres, known = self._rule.centres, self._rule.known
        state.update(
            metric=(centres.metric.location, centres.metric.whitener), errors=centres.errors
        )
        return {"format": _FORMAT, "known": (known.hashes, known.codes, known.scores), **state}

    def __setstate__(self, state: dict[str, Any]) -> None:
        storage.check_format(state["format"], _FORMAT, "result")
        state = migrations.class_result(state)
        vars(self).update({name: state[name.lstrip("_")] for name in _STORED})
        metric, own = Metric(*state["metric"]), {name: state[name] for name in _STORED_OF_RULE}
        centres = Centres(self.locations, metric, self._pooled._estimate, state["errors"])
        self._rule = ClassRule(centres, known=SampleVerdicts(*state["known"]), **own)

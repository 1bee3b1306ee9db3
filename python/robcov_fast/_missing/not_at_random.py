"""Columns whose holes are decided by another, as by a threshold or by the date.

What is left of such a column looks skewed. And its predictions are extrapolations, which a
logarithm on either side can bend far off. So logarithms must earn their place in its regression.
"""

from __future__ import annotations

import math

import numpy as np

from .._base.types import Flags, Floats
from .._estimate.coordinates import Coordinates
from .._estimate.log_transform import LogTransform
from .._native.backend import core
from .margins import Margins

# A column's holes depend on another if their correlation is this many standard errors.
_PLAIN = 4
# A column is regressed on this many that go with its holes, and as many that go with its values.
_PREDICTORS = 3
# Values beyond this many deviations, and residuals beyond as many median ones, may be bad cells.
_WILD = 6
# In log likelihood a row: what logarithms must gain over the plain regression.
_LEAST_GAIN = 0.1


def choose_transform(X: Floats, margins: Margins) -> tuple[LogTransform, Flags]:
    """Also marks the columns whose holes are best predicted with no logarithm at all."""
    transform, is_plain = margins.log_transform(), np.zeros(X.shape[1], bool)
    holed = np.flatnonzero(margins.counts < len(X))
    if len(holed) == 0 or not transform.is_logged.any():
        return transform, is_plain
    values, plain = transform.apply(X), transform.coordinates.apply(X)
    scaled = Margins(values).coordinates
    folded, is_near = core.wrapped(scaled.rows(values)), np.abs(scaled.apply(values)) < _WILD
    links = _correlations(np.isnan(X[:, holed]).astype(float), folded)
    links[np.arange(len(holed)), holed] = 0
    is_selected = links.max(axis=1) * math.sqrt(len(X)) > _PLAIN
    selected, is_logged = holed[is_selected], transform.is_logged.copy()
    both = np.array([links[is_selected], _correlations(folded[:, selected], folded)])
    both[:, :, selected] = 0
    for j, strengths in zip(selected, both.swapaxes(0, 1), strict=True):
        others = np.setdiff1d(np.argsort(-strengths)[:, :_PREDICTORS], selected)
        rows = np.flatnonzero(is_near[:, [j, *others]].all(axis=1))[:, None]
        if len(others) == 0 or len(rows) < _WILD * len(others):
            continue
        pairs = [(plain, plain), (plain, values), (values, values)]
        linear, mixed, bent = _log_errors([(y[rows[:, 0], j], x[rows, others]) for y, x in pairs])
        bent += np.abs(values[rows, j]).mean() * is_logged[j]  # the Jacobian
        is_plain[j] = linear < min(mixed, bent) + _LEAST_GAIN
        is_logged[j] &= bent < mixed and not is_plain[j]
    own, usual = transform.coordinates, margins.coordinates
    center = np.where(is_logged, own.center, usual.center)
    coordinates = Coordinates(center, np.where(is_logged, own.multiplier, usual.multiplier))
    return LogTransform(coordinates, is_logged), is_plain & is_logged.any()


def _correlations(left: Floats, right: Floats) -> Floats:
    """Their sizes, between each column of the one and each of the other."""
    left, right = ((X - X.mean(axis=0)) / (X.std(axis=0) + 1e-12) for X in (left, right))
    sizes: Floats = np.abs(left.T @ right) / len(left)
    return sizes


def _log_errors(regressions: list[tuple[Floats, Floats]]) -> Floats:
    """The log deviation of each one's residuals, over the rows that are wild in none."""
    rows = np.ones(len(regressions[0][0]), bool)
    designs = [(y, np.c_[np.ones(len(x)), x]) for y, x in regressions]
    for _ in range(3):
        errors = np.abs([y - x @ np.linalg.lstsq(x[rows], y[rows], None)[0] for y, x in designs])
        median, tenth = np.quantile(errors, [0.5, 0.9], axis=1, keepdims=True)
        rows = (errors <= np.maximum(_WILD * median, tenth)).all(axis=0)
    logs: Floats = np.log(np.square(errors[:, rows]).mean(axis=1) + 1e-300) / 2
    return logs

"""Learns a cell rule from a sample: flags cells under a Gaussian, and refits it, in turn."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import lru_cache, partial, reduce

import numpy as np

from ..._base.types import Array, Flags, Floats, Indices
from ..._estimate.gaussian import Gaussian
from ..._estimate.moments import Moments
from ..._native.backend import core
from ..._rules.cell_rule import CellRule, verdicts_of
from .. import em
from ..margins import Margins
from ..stairs import Strata, add_strata
from .selected_holes import choose_transform

# The first rounds cut the squared residuals hard, since bad cells still distort the model.
_FIRST_CUT, _FIRST_ROUNDS, MOST_ROUNDS = 3.0, 5, 30
# Later cuts are this multiple of the log odds against a cell's being flagged, within bounds.
_SLOPE, _LOWEST_CUT, _HIGHEST_CUT = 2.55, 4.2, 12.0
# A column's odds are drawn towards those of the whole table, as if by this many more cells.
_PRIOR = 50
# With this many values a column's deviation is so rough that its cuts are doubled.
_FEW_VALUES = 30
_FOLDS = 10


class Learner:
    def __init__(self, sample: Floats, margins: Margins, context: core.Context) -> None:
        self._sample, self._context = sample, context
        transform, is_plain = choose_transform(sample, margins)
        self._values = values = transform.apply(sample)
        own = Margins(values)
        self._solver = solver = em.Em.of(values, own, context)
        self._jitter = own.jitter_variances(transform.is_logged)
        allowance = np.tile(1 + _FEW_VALUES / own.counts, (2, 1))
        state, cuts = solver.start(values), np.full_like(allowance, _FIRST_CUT)
        self._flagged = np.zeros(values.shape, bool)  # as of the last round
        self.rounds: list[dict[str, float]] = []
        self.converged = False
        while len(self.rounds) < MOST_ROUNDS and not self.converged:
            gaussian = solver.gaussian(state, self._jitter)
            strata = self._expected(gaussian, cuts, np.arange(len(values)))
            if not any(moments.weight for moments in strata):
                break
            before, state = state, solver.maximized(state, strata)
            high = (self._flagged & (values > gaussian.coordinates.center)).sum(axis=0)
            counts = np.array([self._flagged.sum(axis=0) - high, high])
            change = em.change(before, state)
            self.rounds.append({"flagged": int(counts.sum()), "change": change})
            if len(self.rounds) >= _FIRST_ROUNDS:
                cuts = allowance * _cuts(counts, own.counts / 2)
            is_still = change * math.sqrt(len(values)) <= em.LOOSE
            self.converged = is_still and len(self.rounds) > _FIRST_ROUNDS + 1
        self._state = state
        bounds = _bounds(sample, self._flagged, transform.is_logged)
        self.rule = CellRule(
            transform, solver.gaussian(state, self._jitter), cuts, bounds, is_plain
        )

    def _expected(self, gaussian: Gaussian, cuts: Floats, members: Indices) -> Strata:
        """The E step without the flagged cells, which it notes."""
        strata, rows = [], gaussian.coordinates.rows(self._values)
        for own in self._solver.stairs.split(self._values, members):
            flagged = np.empty((len(own), self._values.shape[1]), bool)
            fields = core.complete(
                rows, own, gaussian.precision, self._context, cuts, flagged=flagged, moments=True
            )
            self._flagged[own] = flagged
            strata.append(_with_tails(Moments(gaussian.coordinates, *fields), gaussian, cuts))
        return strata

    def drawn(self, rng: np.random.Generator) -> tuple[Floats, Gaussian]:
        """The transformed sample, with no mark of its cleaning, and the model that filled it.

        Flagged and missing cells are drawn, and the others are jittered as in the rule.
        """
        solver, holed = self._solver, np.where(self._flagged, np.nan, self._values)
        noise = np.sqrt(self._jitter) / solver.coordinates.multiplier
        holed += noise * rng.standard_normal(holed.shape)
        rows, state = np.flatnonzero(self.is_whole), self._state.copy()
        state[1:] += np.diag(self._jitter)
        expect = partial(
            em.expected_strata, X=holed, members=rows, stairs=solver.stairs, context=self._context
        )
        model = solver.gaussian(solver.settle(state, expect, 1, em.LOOSE)[0])
        return model.fill(holed, self._context, rng)[0], model

    @property
    def is_whole(self) -> Flags:
        """The rows in which at most half of the cells are flagged."""
        is_whole: Flags = 2 * self._flagged.sum(axis=1) <= np.isfinite(self._values).sum(axis=1)
        return is_whole

    def held_out_scores(self) -> Floats:
        """Each row's score under a model of the other folds, which is how a new row fares."""
        rule, (n, d) = self.rule, self._values.shape
        folds = np.array_split(np.random.default_rng(0).permutation(n), min(_FOLDS, n))
        # Where the folds' moments are small beside the sample, they are summed only once.
        of_fold = lru_cache(_FOLDS * (_FOLDS * d <= n))(
            lambda k: self._expected(rule.gaussian, rule.cuts, folds[k])
        )
        whole, scores = reduce(add_strata, map(of_fold, range(len(folds)))), np.empty(n)
        for k, fold in enumerate(folds):
            others = add_strata(
                whole, [replace(m.faded(-1), squared_weight=-m.squared_weight) for m in of_fold(k)]
            )
            model = rule
            if sum(moments.weight for moments in others) > 1:
                state = self._solver.maximized(self._state, others)
                model = replace(rule, gaussian=self._solver.gaussian(state, self._jitter))
            cells = model.cells(self._sample[fold], self._context)
            scores[fold] = verdicts_of(cells, imputes=True).scores
        return scores


def _bounds(sample: Floats, flagged: Flags, is_logged: Flags) -> Floats:
    bounds = np.tile([[-np.inf], [np.inf]], len(is_logged))
    trusted = np.where(flagged[:, is_logged], np.nan, sample[:, is_logged])
    bounds[:, is_logged] = np.fmin.reduce(trusted), np.fmax.reduce(trusted)
    return bounds


def _cuts(flagged: Array, observed: Array) -> Floats:
    """The more cells are flagged on one side of a column, the less it takes to suspect another."""
    share = ((flagged + _PRIOR * flagged.mean() / observed.mean()) / (observed + _PRIOR)).clip(
        1e-9, 0.5
    )
    cuts: Floats = (_SLOPE * np.log((1 - share) / share)).clip(_LOWEST_CUT, _HIGHEST_CUT)
    return cuts


def _with_tails(moments: Moments, gaussian: Gaussian, cuts: Floats) -> Moments:
    """Gives back the moments that good cells lose by being flagged, lest the cuts close in."""
    if moments.weight == 0:
        return moments
    density = np.exp(-cuts / 2) / math.sqrt(2 * math.pi)
    variances = np.minimum(
        1 / gaussian.precision.diagonal(), moments.gram.diagonal() / moments.weight
    )
    shift = (density[1] - density[0]) * np.sqrt(variances)
    second = moments.weight * (np.sqrt(cuts) * density).sum(axis=0) * variances
    total, gram = core.move_origin(moments.weight, moments.sum, moments.gram, -shift)
    return replace(moments, sum=total, gram=gram + np.diag(second))

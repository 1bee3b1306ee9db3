"""Learns a cell rule from a sample: flags cells under a Gaussian, and refits it, in turn."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import lru_cache, partial, reduce

import numpy as np

from ..._base.types import Array, Flags, Floats, Indices
from ..._estimate.gaussian import Gaussian
from ..._estimate.moments import Moments
from ..._input.order import column_keys, fixed_stream
from ..._missing import em
from ..._missing.margins import Margins
from ..._missing.not_at_random import choose_transform
from ..._missing.stairs import Strata, add_strata
from ..._native.backend import core
from ..._rules.cell_rule import CellRule, verdicts_of

# The first rounds cut the squared residuals hard, since bad cells still distort the model.
_FIRST_CUT, _FIRST_ROUNDS, MOST_ROUNDS = 3.0, 5, 30
# Later cuts are this multiple of the log odds against a cell's being flagged, within bounds.
_SLOPE, _LOWEST_CUT, _HIGHEST_CUT = 2.55, 4.2, 12.0
# A column's odds are drawn towards those of the whole table, as if by this many more cells.
_PRIOR = 50
# With this many values a column's deviation is so rough that its cuts are doubled.
_FEW_VALUES = 30
# The rounds run on a part of a large sample, with at least so many values in each column: the first
# number for each column, and the second in all. A last round on the whole follows.
_EARLY_ROWS_PER_COLUMN, _FEWEST_EARLY_ROWS = 50, 4000
_FOLDS = 10


class Learner:
    """The rows of `sample` are in the order of _input/order.py."""

    def __init__(self, sample: Floats, margins: Margins, context: core.Context) -> None:
        self._sample, self._context = sample, context
        transform, is_plain = choose_transform(sample, margins)
        self._values = values = transform.apply(sample)
        own = Margins(values)
        self._solver = solver = em.Em.of(values, own, context)
        self._jitter = own.jitter_variances(transform.is_logged)
        self._flagged = np.zeros(values.shape, bool)  # as of the last round
        self.state, self._cuts = solver.start(values), np.full((2, values.shape[1]), _FIRST_CUT)
        self.rounds: list[dict[str, float]] = []
        self.converged = False
        members, observed = _early_rows(values, own.counts)
        while len(self.rounds) < MOST_ROUNDS and not self.converged:
            if not self._refit(members, observed, resumes=bool(self.rounds)):
                break
            is_still = self.rounds[-1]["change"] * math.sqrt(len(members)) <= em.LOOSE
            self.converged = is_still and len(self.rounds) > _FIRST_ROUNDS + 1
        if len(members) < len(values):
            self._refit(np.arange(len(values)), own.counts, resumes=False)
        bounds = _bounds(sample, self._flagged, transform.is_logged)
        gaussian = solver.gaussian(self.state, self._jitter)
        self.rule = CellRule(transform, gaussian, self._cuts, bounds, is_plain)

    def _refit(self, members: Indices, observed: Array, *, resumes: bool) -> bool:
        """One round on these rows, which have so many values by column. False if it trusts none."""
        gaussian = self._solver.gaussian(self.state, self._jitter)
        strata, counts = self._expected(gaussian, members, resumes=resumes)
        if not any(moments.weight for moments in strata):
            return False
        before, self.state = self.state, self._solver.maximized(self.state, strata)
        self.rounds.append({"flagged": int(counts.sum()), "change": em.change(before, self.state)})
        if len(self.rounds) >= _FIRST_ROUNDS:
            self._cuts = _cuts(counts, observed)
        return True

    def _expected(
        self, gaussian: Gaussian, members: Indices, *, resumes: bool
    ) -> tuple[Strata, Floats]:
        """The E step without the flagged cells, which it notes, and counts by side and column.

        If it `resumes`, each row's search starts from its last flags, which is quicker.
        """
        strata, counts = [], np.zeros(self._cuts.shape)
        rows = gaussian.coordinates.rows(self._values)
        for own in self._solver.stairs.split(self._values, members):
            flagged = self._flagged.take(own, axis=0)
            added, fields = core.flag_cells(
                rows, own, gaussian.precision, self._cuts, flagged, resumes, self._context
            )
            self._flagged[own] = flagged
            counts += added
            strata.append(Moments(gaussian.coordinates, *fields))
        return strata, counts

    def drawn(self) -> tuple[Floats, Gaussian]:
        """The transformed sample, with no mark of its cleaning, and the model that filled it.

        Flagged and missing cells are drawn, and the others are jittered as in the rule.
        """
        solver, holed = self._solver, np.where(self._flagged, np.nan, self._values)
        noise = np.sqrt(self._jitter) / solver.coordinates.multiplier
        order = np.argsort(column_keys(solver.coordinates.apply(self._values)))
        # A stream of its own, apart from that of the draws.
        jitter = np.random.default_rng(1).standard_normal(holed.shape)
        holed += noise * jitter.take(np.argsort(order), axis=1)
        rows, state = np.flatnonzero(self.is_whole), self.state.copy()
        state[1:] += np.diag(self._jitter)
        expect = partial(
            em.expected_strata, X=holed, members=rows, stairs=solver.stairs, context=self._context
        )
        model = solver.gaussian(solver.settle(state, expect, 1, em.LOOSE)[0])
        return model.drawn(holed, order, self._context), model

    @property
    def is_whole(self) -> Flags:
        """The rows in which at most half of the cells are flagged."""
        is_whole: Flags = 2 * self._flagged.sum(axis=1) <= np.isfinite(self._values).sum(axis=1)
        return is_whole

    def held_out_scores(self) -> Floats:
        """Each row's score under a model of the other folds, which is how a new row fares."""
        rule, (n, d) = self.rule, self._values.shape
        folds = np.array_split(fixed_stream().permutation(n), min(_FOLDS, n))
        # Where the folds' moments are small beside the sample, they are summed only once.
        of_fold = lru_cache(_FOLDS * (_FOLDS * d <= n))(
            lambda k: self._expected(rule.gaussian, folds[k], resumes=True)[0]
        )
        whole, scores = reduce(add_strata, map(of_fold, range(len(folds)))), np.empty(n)
        for k, fold in enumerate(folds):
            others = add_strata(
                whole, [replace(m.faded(-1), squared_weight=-m.squared_weight) for m in of_fold(k)]
            )
            model = rule
            if sum(moments.weight for moments in others) > 1:
                state = self._solver.maximized(self.state, others)
                model = replace(rule, gaussian=self._solver.gaussian(state, self._jitter))
            cells = model.cells(self._sample[fold], self._context)
            scores[fold] = verdicts_of(cells, imputes=True).scores
        return scores


def _early_rows(values: Floats, counts: Indices) -> tuple[Indices, Array]:
    """The rows to run the rounds on, and how many values they have in each column."""
    n, d = values.shape
    parts = int(counts.min()) // max(_EARLY_ROWS_PER_COLUMN * d, _FEWEST_EARLY_ROWS)
    if parts < 2:
        return np.arange(n), counts
    members = np.sort(fixed_stream().permutation(n)[: n // parts])
    return members, np.count_nonzero(~np.isnan(values[members]), axis=0)


def _bounds(sample: Floats, flagged: Flags, is_logged: Flags) -> Floats:
    bounds = np.tile([[-np.inf], [np.inf]], len(is_logged))
    trusted = np.where(flagged[:, is_logged], np.nan, sample[:, is_logged])
    bounds[:, is_logged] = np.fmin.reduce(trusted), np.fmax.reduce(trusted)
    return bounds


def _cuts(flagged: Array, observed: Array) -> Floats:
    """The more cells are flagged on one side of a column, the less it takes to suspect another."""
    prior = _PRIOR * flagged.sum() / observed.sum()
    share = np.minimum((flagged + prior) / (observed / 2 + _PRIOR), 0.5) + 1e-9
    usual = np.minimum(np.maximum(_SLOPE * np.log(1 / share - 1), _LOWEST_CUT), _HIGHEST_CUT)
    cuts: Floats = usual * (1 + _FEW_VALUES / observed)
    return cuts

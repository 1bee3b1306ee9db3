"""The state of a stream. It is never changed, so a batch that is refused leaves it as it was."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..._base.machine import check_width
from ..._base.types import Flags, Floats
from ..._base.warnings import holding, warn
from ..._estimate.coordinates import Coordinates
from ..._estimate.estimate import Estimate, finish
from ..._estimate.moments import Moments
from ..._input.options import Options
from ..._input.source import Source, largest_sample
from ..._input.weights import without_absent
from ..._native.backend import core
from ..._result.result import Result
from ..._rules.row_rule import RowRule
from ..._rules.verdicts import KEPT
from ..absent_rows import with_absent_rows
from ..dispatch import model_of
from ..weighing import Student, Weigher, at_the_scale_of
from .reservoir import Held, Reservoir, keys_of
from .segments import Segment, excess_variance, few, is_overruled, joined

# The reservoir spans this many half-lives, but is never smaller than the second number of rows.
_HALF_LIVES, _FEWEST_HELD = 3, 30
# The rule is learnt afresh after this share of the rows so far, or of a half-life.
_LEARNING_SHARE = 0.25
# After each such share, it is learnt at once if new rows raise a variance by the second number.
_CHECKING_SHARE, _SURGE = 0.02, 0.05
# A fit of fewer rows is soon outdated, so its warnings are not passed on.
_FEWEST_WARNED = 100


@dataclass(frozen=True)
class Stream:
    half_life: float
    bulk: str
    seed: int
    reservoir: Reservoir
    seen: int = 0
    unit: float = 0  # the caller's weights are divided by this
    fitted: Result | None = None  # to the reservoir
    student: Student | None = None
    segments: tuple[Segment, ...] = ()  # the last is open
    learning_time: int = 0
    checking_time: int = 0
    warned: tuple[str, ...] = ()  # each kind of warning comes once
    last: Result | None = None  # has the verdicts on the latest batch

    @classmethod
    def empty(cls, columns: int, half_life: float, options: Options) -> Stream:
        check_width(columns, options.n_threads)
        size = min(largest_sample(columns), max(_HALF_LIVES * half_life, _FEWEST_HELD))
        return cls(
            half_life, options.bulk, options.whole_seed(), Reservoir.empty(int(size), columns)
        )

    def after(self, fitted: Result, estimate: Estimate, weight: float, typical: float) -> Stream:
        """Goes on from a fit whose rows are gone. Its rule stands until as many rows have come."""
        scale = np.sqrt(estimate.covariance.diagonal())
        units = 1 / np.where(scale > 0, scale, 1)
        scaled = estimate.covariance * units * units[:, None]
        sums = Moments.of_covariance(Coordinates(estimate.location, units), scaled, estimate.rows)
        student = None
        if self.bulk == "heavy":
            student = Student(estimate.metric, int(np.count_nonzero(scale)), typical)
        sealed = Segment(-1, 0, (sums.faded(estimate.rows),) * (2 if student else 1))
        time = min(len(fitted.scores), self.reservoir.size)
        return replace(
            self, unit=weight / estimate.rows, fitted=fitted, student=student, segments=(sealed,),
            learning_time=time, checking_time=time,
        )  # fmt: skip

    @property
    def _decay(self) -> float:
        return math.log(2) / self.half_life

    def estimate(self, *, about_zero: bool) -> Estimate:
        sums = joined(self.segments, self._decay).sums
        plain, *shape = (finish(moments, about_zero=about_zero) for moments in sums)
        return at_the_scale_of(plain, shape[0]) if shape else plain

    def fed(self, whole: Source, options: Options) -> Stream:
        source, context = without_absent(whole), core.Context(options.n_threads, None)
        is_complete = source.complete_rows(options.allows_missing)
        given = np.ones(len(is_complete)) if source.weights is None else source.weights
        unit, times = (
            self.unit or float(given.max()),
            self.seen + np.arange(len(given), dtype=np.int64),
        )
        keys = keys_of(times, self._decay, self.seed)
        batch = Held(source.values, times, keys, given / unit, np.zeros(len(times), bool))
        stream = replace(self, seen=self.seen + len(times), unit=unit)
        if stream.fitted and stream.seen < stream.learning_time:
            judged = stream._with_batch(batch, source, whole, options, context)
            offered = self.reservoir.offered(batch, is_complete)
            if stream.seen < stream.checking_time:
                return replace(judged, reservoir=offered)
            if not judged._has_surged():
                return replace(judged, reservoir=offered, checking_time=stream._in(_CHECKING_SHARE))
        reservoir = self.reservoir.offered(batch, is_complete).compacted()
        stream = replace(stream, reservoir=reservoir)
        if len(reservoir.held.keys) < 2:
            return stream
        stream = stream._relearnt(self.seen, source, options, context)
        return stream._with_batch(batch, source, whole, options, context)

    def _in(self, share: float) -> int:
        return self.seen + math.ceil(share * min(self.seen, self.half_life))

    def _faded(self, held: Held) -> Floats:
        weights: Floats = held.weights * np.exp(self._decay * (held.times + 1 - self.seen))
        return weights

    def _with_batch(
        self, batch: Held, source: Source, whole: Source, options: Options, context: core.Context
    ) -> Stream:
        """It also writes which rows of the batch were admitted."""
        assert self.fitted is not None
        rule, start = self.fitted._rule, int(batch.times[0])
        assert isinstance(rule, RowRule)
        verdicts = rule.apply(batch.rows, "raise", context)
        batch.admitted[:] = verdicts.codes == KEPT
        weights = self._faded(batch) * batch.admitted
        own = Segment.of(
            (start, self.seen), batch.rows, weights, rule.coordinates, self.student, context
        )
        *closed, latest = self.segments
        ends = (latest, own) if latest.start < 0 else (joined([latest, own], self._decay),)
        if self.student:
            weights = np.where(
                batch.admitted, weights * self.student.weights(batch.rows, context), 0
            )
        model = replace(self.fitted._model(verdicts), weights=weights * self.unit)
        model = model if source is whole else with_absent_rows(model, whole)
        last = Result._assemble(whole, replace(options, shrinkage=0), model)
        return replace(self, segments=(*closed, *ends), last=last)

    def _has_surged(self) -> bool:
        """A group that the rule does not know may pass its norm cut."""
        assert self.fitted is not None
        weights = [s.faded(self.seen, self._decay).sums[0].weight for s in self.segments]
        excess = excess_variance(self.segments[-1].sums[0], self.fitted._estimate.metric)
        return excess * weights[-1] > _SURGE * sum(weights)

    def _relearnt(
        self, start: int, source: Source, options: Options, context: core.Context
    ) -> Stream:
        """With the segments revised, and an empty one for the batch at the time `start`."""
        held = self.reservoir.held
        sample = Source(held.rows, "The stream", source.columns, coarsest=source.epsilon)
        with holding() as troubles:
            model = model_of(sample, replace(options, random_state=self.seed))
        fitted = Result._assemble(sample, replace(options, shrinkage=0), model)
        news = {
            m.translate(_NO_DIGITS)[:20]: m
            for m in troubles.values()
            if len(held.keys) >= _FEWEST_WARNED
        }
        for kind in news.keys() - self.warned:
            warn(f"In a sample of the stream's first {self.seen:,} rows: {news[kind]}")
        kept = fitted.support
        student = model.weigher.student if isinstance(model.weigher, Weigher) else None
        stream = replace(self, fitted=fitted, student=student, warned=tuple({*self.warned, *news}))
        segments, admitted = stream._revised(start, kept, context)
        return replace(
            stream, segments=segments, learning_time=self._in(_LEARNING_SHARE),
            reservoir=replace(self.reservoir, held=held._replace(admitted=admitted)),
            checking_time=self._in(_CHECKING_SHARE),
        )  # fmt: skip

    def _revised(
        self, start: int, kept: Flags, context: core.Context
    ) -> tuple[tuple[Segment, ...], Flags]:
        assert self.fitted is not None
        held, rule = self.reservoir.held, self.fitted._rule
        assert isinstance(rule, RowRule)
        weights = self._faded(held) / self.reservoir.chances(self._decay)  # Horvitz and Thompson's
        admitted = np.where(held.times < start, held.admitted, kept)

        def summed(first: int, end: int) -> Segment:
            own = slice(*np.searchsorted(held.times, (first, end)))
            admitted[own] = kept[own]
            parts = (held.rows[own], weights[own] * kept[own], rule.coordinates, self.student)
            return Segment.of((first, self.seen), *parts, context)

        sealed = [segment for segment in self.segments if segment.start < 0]
        if self.reservoir.is_whole or len(self.segments) == len(sealed):
            return (*sealed, summed(0, start), summed(start, start)), admitted
        segments, ends = [], [*(segment.start for segment in self.segments[1:]), start]
        for segment, end in zip(self.segments, ends, strict=True):
            own = slice(*np.searchsorted(held.times, (segment.start, end)))
            changes = weights[own] * (1 * kept[own] - held.admitted[own])
            is_stale = is_overruled(
                held.rows[own], changes, weights[own].sum(), self.fitted._estimate.metric
            )
            segments.append(summed(segment.start, end) if is_stale else segment)
        return (*few(segments, self.seen, self._decay), summed(start, start)), admitted


_NO_DIGITS = str.maketrans("", "", "0123456789,")

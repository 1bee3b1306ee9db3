"""The state of a stream. It is never changed, so a batch that is refused leaves it as it was."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..._base.machine import check_width
from ..._base.messages import Message, message_of
from ..._base.types import Array, Flags
from ..._base.warnings import holding, warn, warn_within
from ..._estimate.estimate import Estimate
from ..._input.blocks import row_blocks
from ..._input.options import Options
from ..._input.source import Source, largest_sample
from ..._native.backend import core
from ..._rules.verdicts import DIRECTION, KEPT
from ..absent_rows import with_absent_rows
from ..model import Model
from ..weighing import Student
from .judge import TOO_FEW, Judge
from .reservoir import Held, Reservoir, keys_of
from .segments import Segment, few, joined
from .stand_ins import with_stand_ins

# In half-lives: the rows that the rule is learnt from, and those that the reservoir holds, which
# have all but a thousandth of the weight. Neither is ever fewer than the last number.
_LEARNT_SPAN, _HELD_SPAN, _FEWEST_HELD = 3, 10, 30
# The rule is learnt afresh after this share of the rows so far, or of a half-life.
_LEARNING_SHARE = 0.25
# After each such share, it is learnt at once if new rows move a variance, or the share of all rows
# that is dropped, by the second number.
_CHECKING_SHARE, _SURGE = 0.02, 0.05
# Rows are unlike others if they depart from them by this share of some variance.
_UNLIKE = 0.7
# The log of the widest ratio of weights in learning to predict holes, which needs many rows.
_WIDEST_LOG = 4
# A fit of fewer rows is soon outdated, so its warnings are not passed on.
_FEWEST_WARNED = 100
_NO_DIGITS = str.maketrans("", "", "0123456789,")


def reservoir_size(columns: int, half_life: float, span: float = _HELD_SPAN) -> int:
    return int(min(largest_sample(columns), max(span * half_life, _FEWEST_HELD)))


class _Lesson(NamedTuple):
    judge: Judge | None  # if there is none, the last of the troubles says why
    troubles: list[Message]
    sample: Array


@dataclass(frozen=True)
class Stream:
    half_life: float
    bulk: str
    seed: int
    reservoir: Reservoir
    segments: tuple[Segment, ...] = (Segment(0),)  # the last is open
    judge: Judge | None = None
    trouble: str = TOO_FEW  # why there is none
    lacks_first: bool = False  # whether the first segment is a fit's, whose rows are gone
    time: int = 0
    idle: int = 0  # the rows since the last usable one
    unusable: float = 0  # the number of such rows, each faded as its weight would be
    learning_time: int = 0
    checking_time: int = 0
    awaited: Array | None = None  # by column, the values until the rule is learnt again
    surplus: float = 0  # the rows that the rule has dropped, beyond its share of its own sample
    warned: tuple[str, ...] = ()  # each kind of warning comes once

    @classmethod
    def empty(cls, columns: int, half_life: float, options: Options) -> Stream:
        check_width(columns, options.n_threads)
        reservoir = Reservoir.empty(reservoir_size(columns, half_life), columns)
        return cls(half_life, options.bulk, options.whole_seed(), reservoir)

    def after(self, model: Model, weight: float, reservoir: Reservoir | None) -> Stream:
        """Goes on from a fit whose kept rows have this `weight`.

        Without a `reservoir` of them, its rule stands until as many rows have come, or a surge.
        """
        estimate, rows = model.estimate, sum(model.counts[: DIRECTION + 1])
        segment = Segment.of_estimate(-rows, estimate, math.log(weight), 1 + (self.bulk == "heavy"))
        student = Student(estimate.metric("nonlinear")) if self.bulk == "heavy" else None
        return replace(
            self, reservoir=reservoir or self.reservoir, segments=(segment, Segment(0)),
            judge=Judge(model, np.arange(self._width), student), lacks_first=reservoir is None,
            learning_time=0 if reservoir else rows,
        )  # fmt: skip

    @property
    def _decay(self) -> float:
        return math.log(2) / self.half_life

    @property
    def _span(self) -> float:
        """The number of rows so far, each faded as its weight is."""
        rows = self.time - self.segments[0].start
        return math.expm1(-self._decay * rows) / math.expm1(-self._decay) if self._decay else rows

    @property
    def _width(self) -> int:
        return int(self.reservoir.held.rows.shape[1])

    def estimate(self, *, about_zero: bool, shrinkage: float | str) -> Estimate:
        assert self.judge is not None
        whole = joined(self.segments)
        estimate = (
            whole.estimate(about_zero=about_zero) if whole.sums else self.judge.model.estimate
        )
        return estimate.shrunk(shrinkage).widened(self.judge.columns, self._width)

    def fed(self, whole: Source, options: Options) -> tuple[Stream, Model | None]:
        """It also gives the verdicts on the batch, once there is a rule."""
        source, context = _present(whole), core.Context(options.n_threads, None)
        stream, batch, is_usable = self._timed(source, options)
        imputes = options.nan_policy == "impute"
        has_news = stream.awaited is not None and bool((stream.awaited < 0).any())
        is_due = is_usable.any() and (has_news or stream.time >= stream.learning_time)
        if not is_due:
            judged, model = stream._with_batch(batch, is_usable, context, imputes=imputes)
            if stream.time >= stream.checking_time and is_usable.any():
                is_due = judged._has_surged()
                judged = replace(judged, checking_time=stream._in(_CHECKING_SHARE))
        if is_due:

            def learn(stream: Stream) -> _Lesson:
                return stream._learnt(stream.reservoir.offered(batch, is_usable), source, options)

            lesson = learn(stream)
            if stream._contests_the_fit(lesson.judge):
                lesson = learn(stream := stream._with_stand_ins())
            stream = stream._after_lesson(lesson, self.time, context)
            judged, model = stream._with_batch(batch, is_usable, context, imputes=imputes)
        return judged, with_absent_rows(model, whole) if model and source is not whole else model

    def _contests_the_fit(self, judge: Judge | None) -> bool:
        """Whether a rule from the new rows alone disagrees with those that are gone, and matter."""
        first = self.segments[0]
        if not self.lacks_first or -3 * first.start < self._span:
            return False
        return not (
            judge and len(judge.columns) == self._width and judge.departure(first) < _UNLIKE
        )

    def _with_stand_ins(self) -> Stream:
        warn(
            "stand-ins",
            "The new rows are unlike those of the fit, which were not stored with it. Gaussian "
            "rows stand in for those, so rare levels and long tails may be dropped. To store a "
            "sample of the rows, begin with partial_fit in place of fit.",
        )
        reservoir = with_stand_ins(self.reservoir, self.segments[0])
        return replace(self, reservoir=reservoir, lacks_first=False)

    def _timed(self, source: Source, options: Options) -> tuple[Stream, Held, Flags]:
        """The stream at the end of a batch, its rows with their times, and which are usable."""
        X, is_usable = source.values, source.complete_rows(options.allows_missing)
        counts = np.full(X.shape[1], np.count_nonzero(is_usable))
        if options.nan_policy == "impute" and not is_usable.all():
            counts[:] = len(X)
            for rows in row_blocks(*X.shape):
                gaps = np.isnan(X[rows])
                is_usable[rows], counts = ~gaps.all(axis=1), counts - gaps.sum(axis=0)
        places = np.arange(len(X), dtype=np.int64)
        idle = places - np.maximum.accumulate(np.where(is_usable, places, -1 - self.idle))
        # The clock stops in a long outage, or the first row after it would be all that counts.
        ticks = idle <= _LEARNT_SPAN * self.half_life
        times, time = self.time - 1 + np.cumsum(ticks), self.time + int(ticks.sum())
        logs = self._decay * times + (0 if source.weights is None else np.log(source.weights))
        keys = keys_of(times, self._decay, self.seed)
        unusable = self.unusable * math.exp(self._decay * (self.time - time))
        unusable += float(np.exp(self._decay * (times[ticks & ~is_usable] + 1 - time)).sum())
        stream = replace(
            self, time=time, idle=int(idle[-1]) if len(X) else self.idle, unusable=unusable,
            awaited=None if self.awaited is None else self.awaited - counts,
        )  # fmt: skip
        if 2 * unusable > stream._span and time >= min(_FEWEST_WARNED, self.half_life):
            stream = stream._warning(
                Message(
                    "mostly omitted",
                    "Most of the rows that should count have a missing value and were left out, so "
                    "the estimate describes the rest alone, and may be out of date. If a column "
                    'has stopped, pass `nan_policy="impute"` to go on with the others.',
                )
            )
        return stream, Held(X, times, keys, logs, np.zeros(len(X), bool)), is_usable

    def _warning(self, message: Message, prefix: str = "") -> Stream:
        if (kind := message.translate(_NO_DIGITS)[:20]) in self.warned:
            return self
        warn_within(prefix, message)
        return replace(self, warned=(*self.warned, kind))

    def _in(self, share: float) -> int:
        return self.time + math.ceil(share * min(self._span, self.half_life))

    def _with_batch(
        self, batch: Held, is_usable: Flags, context: core.Context, *, imputes: bool
    ) -> tuple[Stream, Model | None]:
        if (judge := self.judge) is None:
            return replace(self, reservoir=self.reservoir.offered(batch, is_usable)), None
        X, learnt = judge.narrowed(batch.rows), judge.model
        verdicts = judge.verdicts(X, context, imputes=imputes)
        kept = verdicts.codes == KEPT
        *closed, latest = self.segments
        latest = joined([latest, judge.summed(self.time, X, batch.log_weights, kept, context)])
        expected = int(is_usable.sum()) * (1 - learnt.counts[KEPT] / sum(learnt.counts))
        stream = replace(
            self, segments=(*closed, latest), surplus=self.surplus + verdicts.rejected - expected,
            reservoir=self.reservoir.offered(batch._replace(admitted=kept), is_usable),
        )  # fmt: skip
        weights = np.exp(batch.log_weights - self._decay * (self.time - 1))
        if judge.student:
            weights *= judge.student.weights(X, context)
        directions = np.zeros((len(learnt.directions), self._width))
        directions[:, judge.columns] = learnt.directions
        return stream, replace(
            learnt, estimate=learnt.estimate.widened(judge.columns, self._width),
            directions=directions, counts=tuple(verdicts.counts.tolist()), codes=verdicts.codes,
            scores=verdicts.scores, direction_index=verdicts.direction_index,
            weights=np.where(kept, weights, 0),
        )  # fmt: skip

    def _has_surged(self) -> bool:
        """A group that the rule does not know may pass its norm cut, or may become the bulk."""
        if self.judge is None or self.surplus > _SURGE * self._span:
            return self.judge is not None
        logs, latest = [segment.log_weight for segment in self.segments], self.segments[-1]
        share = math.exp(logs[-1] - np.logaddexp.reduce(logs)) if latest.sums else 0
        return self.judge.departure(latest) * share > _SURGE

    def _learnt(self, reservoir: Reservoir, like: Source, options: Options) -> _Lesson:
        """With a half-life it is from the more recent rows, so that the rule follows."""
        size = reservoir_size(self._width, self.half_life, _LEARNT_SPAN)
        reservoir = reservoir.compacted()
        if size < (count := len(reservoir.held.keys)):
            recent = Reservoir.empty(size, self._width)
            reservoir = recent.offered(reservoir.held, np.ones(count, bool)).compacted()
        logs, rows = reservoir.log_weights(self._decay), reservoir.held.rows
        weights = np.exp((logs - logs.max()).clip(-_WIDEST_LOG)) if np.ptp(logs) else None
        sample = Source(rows, "The stream", like.columns, coarsest=like.epsilon, weights=weights)
        with holding() as troubles:
            try:
                judge = Judge.of(sample, replace(options, random_state=self.seed))
            except ValueError as error:  # later rows may outvote its cause
                return _Lesson(None, [message_of(error)], rows)
        return _Lesson(judge, [*troubles.values()], rows)

    def _after_lesson(self, lesson: _Lesson, start: int, context: core.Context) -> Stream:
        """With the segments reviewed, and an empty one for the batch at the time `start`.

        The review is by the reservoir as it was before that batch, which may be so large that it
        leaves no earlier row there.
        """
        stream = replace(self, checking_time=self._in(_CHECKING_SHARE), surplus=0)
        judge, troubles, sample = lesson
        prefix = f"In a sample of the stream's first {self.time - self.segments[0].start:,} rows: "
        for message in troubles if len(sample) >= _FEWEST_WARNED else ():
            stream = stream._warning(message, prefix)
        if judge is None:
            return replace(stream, trouble=str(troubles[-1]), learning_time=stream.checking_time)
        reservoir = self.reservoir.compacted()
        are_void = not (self.judge and np.array_equal(self.judge.columns, judge.columns))
        segments, admitted = judge.reviewed(
            self.segments, reservoir, self._decay, context, are_void=are_void
        )
        first = segments[: self.lacks_first and bool(segments[0].sums)]
        counts = np.count_nonzero(~np.isnan(sample), axis=0)
        return replace(
            stream, judge=judge, segments=(*first, *few(segments[len(first) :]), Segment(start)),
            reservoir=replace(reservoir, held=reservoir.held._replace(admitted=admitted)),
            learning_time=self._in(_LEARNING_SHARE), lacks_first=bool(first),
            # A column that is new, or rare, is learnt again as soon as its values have doubled.
            awaited=np.where(2 * counts < len(sample), counts, np.inf),
        )  # fmt: skip


def _present(source: Source) -> Source:
    if source.weights is None or source.weights.all():
        return source
    if source.weights.any():
        return source.only(source.weights > 0)
    return source.part(np.arange(0), np.zeros((0, source.values.shape[1])))

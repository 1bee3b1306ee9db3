"""Algorithm 1 from validated input: centring, Preprocess, thresholds, and warnings."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..._base.machine import check_loadable
from ..._base.messages import Message, refusal
from ..._base.types import Array, Codes, Floats
from ..._base.warnings import warn
from ..._estimate.coordinates import Coordinates, unscaled
from ..._estimate.estimate import finish
from ..._estimate.moments import Moments
from ..._input.blocks import readable
from ..._input.options import Options
from ..._input.source import Source
from ..._native.backend import core
from ..._rules.p_values import Calibration
from ..._rules.row_rule import RowRule
from ..._rules.verdicts import DIRECTION, KEPT, MISSING, NORM, count_reasons
from ..model import Model
from .steps import survives_clipping
from .thresholds import select as select_thresholds

# Offsets are squared Mahalanobis distances: an offset of 0.1 adds 10% to one variance.
_NEGLIGIBLE_OFFSET = 0.1
_PLAIN_OFFSET = 0.5
_MOST_CENTRINGS = 3
# The weight of a direction outside the kept rows' span: 1e-7 of a typical value reaches the cut.
_NULL_WEIGHT = 1e7
# One thread of the pair search multiplies about this many values a second, and spends as long on
# finishing a pair as on this many columns (from bench/sections/micro.cpp).
_PAIR_RATE, _PAIR_OVERHEAD = 4e10, 30
_LONG_SECONDS = 180


@dataclass(frozen=True)
class _Run:
    codes: Codes
    direction_index: Array
    moments: Moments
    thresholds: dict[str, float]
    iterations: list[dict[str, float]]
    directions: list[Floats]
    # Of the kept rows' second moment about the centre, with divisor n:
    whitener: Floats
    null_space: Floats

    @property
    def offset(self) -> float:
        """The squared distance from the centre to the kept rows' mean, in their covariance."""
        projected = np.einsum("i,ij", self.moments.mean, self.whitener)
        share = float(np.square(projected).sum()) * self.moments.weight / len(self.codes)
        return share / max(1 - share, 1e-12)


def fit(source: Source, options: Options, context: core.Context) -> Model:
    assert options.eps is not None
    if source.is_lazy:
        check_loadable(source.values.size * 8)
        source = source.load()
    complete = source.complete_rows(options.allows_missing)
    X = readable(source.values if complete.all() else source.values[complete])
    n = len(X)
    if n < 2:
        raise refusal(
            "too few rows", "The exact method needs at least 2 complete rows, but `X` has {n}.", n=n
        )
    coordinates = _coordinates_of(X, options, context)
    _check_halves_can_span(X, coordinates, context)

    run = _run(X, coordinates, options, context)
    kept = np.flatnonzero(run.codes == KEPT)
    if core.underflows(unscaled(X), kept, run.moments.gram, context):
        coordinates = _coordinates_of(X[kept], options, context)
        run = _run(X, coordinates, options, context)
    for _ in range(_MOST_CENTRINGS - 1):
        if options.assume_centered or run.offset <= _NEGLIGIBLE_OFFSET:
            break
        coordinates = coordinates.moved_by(run.moments.mean)
        run = _run(X, coordinates, options, context)

    estimate = finish(run.moments, about_zero=options.assume_centered, divisor=n)
    _warn_of_trouble(run, options.eps, options.assume_centered)
    # A norm against one half is about twice the norm against all kept rows.
    whitener = run.whitener * (math.sqrt(2) / run.thresholds["t_norm"])
    rule = RowRule.by_norm(coordinates, np.hstack([whitener, _NULL_WEIGHT * run.null_space]))
    codes = np.full(len(complete), MISSING, dtype=np.uint8)
    codes[complete] = run.codes
    scores, calibration, index = None, None, None
    if options.per_row:
        index = np.full(len(complete), -1, dtype=np.int32)
        index[complete] = run.direction_index
        scores = rule.scan(source.values, context).scores
        calibration = Calibration.of_exact(scores, codes, run.whitener.shape[1])
    return Model(
        estimate=estimate,
        rule=rule,
        counts=tuple(count_reasons(codes).tolist()),
        codes=codes,
        scores=scores,
        direction_index=index,
        calibration=calibration,
        thresholds=run.thresholds,
        directions=np.reshape(run.directions, (-1, X.shape[1])) * coordinates.multiplier,
        iterations=run.iterations,
        stop_reason="converged",
    )


def _coordinates_of(X: Array, options: Options, context: core.Context) -> Coordinates:
    coordinates = Coordinates.of(X, recenter=not options.assume_centered, context=context)
    if options.assume_centered:
        return coordinates
    return coordinates.moved_by(core.trimmed_mean(coordinates.rows(X), context))


def _run(X: Array, coordinates: Coordinates, options: Options, context: core.Context) -> _Run:
    assert options.eps is not None
    rows, members = coordinates.rows(X), np.arange(len(X))
    if options.t_clip is not None:
        members = members[survives_clipping(rows, options.t_clip, context)]
    start = core.NormFilter(rows, members, context)
    has_content = start.rank(0) + start.rank(1) > 0 or len(members) < len(X)
    t_norm, t_inner = select_thresholds(
        start, options.eps, options.t_norm, options.t_inner, context
    )
    _warn_of_long_search(start, len(members), t_norm, t_inner, options.n_threads)
    run = core.run_exact(start, options.eps, t_norm, t_inner, options.rng.random, context)
    del start
    codes, moments = run.codes, Moments(coordinates, *run.kept)
    thresholds = {"t_norm": t_norm, "t_inner": t_inner}
    if options.t_clip is not None:
        thresholds["t_clip"] = options.t_clip
    if has_content and not moments.gram.any():
        used = ", ".join(f"`{name}={value:.4g}`" for name, value in thresholds.items())
        raise refusal(
            "nothing kept",
            "No rows are left after filtering with {used}. Squared norms are near 2d = {norm} or "
            "more, each removal raises the others, and a row outside the other half's span is "
            "always dropped. Raise the thresholds, shuffle rows that are sorted, or use "
            '`method="adaptive"`.',
            used=Message("thresholds", used),
            norm=2 * X.shape[1],
        )
    whitener, null_space = core.whiten(rows, np.flatnonzero(codes == KEPT), moments.gram, context)
    thresholds["stop_level"] = run.stop_level
    iterations = [step._asdict() for step in run.iterations]
    return _Run(
        codes,
        run.direction_index,
        moments,
        thresholds,
        iterations,
        run.directions,
        whitener,
        null_space,
    )


def _check_halves_can_span(X: Array, coordinates: Coordinates, context: core.Context) -> None:
    n, d = X.shape
    if n // 2 >= d:
        return
    whole = core.NormFilter(coordinates.rows(X), np.arange(n), context)
    # A half whose rows are all independent gives no sign that it spans anything beyond itself.
    if whole.rank(0) == n // 2 and np.isinf(whole.norms(0)[n // 2 :]).any():
        raise refusal(
            "too few rows",
            "`X` has too few rows for the exact method: each half of its {n} rows must span the "
            'data, which takes {needed} rows for {d} independent columns. Use `method="adaptive"`.',
            n=n,
            needed=2 * d,
            d=d,
        )


def _warn_of_long_search(
    start: core.NormFilter, rows: int, t_norm: float, t_inner: float, threads: int
) -> None:
    seconds_per_pair = (max(start.rank(0), start.rank(1)) + _PAIR_OVERHEAD) / _PAIR_RATE / threads
    if rows**2 / 4 * seconds_per_pair <= _LONG_SECONDS:
        return
    pairs = 0.0
    for half in (0, 1):
        norms = start.norms(1 - half)[start.kept(half)]
        lengths = np.sqrt(np.sort(norms[(norms > 0) & (norms <= t_norm * t_norm)]))
        # The search skips a pair whose lengths multiply to less than this.
        partners = len(lengths) - np.searchsorted(lengths, 0.85 * t_inner / lengths)
        pairs += float(partners.sum(dtype=float)) / 2
    if pairs * seconds_per_pair > _LONG_SECONDS:
        warn(
            "slow",
            "The exact method will compare {pairs:.0e} pairs of rows, which may take about "
            '{minutes:,.0f} minutes, and more if it must search again. Use `method="adaptive"`, '
            "whose time is linear in the number of rows.",
            pairs=pairs,
            minutes=pairs * seconds_per_pair / 60,
        )


def _warn_of_trouble(run: _Run, eps: float, assume_centered: bool) -> None:
    n, (d, rank) = len(run.codes), run.whitener.shape
    reach = 1 / (6 * math.sqrt(max(rank, 1)))
    if eps > reach:
        warn(
            "beyond reach",
            "`eps={eps:g}` is beyond the exact method's reach, about 1 / (6 sqrt(d)) = {reach:.3g} "
            'here, so bad rows may remain. Use `method="adaptive"`, with no thresholds.',
            eps=eps,
            reach=reach,
        )
    # The mean of centred rows has an offset near d / (n - d).
    chance = (3 * d + 20) / max(run.moments.weight - rank, 1)
    if assume_centered and run.offset > max(_PLAIN_OFFSET, chance):
        warn(
            "not centred",
            "`X` is plainly not centred, and the exact method assumes a zero mean, so this is a "
            "second moment and not a covariance. Pass `assume_centered=False`, or centre `X`.",
        )
    dropped = int(((run.codes == NORM) | (run.codes == DIRECTION)).sum())
    if dropped > max(3 * eps * n + 5, 0.03 * n):
        warn(
            "large loss",
            "The thresholds dropped {dropped} of {n} rows, far more than eps * n = {expected:.0f}, "
            "so the estimate may be too small. Raise `t_norm` and `t_inner`, shuffle rows that "
            'are sorted so that the halves are alike, or use `method="adaptive"`.',
            dropped=dropped,
            n=n,
            expected=eps * n,
        )

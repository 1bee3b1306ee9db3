"""Warnings for tables in which much of what was passed is no data at all."""

from __future__ import annotations

import numpy as np

from .._base.warnings import warn
from .order import fixed_stream, spread_among
from .source import Sample, Source

_ROWS_READ = 2000
# A value is no measurement if the others lie this many of their interquartile ranges from it.
_FAR = 10
# With fewer different values beside it, a common value is a level like any other.
_FEWEST_LEVELS = 10


def warn_of_times(data: Source) -> None:
    if data.origin and (times := data.origin.times):
        listed = ", ".join(map(repr, times[:10])) + f" and {len(times) - 10} more" * (
            len(times) > 10
        )
        warn(
            "times left out",
            "Columns of dates, times or durations were left out: {listed}. Convert them to numbers "
            "to use them, or drop them to silence this.",
            listed=listed,
            columns=times,
        )


def warn_of_omitted(data: Source, omitted: int) -> None:
    rows = len(data.values)
    if 2 * omitted <= rows:
        return
    worst, emptiest = "", []
    if not data.is_lazy:
        gaps = np.isnan(data.values[spread_among(rows, _ROWS_READ, fixed_stream())]).mean(axis=0)
        emptiest = [label := data.label(int(gaps.argmax()))]
        worst = f" Column {label!r} is the emptiest: about {gaps.max():.0%} of it is missing."
    warn(
        "mostly omitted",
        "{omitted:,} of {rows:,} rows ({share:.0%}) have a missing value and were left out, so the "
        "estimate describes the rest alone.{worst} Leave out the emptiest columns, or pass "
        '`nan_policy="impute"` to use the other cells of those rows.',
        omitted=omitted,
        rows=rows,
        share=omitted / rows,
        worst=worst,
        columns=emptiest,
    )


def warn_of_placeholder(data: Source, sample: Sample) -> None:
    """A majority is the bulk by definition, even if it is one value that stands for nothing."""
    some = spread_among(len(sample.members), _ROWS_READ, fixed_stream())
    X = sample.values[sample.members[some]].astype(float)
    common = np.sort(X, axis=0)[len(X) // 2]
    is_common = common == X
    # If the whole row repeats, it is enough that its value lies outside the others.
    repeats = X.shape[1] > 1 and is_common.all(axis=1).mean() >= 0.5
    for k in np.flatnonzero(is_common.mean(axis=0) >= 0.5):
        others = np.sort(X[~(is_common.all(axis=1) if repeats else is_common[:, k]), k]) / 2
        if np.count_nonzero(np.diff(others)) < _FEWEST_LEVELS:
            continue
        lowest, low, high, highest = others[(np.array([1, 25, 75, 99]) * len(others)) // 100]
        distance = max(lowest - common[k] / 2, common[k] / 2 - highest)
        if distance > 0 and (repeats or 0 < high - low < distance / _FAR):
            what = "are one repeated row, with" if repeats else "have"
            label = data.label(int(k))
            finding = (
                f"About {is_common[:, k].mean():.0%} of the rows {what} {common[k]:g} in column "
                f"{label!r}, apart from all other values. A majority is never dropped, so the "
                "estimate describes them."
            )
            warn(
                "placeholder",
                "{finding} If that value stands for no data, replace it with NaN and pass "
                '`nan_policy="omit"`.',
                finding=finding,
                value=float(common[k]),
                columns=[label],
            )
            return

"""The budget of `eps`: how many rows may be dropped, and which go if more were rejected."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from .._base.types import Array, Floats, Indices
from .._base.warnings import warn
from .._estimate.moments import Moments
from .._native.backend import core
from .._rules.verdicts import KEPT, MISSING, Verdicts


def allowed(eps: float | None, rows: int) -> int:
    return rows if eps is None else math.floor(2 * eps * rows * (1 + 1e-15))


def binding(verdicts: Verdicts, eps: float | None) -> int | None:
    """The number of rows that may go, with a warning, if more than that were rejected."""
    rows = int(verdicts.counts.sum() - verdicts.counts[MISSING])
    budget = allowed(eps, rows)
    if verdicts.rejected <= budget:
        return None
    warn(
        "budget",
        "`eps={eps:g}` allows {budget:,} rows to be dropped, but there is evidence against "
        "{rejected:,} ({share:.1%}). The worst were dropped and the rest still distort the "
        "estimate. Raise `eps`, or leave it out.",
        eps=eps,
        budget=budget,
        rejected=verdicts.rejected,
        share=verdicts.rejected / rows,
    )
    return budget


def worst(scores: Floats, budget: int) -> Indices:
    """The positions of the rejected rows that go. Among equals, the first do."""
    return np.argsort(-scores, kind="stable")[:budget]


def spend(X: Array, verdicts: Verdicts, budget: int, context: core.Context) -> Verdicts:
    """Takes back all but the `worst` of the rejected rows of `X`."""
    is_back = verdicts.is_rejected()
    rejected = np.flatnonzero(is_back)
    is_back[rejected[worst(verdicts.scores[rejected], budget)]] = False
    codes, moments = verdicts.codes.copy(), verdicts.moments
    codes[is_back] = KEPT
    if moments is not None:
        moments += Moments.of(X, is_back, moments.coordinates, context)
    return replace(verdicts, codes=codes, moments=moments).recounted()

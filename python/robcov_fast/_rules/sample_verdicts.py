"""The verdicts on the rows that a rule was learnt from, found again by their contents.

Such a row has a part in the rule, and with many columns looks far nearer than a new row would. The
fit left that part out, and must give the same answer when it is shown the row again.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .._base.types import Array, Codes, Floats, Indices
from .._estimate.coordinates import unscaled
from .._input.blocks import readable_blocks
from .._native.backend import core
from .verdicts import Verdicts


@dataclass(frozen=True)
class SampleVerdicts:
    hashes: Array  # ascending
    codes: Codes
    scores: Floats

    @classmethod
    def of(cls, hashes: Array, codes: Codes, scores: Floats) -> SampleVerdicts:
        order = core.order_of(hashes)
        return cls(hashes[order], codes[order], scores[order])

    def find(self, X: Array, context: core.Context) -> tuple[Indices, Indices]:
        """The rows of `X` that are known, and their places here."""
        hashes = hashes_of(X, context) if len(self.hashes) else self.hashes
        places = np.searchsorted(self.hashes, hashes).clip(max=len(self.hashes) - 1)
        rows = np.flatnonzero(self.hashes[places] == hashes)
        return rows, places[rows]

    def amend(self, X: Array, verdicts: Verdicts, context: core.Context) -> Verdicts:
        """Writes the fit's own verdicts over those that `verdicts` has for the same rows of `X`."""
        rows, places = self.find(X, context)
        verdicts.codes[rows], verdicts.scores[rows] = self.codes[places], self.scores[places]
        return verdicts.recounted()


def hashes_of(X: Array, context: core.Context) -> Array:
    blocks = (block for _, block in readable_blocks(X))
    return np.concatenate(
        [core.hash_rows(unscaled(b), np.arange(len(b)), context)[0] for b in blocks]
    )

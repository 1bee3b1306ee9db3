"""The verdicts on the rows that a rule was learnt from, found again by their contents.

Such a row has a part in the rule, and with many columns looks far nearer than a new row would. The
fit left that part out, and must give the same answer when it is shown the row again.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .._base.types import Array, Codes, Floats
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

    def amend(self, X: Array, verdicts: Verdicts, context: core.Context) -> Verdicts:
        """Writes the fit's own verdicts over those that `verdicts` has for the same rows of `X`."""
        codes, scores = verdicts.codes, verdicts.scores
        for start, block in readable_blocks(X) if len(self.hashes) else ():
            hashes = core.hash_rows(unscaled(block), np.arange(len(block)), context)[0]
            places = np.searchsorted(self.hashes, hashes).clip(max=len(self.hashes) - 1)
            known = np.flatnonzero(self.hashes[places] == hashes)
            codes[start + known] = self.codes[places[known]]
            scores[start + known] = self.scores[places[known]]
        return verdicts.recounted()

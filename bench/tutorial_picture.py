"""Draws docs/tutorial.png: the two plots that the tutorial makes."""

from __future__ import annotations

from matplotlib.figure import Figure
from statsmodels.datasets import statecrime

import robcov_fast as rf
from harness.report import DOCS


def main() -> None:
    states = statecrime.load_pandas().data
    result, picture = rf.fit(states), Figure((10, 4.2), layout="constrained")
    left, right = picture.subplots(1, 2)
    rf.plot.ellipses(result, states, ("hs_grad", "murder"), ax=left)
    rf.plot.correlations(result, states, ax=right)
    picture.savefig(DOCS / "tutorial.png", dpi=90)


if __name__ == "__main__":
    main()

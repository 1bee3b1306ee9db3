"""The loss on the literature's designs, beside R's estimators."""

from __future__ import annotations

import subprocess
import tempfile
import warnings
from functools import partial
from pathlib import Path

import numpy as np

import robcov_fast
from harness import peers
from harness.designs import losses
from harness.report import figure, table
from harness.scenarios import Matrix

_SCRIPT = Path(peers.__file__).with_name("many.R")
# Each with the entry of `peers.installed` that says whether its package is there.
_R_PEERS = {"DetMCD": "R covMcd", "FastMCD": "R covMcd", "OGK": "R CovOgk"}


def _in_r(name: str, samples: list[Matrix]) -> list[Matrix]:
    stack = np.array(samples)
    with tempfile.TemporaryDirectory() as folder:
        stack.tofile(path := Path(folder, "values"))
        subprocess.run(["Rscript", _SCRIPT, name, path, *map(str, stack.shape)], check=True)
        return list(np.fromfile(path).reshape(len(stack), stack.shape[2], -1))


def designs() -> str:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", robcov_fast.RobcovWarning)
        columns = {"robcov_fast": losses(lambda samples: list(robcov_fast.estimate_many(samples)))}
    for name, peer in _R_PEERS.items():
        if peer in peers.installed():
            columns[f"R {name}"] = losses(partial(_in_r, name))
    for found in columns.values():
        found["geometric mean"] = float(np.exp(np.mean(np.log(list(found.values())))))
    rows = (
        [name, *(figure(found[name]) for found in columns.values())]
        for name in columns["robcov_fast"]
    )
    return table(["design", *columns], rows)

"""Runs an estimator in a process of its own, so that it can be given threads and a time limit."""

from __future__ import annotations

import functools
import os
import shutil
import subprocess
import sys
import tempfile
import warnings
from collections.abc import Callable
from importlib import import_module
from pathlib import Path
from typing import NamedTuple

import numpy as np

from harness.scenarios import Matrix
from harness.timing import best_time

Estimator = Callable[[Matrix], Matrix]

# Name: the distribution, the module to import, and how to call it.
PYTHON: dict[str, tuple[str, str, Callable[..., Matrix]]] = {
    "np.cov": ("numpy", "numpy", lambda m, X: m.cov(X, rowvar=False)),
    "robcov_fast": ("robcov-fast", "robcov_fast", lambda m, X: m.estimate(X)),
    "scikit-learn MinCovDet": (
        "scikit-learn",
        "sklearn.covariance",
        lambda m, X: m.MinCovDet(random_state=0).fit(X).covariance_,
    ),
    "statsmodels cov_ogk": (
        "statsmodels",
        "statsmodels.robust.covariance",
        lambda m, X: m.cov_ogk(X).cov,
    ),
    "robustat-py Mcd": ("robustat-py", "robustat_py", lambda m, X: m.Mcd(seed=0).fit(X).scatter),
    "robustcov FastMCD": ("robustcov", "robustcov", lambda m, X: m.FastMCD().fit(X).covariance_),
    "robustcov spectral filter": (
        "robustcov",
        "robustcov.experimental",
        lambda m, X: m.SpectralFilteringCovariance(shrinkage=1e-9).fit(X).covariance_,
    ),
    "robpy FastMCD": (
        "robpy",
        "robpy.covariance",
        lambda m, X: m.FastMCD(random_seed=0).fit(X).covariance_,
    ),
}
R = {"R covMcd": "robustbase", "R CovOgk": "rrcov"}
_THREAD_VARIABLES = ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "RAYON_NUM_THREADS")


class Trial(NamedTuple):
    """`covariance` is None if the estimator failed, or if `seconds` is infinite."""

    seconds: float
    covariance: Matrix | None = None


class _Install(NamedTuple):
    python: str
    version: str


@functools.cache
def _python_with(distribution: str) -> _Install | None:
    """This one, or PEER_PYTHON: some peers need another Python, or an older scikit-learn."""
    code = f"from importlib.metadata import version; print(version({distribution!r}))"
    for python in filter(None, (sys.executable, os.environ.get("PEER_PYTHON"))):
        done = subprocess.run([python, "-c", code], capture_output=True, text=True)
        if done.returncode == 0:
            return _Install(python, done.stdout.strip())
    return None


@functools.cache
def installed() -> dict[str, str]:
    """The version of each estimator that this machine has."""
    versions = {}
    for name, (distribution, _, _) in PYTHON.items():
        if install := _python_with(distribution):
            versions[name] = install.version
        else:
            print(f"{name} is not installed, and is skipped.")
    for name, package in R.items():
        code = f"suppressMessages(library(rrcov)); cat(format(packageVersion('{package}')))"
        found = shutil.which("Rscript") and subprocess.run(
            ["Rscript", "-e", code], capture_output=True, text=True
        )
        if found and found.returncode == 0:
            versions[name] = found.stdout
        else:
            print(f"{name} is not installed, and is skipped.")
    return versions


def run(name: str, X: Matrix, threads: int, limit: float) -> Trial:
    """The limit is on the whole process. The time reported is that of the fit alone."""
    if name in R:
        program = ["Rscript", str(Path(__file__).with_suffix(".R")), name.removeprefix("R ")]
    else:
        install = _python_with(PYTHON[name][0])
        program = [install.python if install else sys.executable, "-m", "harness.peers", name]
    environment = os.environ | dict.fromkeys(_THREAD_VARIABLES, str(threads))
    with tempfile.TemporaryDirectory() as folder:
        X.tofile(path := Path(folder, "values"))
        command = [*program, str(path), *map(str, X.shape)]
        try:
            done = subprocess.run(
                command,
                cwd=Path(__file__).parents[1],
                env=environment,
                timeout=limit,
                capture_output=True,
            )
        except subprocess.TimeoutExpired:
            return Trial(np.inf)
        if done.returncode != 0:
            print(f"{name} failed:", *done.stderr.decode().splitlines()[-2:])
            return Trial(np.nan)
        answer = np.fromfile(path)
    return Trial(answer[0], answer[1:].reshape(X.shape[1], -1))


def estimator(name: str) -> Estimator:
    """For a call within this process."""
    _, module, call = PYTHON[name]
    return functools.partial(call, import_module(module))


def _work(name: str, path: str, rows: str, columns: str) -> None:
    warnings.simplefilter("ignore")
    X, estimate = np.fromfile(path).reshape(int(rows), int(columns)), estimator(name)
    answers: dict[str, Matrix] = {}
    seconds = best_time(lambda: answers.update(last=estimate(X)))
    np.append(seconds, answers["last"]).tofile(path)


if __name__ == "__main__":
    _work(*sys.argv[1:])

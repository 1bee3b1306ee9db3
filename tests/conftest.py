import sys

import numpy as np
import pytest

import robcov_fast
from robcov_fast._native import backend

# NumPy 2 wrote the stored samples, and names its modules as NumPy before 1.26.1 does not.
if np.lib.NumpyVersion(np.__version__) < "1.26.1":
    for name in ("", ".multiarray", ".numeric", "._multiarray_umath"):
        sys.modules[f"numpy._core{name}"] = sys.modules[f"numpy.core{name}"]


@pytest.fixture(params=backend.runnable_levels())
def core(request, monkeypatch):
    """Runs the test once on each instruction-set module that this machine can run."""
    chosen, current = backend.load(request.param), backend.core
    for name, module in list(sys.modules.items()):
        if name.startswith(robcov_fast.__name__) and vars(module).get("core") is current:
            monkeypatch.setattr(module, "core", chosen)
    return chosen


@pytest.fixture
def rng():
    return np.random.default_rng(0)

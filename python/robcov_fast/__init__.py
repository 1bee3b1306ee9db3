"""Covariance estimation when some rows of the data are corrupt or planted."""

from . import theory
from ._api import estimate, fit
from ._backend import build_info
from ._paper import compute_s, preprocess, relative_error
from ._result import Result
from ._version import __version__
from ._warnings import RobcovWarning

__all__ = [
    "Result",
    "RobcovWarning",
    "__version__",
    "build_info",
    "compute_s",
    "estimate",
    "fit",
    "preprocess",
    "relative_error",
    "theory",
]

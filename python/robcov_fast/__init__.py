"""Covariance estimation when some rows of the data are corrupt or planted."""

from typing import TYPE_CHECKING as _TYPE_CHECKING

from . import plot, theory
from ._api import estimate, fit
from ._backend import build_info
from ._paper import compute_s, preprocess, relative_error
from ._result import Result
from ._version import __version__
from ._warnings import RobcovWarning

# The two estimators are left out, so that a star import works without scikit-learn.
__all__ = [
    "Result",
    "RobcovWarning",
    "__version__",
    "build_info",
    "compute_s",
    "estimate",
    "fit",
    "plot",
    "preprocess",
    "relative_error",
    "theory",
]

if _TYPE_CHECKING:
    from ._sklearn import OutlierDetector as OutlierDetector
    from ._sklearn import RobustCovariance as RobustCovariance
else:

    def __getattr__(name: str) -> object:
        if name not in ("OutlierDetector", "RobustCovariance"):
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        from . import _sklearn

        return getattr(_sklearn, name)

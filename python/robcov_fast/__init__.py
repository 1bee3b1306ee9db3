"""Covariance estimation when some rows of the data are corrupt or planted."""

from importlib.util import find_spec as _find_spec
from typing import TYPE_CHECKING as _TYPE_CHECKING

from . import plot, theory
from ._base.version import __version__
from ._base.warnings import RobcovWarning
from ._front.api import estimate, fit
from ._front.classes import fit_classes
from ._front.groups import fit_groups
from ._front.many import estimate_many
from ._methods.exact.steps import compute_s, preprocess, relative_error
from ._native.backend import build_info
from ._result.class_result import ClassResult
from ._result.result import Result

# The estimators are left out, so that a star import works without scikit-learn.
__all__ = [
    "ClassResult",
    "Result",
    "RobcovWarning",
    "__version__",
    "build_info",
    "compute_s",
    "estimate",
    "estimate_many",
    "fit",
    "fit_classes",
    "fit_groups",
    "plot",
    "preprocess",
    "relative_error",
    "theory",
]

if _TYPE_CHECKING:
    from ._front.sklearn import OutlierDetector as OutlierDetector
    from ._front.sklearn import RobustCovariance as RobustCovariance
    from ._front.sklearn import RobustDiscriminant as RobustDiscriminant
    from ._front.sklearn import RobustImputer as RobustImputer
    from ._front.sklearn import RobustPCA as RobustPCA
    from ._front.sklearn import RobustRegression as RobustRegression
else:
    _ESTIMATORS = (
        "OutlierDetector",
        "RobustCovariance",
        "RobustDiscriminant",
        "RobustImputer",
        "RobustPCA",
        "RobustRegression",
    )

    def __dir__() -> list[str]:
        # Without scikit-learn they are left out, since help() gets every name that is listed.
        return sorted([*globals(), *(_ESTIMATORS if _find_spec("sklearn") else ())])

    def __getattr__(name: str) -> object:
        if name not in _ESTIMATORS:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        from ._front import sklearn

        return getattr(sklearn, name)

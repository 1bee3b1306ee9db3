"""The scikit-learn estimators. The package imports this on first use of any."""

from ..._base.extras import require

require("sklearn", "Each of the estimator classes")

from .covariance import RobustCovariance  # noqa: E402
from .detector import OutlierDetector  # noqa: E402
from .discriminant import RobustDiscriminant  # noqa: E402
from .imputer import RobustImputer  # noqa: E402
from .pca import RobustPCA  # noqa: E402
from .regression import RobustRegression  # noqa: E402

__all__ = [
    "OutlierDetector",
    "RobustCovariance",
    "RobustDiscriminant",
    "RobustImputer",
    "RobustPCA",
    "RobustRegression",
]

"""The scikit-learn estimators. The package imports this on first use of any."""

from ..._base.extras import require

require("sklearn", "RobustCovariance, OutlierDetector or RobustImputer")

from .covariance import RobustCovariance  # noqa: E402
from .detector import OutlierDetector  # noqa: E402
from .imputer import RobustImputer  # noqa: E402

__all__ = ["OutlierDetector", "RobustCovariance", "RobustImputer"]

"""A squared length x^T P x, held without its d x d matrix."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .types import Floats


class QuadraticForm(NamedTuple):
    """P is F F^T for the `factor` F; or, given a `diagonal` D, it is D^2 - F F^T.

    The second kind is for far more columns than rows. cpp/linalg/quadratic_form.hpp has the twin.
    """

    factor: Floats
    diagonal: Floats = np.zeros(0)

    def of(self, x: Floats) -> float:
        """x^T P x."""
        part = np.square(x @ self.factor).sum()
        return float(np.square(x * self.diagonal).sum() - part if self.diagonal.size else part)

    def times(self, x: Floats) -> Floats:
        """P x."""
        product: Floats = x @ self.factor @ self.factor.T
        return x * self.diagonal**2 - product if self.diagonal.size else product

    def precisions(self) -> Floats:
        """The diagonal of P."""
        squares: Floats = np.square(self.factor).sum(axis=1)
        return self.diagonal**2 - squares if self.diagonal.size else squares

    def matrix(self) -> Floats:
        product = self.factor @ self.factor.T
        return np.diag(self.diagonal**2) - product if self.diagonal.size else product

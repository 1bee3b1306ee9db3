"""What the estimators share: their input, their tags and their stored form."""

from __future__ import annotations

import inspect
from dataclasses import replace
from typing import Any

import numpy as np
from sklearn.utils.validation import check_is_fitted, validate_data

from ..._input.convert import as_array, as_source, has_masked_rows, is_added_real
from ..._input.options import OPTIONS, NanPolicy, thread_count
from ..._input.source import Source, is_lazy
from ..._result import storage
from ..._result.result import Result
from ..api import fit

# Of a pickled estimator: its attributes, and this number. Convert older forms in __setstate__.
# 2 adds RobustImputer's bounds.
_FORMAT = 2


class Fitting:
    nan_policy: NanPolicy
    n_threads: int | None
    result_: Result

    def _options(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name in OPTIONS}

    def _fitted(self, data: Source, **changed: Any) -> Result:
        options = {**self._options(), **changed}
        if data.is_mapped and options["method"] == "cellwise":  # joblib's workers get X as a map
            data = replace(data, values=np.array(data.values))
        return fit(data, **options)  # type: ignore[arg-type]

    def _validated(self, X: Any, *, reset: bool) -> Source:
        if not reset:
            check_is_fitted(self)
            self.result_._threads = thread_count(self.n_threads)
        is_named = hasattr(X, "columns") or hasattr(X, "dims")
        if hasattr(X, "__array__") and not (is_named or is_lazy(X)):
            X = as_array(X)
        # Frames and masked arrays take our path, which names columns and keeps masks.
        has_masks = np.ma.isMaskedArray(X) or (isinstance(X, list | tuple) and has_masked_rows(X))
        if is_named or has_masks or is_lazy(X) or is_added_real(getattr(X, "dtype", None)):
            data = as_source(X).load()
            validate_data(self, X, reset=reset, skip_check_array=True)
            return data
        fewest = 2 if reset else 1
        return as_source(
            validate_data(self, X, reset=reset, ensure_all_finite=False, ensure_min_samples=fewest)
        )

    def __sklearn_tags__(self) -> Any:
        tags = super().__sklearn_tags__()  # type: ignore[misc]
        tags.input_tags.allow_nan = self.nan_policy != "raise"
        return tags

    def __getstate__(self) -> dict[str, Any]:
        return {**vars(self), "format": _FORMAT}

    def __setstate__(self, state: dict[str, Any]) -> None:
        storage.check_format(state["format"], _FORMAT, "estimator")
        # A parameter that came later takes its default.
        parameters = inspect.signature(type(self)).parameters
        vars(self).update({k: p.default for k, p in parameters.items() if p.default is not p.empty})
        self.__dict__.update({name: value for name, value in state.items() if name != "format"})

"""What the estimators share: their input, their tags and their stored form."""

from __future__ import annotations

import inspect
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

import numpy as np
from sklearn.utils.validation import check_is_fitted, check_random_state, validate_data

from ..._input.beside import take_beside
from ..._input.convert import as_array, as_source, has_masked_rows, is_added_real
from ..._input.options import NanPolicy, Options, thread_count
from ..._input.source import Source, is_lazy
from ..._input.weights import with_weights
from ..._result import storage
from ..._result.result import Result

# Of a pickled estimator: its attributes, and this number. Convert older forms in __setstate__.
# 2 adds RobustImputer's bounds. 3 adds bulk, half_life, and what streaming.py holds.
_FORMAT = 3


class Fitting:
    nan_policy: NanPolicy
    n_threads: int | None

    def _options(self, **changed: Any) -> Options:
        given = {**vars(self), **changed}
        if given["random_state"] is None:  # NumPy's global generator, as in scikit-learn
            given["random_state"] = check_random_state(None)
        return Options.of(given, per_row=True)

    def _loadable(self, data: Source) -> Source:
        """joblib's workers get X as a memory map, which the cellwise method would refuse."""
        is_loaded = data.is_mapped and vars(self).get("method") == "cellwise"
        return replace(data, values=np.array(data.values)) if is_loaded else data

    @contextmanager
    def _restored_on_error(self) -> Iterator[None]:
        before = vars(self).copy()
        try:
            yield
        except BaseException:
            vars(self).clear()
            vars(self).update(before)
            raise

    def _weighted(self, X: Any, weights: Any, *, reset: bool, fewest: int) -> Source:
        if weights is None:
            return self._source(X, reset=reset, fewest=fewest)
        X, weights = take_beside(X, weights, "sample_weight")
        return with_weights(self._source(X, reset=reset, fewest=fewest), weights)

    def _new_rows(self, X: Any) -> Source:
        check_is_fitted(self)
        if isinstance(result := getattr(self, "result_", None), Result):
            result._threads = thread_count(self.n_threads)
        return self._source(X, reset=False, fewest=1)

    def _source(self, X: Any, *, reset: bool, fewest: int) -> Source:
        is_named = hasattr(X, "columns") or hasattr(X, "dims")
        if hasattr(X, "__array__") and not (is_named or is_lazy(X)):
            X = as_array(X)
        # Frames and masked arrays take our path, which names columns and keeps masks.
        has_masks = np.ma.isMaskedArray(X) or (isinstance(X, list | tuple) and has_masked_rows(X))
        if is_named or has_masks or is_lazy(X) or is_added_real(getattr(X, "dtype", None)):
            data = as_source(X).load()
            validate_data(self, X, reset=reset, skip_check_array=True)
            return data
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

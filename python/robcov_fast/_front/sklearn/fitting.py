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
# 4 adds priors, n_components, whiten and the columns' names, and has another form of stream.
# 5 adds RobustRegression.
_FORMAT = 5


class Fitting:
    nan_policy: NanPolicy
    n_threads: int | None
    # Of the first rows. scikit-learn checks the names of later ones only if all are text.
    _columns: tuple[Any, ...] | None = None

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

    @staticmethod
    def _apart(X: Any, weights: Any) -> tuple[Any, Any]:
        return (X, None) if weights is None else take_beside(X, weights, "sample_weight")

    def _weighted(self, X: Any, weights: Any, *, reset: bool, fewest: int) -> Source:
        """Weights go with the rows by position, as in scikit-learn."""
        X, weights = self._apart(X, weights)
        data = self._source(X, reset=reset, fewest=fewest)
        if weights is None:
            return data
        return replace(with_weights(replace(data, index=None), weights), index=data.index)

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
        is_own = is_named or has_masks or is_lazy(X) or is_added_real(getattr(X, "dtype", None))
        # scikit-learn would find nothing wrong with these, and take a tenth of a stream's time.
        is_sound = type(X) is np.ndarray and X.ndim == 2 and X.dtype == float and len(X) >= fewest
        if is_own or (is_sound and X.size):
            data = as_source(X).load()
            validate_data(self, X, reset=reset, skip_check_array=True)
        else:
            checks = {"ensure_all_finite": False, "ensure_min_samples": fewest}
            data = as_source(validate_data(self, X, reset=reset, **checks))
        if reset:
            self._columns = data.columns
        elif self._columns:
            data.check_columns(len(self._columns), self._columns)
        return data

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
        result = getattr(state.get("result_"), "_pooled", state.get("result_"))
        self._columns = getattr(result, "columns", None)
        self.__dict__.update({name: value for name, value in state.items() if name != "format"})

"""What lets an estimator take batches: its stream, and attributes that are made when first read."""

from __future__ import annotations

import math
from abc import abstractmethod
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from ..._estimate.estimate import Estimate
from ..._input.no_data import warn_of_times
from ..._input.options import Options, above
from ..._input.source import Source
from ..._methods.dispatch import check_method
from ..._methods.stream.reservoir import Reservoir
from ..._methods.stream.stream import Stream, reservoir_size
from ..._result import stream_storage
from ..._result.result import Result
from .fitting import Fitting


class Streaming(Fitting):
    _DERIVED = ("location_", "covariance_", "precision_", "support_", "dist_")

    half_life: float | None
    result_: Result
    _stream: Stream | None = None
    _latest: Result | None = None  # has the verdicts on the stream's latest batch
    _finishing: tuple[float | str, bool]  # the shrinkage and assume_centered of that batch

    @abstractmethod
    def _derive(self, name: str) -> Any:
        """One of `_DERIVED`, from `result_`."""

    if not TYPE_CHECKING:

        def __getattr__(self, name: str) -> Any:
            """A batch may be one row, and finishing an estimate costs far more than adding it."""
            stream = vars(self).get("_stream")
            if name == "result_" and stream and self._latest:
                shrinkage, about_zero = self._finishing
                estimate = stream.estimate(about_zero=about_zero, shrinkage=shrinkage)
                value = self._latest._with_estimate(estimate)
            elif name in self._DERIVED and self.__sklearn_is_fitted__():
                value = self._derive(name)
            else:
                why = f". {stream.trouble}" if stream and name in self._DERIVED else ""
                raise AttributeError(
                    f"{type(self).__name__!r} object has no attribute {name!r}{why}"
                )
            vars(self)[name] = value
            return value

    def __sklearn_is_fitted__(self) -> bool:
        return "result_" in vars(self) or self._latest is not None

    def _forget(self) -> None:
        of_fit = ("_unshrunk", "_kept_weight", "_reservoir")
        for name in (*self._DERIVED, *of_fit, "result_", "_stream", "_latest", "_batch"):
            vars(self).pop(name, None)

    def _note_fit(self, estimate: Estimate, data: Source, options: Options) -> None:
        """What a stream needs to go on from a fit, beyond its result."""
        if self.result_.shrinkage:
            self._unshrunk = estimate.covariance
        if data.weights is not None:
            self._kept_weight = float(data.weights[self.result_.support].sum())
        if options.method == "adaptive":
            size = reservoir_size(data.values.shape[1], math.inf)
            self._reservoir = Reservoir.of_fitted(data, self.result_._codes, size, options.rng)

    def _advance(self, data: Source, options: Options) -> None:
        half_life = _half_life(self.half_life)
        _check_streams(options)
        warn_of_times(data)
        stream = self._stream or self._first_stream(data, half_life, options)
        if (stream.half_life, stream.bulk) != (half_life, options.bulk):
            raise ValueError(
                "half_life and bulk cannot change once rows have been fitted. Set them back, or "
                "start again with fit or a clone."
            )
        stream, model = stream.fed(data, options)
        self._forget()
        self._stream, self._finishing = stream, (options.shrinkage, options.assume_centered)
        if model is not None:
            labelled = replace(data, columns=self._columns)
            self._latest = Result._assemble(labelled, replace(options, shrinkage=0), model)

    def _first_stream(self, data: Source, half_life: float, options: Options) -> Stream:
        if "result_" not in vars(self):
            return Stream.empty(data.values.shape[1], half_life, options)
        result, own = self.result_, vars(self)
        _check_streams(replace(options, method=result.method))
        empty = Stream.empty(len(result.location), math.inf, replace(options, bulk=result.bulk))
        estimate = Estimate(result.location, own.get("_unshrunk", result.covariance), result._rows)
        weight = own.get("_kept_weight", result.counts["kept"])
        return empty.after(
            replace(result._model(), estimate=estimate), weight, own.get("_reservoir")
        )

    def __getstate__(self) -> dict[str, Any]:
        """Those who only `fit` would not expect their rows to be stored."""
        state = super().__getstate__()
        state.pop("_reservoir", None)
        return {**state, "_stream": stream_storage.pack(self._stream)} if self._stream else state

    def __setstate__(self, state: dict[str, Any]) -> None:
        super().__setstate__(state)
        if "_stream" not in state:
            return
        if state["format"] > 3:
            self._stream = stream_storage.unpack(state["_stream"])
            return
        self._stream = stream_storage.unpack_format3(state["_stream"])
        if (latest := state["_stream"]["last"]) is not None:
            self._latest, self._columns = latest, latest.columns
            estimate = stream_storage.estimate_format3(self._stream, about_zero=self._finishing[1])
            self.result_ = latest._with_estimate(estimate.shrunk(self._finishing[0]))


def _half_life(given: Any) -> float:
    return math.inf if given is None or given == math.inf else above("half_life", given, 0)


def _check_streams(options: Options) -> None:
    if options.method != "adaptive":
        refused = f'method="{options.method}". Use method="adaptive", or fit without half_life.'
    elif options.eps is not None:
        refused = "eps or support_fraction, since a budget needs all rows at once. Leave it out."
    else:
        return check_method(options)
    raise ValueError(f"partial_fit and half_life do not go with {refused}")

"""Checks the arguments of `fit`, and fills in their defaults."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from numbers import Integral, Real
from typing import Any, Literal, TypeAlias

import numpy as np

from ._backend import default_threads

Seed: TypeAlias = "int | np.random.Generator | np.random.RandomState | None"
NanPolicy = Literal["raise", "omit"]

# Far more than any machine can use, and few enough that per-thread bookkeeping stays small.
_MOST_THREADS = 1024
# The core takes a whole number below this as its seed.
_SEED_LIMIT = 2**63


def number(name: str, value: Any) -> float:
    if isinstance(value, np.ndarray) and value.ndim == 0:
        value = value.item()
    if isinstance(value, bool) or not isinstance(value, Real):
        raise TypeError(f"{name} must be a number, not {value!r}.")
    return float(value)


def above(name: str, value: Any, bound: float) -> float:
    checked = number(name, value)
    if not bound < checked < math.inf:
        raise ValueError(f"{name} must be finite and greater than {bound:g}, not {value}.")
    return checked


def check_eps(eps: Any) -> float:
    checked = number("eps", eps)
    if not 0 <= checked < 0.5:
        raise ValueError(
            f"eps must be in [0, 0.5), not {eps}. It is the share of bad rows: 0.05 means 5%."
        )
    return checked


def one_of(name: str, value: Any, *choices: str) -> str:
    if not isinstance(value, str) or value not in choices:
        raise ValueError(f"{name} must be one of {', '.join(map(repr, choices))}, not {value!r}.")
    return value


def omits_missing(nan_policy: Any) -> bool:
    return one_of("nan_policy", nan_policy, "raise", "omit") == "omit"


def flag(name: str, value: Any) -> bool:
    if not isinstance(value, bool | np.bool_):
        raise TypeError(f"{name} must be True or False, not {value!r}.")
    return bool(value)


def thread_count(n_threads: Any) -> int:
    if n_threads is None:
        return default_threads()
    if isinstance(n_threads, bool) or not isinstance(n_threads, Integral):
        raise TypeError(f"n_threads must be a whole number or None, not {n_threads!r}.")
    if int(n_threads) < 1:
        raise ValueError(f"n_threads must be at least 1, or None for all CPUs, not {n_threads}.")
    return min(int(n_threads), _MOST_THREADS)


def _seed(random_state: Any) -> int | np.random.Generator:
    if isinstance(random_state, np.random.RandomState):
        random_state = random_state.randint(2**31)
    if isinstance(random_state, int | np.integer) and 0 <= random_state < _SEED_LIMIT:
        return int(random_state)
    try:
        return np.random.default_rng(random_state)
    except (TypeError, ValueError) as error:
        raise type(error)(
            "random_state must be a non-negative whole number, a NumPy generator or None, "
            f"not {random_state!r}."
        ) from None


def _shrinkage(value: Any) -> float | str:
    if value is None:
        return 0.0
    checked = value if isinstance(value, str) else number("shrinkage", value)
    if checked == "auto" or (isinstance(checked, float) and 0 <= checked <= 1):
        return checked
    raise ValueError(f'shrinkage must be a number in [0, 1], "auto" or None, not {value!r}.')


@dataclass(frozen=True)
class Options:
    method: str
    eps: float | None
    t_norm: float | None
    t_inner: float | None
    t_clip: float | None
    assume_centered: bool
    shrinkage: float | str
    omit_missing: bool
    seed: int | np.random.Generator
    threads: int
    progress: bool

    @cached_property
    def rng(self) -> np.random.Generator:
        """Made on demand: that takes as long as `np.cov` of a small array."""
        return np.random.default_rng(self.seed)

    def core_seed(self) -> int:
        return self.seed if isinstance(self.seed, int) else int(self.rng.integers(_SEED_LIMIT))


def check_options(
    eps: Any,
    t_norm: Any,
    t_inner: Any,
    method: Any,
    assume_centered: Any,
    t_clip: Any,
    random_state: Any,
    n_threads: Any,
    shrinkage: Any,
    nan_policy: Any,
    progress: Any,
) -> Options:
    has_threshold = t_norm is not None or t_inner is not None
    if one_of("method", method, "auto", "exact", "adaptive") == "auto":
        method = "exact" if has_threshold else "adaptive"
    if method == "exact" and eps is None:
        raise ValueError("The exact method needs eps, an upper bound on the share of bad rows.")
    if method == "adaptive" and (has_threshold or t_clip is not None):
        raise ValueError(
            "t_norm, t_inner and t_clip belong to the exact method. "
            'Leave them out, or pass method="exact".'
        )
    if assume_centered is None:
        assume_centered = method == "exact"
    return Options(
        method=method,
        eps=None if eps is None else check_eps(eps),
        t_norm=None if t_norm is None else above("t_norm", t_norm, 1),
        t_inner=None if t_inner is None else above("t_inner", t_inner, 0),
        t_clip=None if t_clip is None else above("t_clip", t_clip, 0),
        assume_centered=flag("assume_centered", assume_centered),
        shrinkage=_shrinkage(shrinkage),
        omit_missing=omits_missing(nan_policy),
        seed=_seed(random_state),
        threads=thread_count(n_threads),
        progress=flag("progress", progress),
    )

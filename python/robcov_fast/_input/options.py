"""The options of `fit`: the default, the check and the help of each."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sized
from dataclasses import dataclass
from functools import cached_property, partial
from numbers import Integral, Real
from typing import Any, Literal, NamedTuple, TypeAlias, get_args

import numpy as np

from .._base.machine import default_threads
from .._base.messages import Message, refusal

Seed: TypeAlias = "int | np.random.Generator | np.random.RandomState | None"
NanPolicy = Literal["raise", "omit", "impute"]
Shrinkage = float | Literal["auto", "nonlinear"] | None
Bulk = Literal["auto", "gaussian", "heavy", "mixed"]
BULKS: tuple[str, ...] = get_args(Bulk)  # in the order of the core's BulkKind

# Far more than any machine can use, and few enough that per-thread bookkeeping stays small.
_MOST_THREADS = 1024
# A seed that is stored, as in a stream, is a whole number below this.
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
        raise refusal(
            "bad option",
            "`{name}` must be finite and greater than {bound:g}, not {value}.",
            name=name,
            bound=bound,
            value=value,
        )
    return checked


def check_eps(eps: Any) -> float:
    if (
        isinstance(eps, Sized)
        and not isinstance(eps, str | bytes)
        and getattr(eps, "shape", None) != ()
    ):
        raise TypeError(
            f"eps must be a number, not a {type(eps).__name__}. For labelled rows, use "
            "fit_classes(X, labels)."
        )
    checked = number("eps", eps)
    if not 0 <= checked < 0.5:
        raise refusal(
            "bad option",
            "`eps` must be in [0, 0.5), not {eps}. It is the share of bad rows: 0.05 means 5%.",
            eps=eps,
        )
    return checked


def one_of(name: str, value: Any, *choices: str) -> str:
    if not isinstance(value, str) or value not in choices:
        raise ValueError(f"{name} must be one of {', '.join(map(repr, choices))}, not {value!r}.")
    return value


def check_nan_policy(nan_policy: Any) -> str:
    return one_of("nan_policy", nan_policy, *get_args(NanPolicy))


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
        raise refusal(
            "bad option",
            "`n_threads` must be at least 1, not {value}. Leave it out to use all CPUs.",
            value=n_threads,
        )
    return min(int(n_threads), _MOST_THREADS)


def _seed(random_state: Any) -> int | np.random.Generator:
    if isinstance(random_state, np.random.RandomState):
        random_state = random_state.randint(2**31)
    if isinstance(random_state, int | np.integer) and 0 <= random_state < _SEED_LIMIT:
        return int(random_state)
    try:
        return np.random.default_rng(random_state)
    except (TypeError, ValueError) as error:
        template = "`random_state` must be a non-negative whole number, not {value!r}."
        template += " It may also be a NumPy generator or None." * isinstance(error, TypeError)
        raise type(error)(Message("bad option", template, value=random_state)) from None


def _shrinkage(value: Any) -> float | str:
    if value is None:
        return 0.0
    checked = value if isinstance(value, str) else number("shrinkage", value)
    if checked in ("auto", "nonlinear") or (isinstance(checked, float) and 0 <= checked <= 1):
        return checked
    raise refusal(
        "bad option",
        '`shrinkage` must be a number in [0, 1], "nonlinear" or "auto", not {value!r}.',
        value=value,
    )


def _optional(check: Callable[..., Any], name: str, *limits: float) -> Callable[[Any], Any]:
    return lambda value: None if value is None else check(name, value, *limits)


class Option(NamedTuple):
    default: Any
    check: Callable[[Any], Any]
    kind: str
    help: str


OPTIONS = {
    "eps": Option(
        None,
        lambda eps: None if eps is None else check_eps(eps),
        "float in [0, 0.5), optional",
        "An upper bound on the share of bad rows, such as 0.05. The exact method requires it, the "
        "adaptive one then drops at most twice that share, and the cellwise one refuses it.",
    ),
    "t_norm": Option(
        None,
        _optional(above, "t_norm", 1),
        "float, optional",
        "The norm threshold of the exact method. If left out, it is selected from the data.",
    ),
    "t_inner": Option(
        None,
        _optional(above, "t_inner", 0),
        "float, optional",
        "The inner-product threshold of the exact method. If left out, it is selected too.",
    ),
    "method": Option(
        "auto",
        lambda name: name,  # _methods knows the names
        "str",
        '"auto" means "exact" if a threshold is given, and "adaptive" otherwise. "cellwise" sets '
        "aside bad cells, and not whole rows.",
    ),
    "assume_centered": Option(
        None,
        _optional(flag, "assume_centered"),
        "bool, optional",
        "Take the mean to be zero. By default only the exact method does, as in the paper.",
    ),
    "t_clip": Option(
        None,
        _optional(above, "t_clip", 0),
        "float, optional",
        "Run the paper's Preprocess step first, for heavy tails. Exact method only.",
    ),
    "random_state": Option(
        0,
        _seed,
        "int, NumPy generator or None",
        "It draws the sample of a long table, and the exact method's thresholds. The same seed "
        "gives the same answer on any number of threads.",
    ),
    "n_threads": Option(
        None,
        thread_count,
        "int, optional",
        "The default is every CPU that the process may use, capped by OMP_NUM_THREADS.",
    ),
    "shrinkage": Option(
        None,
        _shrinkage,
        '"nonlinear", "auto" or float in [0, 1], optional',
        'Makes the estimate invertible. "nonlinear" is best wherever the inverse is needed. A '
        'number shrinks the correlations towards zero by that share, and "auto" by the share that '
        "is best for the entries.",
    ),
    "nan_policy": Option(
        "raise",
        check_nan_policy,
        "str",
        '"raise" refuses missing values, "omit" leaves out the rows that have any, and "impute" '
        "uses their other cells.",
    ),
    "bulk": Option(
        "auto",
        lambda name: one_of("bulk", name, *BULKS),
        "str",
        'What the good rows are like: "auto" (unknown), "gaussian", "heavy" (their tails belong in '
        'the answer) or "mixed" (they come in groups). The last two weaken the bound on the harm: '
        'under "mixed", a planted cluster stays.',
    ),
    "progress": Option(
        False, partial(flag, "progress"), "bool", "Show a progress bar (needs tqdm)."
    ),
}


# Checking them for each fit would take as long as a small `np.cov`. The CPUs at hand may change.
_CHECKED_DEFAULTS = {name: o.check(o.default) for name, o in OPTIONS.items() if name != "n_threads"}


@dataclass(frozen=True)
class Options:
    """The checked values of OPTIONS, with no default left open."""

    eps: float | None
    t_norm: float | None
    t_inner: float | None
    method: str
    assume_centered: bool
    t_clip: float | None
    random_state: int | np.random.Generator
    n_threads: int
    shrinkage: float | str
    nan_policy: str
    bulk: str
    progress: bool
    per_row: bool  # whether each row's verdict is wanted, or only the covariance
    weighs_tails: bool = True  # whether a heavy bulk gets Student weights, or only its verdicts

    @classmethod
    def of(cls, given: Mapping[str, Any], *, per_row: bool) -> Options:
        """Other names in `given` are passed over."""
        values = _CHECKED_DEFAULTS.copy()
        for name, option in OPTIONS.items():
            value = given.get(name, option.default)
            if value is not option.default or name not in values:
                values[name] = option.check(value)
        if isinstance(values["method"], str) and values["method"] == "auto":
            has_threshold = values["t_norm"] is not None or values["t_inner"] is not None
            values["method"] = "exact" if has_threshold else "adaptive"
        if values["assume_centered"] is None:
            values["assume_centered"] = values["method"] == "exact"
        return cls(**values, per_row=per_row)

    @property
    def allows_missing(self) -> bool:
        return self.nan_policy != "raise"

    @cached_property
    def rng(self) -> np.random.Generator:
        """Made on demand: that takes as long as `np.cov` of a small array."""
        return np.random.default_rng(self.random_state)

    def whole_seed(self) -> int:
        seed = self.random_state
        return seed if isinstance(seed, int) else int(self.rng.integers(_SEED_LIMIT))

# The interface of _core_baseline, _core_v3 and _core_v4, which cpp/bindings defines.

from collections.abc import Callable
from typing import overload

from .._base.types import Array, Codes, Flags, Floats, Indices
from .records import ExactRun, Lesson, Sums

compiler: str
eigen_version: str

class Context:
    def __init__(self, threads: int, progress: Callable[[str, float], None] | None, /) -> None: ...

class Rows:
    @overload
    def __init__(self, array: Array) -> None: ...
    @overload
    def __init__(self, array: Array, center: Floats, multiplier: Floats) -> None: ...

class NormFilter:
    def __init__(self, rows: Rows, members: Indices, context: Context, /) -> None: ...
    def copy(self) -> NormFilter: ...
    def kept(self, half: int, /) -> Indices: ...
    def norms(self, half: int, /) -> Floats: ...
    def rank(self, half: int, /) -> int: ...
    def remove(self, leaving: Indices, context: Context, /) -> None: ...

def supported_level() -> int: ...
def standardize(rows: Rows, recenter: bool, context: Context, /) -> tuple[Floats, Floats]: ...
def trimmed_mean(rows: Rows, context: Context, /) -> Floats: ...
def underflows(rows: Rows, members: Indices, gram: Floats, context: Context, /) -> bool: ...
def take_off_mean(count: int, first: Floats, second: Floats, factor: float, /) -> None: ...
def undo_scaling(covariance: Floats, multiplier: Floats, /) -> int | None: ...  # in place
def run_exact(
    start: NormFilter,
    eps: float,
    t_norm: float,
    t_inner: float,
    draw: Callable[[], float],
    context: Context,
    /,
) -> ExactRun: ...
def whiten(
    rows: Rows, members: Indices, gram: Floats, context: Context, /
) -> tuple[Floats, Floats]: ...
def own_norms(rows: Rows, context: Context, /) -> Floats: ...
def compute_s(whitened: Floats, t_inner: float, context: Context, /) -> Indices: ...
def top_direction(z: Floats, context: Context, /) -> tuple[float, Floats]: ...
def hash_rows(rows: Rows, members: Indices, context: Context, /) -> tuple[Array, bool]: ...
def order_of(hashes: Array, /) -> Indices: ...
def thin_copies(hashes: Array, /) -> Indices: ...
def learn(
    rows: Rows,
    sample: Indices,
    population: int,
    epsilon: float,
    seed: int,
    ranks: bool,
    rare_columns: list[int],
    context: Context,
    /,
) -> Lesson: ...
def judge(
    rows: Rows,
    skipped: Indices,
    rule: object,  # with the attributes of cpp/rule/rule.hpp
    codes: Codes,  # outputs, by row; empty to skip them
    scores: Floats,
    sums: bool,
    stretch: Floats,  # by row, or empty
    context: Context,
    /,
) -> tuple[list[int], Sums]: ...
def moments(rows: Rows, members: Indices, context: Context, /) -> Sums: ...
def complete(  # see cpp/cells/complete.hpp
    rows: Rows,
    members: Indices,
    precision: Floats,
    context: Context,
    cuts: Floats | None = None,
    filled: Floats | None = None,
    draws: bool = False,
    distances: Floats | None = None,
    flagged: Flags | None = None,
    residuals: Floats | None = None,
    sums: bool = False,
) -> Sums: ...
def invert(matrix: Floats, context: Context, /) -> Floats | None: ...
def estimate_batch(  # the rows kept of each array: see cpp/adaptive/batch.hpp
    arrays: list[Array],
    epsilons: list[float],
    seed: int,
    assume_centered: bool,
    out: Floats,
    context: Context,
    /,
) -> Indices: ...

# The interface of _core_baseline, _core_v3 and _core_v4, which cpp/bindings defines.

from collections.abc import Callable
from typing import overload

from .._base.types import Array, Codes, Flags, Floats, Indices
from .records import AdaptiveOutcome, ExactOutcome, Margin, MomentFields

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

class KnownRows:
    def __init__(
        self,
        rows: Rows,
        members: Indices,
        hashes: Array,
        codes: Codes,
        scores: Floats,
        direction_index: Array,
        /,
    ) -> None: ...

def supported_level() -> int: ...
def standardize(rows: Rows, recenter: bool, context: Context, /) -> tuple[Floats, Floats]: ...
def trimmed_mean(rows: Rows, context: Context, /) -> Floats: ...
def underflows(rows: Rows, members: Indices, gram: Floats, context: Context, /) -> bool: ...
def move_origin(
    weight: float, sum: Floats, gram: Floats, origin: Floats, /
) -> tuple[Floats, Floats]: ...
def write_covariance(weight: float, sum: Floats, gram: Floats, out: Floats, /) -> None: ...
def finish(  # gives the location: see cpp/estimate/finish.hpp
    weight: float,
    sum: Floats,
    gram: Floats,
    center: Floats,
    multiplier: Floats,
    about_zero: bool,
    divisor: float,
    covariance: Floats,
    /,
) -> Floats: ...
def run_exact(
    start: NormFilter,
    eps: float,
    t_norm: float,
    t_inner: float,
    draw: Callable[[], float],
    context: Context,
    /,
) -> ExactOutcome: ...
def whiten(
    rows: Rows, members: Indices, gram: Floats, context: Context, /
) -> tuple[Floats, Floats]: ...
def own_norms(rows: Rows, context: Context, /) -> Floats: ...
def compute_s(whitened: Floats, t_inner: float, context: Context, /) -> Indices: ...
def top_direction(z: Floats, context: Context, /) -> tuple[float, Floats]: ...
def hash_rows(rows: Rows, members: Indices, context: Context, /) -> tuple[Array, bool]: ...
def order_of(hashes: Array, /) -> Indices: ...
def thin_duplicates(hashes: Array, /) -> Indices: ...
def jitter_of(finite_rows: Rows, epsilon: float, context: Context, /) -> Floats: ...
def canonical_order(rows: Rows, members: Indices, context: Context, /) -> Indices: ...
def learn(
    rows: Rows,
    sample: Indices,
    hashes: Array,
    population: int,
    epsilon: float,
    least_jitter: Floats | None,
    bulk: int,
    scores: bool,
    rule_alone: bool,
    rare_columns: list[int],
    context: Context,
    /,
) -> AdaptiveOutcome: ...
def apply_rule(
    rows: Rows,
    rule: object,  # with the attributes of cpp/rule/row_rule.hpp
    skipped: Indices,
    known: KnownRows | None,
    stretch: Floats,  # by row, or empty
    codes: Codes,  # outputs, by row; empty to skip them
    scores: Floats,
    direction_index: Array,
    moments: bool,
    context: Context,
    /,
) -> tuple[list[int], MomentFields]: ...
def class_sums(
    rows: Rows, labels: Indices, weights: Floats, classes: int, context: Context, /
) -> tuple[Floats, Floats]: ...
def nearest_centres(
    rows: Floats,
    stretch: Floats,
    own: Indices,
    centres: Floats,
    offsets: Floats,
    context: Context,
    /,
) -> tuple[Indices, Floats]: ...
def f_survival(values: Floats, numerator: float, denominator: float, /) -> Floats: ...
def moments(
    rows: Rows, members: Indices, context: Context, weights: Array = ...
) -> MomentFields: ...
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
    moments: bool = False,
    weights: Floats | None = None,
) -> MomentFields: ...
def flag_cells(  # gives the counts by side and column, and the moments with their tails
    rows: Rows,
    members: Indices,
    precision: Floats,
    cuts: Floats,
    flagged: Flags,
    resumes: bool,
    context: Context,
    /,
) -> tuple[Floats, MomentFields]: ...
def verdicts_on_cells(  # see cpp/cells/row_verdicts.hpp
    trusted: Flags, residuals: Floats, imputes: bool, /
) -> tuple[Codes, Floats]: ...
def margins_of(sorted_columns: Floats, /) -> Margin: ...
def wrapped(rows: Rows, /) -> Floats: ...  # see cpp/cells/margin.hpp
def invert(matrix: Floats, context: Context, /) -> Floats | None: ...
def estimate_batch(  # each array's location, covariance and kept rows: see cpp/adaptive/batch.hpp
    arrays: list[Array],
    epsilons: list[float],
    bulk: int,
    about_zero: bool,
    context: Context,
    /,
) -> list[tuple[Floats, Floats, int] | None]: ...

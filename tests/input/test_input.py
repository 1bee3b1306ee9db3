"""What goes in, what is refused, and what draws a warning."""

import numpy as np
import pytest

import robcov_fast as rf

EXACT = {"eps": 0.02, "method": "exact"}
METHODS = pytest.mark.parametrize("options", [EXACT, {}], ids=["exact", "adaptive"])


@pytest.fixture
def X(rng):
    return whole_numbers(rng)


def whole_numbers(rng):
    """Whole, so that every dtype holds them exactly."""
    rows = np.round(10 * rng.standard_normal((300, 4)))
    rows[:3] = 120 * np.eye(4)[:3]
    return rows


def read_only(X):
    X = X.copy()
    X.flags.writeable = False
    return X


def unaligned(X):
    return np.frombuffer(b"0" + X.tobytes(), offset=1).reshape(X.shape)


FORMS = {
    "list": np.ndarray.tolist,
    "int8": lambda X: X.astype(np.int8),
    "float16": lambda X: X.astype(np.float16),
    "float32": lambda X: X.astype(np.float32),
    "long double": lambda X: X.astype(np.longdouble),
    "big-endian": lambda X: X.astype(">f8"),
    "object": lambda X: X.astype(object),
    "Fortran": np.asfortranarray,
    "strided": lambda X: np.repeat(np.repeat(X, 2, axis=0), 3, axis=1)[::2, ::3],
    "reversed": lambda X: X[::-1, ::-1].copy()[::-1, ::-1],
    "read-only": read_only,
    "unaligned": unaligned,
}


@METHODS
@pytest.mark.parametrize("form", FORMS)
def test_every_layout_and_dtype_gives_the_same_answer(X, form, options):
    given = FORMS[form](X)
    expected, result = rf.fit(X, **options), rf.fit(given, **options)
    assert np.flatnonzero(~result.support).tolist() == [0, 1, 2]
    np.testing.assert_allclose(result.covariance, expected.covariance, rtol=1e-11)
    np.testing.assert_array_equal(np.asarray(given, dtype=float), X)


@METHODS
@pytest.mark.parametrize(
    ("bad", "error", "message"),
    [
        (np.ones(5), ValueError, r"2-D.*\(5,\).*reshape"),
        (np.ones((5, 2, 2)), ValueError, "2-D"),
        (np.ones((0, 3)), ValueError, "empty"),
        (np.ones((3, 0)), ValueError, "empty"),
        (np.ones((1, 3)), ValueError, "at least 2"),
        ([[1, 2], [3]], ValueError, "same length"),
        (None, TypeError, "not NoneType"),
        (np.ones((9, 2), dtype=complex), TypeError, "complex"),
        ([["1", "2"], ["3", "4"]], TypeError, "text"),
        (np.array([[1, 2], [3, "x"]], dtype=object), TypeError, "'x'.*row 1, column 1"),
        (np.zeros((9, 2), dtype="M8[s]"), TypeError, "dates"),
        (np.broadcast_to(1.0, (10, 10**6)), MemoryError, "1,000,000 columns"),
    ],
)
def test_unusable_data_is_refused_with_the_cause(bad, error, message, options):
    with pytest.raises(error, match=message):
        rf.estimate(bad, **options)


@METHODS
@pytest.mark.parametrize(("value", "word"), [(np.nan, "2 missing"), (-np.inf, "infinite")])
def test_the_first_non_finite_value_is_located(X, value, word, options):
    X[17, 2] = X[250, 0] = value
    with pytest.raises(ValueError, match=f"{word}.*row 17, column 2"):
        rf.estimate(X, **options)


@METHODS
def test_omitted_rows_keep_their_place_in_the_outputs(X, options):
    gappy = np.insert(X, [10, 200], [1, np.nan, 1, 1], axis=0)
    result, expected = rf.fit(gappy, nan_policy="omit", **options), rf.fit(X, **options)
    missing = result.reasons == "missing"
    assert np.flatnonzero(missing).tolist() == [10, 201]
    np.testing.assert_array_equal(result.support[~missing], expected.support)
    np.testing.assert_allclose(result.scores[~missing], expected.scores)
    np.testing.assert_allclose(result.covariance, expected.covariance)
    assert np.isfinite(result.scores).all()
    assert not result.support[missing].any()


@METHODS
def test_masked_cells_are_missing(X, options):
    masked = np.ma.masked_array(X.astype(int))
    masked[40, 1] = np.ma.masked
    with pytest.raises(ValueError, match=r"missing.*row 40, column 1"):
        rf.estimate(masked, **options)


@METHODS
@pytest.mark.parametrize("unit", [1e200, 1e-200])
def test_a_covariance_beyond_float64_is_refused(X, unit, options):
    with pytest.raises(ValueError, match="column 1 is outside the range of float64"):
        rf.estimate(X * [1, unit, 1, 1], **options)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"eps": 0.5}, r"eps must be in \[0, 0.5\)"),
        ({"eps": -0.1}, "eps must be in"),
        ({"eps": np.nan}, "eps must be in"),
        ({"eps": "0.1"}, "eps must be a number"),
        ({"t_norm": 5}, "needs eps"),
        ({"eps": 0.01, "t_norm": 1}, "t_norm must be finite and greater than 1"),
        ({"eps": 0.01, "t_inner": 0}, "t_inner must be finite and greater than 0"),
        ({**EXACT, "t_clip": -1}, "t_clip must be"),
        ({"method": "fast"}, "method must be one of"),
        ({"method": "adaptive", "t_norm": 5}, "belong to the exact method"),
        ({"n_threads": 0}, "n_threads"),
        ({"n_threads": 1.5}, "n_threads"),
        ({"random_state": -1}, "random_state"),
        ({"shrinkage": 2}, "shrinkage"),
        ({"shrinkage": "oas"}, "shrinkage"),
        ({"nan_policy": "drop"}, "nan_policy"),
        ({"assume_centered": "no"}, "assume_centered"),
    ],
)
def test_a_bad_argument_is_named(X, options, message):
    with pytest.raises((ValueError, TypeError), match=message):
        rf.estimate(X, **options)


def test_halves_too_small_to_span_the_data_are_refused(rng):
    with pytest.raises(ValueError, match=r"too few rows.*40 rows for 20"):
        rf.estimate(rng.standard_normal((39, 20)), 0.01, 100, 1000)


def test_wide_data_of_low_rank_is_accepted(rng):
    X = rng.standard_normal((60, 3)) @ rng.standard_normal((3, 100))
    np.testing.assert_allclose(rf.estimate(X, 0.01, 100, 1000), X.T @ X / 60, atol=1e-12)


def test_thresholds_that_leave_nothing_are_refused(X):
    with pytest.raises(ValueError, match=r"No rows are left.*t_norm=1\.5"):
        rf.estimate(X, 0.01, 1.5, 100)


def test_all_zero_rows_have_a_zero_covariance():
    assert not rf.estimate(np.zeros((20, 3)), **EXACT).any()


@pytest.mark.parametrize(
    ("offset", "arguments", "message"),
    [
        (0, (0.2, 12, 80), "beyond the exact method's reach.*adaptive"),
        (50, (0.01, 12, 80), "not centred.*assume_centered=False"),
        (0, (0.001, 4.9, 80), r"dropped \d+ of 300 rows.*Raise t_norm"),
    ],
)
def test_trouble_is_a_warning_with_a_remedy(offset, arguments, message):
    X = whole_numbers(np.random.default_rng(0))  # a t_norm that drops some, but not all, is theirs
    with pytest.warns(rf.RobcovWarning, match=message) as caught:
        rf.estimate(X + offset, *arguments)
    assert caught[0].filename == __file__


def test_a_long_exact_search_is_announced_before_it_starts(rng):
    X = rng.standard_normal((3_000_000, 2))
    with pytest.raises(rf.RobcovWarning, match=r"minutes.*adaptive"):  # warnings are errors here
        rf.fit(X, 0.01, 30, 1e-3, n_threads=1)
    assert rf.fit(X, 0.01, 30, 100, n_threads=1).support.all()  # few pairs are long enough

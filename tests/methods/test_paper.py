"""preprocess, compute_s, relative_error and goodness."""

import itertools

import numpy as np
import pytest

import oracle
import robcov_fast as rf
from robcov_fast import theory

pytestmark = pytest.mark.usefixtures("core")


@pytest.mark.parametrize("rank", [6, 3])
def test_preprocess_matches_the_oracle(rng, rank):
    X = rng.standard_t(3, (300, rank)) @ rng.standard_normal((rank, 6))
    expected = oracle.preprocess(X, 4)
    assert not expected.all()
    np.testing.assert_array_equal(rf.preprocess(X, 4), expected)


@pytest.mark.parametrize("size", [1e9, 1e200])
def test_a_huge_row_does_not_blind_preprocess_to_other_directions(rng, size):
    X = rng.standard_normal((300, 4))
    X[0] = size * np.array([1, 2, 3, 4])
    X[1] = [40, -20, 0, 0]
    assert np.flatnonzero(~rf.preprocess(X, 8).any(axis=1)).tolist() == [0, 1]


@pytest.mark.parametrize(("n", "d"), [(1, 3), (2, 1), (97, 2), (1300, 9), (700, 53)])
@pytest.mark.parametrize("level", [1e-9, 0.5, 2, 3.5, 5, 100])
def test_compute_s_matches_the_oracle_at_any_threshold(rng, n, d, level):
    Y, root = rng.standard_t(8, (n, d)), rng.standard_normal((d, d)) + 9 * np.eye(d)
    arguments = Y @ root, root.T @ root, level * np.sqrt(d)
    np.testing.assert_array_equal(rf.compute_s(*arguments), oracle.compute_s(*arguments))


@pytest.mark.parametrize("d", [33, 100, 129, 300])
@pytest.mark.parametrize("shape", ["smooth", "spiky", "flat", "lopsided"])
def test_the_byte_screen_loses_no_pair_at_the_threshold(rng, d, shape):
    Y = rng.standard_normal((601, d))
    if shape == "spiky":
        Y = Y**3 / 4
    if shape == "flat":
        Y = np.sign(Y)
    if shape == "lopsided":
        Y[:, : d // 4] += 1.5
    # Pairs of near copies give sums far beyond 16 bits, and thresholds a hair either side of them.
    Y[300:320] = -0.9 * Y[:20] + 0.1 * Y[300:320]
    for product in np.sort(np.abs(np.sum(Y[:20] * Y[300:320], axis=1)))[[0, 10, 19]]:
        for t_inner in product * np.array([1 - 1e-9, 1 + 1e-9]):
            found = rf.compute_s(Y, np.eye(d), t_inner)
            np.testing.assert_array_equal(found, oracle.compute_s(Y, np.eye(d), t_inner))


def test_compute_s_decides_in_float64(rng):
    for _ in range(20):
        Y = rng.standard_normal((120, 200))
        top = np.abs(np.triu(Y @ Y.T, 1)).max()
        assert len(rf.compute_s(Y, np.eye(200), top * (1 - 1e-12))) == 2
        assert len(rf.compute_s(Y, np.eye(200), top * (1 + 1e-12))) == 0


def test_compute_s_sees_a_small_product_of_long_rows():
    Y = np.array([[1e9 + 1, 1e9], [1, -1], [0, 0]]) * [[1], [1e3], [1]]
    assert rf.compute_s(Y, np.eye(2), 900).tolist() == [0, 1]


@pytest.mark.parametrize("size", [1e25, 1e200])
def test_compute_s_survives_overflow(size):
    assert rf.compute_s([[0, 1], [size, 0], [0, 1], [size, 0]], np.eye(2), 5).tolist() == [1, 3]


@pytest.mark.parametrize("size", [1e-25, 1e-95, 1e-150])
def test_compute_s_sees_tiny_rows_beside_a_tiny_threshold(size):
    Y = size * np.array([[0, 1], [3, 0], [0, 1], [3, 0]])
    assert rf.compute_s(Y, np.eye(2), 5 * size**2).tolist() == [1, 3]


def test_compute_s_never_pairs_a_row_with_itself():
    assert len(rf.compute_s(100 * np.eye(60), np.eye(60), 1)) == 0


def test_compute_s_gives_rows_outside_the_column_space_infinite_products():
    Y = [[1, 1], [2, 2], [1, -1], [1, 1]]
    assert rf.compute_s(Y, np.ones((2, 2)), 1e6).tolist() == [0, 2]


def test_relative_error_whitens_by_its_first_argument():
    A, B = np.diag([1.0, 4e-200]), np.diag([1.0, 1e-200])
    assert rf.relative_error(A, B) == pytest.approx(0.75)
    assert rf.relative_error(B, A) == pytest.approx(3)


def test_relative_error_is_infinite_only_outside_the_column_space(rng):
    basis = rng.standard_normal((3, 7))
    A, smaller = basis.T @ basis, basis[:2].T @ basis[:2]
    assert rf.relative_error(A, 1.5 * A) == pytest.approx(0.5)
    assert rf.relative_error(A, smaller) == pytest.approx(1)
    assert rf.relative_error(smaller, A) == np.inf
    assert rf.relative_error(np.zeros((7, 7)), A) == np.inf
    assert rf.relative_error(np.zeros((7, 7)), np.zeros((7, 7))) == 0


@pytest.mark.parametrize(
    ("A", "message"),
    [([[1, 2], [2, 1]], "semidefinite"), ([[1, 1], [0, 1]], "symmetric"), ([[1, 2]], "square")],
)
def test_a_matrix_that_is_no_covariance_is_refused(A, message):
    with pytest.raises(ValueError, match=message):
        rf.relative_error(A, np.eye(2))


def test_goodness_agrees_with_brute_force(rng):
    Z = rng.standard_normal((24, 2))
    report = theory.goodness(Z, 0.01, 20, 100, m_op=3)
    norms, inner, resilience = [], [], []
    for half in np.split(np.arange(24), 2):
        moment = oracle.second_moment(Z, half)
        norms.append(oracle.squared_norms(Z, moment).max())
        products = oracle.inner_products(np.delete(Z, half, axis=0), moment)
        inner.append(np.abs(np.triu(products, 1)).max())
        root = oracle.root_of_pseudoinverse(moment)[0]
        for subset in itertools.combinations(half, 3):
            resilience.append(np.linalg.norm(Z[list(subset)] @ root, 2) ** 2 / 24)
    assert report.b_norm == pytest.approx(np.sqrt(max(norms)))
    assert report.b_inner == pytest.approx(max(inner))
    assert 0.9 * max(resilience) <= report.a_op_lower <= max(resilience) + 1e-12
    assert max(resilience) <= report.a_op_upper + 1e-12


def test_goodness_names_the_conditions_that_fail(rng):
    conditions = theory.goodness(rng.standard_normal((2000, 10)), 0.01, 3, 60).conditions
    assert conditions["eps"] is conditions["balanced_halves"] is True
    assert conditions["t_norm"] is conditions["finite_upper_bound"] is False

"""Codes, typos and faulty instruments go. True zeros and rare levels stay."""

import dask.array as da
import numpy as np
import pytest

import robcov_fast as rf


def people(rng, n):
    """Height, weight and age, rounded as on a form."""
    height = rng.normal(170, 8, n)
    return np.c_[height, 0.9 * height - 80 + rng.normal(0, 9, n), rng.uniform(20, 70, n)].round()


@pytest.mark.parametrize("share", [0.003, 0.05, 0.3])
@pytest.mark.parametrize("code", [0, -999, 255])
@pytest.mark.filterwarnings("ignore:A quarter or more")
def test_a_code_is_dropped_and_hides_no_typo(rng, share, code):
    X, coded = people(rng, 1000), int(1000 * share)
    X[:coded, 0], X[500, 0] = code, 17
    np.testing.assert_array_equal(np.flatnonzero(~rf.fit(X).support), [*range(coded), 500])


def test_codes_in_many_columns_are_all_dropped(rng):
    X = rng.normal(1, 5, (2000, 12)).round(2)
    for j in range(8):
        X[80 * j : 80 * j + 80, j] = -99.99
    with pytest.warns(rf.RobcovWarning, match="cellwise"):
        result = rf.fit(X)
    np.testing.assert_array_equal(np.flatnonzero(~result.support), np.arange(640))


@pytest.mark.parametrize(("ones", "code", "share"), [(0.3, 9, 0.05), (0.05, -999, 0.2)])
def test_a_code_in_an_indicator_is_dropped(rng, ones, code, share):
    X = np.column_stack([rng.standard_normal((2000, 3)), rng.random(2000) < ones])
    X[rng.random(2000) < share, 3] = code
    np.testing.assert_array_equal(rf.fit(X).support, X[:, 3] != code)


@pytest.mark.parametrize(
    "fault",
    [
        lambda rng, x: np.full_like(x, 40),
        lambda rng, x: x + 30 * rng.standard_normal(len(x)),
        lambda rng, x: x + np.linspace(0, 50, len(x)),
        lambda rng, x: 1000 * x,
    ],
    ids=["saturated", "noisy", "drifting", "other unit"],
)
@pytest.mark.parametrize("share", [0.02, 0.2])
def test_a_faulty_spell_leaves_a_skewed_column_near_its_variance(rng, fault, share):
    X = rng.gamma(2, 0.7, (2000, 6)) + rng.gamma(2, 0.2, (2000, 1))
    truth, spell = X[:, 2].var(), slice(int(2000 * share))
    X[spell, 2] = fault(rng, X[spell, 2])
    # Noise leaves no gap, so a fifth of it is only trimmed to the gross ceiling, which is 12.
    is_overlapping = share == 0.2 and X[spell, 2].min() < 0
    assert 0.5 < rf.estimate(X)[2, 2] / truth < (12 if is_overlapping else 2)


@pytest.mark.parametrize(("n", "d", "deviations"), [(30, 5, 10), (1000, 5, 7), (1500, 300, 10)])
def test_one_typo_is_found(rng, n, d, deviations):
    found = []
    for _ in range(250 // d + 1):
        X = rng.standard_normal((n, d))
        X[3, 2] = deviations
        found.append(not rf.fit(X).support[3])
    assert np.mean(found) >= 0.9


@pytest.mark.parametrize(("n", "row"), [(400, 7), (40_000, 7), (40_000, 12_346)])
def test_a_doubled_key_on_a_five_point_scale_is_dropped(rng, n, row):
    X = rng.integers(1, 6, (n, 12))
    X[row, 3] = 22 if n > 400 else 11
    assert np.flatnonzero(~rf.fit(X).support).tolist() == [row]


@pytest.mark.parametrize("zeros", [0.1, 0.44, 0.5, 0.8])
def test_true_zeros_of_a_skewed_column_stay_and_so_do_its_other_values(rng, zeros):
    amounts = rng.gamma(1.5, 100, 3000) * (rng.random(3000) > zeros)
    assert rf.fit(np.column_stack([people(rng, 3000), amounts])).support.mean() > 0.98


@pytest.mark.parametrize("wrap", [np.asarray, da.from_array])
def test_a_level_too_rare_for_the_sample_stays(rng, wrap):
    X = np.column_stack([rng.standard_normal((200_000, 2)), np.zeros(200_000)])
    X[[5, 70_001, 150_003], 2] = 1
    assert np.asarray(rf.fit(wrap(X)).support)[X[:, 2] == 1].all()


@pytest.mark.parametrize("strays", [1, 2, 5])
@pytest.mark.filterwarnings("ignore:The estimate is singular")
def test_a_nearly_constant_column_is_judged_the_same_in_any_unit(rng, strays):
    X = np.column_stack([rng.standard_normal((500, 3)), np.zeros(500)])
    X[:strays, 3] = 0.7
    for unit in (1e-60, 1e-4, 1 / 0.7, 1e4):
        result = rf.fit(X * [1, 1, 1, unit])
        assert np.flatnonzero(~result.support).tolist() == ([0] if strays == 1 else [])


@pytest.mark.filterwarnings("ignore:The estimate is singular")
def test_the_cell_that_leaves_a_constant_column_is_blamed(rng):
    X = np.column_stack([rng.standard_normal((500, 3)), np.full(500, 2.5)])
    X[9, 3] = 3
    assert list(rf.fit(X).explain(X, 9, top=1)) == [3]


@pytest.mark.parametrize(("n", "live"), [(200, 4), (2000, 20), (2000, 45), (1500, 130)])
def test_a_group_is_found_among_as_many_dead_columns_as_live_ones(rng, n, live):
    X, bad = np.zeros((n + 100, 2 * live + 1)), np.arange(n + 100) % 12 == 0
    varying = np.sort(rng.choice(np.arange(1, 2 * live + 1), live, replace=False))
    X[:, varying] = rng.standard_normal((n + 100, live)) + np.outer(bad, [12 / live**0.5] * live)
    result = rf.fit(X[:n])
    np.testing.assert_array_equal(result.support, ~bad[:n])
    np.testing.assert_allclose(result.covariance, np.cov(X[:n][~bad[:n]].T, bias=True), atol=1e-12)
    assert (result.score(X[n:])[bad[n:]] > 1).all()
    assert (result.score(X[n:])[~bad[n:]] <= 1).mean() > 0.97


@pytest.mark.parametrize("coded", [0, 300])
def test_rows_that_mask_each_other_go_whether_or_not_a_column_has_a_fault(rng, coded):
    # A large common factor hides the ladder until the rows are whitened, and then each rung hides
    # the next. With this many columns, they are reviewed before the last rung has gone.
    X = rng.standard_normal((3000, 260)) + 1e3 * rng.standard_normal((3000, 1))
    X[:4] += np.outer([3000, 600, 120, 40], np.resize([1, -1], 260) / 260**0.5)
    X[:, 0] = rng.standard_normal(3000)
    X[4 : 4 + coded, 0] = -12
    np.testing.assert_array_equal(np.flatnonzero(~rf.fit(X).support), range(4 + coded))


def test_omitting_most_rows_names_the_emptiest_column(rng):
    X = rng.standard_normal((1000, 10))
    X[:870, 4] = np.nan
    with pytest.warns(rf.RobcovWarning, match=r"870 of 1,000 rows.*Column 4 .* 87%"):
        rf.estimate(X, nan_policy="omit")


@pytest.mark.parametrize(
    ("columns", "filler", "spread"),
    [(slice(None), -9999, 20), (slice(None), 0, 100), (2, -9999, 20)],
)
@pytest.mark.filterwarnings("ignore:A quarter or more", "ignore:The estimate is singular")
def test_a_bulk_of_no_data_is_pointed_out(rng, columns, filler, spread):
    X = rng.normal(500, spread, (5000, 8))
    X[rng.random(5000) < 0.7, columns] = filler
    with pytest.warns(rf.RobcovWarning, match=f"{filler} in column .* replace it with NaN"):
        rf.fit(X)


@pytest.mark.parametrize("rows", [60, 700, 30_000])
@pytest.mark.parametrize("share", [0.55, 0.8])
def test_a_filler_only_just_far_enough_is_pointed_out(rng, rows, share):
    X = rng.uniform(0, 1, (rows, 4))
    X[rng.permutation(rows)[: int(share * rows)], 1] = -9  # 18 interquartile ranges away
    with pytest.warns(rf.RobcovWarning, match="-9 in column 1"):
        rf.fit(X)


def test_an_image_cube_is_told_how_to_reshape():
    with pytest.raises(ValueError, match=r"X\.reshape\(-1, X\.shape\[-1\]\)"):
        rf.fit(np.zeros((20, 30, 8)))

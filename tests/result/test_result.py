"""What a result tells, and that stored ones keep opening."""

import pickle
from pathlib import Path

import numpy as np
import pytest

import robcov_fast as rf
from harness.scenarios import draw

STORED = sorted((Path(__file__).parents[1] / "stored").glob("*.pickle"))


@pytest.fixture(params=["exact", "adaptive"])
def fitted(request):
    sample = draw("shifted", 2000, 10, 0.01, centered=True)
    return sample, rf.fit(sample.X, 0.01, method=request.param)


def test_the_parts_agree_with_each_other(fitted):
    sample, result = fitted
    assert result.counts["kept"] == result.support.sum() == (result.reasons == "kept").sum()
    assert sum(result.counts.values()) == len(sample.X)
    np.testing.assert_allclose(result.precision @ result.covariance, np.eye(10), atol=1e-9)
    centered = sample.X - result.location
    wanted = np.einsum("ij,jk,ik->i", centered, result.precision, centered)
    np.testing.assert_allclose(result.mahalanobis(sample.X), wanted)
    assert result.scores[sample.is_bad].min() > 1 > np.quantile(result.scores, 0.98)
    assert f"2,000 x 10 ({result.method} method)" in repr(result)


def test_new_rows_are_scored_and_flagged(fitted):
    sample, result = fitted
    rows = np.vstack([sample.X[sample.is_bad][0], result.location, np.full(10, 1e300)])
    assert result.flag(rows).tolist() == (result.score(rows) > 1).tolist() == [True, False, True]
    rows[1, 3] = np.nan
    with pytest.raises(ValueError, match="row 1, column 3"):
        result.score(rows)
    assert result.score(rows, nan_policy="omit")[1] == 0
    with pytest.raises(ValueError, match="9 columns, but the fit had 10"):
        result.flag(rows[:, 1:])


def test_explain_blames_the_cell_that_breaks_a_correlation(rng):
    X = rng.standard_normal((500, 1)) + 0.05 * rng.standard_normal((500, 5))
    X[9] = [1, 1, 1, -1, 1]
    shares = rf.fit(X).explain(X, 9)
    assert next(iter(shares)) == 3
    assert shares[3] > 0.99


def test_a_pickled_result_is_whole(fitted):
    sample, result = fitted
    copy = pickle.loads(pickle.dumps(result))
    np.testing.assert_equal(copy.__getstate__(), result.__getstate__())
    np.testing.assert_array_equal(copy.score(sample.X), result.score(sample.X))


def test_a_result_from_a_later_release_asks_for_an_upgrade(fitted):
    with pytest.raises(ValueError, match="Upgrade robcov_fast"):
        fitted[1].__setstate__({"format": 1000})


@pytest.mark.parametrize("path", STORED, ids=lambda path: path.name)
def test_what_each_format_stored_opens_whole(path):
    """Each file holds (object, what each attribute or method gave) pairs, and their data."""
    X, cases = pickle.loads(path.read_bytes())
    for stored, answers in cases:
        for name, wanted in answers.items():
            value = getattr(stored, name)
            value = value(X) if callable(value) else value
            if isinstance(wanted, np.ndarray) and wanted.dtype == float:
                np.testing.assert_allclose(value, wanted, rtol=1e-4, atol=1e-9)
            else:
                np.testing.assert_equal(value, wanted)


def test_there_is_a_stored_sample_of_the_current_format(fitted):
    assert f"format{fitted[1].__getstate__()['format']}.pickle" in [path.name for path in STORED]

"""A summary names the odd rows and what changed, on one screen, for every kind of fit."""

import pickle
import re

import dask.array as da
import numpy as np
import pandas as pd
import pytest

import robcov_fast as rf
from robcov_fast._cli import main
from robcov_fast._result.fitted_rows import FittedRows
from with_gil import pl

pytestmark = pytest.mark.filterwarnings("ignore::robcov_fast.RobcovWarning")


@pytest.fixture
def frame(rng):
    X = rng.standard_normal((400, 3)) @ [[8, 7, 0], [0, 5, 1], [0, 0, 9]] + [170, 70, 40]
    X[17, 1] = 65000
    return pd.DataFrame(X, [f"case {i}" for i in range(400)], ["height", "weight", "age"])


def table(summary, title):
    return next(table.rows for table in summary.tables if table.header[0] == title)


def test_the_worst_row_comes_with_its_cell_and_what_the_others_predict(frame):
    result = rf.fit(frame)
    name, _, column, value, mean, predicted = table(result.summary(frame), "Worst rows")[0]
    assert (name, column, value) == ("case 17", "weight", "65000")
    assert float(mean) == pytest.approx(result.location[1], abs=0.05)
    holed = frame.mask(frame == 65000)
    assert float(predicted) == pytest.approx(result.impute(holed).weight.iloc[17], abs=0.05)


def test_what_moved_is_given_plain_beside_robust(frame):
    result = rf.fit(frame)
    moved = {
        name: [*map(float, both)] for name, *both in table(result.summary(frame), "Moved most")
    }
    kept = frame[result.support]
    for name, of in [
        ("mean of weight", lambda f: f.weight.mean()),
        ("sd of weight", lambda f: f.weight.std(ddof=0)),
        ("correlation of height and weight", lambda f: f.corr().iloc[0, 1]),
    ]:
        assert moved[name] == pytest.approx([of(frame), of(kept)], rel=0.005, abs=0.005)


def test_it_says_so_if_nothing_moved(frame):
    clean = frame.drop("case 17")
    summary = rf.fit(clean).summary(clean)
    assert not summary.tables
    assert "Nothing moved" in str(summary)


def test_each_group_is_named_by_the_column_that_sets_it_apart(rng):
    X = rng.standard_normal((3000, 30))
    X[:150, 4] += 7
    X[150:240, 9] -= 7
    groups = table(rf.fit(X).summary(X), "Dropped groups")
    found = {column: int(size) for _, size, column, *_ in groups}
    assert found == pytest.approx({"column 4": 150, "column 9": 90}, abs=6)


FITS = {
    "default": {},
    "budget": {"eps": 0.001},
    "exact": {"method": "exact", "eps": 0.01, "assume_centered": False},
    "about zero": {"assume_centered": True},
    "cellwise": {"method": "cellwise"},
    "heavy": {"bulk": "heavy"},
    "mixed": {"bulk": "mixed"},
    "shrunk": {"shrinkage": "nonlinear"},
    "weighted": {"sample_weight": np.arange(400) % 4},
}


@pytest.mark.parametrize("name", FITS)
@pytest.mark.parametrize("nan_policy", ["raise", "omit", "impute"])
def test_every_kind_of_fit_has_one(frame, name, nan_policy):
    if nan_policy != "raise":
        frame.iloc[[5, 17], [0, 2]] = np.nan, 40
        frame.iloc[17, 0] = 170 if nan_policy == "omit" else np.nan
    options = FITS[name] | {"nan_policy": "omit" if name == "exact" else nan_policy}
    if name == "exact":
        frame.iloc[17, 0] = 170
    result = pickle.loads(pickle.dumps(rf.fit(frame, **options)))
    text = str(result.summary(frame))
    assert name == "budget" or re.search(r"case 17 .*weight +65000", text)
    assert "nan" not in text


@pytest.mark.parametrize("kind", ["array", "map", "dask", "polars", "float32"])
def test_every_kind_of_input_gives_the_same_figures(frame, tmp_path, kind):
    np.save(tmp_path / "x.npy", X := frame.to_numpy().round(2))
    given = {
        "array": lambda: np.asfortranarray(X),
        "map": lambda: np.load(tmp_path / "x.npy", mmap_mode="r"),
        "dask": lambda: da.from_array(X, chunks=((100, 0, 300), 3)),
        "polars": lambda: pl.DataFrame(X, [f"column {j}" for j in range(3)], orient="row"),
        "float32": lambda: X.astype(np.float32),
    }[kind]()
    found, wanted = (rf.fit(own).summary(own) for own in (given, X))
    assert table(found, "Moved most") == table(wanted, "Moved most")
    assert table(found, "Worst rows")[0][2:] == table(wanted, "Worst rows")[0][2:]


def test_the_plain_figures_have_the_callers_weights_and_pairs_of_observed_cells(frame, rng):
    weights = rng.integers(0, 4, 400).clip(np.arange(400) == 17)
    weighted = frame.assign(w=weights)
    plain = FittedRows(rf.fit(weighted, sample_weight="w"), weighted).plain
    repeated = frame.iloc[np.repeat(np.arange(400), weights)]
    np.testing.assert_allclose(plain.correlation, repeated.corr())
    np.testing.assert_allclose(plain.means, repeated.mean())
    holed = frame.mask(rng.random(frame.shape) < 0.1)
    plain = FittedRows(rf.fit(holed, nan_policy="impute"), holed).plain
    np.testing.assert_allclose(plain.correlation, holed.corr())
    np.testing.assert_allclose(plain.deviations, holed.std(ddof=0))


@pytest.mark.parametrize("shape", [(3, 1), (200, 1), (30, 200), (2000, 40)])
@pytest.mark.parametrize("size", [0, 30, 1e300])
def test_it_fits_a_screen_whatever_the_names_and_values(rng, shape, size):
    X = rng.standard_normal(shape) * 1e-3 + 1e6
    for k in range(min(shape[1], 9)):
        X[k : len(X) // 4 : 9, k] += size
    X[:, 1:2] = 7
    names = [f"{'long name ' * 12}\x1b[2J\n{j}" for j in range(shape[1])]
    frame = pd.DataFrame(X, [f"{'row ' * 40}{i}" for i in range(len(X))], names)
    text = str(rf.fit(frame).summary(frame))
    assert len(text.splitlines()) <= 45
    assert max(map(len, text.splitlines())) <= 100
    assert not re.search("\x1b|nan|inf", text)


def test_names_stay_text_in_a_notebook(frame):
    frame = frame.rename(columns={"weight": "<b>$w$</b>"}, index={"case 17": "<script>"})
    page = rf.fit(frame).summary(frame)._repr_html_()
    assert "&lt;b&gt;$w$" in page
    assert set(re.findall(r"<(\w+)", page)) == {"div", "table", "tr", "th", "td"}


def test_other_rows_are_refused(frame):
    with pytest.raises(ValueError, match="X has 10 rows, but the fit had 400"):
        rf.fit(frame).summary(frame[:10])


def test_the_command_prints_the_same_one(frame, tmp_path, capsys):
    np.save(tmp_path / "x.npy", frame.to_numpy())
    main(["fit", str(tmp_path / "x.npy")])
    assert str(rf.fit(frame.to_numpy()).summary(frame.to_numpy())) in capsys.readouterr().out


def test_the_picture_has_ours_above_the_diagonal_and_the_plain_ones_below(frame):
    from matplotlib.figure import Figure

    result = rf.fit(frame)
    shown = rf.plot.correlations(result, frame, ax=Figure().add_subplot()).images[0].get_array()
    assert [shown[0, 1], shown[1, 0]] == pytest.approx(
        [result.correlation[0, 1], frame.corr().iloc[0, 1]]
    )


def test_a_dask_array_may_have_an_empty_block(rng):
    X = rng.standard_normal((300, 3))
    X[7, 1] = 500
    lazy, result = da.from_array(X, chunks=((100, 0, 200), 3)), rf.fit(X)
    assert str(result.summary(lazy)) == str(result.summary(X))
    np.testing.assert_allclose(result.correlation_interval(lazy), result.correlation_interval(X))

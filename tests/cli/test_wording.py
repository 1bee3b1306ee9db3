"""The shell words a message in flags, and leaves what the user wrote as it is."""

import ast
import pickle
import re
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import robcov_fast as rf
from robcov_fast._base.messages import Message
from robcov_fast._cli import main
from robcov_fast._cli.wording import for_shell

PYTHON_NAMES = re.compile(
    r'\bX\b|result\.|fit_groups|sample_weight|\b(t_\w+|n_threads|random_state|nan_policy)\b|\w="'
)
AWKWARD = ["sample_weight", "X", 'bulk="mixed"', "`eps`", "{columns}", "--t_norm", "use fit_groups"]


def templates(*folders):
    for folder in folders:
        for path in (Path(rf.__file__).parent / folder).rglob("*.py"):
            for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
                is_message = getattr(getattr(node, "func", None), "id", "") in ("warn", "refusal")
                if is_message and all(isinstance(part, ast.Constant) for part in node.args):
                    yield node.args[0].value, node.args[1].value, [k.arg for k in node.keywords]


class Anything:
    def __format__(self, _):
        return "1"

    def __getitem__(self, _):
        return self


def test_every_message_of_a_fit_can_be_worded_without_pythons_names():
    found = list(templates("_input", "_missing", "_methods"))
    assert len(found) > 30
    for kind, template, fields in found:
        message = Message(kind, template, **dict.fromkeys(fields, Anything()))
        assert not PYTHON_NAMES.search(for_shell(message))
        assert "`" not in message


@pytest.fixture
def fit(tmp_path, capsys):
    def run(frame, *flags):
        frame.to_csv(tmp_path / "in.csv", index=False)
        main(["fit", str(tmp_path / "in.csv"), *flags])
        return capsys.readouterr().err

    return run


@pytest.mark.parametrize("name", AWKWARD)
def test_a_column_keeps_its_name(fit, rng, name):
    frame = pd.DataFrame(rng.standard_normal((50, 3)), columns=[name, "b", "c"])
    frame.iloc[7, 0] = np.nan
    assert f"column {name!r}. Pass --nan-policy omit" in fit(frame)
    with pytest.raises(ValueError, match=re.escape(f'{name!r}. Pass nan_policy="omit"')) as caught:
        rf.fit(frame)
    message = pickle.loads(pickle.dumps(caught.value)).args[0]
    assert (message.kind, message.columns) == ("missing values", (name,))
    assert message.options == ('nan_policy="omit"', 'nan_policy="impute"')


@pytest.mark.parametrize("name", AWKWARD)
def test_a_warning_within_a_group_is_worded_too_and_keeps_its_label(fit, rng, name):
    X = rng.standard_normal((600, 4))
    X[:180] += 12
    printed = fit(pd.DataFrame(X, columns=list("abcd")).assign(g=name), "--by", "g")
    assert f"first in group {name!r}: A quarter or more" in printed
    assert "with --outliers. If they are a class or a regime, use --by or --bulk mixed" in printed


def test_the_way_out_of_a_placeholder_is_a_flag_that_works(fit, rng):
    frame = pd.DataFrame(rng.standard_normal((300, 2)), columns=["a", "b"])
    frame.loc[:199, "a"] = -999
    assert "pass --missing=-999.0 and --nan-policy omit" in fit(frame)
    assert "A majority" not in fit(frame, "--missing=-999.0", "--nan-policy", "omit")

"""The explicit signatures agree with the one table of options."""

import inspect
from dataclasses import fields

import pytest

import robcov_fast as rf
from robcov_fast._cli.arguments import parser
from robcov_fast._input.options import OPTIONS, Options

DEFAULTS = {name: option.default for name, option in OPTIONS.items()}


def defaults_of(function):
    return {name: p.default for name, p in inspect.signature(function).parameters.items()}


@pytest.mark.parametrize(
    "function", [rf.fit, rf.estimate, rf.estimate_many, rf.fit_groups, rf.fit_classes]
)
def test_the_functions_take_every_option_in_order(function):
    wanted = [*DEFAULTS.items(), ("sample_weight", None)]
    assert (
        list(defaults_of(function).items())[1 + (function in (rf.fit_groups, rf.fit_classes)) :]
        == wanted
    )


@pytest.mark.parametrize("name", ["RobustCovariance", "OutlierDetector"])
def test_the_estimators_take_every_option_but_progress(name):
    expected = DEFAULTS | {"assume_centered": False}  # as in MinCovDet
    del expected["progress"]
    assert expected.items() <= defaults_of(getattr(rf, name)).items()


def test_the_imputer_has_the_same_defaults():
    bounds = {"min_value": -float("inf"), "max_value": float("inf")}
    assert defaults_of(rf.RobustImputer).items() <= (DEFAULTS | bounds).items()


def test_the_command_has_a_flag_for_every_option():
    expected = DEFAULTS | {"progress": None}  # on for a terminal
    assert expected.items() <= vars(parser().parse_args(["fit", "data.csv"])).items()


def test_every_option_is_kept_and_documented():
    assert [field.name for field in fields(Options)] == [*OPTIONS, "per_row", "weighs_tails"]
    assert all(f"{name} : " in rf.fit.__doc__ for name in OPTIONS)
    assert all(option.help in rf.fit.__doc__ for option in OPTIONS.values())

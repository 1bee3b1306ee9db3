"""The instruction set changes rounding, and should change no verdict."""

import warnings

import numpy as np
import pytest
from sklearn.datasets import load_breast_cancer, load_digits

import robcov_fast as rf
from with_gil import library

TABLES = {
    "breast cancer": lambda: load_breast_cancer().data,
    "digits": lambda: load_digits().data,
    "returns": lambda: (
        library("skfolio.datasets").load_sp500_dataset().pct_change().to_numpy()[-2500:]
    ),
}
CASES = [(table, seed) for table in TABLES for seed in range(3)]


def support_of(table, seed):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", rf.RobcovWarning)
        return rf.fit(TABLES[table](), random_state=seed).support


@pytest.fixture(scope="module", params=CASES, ids=str)
def on_the_chosen_level(request):
    return request.param, support_of(*request.param)


def test_real_tables_get_the_same_verdicts_on_every_level(on_the_chosen_level, core):
    case, support = on_the_chosen_level
    np.testing.assert_array_equal(support_of(*case), support)

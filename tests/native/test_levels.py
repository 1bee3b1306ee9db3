"""The instruction set changes float rounding alone, which tips a verdict in about 1 fit in 30."""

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
SEEDS = 20


def supports_of(table):
    X = TABLES[table]()
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", rf.RobcovWarning)
        return np.array([rf.fit(X, random_state=seed).support for seed in range(SEEDS)])


@pytest.fixture(scope="module", params=TABLES)
def on_the_chosen_level(request):
    return request.param, supports_of(request.param)


def test_real_tables_get_the_same_verdicts_on_every_level(on_the_chosen_level, core):
    table, supports = on_the_chosen_level
    assert (supports_of(table) != supports).any(axis=1).sum() <= 3

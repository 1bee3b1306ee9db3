"""Answers drift only by choice. If a change means to move them, see golden_master.py."""

import json

import numpy as np
import pytest

from golden_master import NAMES, STORED, outputs, summary, support_in

ANSWERS = json.loads(STORED.read_text())
# Rounding differs between CPUs, and can move a row that lies on a cut, which moves all else.
FLIPPED_SHARE, TOLERANCE_AFTER_A_FLIP = 0.003, 0.05
# A new row that breaks a dependence between columns is measured against rounding errors.
TOLERANCES = {"scores": 2e-3, "new_scores": 1e-2, "deviations": 1e-4, "variances_along_lines": 1e-4}


def test_every_case_has_an_answer():
    assert list(ANSWERS) == NAMES


@pytest.mark.usefixtures("core")
@pytest.mark.parametrize("name", NAMES)
def test_the_answer_is_the_recorded_one(name):
    found, stored = outputs(name), ANSWERS[name]
    flipped = 0
    if "support" in stored:
        flipped = np.mean(found["support"] != support_in(stored, len(found["support"])))
        assert flipped <= FLIPPED_SHARE
    numbers = summary(found)
    for output in TOLERANCES.keys() & stored.keys():
        tolerance = TOLERANCE_AFTER_A_FLIP if flipped else TOLERANCES[output]
        np.testing.assert_allclose(numbers[output], stored[output], rtol=tolerance, err_msg=output)

"""Each folder of the core includes only those below it."""

import re
from pathlib import Path

import pytest

CORE = Path(__file__).parents[2] / "cpp"
LAYERS = ["base", "linalg", "estimate", "rule", "cells", "exact"]
LAYERS += ["adaptive/cuts", "adaptive/bulk", "adaptive/search", "adaptive", "bindings"]


def test_every_folder_is_a_layer():
    folders = {path.parent.relative_to(CORE).as_posix() for path in CORE.glob("*/**/*.[ch]pp")}
    assert {name for name in folders if not name.startswith("third_party")} == set(LAYERS)


@pytest.mark.parametrize("layer", LAYERS)
def test_includes_point_down(layer):
    text = "".join(path.read_text() for path in (CORE / layer).glob("*.[ch]pp"))
    included = set(re.findall(r'#include "(.*)/\w+\.hpp"', text))
    assert layer in included
    assert included <= set(LAYERS[: LAYERS.index(layer) + 1])

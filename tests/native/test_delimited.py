"""The core reads plain numbers as Python does, and declines all other text."""

import numpy as np
import pytest


@pytest.fixture
def read(core):
    def read(text, is_numeric=(True, False, True), lines=1):
        return core.read_numbers(text.encode(), ",", np.array(is_numeric), lines)

    if read("1,a,2\n") is None and "GNU" not in core.compiler:
        pytest.skip("this standard library has no from_chars for doubles")
    return read


@pytest.mark.parametrize("form", ["{!r}", "{:.6g}", "{:.25E}", "{:.3f}"])
def test_every_bit_is_as_python_reads_it(read, rng, form):
    values = rng.standard_normal(3000) * 10.0 ** rng.integers(-300, 300, 3000)
    cells = [form.format(value) for value in values.tolist()]
    found = read("".join(cell + "\n" for cell in cells), [True], len(cells))
    assert found.tobytes() == np.array([float(cell) for cell in cells]).tobytes()


def test_gaps_words_and_every_line_end(read):
    found = read("1,\xe9,\r\n,,-.5\r3e2,x y,004\n", lines=3)
    np.testing.assert_array_equal(found, [[1, np.nan, 300], [np.nan, -0.5, 4]])


@pytest.mark.parametrize("cell", ["NA", "nan(1)", "inf", " 1", "1 2", "0x10", "1e", "1e999", "-"])
def test_other_cells_are_declined(read, cell):
    assert read(f"1,a,{cell}\n") is None


@pytest.mark.parametrize("text", ["", "\n", "1,a\n", "1,a,2,\n", "1,a,2", "1,a,2\n3,b,4\n"])
def test_other_shapes_are_declined(read, text):
    assert read(text) is None

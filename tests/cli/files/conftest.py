import pytest

from robcov_fast._cli.files import Choices, read_table


@pytest.fixture
def read(tmp_path):
    def run(content, **choices):
        path = tmp_path / "data"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return read_table(str(path), Choices(**choices))

    return run

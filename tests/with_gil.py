"""Libraries with no build for free-threaded Python. There, and only there, a call to one skips."""

import sysconfig
from importlib import import_module
from importlib.util import find_spec

import pytest

IS_FREE_THREADED = bool(sysconfig.get_config_var("Py_GIL_DISABLED"))


class _Absent:
    def __getattr__(self, name):
        if name.startswith("_"):
            raise AttributeError(name)
        return lambda *_, **__: pytest.skip("no free-threaded build", allow_module_level=True)


def library(name):
    is_absent = IS_FREE_THREADED and find_spec(name.partition(".")[0]) is None
    return _Absent() if is_absent else import_module(name)


pl = library("polars")

"""Libraries with no build for free-threaded Python. There, and only there, a call to one skips."""

import sysconfig
from importlib import import_module
from importlib.util import find_spec

import pytest

IS_FREE_THREADED = bool(sysconfig.get_config_var("Py_GIL_DISABLED"))


def _skip(*_, **__):
    pytest.skip("a library has no free-threaded build")


class _Absent:
    def __getattr__(self, name):
        if name.startswith("_"):
            raise AttributeError(name)
        return _skip


def _is_absent(name):
    return IS_FREE_THREADED and find_spec(name.partition(".")[0]) is None


def library(name):
    return _skip() if _is_absent(name) else import_module(name)


pl = _Absent() if _is_absent("polars") else import_module("polars")

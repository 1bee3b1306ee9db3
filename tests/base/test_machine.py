"""Limits are read from control groups, however deep."""

from pathlib import Path

import pytest

from robcov_fast._base import machine

V2 = {"/proc/self/cgroup": "0::/a/b", "a/cpu.max": "150000 100000", "a/b/cpu.max": "max 100000"}
V2 |= {"a/memory.max": "1000000", "a/b/memory.max": "max"}
V1 = {
    "/proc/self/cgroup": "4:cpu,cpuacct:/a\n3:memory:/a/b",
    "memory/a/memory.limit_in_bytes": "1000000",
}
V1 |= {"cpu,cpuacct/a/cpu.cfs_quota_us": "200000", "cpu,cpuacct/a/cpu.cfs_period_us": "100000"}


@pytest.mark.parametrize("files", [V2, V1])
def test_the_tightest_limit_above_the_process_holds(monkeypatch, files):
    texts = {Path("/sys/fs/cgroup", name): text for name, text in files.items()}
    monkeypatch.setattr(machine, "_read", lambda path: texts.get(path, ""))
    assert machine._cpu_quota.__wrapped__() == 2
    assert machine.memory_limit.__wrapped__() == 1_000_000

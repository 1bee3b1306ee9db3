"""Living in a process: signals, threads, fork, memory and the choice of module."""

import os
import subprocess
import sys
import textwrap
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

import robcov_fast as rf
from harness.scenarios import draw
from robcov_fast._native import backend
from with_gil import IS_FREE_THREADED

linux_only = pytest.mark.skipif(sys.platform != "linux", reason="uses Linux's process controls")


def python(code, **environment):
    return subprocess.run(
        [sys.executable, "-c", "import robcov_fast as rf, numpy as np\n" + textwrap.dedent(code)],
        env={**os.environ, **environment},
        capture_output=True,
        text=True,
        timeout=300,
    )


@linux_only
def test_ctrl_c_interrupts_the_core_and_leaves_it_usable():
    # The signal comes from another Python thread, which can run only if the GIL is released.
    done = python("""
        import os, signal, threading
        from robcov_fast._native.backend import core
        signal.signal(signal.SIGINT, signal.default_int_handler)
        Y = np.random.default_rng(0).standard_normal((400_000, 32))
        polled, polls = threading.Event(), []
        def progress(stage, fraction):
            polls.append(fraction)
            polled.set()
        def interrupt():
            polled.wait()
            os.kill(os.getpid(), signal.SIGINT)
        threading.Thread(target=interrupt).start()
        try:
            core.compute_s(Y, 20.0, core.Context(2, progress))
        except KeyboardInterrupt:
            print(len(polls) < 20, rf.compute_s([[2], [2]], [[1]], 1))
    """)
    assert done.stdout == "True [0 1]\n", done.stderr


@pytest.mark.parametrize("method", ["exact", "adaptive"])
def test_fits_from_several_python_threads_agree_with_fits_alone(method):
    samples = [draw("hidden", 3000, 40, 0.01, seed=seed, centered=True).X for seed in range(6)]

    def run(X):
        return rf.estimate(X, 0.01, method=method, n_threads=2)

    with ThreadPoolExecutor(4) as pool:
        np.testing.assert_array_equal(list(pool.map(run, samples)), list(map(run, samples)))


@pytest.mark.parametrize("options", [{}, {"method": "cellwise"}, {"nan_policy": "impute"}])
def test_threads_can_share_a_result_and_its_lazy_attributes(options, rng):
    X = rng.standard_normal((400, 6))
    X[:20, 0] = np.nan if "nan_policy" in options else 9

    def answers(result):
        return result.precision, result.score(X[20:]), result.impute(X), result.p_values

    wanted = answers(rf.fit(X, **options))
    with ThreadPoolExecutor(8) as pool:
        for shared in list(pool.map(lambda _: rf.fit(X, **options), range(8))):
            np.testing.assert_equal(list(pool.map(answers, [shared] * 8)), [wanted] * 8)


@pytest.mark.skipif(not IS_FREE_THREADED, reason="this Python always has the GIL")
def test_the_core_leaves_the_gil_off():
    assert python("import sys; print(sys._is_gil_enabled())").stdout == "False\n"


@linux_only
def test_a_forked_child_can_fit():
    done = python("""
        import os
        X = np.random.default_rng(0).standard_normal((5000, 60))
        before = rf.estimate(X, 0.01, method="exact", n_threads=3)
        if os.fork() == 0:
            os._exit(7 * (rf.estimate(X, 0.01, method="exact", n_threads=3) == before).all())
        print(os.waitstatus_to_exitcode(os.wait()[1]))
    """)
    assert done.stdout == "7\n", done.stderr


@pytest.mark.parametrize("level", backend.runnable_levels())
def test_the_environment_chooses_the_module(level):
    assert python("print(rf.build_info()['level'])", ROBCOV_FAST_LEVEL=level).stdout == f"{level}\n"


def test_an_unknown_module_is_refused():
    assert "can run only baseline" in python("", ROBCOV_FAST_LEVEL="v9").stderr


def test_omp_num_threads_caps_the_default(monkeypatch):
    monkeypatch.setenv("OMP_NUM_THREADS", "1")
    assert rf.build_info()["threads"] == "1"


def test_the_demo_finds_the_planted_rows():
    done = subprocess.run(
        [sys.executable, "-m", "robcov_fast", "demo"], capture_output=True, text=True, check=True
    )
    lines = {line[:26].strip(): line[26:].split() for line in done.stdout.splitlines()}
    assert float(lines["sample covariance"][0]) > 3
    for method in ("exact", "adaptive"):
        assert float(lines[f"robcov_fast, {method}"][0]) < 0.1
        assert lines[f"robcov_fast, {method}"][1:4] == ["50", "of", "50"]


def test_importing_the_package_loads_no_optional_library():
    done = python("""
        import sys
        print({"scipy", "sklearn", "pandas", "matplotlib", "dask", "tqdm"} & set(sys.modules))
        sys.modules["sklearn"] = None
        rf.RobustCovariance
    """)
    assert done.stdout == "set()\n"
    assert "'sklearn' extra" in done.stderr


def test_a_progress_bar_goes_to_standard_error(capsys, rng):
    rf.estimate(rng.standard_normal((100, 2)), progress=True)
    assert "0%|" in capsys.readouterr().err


@linux_only
@pytest.mark.parametrize("method", ["exact", "adaptive"])
def test_running_out_of_memory_raises_memory_error(method):
    done = python(f"""
        import resource
        X = np.random.default_rng(0).standard_normal((6000, 600))
        in_use = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
        outcomes = []
        for room in (1, 4, 12, 20, 30, 45, 1000):
            resource.setrlimit(resource.RLIMIT_AS, (in_use + room * 2**20, resource.RLIM_INFINITY))
            try:
                rf.estimate(X, 0.002, method="{method}", n_threads=2)
                outcomes.append("fitted")
            except MemoryError:
                outcomes.append("refused")
        print(outcomes[0], outcomes[-1])
    """)
    assert done.stdout == "refused fitted\n", done.stderr


@pytest.mark.parametrize("options", ["", "eps=0.01, method='exact'"])
def test_python_exits_cleanly_while_a_daemon_thread_is_fitting(options):
    code = f"""
import threading, time, numpy as np, robcov_fast as rf
X, started = np.random.default_rng(0).standard_normal((5000, 100)), threading.Event()
def loop():
    while True:
        rf.fit(X, {options})
        started.set()
threading.Thread(target=loop, daemon=True).start()
started.wait()
time.sleep(0.05)
"""
    for _ in range(3):
        assert subprocess.run([sys.executable, "-c", code], timeout=60).returncode == 0

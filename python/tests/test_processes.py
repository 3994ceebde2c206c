"""When one side dies, the other says why and ends.

Each `run` waits for the end of standard error, which comes only once every process has ended.
"""

import os
import shlex
import signal
import subprocess
import sys

import pytest

from graphscout import ScoutError

MAKE = """
import gymnasium, graphscout, os, sys
env = gymnasium.make("graphscout/Explore-v0", samples=sys.argv[1])
env.reset()
"""


def run(*command):
    return subprocess.run(command, capture_output=True, text=True, timeout=120)


def test_scout_ends_with_a_killed_python(days):
    done = run(sys.executable, "-c", MAKE + "os.kill(os.getpid(), 9)", days)
    assert "the client has gone without closing" in done.stderr


def test_an_environment_that_is_never_closed_ends_quietly(days):
    done = run(sys.executable, "-c", MAKE, days)
    assert done.returncode == 0
    assert "error" not in done.stderr.lower()


def test_ctrl_c_between_calls_leaves_scout_running(days):
    # A shell starts its background jobs with Ctrl-C ignored.
    before = "import os, signal, time; os.setsid(); signal.signal(2, signal.default_int_handler)"
    after = """
try:
    os.killpg(0, signal.SIGINT)
    time.sleep(60)
except KeyboardInterrupt:
    time.sleep(0.5)
    print(env.step(0)[1])
"""
    done = run(sys.executable, "-c", before + MAKE + after, days)
    assert done.returncode == 0, done.stderr
    assert float(done.stdout) <= 0


def test_python_says_that_scout_was_killed(make, days):
    env = make(samples=days)
    env.reset(options={"instance": 0})
    env.unwrapped._episodes._process._process.kill()
    env.unwrapped._episodes._process._process.wait()
    for _ in range(2):
        with pytest.raises(ScoutError, match="killed by signal 9"):
            env.reset()


def test_a_predictor_ends_with_a_killed_scout(days):
    script = "import graphscout, os; graphscout.serve(lambda _: os.kill(os.getppid(), 9) or 0)"
    predictor = shlex.join([sys.executable, "-c", script])
    done = run(
        os.environ["SCOUT"], "explore", "--samples", days, "--predictor", predictor, "--threads=1"
    )
    assert done.returncode == -signal.SIGKILL
    assert "graphscout.serve: scout has ended" in done.stderr


def test_a_missing_scout_is_named(make, days, monkeypatch):
    monkeypatch.setenv("SCOUT", str(days.parent / "nowhere"))
    with pytest.raises(ScoutError, match=r"SCOUT is .*nowhere"):
        make(samples=days)
    monkeypatch.delenv("SCOUT")
    monkeypatch.setenv("PATH", str(days.parent))
    with pytest.raises(ScoutError, match="no `scout` on the PATH"):
        make(samples=days)

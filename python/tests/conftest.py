import json
import os
import subprocess
from pathlib import Path

import gymnasium
import pytest

import graphscout  # noqa: F401

ROOT = Path(__file__).parents[2]
os.environ.setdefault("SCOUT", str(ROOT / "scout"))


@pytest.fixture(scope="session")
def root():
    return ROOT


@pytest.fixture(scope="session")
def scout():
    """Runs a command, and gives its lines of JSON."""

    def run(*words):
        command = [os.environ["SCOUT"], *map(str, words), "--json"]
        done = subprocess.run(command, capture_output=True, text=True)
        assert done.returncode == 0, done.stderr
        return [json.loads(line) for line in done.stdout.splitlines()]

    return run


@pytest.fixture(scope="session")
def town(scout, tmp_path_factory):
    """Streets of which some are one-way, for those who read them as directed."""
    path = tmp_path_factory.mktemp("graphs") / "town ü.graphml"
    scout("generate", "street", "--size", 80, "--directed", "--out", path)
    return path


@pytest.fixture
def days(tmp_path):
    """Closures cut a vertex off on Tuesday, and leave the start alone on Wednesday."""
    path = tmp_path / "days.csv"
    path.write_text(
        "source,target,mon,tue,wed\n"
        "a,b,1,2,closed\nb,c,3,1,1\na,c,4,6,closed\nc,d,2,closed,1\nb,d,5,closed,1\nb,e,0,0,1\n"
    )
    return path


@pytest.fixture
def make():
    """Makes environments, and closes them after the test."""
    made = []

    def environment(together=None, **options):
        name = "graphscout/Explore-v0"
        env = (
            gymnasium.make_vec(name, together, **options)
            if together
            else gymnasium.make(name, **options)
        )
        made.append(env)
        return env

    yield environment
    for env in made:
        env.close()


@pytest.fixture(scope="session")
def play():
    """Plays an episode, and gives the sum of its rewards and the order of its vertices."""

    def episode(env, choose=lambda observation, info: 0, **options):
        observation, info = env.reset(seed=1, options=options)
        total, order, done = 0, [info["vertex"]], False
        while not done:
            assert observation in env.observation_space
            observation, reward, done, truncated, info = env.step(choose(observation, info))
            assert not truncated
            total += reward
            order.append(info["vertex"])
        assert observation in env.observation_space
        assert info["cost"] == pytest.approx(-total)
        return -total, order

    return episode

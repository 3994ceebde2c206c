"""Steps a second of the Python package. The arguments are a graph and a table of samples.

python python/benchmarks/speed.py city.graphml days.csv
"""

import contextlib
import json
import os
import shlex
import subprocess
import sys
import time
from collections.abc import Callable
from typing import Any

import gymnasium
import numpy as np

import graphscout

SECONDS = 10
ENVIRONMENT = "graphscout/Explore-v0"


def choose(observation: graphscout.Observation) -> int:
    """A linear scorer that keeps near to NN, so that it walks as a trained one would."""
    scores = 0.01 * observation["features"][:, 1:].mean(axis=1) - observation["features"][:, 0]
    return int(np.where(observation["mask"], scores, -np.inf).argmax())


def rates(step: Callable[[], int]) -> str:
    """Java compiles during the first period, so that has a figure of its own."""
    found = []
    for _ in range(2):
        steps, began = 0, time.perf_counter()
        while time.perf_counter() - began < SECONDS:
            steps += step()
        found.append(steps / (time.perf_counter() - began))
    return f"{found[1]:8,.0f} steps/s, and {found[0]:,.0f} in the first {SECONDS} s"


def single(graph: str) -> str:
    def step() -> int:
        if env.step(0)[2]:
            env.reset()
        return 1

    with gymnasium.make(ENVIRONMENT, graphs=[graph], random_start=True) as env:
        env.reset(seed=1)
        return rates(step)


def together(graph: str, candidates: int | None = None) -> str:
    options: dict[str, Any] = {"candidates": candidates} if candidates else {}
    envs = gymnasium.make_vec(ENVIRONMENT, 64, graphs=[graph], random_start=True, **options)
    with contextlib.closing(envs):
        envs.reset(seed=1)
        return rates(lambda: len(envs.step(np.zeros(64, int))[1]))


def predictor(samples: str) -> float:
    """The whole command counts, with the start of Java and of Python."""
    command = [os.environ.get("SCOUT", "scout"), "explore", "--samples", samples, "--json"]
    command += ["--predictor", shlex.join([sys.executable, __file__, "serve"])]
    began = time.perf_counter()
    lines = subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout.splitlines()
    seconds = time.perf_counter() - began
    runs = [json.loads(line) for line in lines]
    if any(run["fallbacks"] for run in runs):
        sys.exit("the predictor failed, so its speed means nothing")
    return float(sum(run["vertices"] - 1 for run in runs)) / seconds


if __name__ == "__main__":
    if sys.argv[1:] == ["serve"]:
        graphscout.serve(choose)
    elif len(sys.argv) == 3:
        print(f"one environment       {single(sys.argv[1])}", flush=True)
        print(f"64 together           {together(sys.argv[1])}", flush=True)
        print(f"64 with 8 candidates  {together(sys.argv[1], 8)}", flush=True)
        print(f"NumPy predictor       {predictor(sys.argv[2]):8,.0f} steps/s")
    else:
        sys.exit(__doc__)

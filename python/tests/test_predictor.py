import json
import os
import shlex
import subprocess
import sys

import pytest

import graphscout

# It depends on every part of the observation, so that any difference changes its walk.
CHOOSE = """
import numpy as np

def choose(observation, info=None):
    noise = np.sin(observation["features"].sum(axis=1) * 100) * observation["distances"][0]
    return np.where(observation["mask"], noise - observation["distances"], -np.inf).argmax()
"""


@pytest.fixture
def predictor(tmp_path):
    def command(text):
        (tmp_path / "predictor.py").write_text("import graphscout\n" + text)
        return shlex.join([sys.executable, str(tmp_path / "predictor.py")])

    return command


def run(*words):
    command = [os.environ["SCOUT"], *map(str, words), "--json"]
    return subprocess.run(command, capture_output=True, text=True)


@pytest.mark.parametrize("directed", [False, True])
def test_a_function_walks_as_it_did_in_the_environment(
    make, play, scout, town, predictor, directed
):
    names = {}
    exec(CHOOSE, names)
    cost, order = play(make(graphs=[town], directed=directed), names["choose"])
    served = ["--predictor", predictor(CHOOSE + "graphscout.serve(choose)")]
    served += ["--directed"] * directed
    (alone,) = scout("explore", town, *served, "--robust", "none")
    assert (alone["order"], alone["fallbacks"]) == (order, 0)
    nn, _, row, guarded = scout("evaluate", "--graphs", town, *served)
    assert row["cost"] == pytest.approx(cost) != nn["cost"]
    assert guarded["scheme"] == "guarded"
    assert guarded["cost"] == scout("explore", town, *served)[0]["cost"]


def test_it_runs_in_an_experiment_and_live(scout, days, predictor, tmp_path):
    command = predictor("graphscout.serve(lambda observation: observation['mask'].sum() - 1)")
    config = tmp_path / "config.json"
    config.write_text(
        json.dumps({"samples": {"test": days.name}, "models": {"predictor": command}})
    )
    (summary,) = scout("run", config, "--out", tmp_path / "out")
    costs = {row["label"]: row["cost"] for row in summary["comparisons"][0]["standings"]}
    assert costs["predictor"] == pytest.approx((18 + 9 + 0) / 3)
    with graphscout.Session(predictor=command, robust="none") as session:
        assert session.report("a", {"b": 1, "c": 2}).next == "c"


def test_it_hears_of_runs_and_may_print(days, predictor, monkeypatch):
    command = predictor(
        "print('loading')\n"
        "def choose(observation, info):\n"
        "    return info['edges'][-1]['to'] if info['vertex'] == 'a' else 0\n"
        "graphscout.serve(choose, info=True, features='none', begin=print, end=print)\n"
        "print('finished')\n"
    )
    monkeypatch.delenv("PYTHONUNBUFFERED", raising=False)
    done = run("explore", "--samples", days, "--predictor", command, "--threads", 1)
    costs = [str(json.loads(line)["cost"] * 1.0) for line in done.stdout.splitlines()]
    assert done.stderr.split()[-6:] == ["loading", "mon", costs[0], "tue", costs[1], "finished"]


def test_a_bad_action_is_named_or_replaced(scout, days, predictor):
    done = run(
        "evaluate", "--samples", days, "--predictor", predictor("graphscout.serve(lambda _: 3)")
    )
    assert done.returncode == 1
    assert "action 3 is masked" in done.stderr
    assert "the predictor has exited with status 1" in done.stderr
    lenient = predictor("graphscout.serve(lambda _: 3, invalid_action='nearest')")
    nn, _, row, _ = scout("evaluate", "--samples", days, "--predictor", lenient)
    assert row["cost"] == nn["cost"]

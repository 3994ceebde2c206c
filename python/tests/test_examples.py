import runpy
import shlex
import sys

import numpy as np


def test_the_scorer_beats_nn_on_other_streets(root, scout, tmp_path):
    script = root / "examples/python/scorer.py"
    assert len(script.read_text().splitlines()) <= 60
    towns = [str(tmp_path / f"{seed}.graphml") for seed in range(10)]
    for seed, town in enumerate(towns):
        scout("generate", "street", "--size", 300, "--seed", seed, "--out", town)
    np.savez(tmp_path / "scorer.npz", **runpy.run_path(script)["train"](towns[:5], steps=900))
    served = shlex.join([sys.executable, str(script), "serve", str(tmp_path / "scorer.npz")])
    guarded = scout("evaluate", "--graphs", *towns[5:], "--starts", 4, "--predictor", served)[3]
    assert guarded["againstNn"] < 0.985

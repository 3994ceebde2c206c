"""Runs the tutorials that need this package, word for word but for its installation."""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest


@pytest.fixture
def follow(root, tmp_path):
    (tmp_path / "scout").write_text('#!/bin/sh\nexec "$REAL_SCOUT" "$@"\n')
    (tmp_path / "scout").chmod(0o755)
    (tmp_path / "examples").symlink_to(root / "examples")
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    variables = {**os.environ, "PATH": path, "REAL_SCOUT": os.environ["SCOUT"]}
    del variables["SCOUT"]

    def run(tutorial):
        page = (root / f"docs/tutorials/{tutorial}.md").read_text()
        script = "".join(re.findall(r"```sh\n(.*?)```", page, re.DOTALL))
        done = subprocess.run(
            ["sh", "-ec", script], cwd=tmp_path, env=variables, capture_output=True, text=True
        )
        assert done.returncode == 0, done.stderr
        assert "warning" not in done.stderr.lower()
        return done.stdout

    return run


def test_the_own_model_beats_nn(follow, tmp_path):
    assert "python3 out/own/serve.py beats NN" in follow("own-model")
    assert "The walk" in (tmp_path / "out/own/walk.html").read_text()


def test_the_model_crosses_the_maze_in_fewer_moves_than_nn(follow):
    walks = r"the door between \S+ and \S+ is shut\nvisited 31 cells in (\d+) moves, back at 1,1\n"
    nn, model = map(int, re.findall(walks, follow("robot")))
    assert model < nn

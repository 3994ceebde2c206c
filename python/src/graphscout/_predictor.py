"""A function of an observation, as an outside predictor that serves many runs."""

import json
import operator
import os
import sys
from collections.abc import Callable

from graphscout._observation import (
    CANDIDATES,
    Action,
    Features,
    Info,
    InvalidAction,
    Layout,
    Observation,
    first,
    revealed,
)
from graphscout._process import Message, parse


def serve(
    choose: Callable[[Observation], Action] | Callable[[Observation, Info], Action],
    *,
    candidates: int = CANDIDATES,
    features: Features = "streets",
    invalid_action: InvalidAction = "error",
    info: bool = False,
    begin: Callable[[str], object] | None = None,
    end: Callable[[float | None], object] | None = None,
) -> None:
    """Answers scout on standard input and output, and returns when scout has no more runs.

    `choose` gets the environment's observation, and with `info=True` its info too, and returns an
    action. `candidates`, `features` and `invalid_action` mean what they do in the environment.
    `begin` hears the name of each run's instance. `end` hears what the whole walk cost, or None if
    the run was broken off. Whatever the program prints from now on goes to standard error.
    """
    layout = Layout(candidates, invalid_action)
    act: Callable[..., Action] = choose
    if sys.stdin.isatty():
        sys.exit('graphscout.serve answers scout; start it with --predictor "COMMAND"')
    # Moving the descriptor also catches native libraries, and what is still in Python's buffer.
    answers = os.dup(1)
    os.dup2(2, 1)
    instance: str | None = None

    def answer(message: Message) -> None:
        try:
            os.write(answers, json.dumps(message).encode() + b"\n")
        except OSError:
            sys.exit("graphscout.serve: scout has ended without waiting for the answer")

    observe = {"candidates": operator.index(candidates), "features": features, "edges": info}
    answer({"runs": "many", "observe": observe})
    for line in sys.stdin.buffer:
        if not line.endswith(b"\n"):
            break
        step = parse(line)
        if "begin" in step:
            instance = step["begin"]["instance"]
            if begin:
                begin(step["begin"]["instance"])
            answer({})
        elif "end" in step:
            instance = None
            if end:
                end(step["end"].get("cost"))
            answer({})
        elif "candidates" in step:
            rows = step.get("features", b"")
            width = len(rows) // 4 // len(step["candidates"])
            observation = first(layout.observations([step], rows, width))
            extra = [{**revealed(step), "instance": instance}] if info else []
            answer({"next": layout.target(act(observation, *extra), step)})
        elif instance is not None:
            answer({})
    os.close(answers)
    if instance is not None:
        sys.exit(f"graphscout.serve: scout has ended in the middle of the run on {instance!r}")

"""The client of `scout environment`, which the single and the vector environment share."""

import operator
from collections.abc import Mapping
from typing import Any

import numpy as np
from gymnasium import spaces

from graphscout._observation import (
    CANDIDATES,
    Action,
    Info,
    InvalidAction,
    Layout,
    Observation,
    revealed,
)
from graphscout._process import Message, Process, arguments, command

# No walk in a graph within scout's limits is longer.
_LONGEST = 1e108


class Episodes:
    """Some episodes in one process. Options that are not named here go to the command."""

    def __init__(
        self,
        *,
        candidates: int = CANDIDATES,
        edges: bool = True,
        invalid_action: InvalidAction = "error",
        random_start: bool = False,
        render_mode: None = None,
        **options: object,
    ) -> None:
        if render_mode is not None:
            raise TypeError("the environment takes no render_mode, since it draws nothing")
        if random_start and options.get("start") is not None:
            raise ValueError("give start or random_start, not both")
        self.layout = Layout(candidates, invalid_action)
        self._random_start = random_start
        self._taught = options.get("teacher") is not None
        words = arguments({**options, "candidates": candidates, "no_edges": not edges})
        self._process = Process([*command("environment"), *words], b'{"close":true}\n')
        greeting = self._process.ask(None)
        self.instances: tuple[str, ...] = tuple(greeting["instances"])
        self._width: int = greeting["features"]
        self.steps: list[Message] = []
        self._numbers: dict[int, int] = {}
        parts: dict[str, spaces.Space[Any]] = {
            "distances": spaces.Box(0, _LONGEST, (candidates,), np.float64),
            "mask": spaces.MultiBinary(candidates),
        }
        if self._width:
            bound = greeting["bound"]
            parts["features"] = spaces.Box(-bound, bound, (candidates, self._width), np.float32)
        self.observation_space = spaces.Dict(dict(sorted(parts.items())))

    def beginning(self, random: np.random.Generator, options: Mapping[str, Any] | None) -> Message:
        """The order that begins an episode: a random one, unless the options name it."""
        given = dict(options or {})
        instance, start = given.pop("instance", None), given.pop("start", None)
        if given:
            raise ValueError(f"reset takes the options 'instance' and 'start', not {[*given]}")
        if instance is None:
            instance = random.integers(len(self.instances))
        elif isinstance(instance, str):
            if (count := self.instances.count(instance)) != 1:
                raise ValueError(f"{count} instances are called {instance!r}; see `instances`")
            instance = self.instances.index(instance)
        order: Message = {"instance": operator.index(instance)}
        if start is not None:
            order["start"] = str(start)
        elif self._random_start:
            order["draw"] = int(random.integers(1 << 62))
        return order

    def step(self, slot: int, action: Action) -> Message:
        """The order that takes an action."""
        order: Message = {"next": self.layout.target(action, self.steps[slot])}
        if isinstance(action, str) and self.layout.invalid_action == "nearest":
            order["orNearest"] = True
        return order

    def send(self, orders: list[Message]) -> Observation:
        """Moves all episodes, or none if an order is refused."""
        reply = self._process.ask({"episodes": orders})
        self.steps = reply["episodes"]
        for slot, order in enumerate(orders):
            if "instance" in order:
                self._numbers[slot] = order["instance"]
        return self.layout.observations(self.steps, reply["features"], self._width)

    def info(self, slot: int) -> Info:
        step = self.steps[slot]
        info = revealed(step)
        info["instance"] = self.instances[self._numbers[slot]]
        info["cost"] = float(step["cost"])
        if (vertex := step.get("teacher")) is not None:
            labels = step["candidates"]
            action = labels.index(vertex) if vertex in labels else -1
            info["privileged"] = {"teacher_action": action, "teacher_vertex": vertex}
        elif self._taught:
            info["privileged"] = {"teacher_action": 0}
        return info

    def close(self) -> None:
        self._process.close()

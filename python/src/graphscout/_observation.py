"""Scout's messages as observations and actions, for the environment and the predictor alike."""

import operator
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal, SupportsIndex

import numpy as np
from numpy.typing import NDArray

from graphscout._process import Message

Observation = dict[str, NDArray[Any]]
Info = dict[str, Any]
Action = SupportsIndex | str
Features = Literal["streets", "one-way", "grids", "none"]
InvalidAction = Literal["error", "nearest"]

CANDIDATES = 4

_REVEALED = ("vertex", "x", "y", "lon", "lat", "edges")


def revealed(step: Message) -> Info:
    """What a step has shown, by label."""
    info = {key: step[key] for key in _REVEALED if key in step}
    # Actions are looked up in the step's own list, which the user must not be able to reorder.
    info["candidates"] = list(step["candidates"])
    return info


def first(batch: Observation) -> Observation:
    return {key: values[0] for key, values in batch.items()}


@dataclass(frozen=True)
class Layout:
    """The shape of observations, and the rule for actions that name no candidate."""

    candidates: int
    invalid_action: InvalidAction

    def __post_init__(self) -> None:
        if self.invalid_action not in ("error", "nearest"):
            raise ValueError(
                f"invalid_action must be 'error' or 'nearest', not {self.invalid_action!r}"
            )

    def observations(self, steps: Sequence[Message], features: bytes, width: int) -> Observation:
        """A batch, in which each candidate has `width` features. Empty places hold 0."""
        shape = (len(steps), self.candidates)
        distances = np.zeros(shape)
        mask = np.zeros(shape, np.int8)
        for row, step in enumerate(steps):
            count = len(step["distances"])
            distances[row, :count] = step["distances"]
            # A start without open edges still has one step, which ends the episode.
            mask[row, : 0 if step.get("done") else max(1, count)] = 1
        if not width:
            return {"distances": distances, "mask": mask}
        rows = np.zeros((*shape, width), np.float32)
        rows.reshape(-1)[: len(features) // 4] = np.frombuffer(features, "<f4")
        return {"distances": distances, "features": rows, "mask": mask}

    def target(self, action: Action, step: Message) -> str | None:
        """The label that an action stands for; None is NN's step."""
        if isinstance(action, str):
            return action
        try:
            index = operator.index(action)
        except TypeError:
            raise TypeError(
                f"an action is a whole number or a vertex's label, not {action!r}"
            ) from None
        labels: list[str] = step["candidates"]
        if 0 <= index < len(labels):
            return labels[index]
        if index == 0 or self.invalid_action == "nearest":
            return None
        problem = "is masked" if 0 < index < self.candidates else "is out of range"
        raise ValueError(
            f"action {index} {problem}: this step allows 0 to {max(0, len(labels) - 1)}. Heed the"
            " mask, or pass invalid_action='nearest' to take NN's step instead"
        )

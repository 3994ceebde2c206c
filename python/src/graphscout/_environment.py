"""Graph exploration as a Gymnasium environment."""

from collections.abc import Iterable, Sequence
from typing import Any

import gymnasium
import numpy as np
from gymnasium.error import ResetNeeded
from gymnasium.utils import seeding
from gymnasium.vector import AutoresetMode, VectorEnv
from gymnasium.vector.utils import batch_space
from numpy.typing import NDArray

from graphscout._episodes import Episodes
from graphscout._observation import Action, Info, Observation, first
from graphscout._process import Message
from graphscout._spaces import Actions, BatchOfActions


class ExploreEnv(gymnasium.Env[Observation, Action]):
    """Each step explores one of the nearest frontier vertices, and is rewarded with minus its cost.

    Give one of `graphs`, `samples` and `distribution`. `candidates` and `features` shape the
    observation, and `edges=False` leaves the revealed edges out of `info`. `teacher` names a model
    or "hindsight". With `random_start=True`, episodes begin anywhere. With
    `invalid_action="nearest"`, NN's step replaces an action that would raise an error. Any other
    keyword is an option of `scout environment`, such as `directed=True`.

    `reset` takes the options `instance`, as a name or a number, and `start`, as a label.
    """

    def __init__(self, **options: Any) -> None:
        self._episodes = Episodes(**options)
        self.instances = self._episodes.instances
        self.observation_space = self._episodes.observation_space
        self.action_space = self._actions = Actions(self._episodes.layout.candidates)

    def reset(
        self, *, seed: int | None = None, options: dict[str, Any] | None = None
    ) -> tuple[Observation, Info]:
        super().reset(seed=seed)
        return self._send(self._episodes.beginning(self.np_random, options))

    def step(self, action: Action) -> tuple[Observation, float, bool, bool, Info]:
        """Walks to a candidate, given by its number, or to any frontier vertex, by its label."""
        if not self._episodes.steps or self._episodes.steps[0]["done"]:
            raise ResetNeeded("no episode is under way; call reset")
        observation, info = self._send(self._episodes.step(0, action))
        step = self._episodes.steps[0]
        return observation, -float(step["paid"]), step["done"], False, info

    def action_masks(self) -> NDArray[np.bool_]:
        """The mask of the last observation, under the name that maskable learners look for."""
        if self._actions.allowed is None:
            raise ResetNeeded("no episode is under way; call reset")
        return self._actions.allowed.astype(np.bool_)

    def _send(self, order: Message) -> tuple[Observation, Info]:
        observation = first(self._episodes.send([order]))
        self._actions.allowed = observation["mask"].copy()
        return observation, self._episodes.info(0)

    def close(self) -> None:
        self._episodes.close()


class ExploreVectorEnv(VectorEnv[Observation, Iterable[Action], NDArray[Any]]):
    """Steps many episodes of `ExploreEnv` in one exchange with one process.

    The step after an episode's last begins the next one, and ignores its action.
    """

    def __init__(self, num_envs: int = 1, **options: Any) -> None:
        if num_envs < 1:
            raise ValueError(f"num_envs must be at least 1, not {num_envs}")
        self._episodes = Episodes(**options)
        self.metadata = {"autoreset_mode": AutoresetMode.NEXT_STEP, "render_modes": []}
        self.num_envs = num_envs
        self.instances = self._episodes.instances
        self.single_observation_space = self._episodes.observation_space
        self.observation_space = batch_space(self.single_observation_space, num_envs)
        candidates = self._episodes.layout.candidates
        self.single_action_space = gymnasium.spaces.Discrete(candidates)
        self.action_space = self._actions = BatchOfActions([candidates] * num_envs)
        self._randoms = [seeding.np_random()[0] for _ in range(num_envs)]
        # The next episodes, kept through a refused step so that it changes none of them.
        self._drawn: dict[int, Message] = {}

    def reset(
        self,
        *,
        seed: int | Sequence[int | None] | None = None,
        options: dict[str, Any] | None = None,
    ) -> tuple[Observation, Info]:
        """Episode i is seeded with `seed + i`, or by item i of a list."""
        if seed is not None:
            seeds = seed if isinstance(seed, Sequence) else range(seed, seed + self.num_envs)
            self._require_one_each(seeds, "seeds")
            self._randoms = [
                random if own is None else seeding.np_random(own)[0]
                for own, random in zip(seeds, self._randoms, strict=True)
            ]
        return self._send([self._episodes.beginning(own, options) for own in self._randoms])

    def step(
        self, actions: Iterable[Action]
    ) -> tuple[Observation, NDArray[Any], NDArray[Any], NDArray[Any], Info]:
        episodes = self._episodes
        if not episodes.steps:
            raise ResetNeeded("no episode is under way; call reset")
        chosen: list[Any] = actions.tolist() if isinstance(actions, np.ndarray) else list(actions)
        self._require_one_each(chosen, "actions")
        orders = []
        for slot, (action, step) in enumerate(zip(chosen, episodes.steps, strict=True)):
            if step["done"] and slot not in self._drawn:
                self._drawn[slot] = episodes.beginning(self._randoms[slot], None)
            try:
                orders.append(self._drawn.get(slot) or episodes.step(slot, action))
            except ValueError as error:
                raise ValueError(f"episode {slot}: {error}") from None
        observation, info = self._send(orders)
        rewards = np.array([-step["paid"] for step in episodes.steps], np.float64)
        done = np.array([step["done"] for step in episodes.steps], np.bool_)
        return observation, rewards, done, np.zeros_like(done), info

    def _require_one_each(self, values: Sequence[object], name: str) -> None:
        if len(values) != self.num_envs:
            raise ValueError(f"{self.num_envs} episodes need as many {name}, not {len(values)}")

    def _send(self, orders: list[Message]) -> tuple[Observation, Info]:
        episodes = self._episodes
        observation = episodes.send(orders)
        self._drawn.clear()
        self._actions.allowed = observation["mask"].copy()
        return observation, _batch([episodes.info(slot) for slot in range(self.num_envs)])

    def close_extras(self, **kwargs: Any) -> None:
        # Gymnasium also closes an environment whose construction has failed.
        if hasattr(self, "_episodes"):
            self._episodes.close()


def _batch(infos: list[Info]) -> Info:
    """Gymnasium's form: an array for each key, and under `_key` which episodes have it."""
    batch: Info = {}
    for key in sorted(set().union(*infos)):
        values = [info.get(key) for info in infos]
        given: Any = next(value for value in values if value is not None)
        if isinstance(given, dict):
            batch[key] = _batch([value or {} for value in values])
        elif isinstance(given, int | float):
            batch[key] = np.array([value or 0 for value in values], type(given))
        else:
            batch[key] = np.fromiter(values, object, len(values))
        batch["_" + key] = np.array([value is not None for value in values])
    return batch

"""Action spaces that draw only from the actions that are allowed at the moment."""

from typing import Any

import numpy as np
from gymnasium import spaces
from numpy.typing import NDArray


class Actions(spaces.Discrete):  # type: ignore[type-arg, unused-ignore]
    allowed: NDArray[np.int8] | None = None

    def sample(self, mask: Any = None, probability: Any = None) -> Any:
        free = mask is None and probability is None
        return super().sample(self.allowed if free else mask, probability)


class BatchOfActions(spaces.MultiDiscrete):
    allowed: NDArray[np.int8] | None = None

    def sample(self, mask: Any = None, probability: Any = None) -> Any:
        if mask is None and probability is None and self.allowed is not None:
            # The allowed actions come first, so a bound for each episode does for its mask.
            return self.np_random.integers(np.maximum(1, self.allowed.sum(axis=1)))
        return super().sample(mask, probability)

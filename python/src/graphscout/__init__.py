"""A thin client of the `scout` command, which is found through `SCOUT` or the `PATH`.

Importing it registers the environment `graphscout/Explore-v0` with Gymnasium.
"""

import gymnasium

from graphscout._environment import ExploreEnv, ExploreVectorEnv
from graphscout._observation import Info, Observation
from graphscout._predictor import serve
from graphscout._process import ScoutError
from graphscout._session import Move, Session

__all__ = [
    "ExploreEnv",
    "ExploreVectorEnv",
    "Info",
    "Move",
    "Observation",
    "ScoutError",
    "Session",
    "serve",
]

gymnasium.register(
    "graphscout/Explore-v0",
    entry_point="graphscout:ExploreEnv",
    vector_entry_point="graphscout:ExploreVectorEnv",
)

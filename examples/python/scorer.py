"""Learns a small network that scores candidates, and serves it as a predictor.

python3 scorer.py train scorer.npz train-*.graphml
scout evaluate --graphs test-*.graphml --predictor "python3 scorer.py serve scorer.npz"
"""

import sys
from typing import Any

import gymnasium
import numpy as np

import graphscout

Weights = dict[str, Any]
EPISODES, HIDDEN = 64, 32


def forward(weights: Weights, observation: graphscout.Observation) -> tuple[Any, Any]:
    """The hidden layer and the scores, of one observation or of a batch."""
    hidden = np.maximum(0, observation["features"] @ weights["inner"])
    return hidden, np.where(observation["mask"], hidden @ weights["outer"], -1e9)


def train(graphs: list[str], steps: int = 3000) -> Weights:
    """Walks by its own choices, and learns at each step what the teacher would have chosen."""
    envs = gymnasium.make_vec(
        "graphscout/Explore-v0", EPISODES, graphs=graphs, teacher="streets", random_start=True
    )
    observation, info = envs.reset(seed=1)
    random, width = np.random.default_rng(1), observation["features"].shape[-1]
    weights = {"inner": random.normal(0, 0.05, (width, HIDDEN)), "outer": np.zeros(HIDDEN)}
    squares = dict.fromkeys(weights, 1e-3)
    for step in range(steps):
        hidden, scores = forward(weights, observation)
        chances = np.exp(scores - scores.max(axis=1, keepdims=True))
        taught = np.arange(scores.shape[1]) == info["privileged"]["teacher_action"][:, None]
        error = chances / chances.sum(axis=1, keepdims=True) - taught
        error *= taught.any(axis=1, keepdims=True) / EPISODES
        inner = (error[..., None] * weights["outer"] * (hidden > 0)).reshape(-1, HIDDEN)
        gradients = {
            "inner": observation["features"].reshape(-1, width).T @ inner,
            "outer": np.einsum("ek,ekh->h", error, hidden),
        }
        for name, gradient in gradients.items():  # RMSProp, with a falling rate
            squares[name] = 0.99 * squares[name] + 0.01 * gradient**2
            weights[name] -= 3e-3 * (1 - step / steps) * gradient / np.sqrt(squares[name] + 1e-12)
        observation, _, _, _, info = envs.step(scores.argmax(axis=1))
    envs.close()
    return weights


if __name__ == "__main__":
    if sys.argv[1] == "train":
        np.savez(sys.argv[2], **train(sys.argv[3:]))
    else:
        learned = dict(np.load(sys.argv[2]))
        graphscout.serve(lambda observation: int(forward(learned, observation)[1].argmax()))

# Each cost varies on its own. A larger shape means less noise.
graph: {generate: grid, size: 100}
costs: {kind: gamma, shape: 4}

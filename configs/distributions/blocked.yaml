# One edge in fifty is as good as closed.
graph: {generate: grid, size: 100}
costs: {kind: blocked, probability: 0.02, factor: 100}

# Each cost varies on its own, by up to 30% either way.
graph: {generate: euclidean, size: 10}
costs: {kind: uniform, spread: 0.3}

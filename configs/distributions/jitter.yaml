# The points move, and the costs follow. Sigma is in the unit of the coordinates.
graph: {generate: euclidean, size: 30}
costs: {kind: jitter, sigma: 300}

# Costs rise and fall together over about a tenth of the map.
graph: {generate: street, size: 500}
costs: {kind: congestion, sigma: 0.6, radius: 0.1}

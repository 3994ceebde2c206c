directed: true
graph: town.graphml
costs: {kind: lognormal, sigma: 0.2}

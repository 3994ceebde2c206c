graph: town.graphml
costs: [{kind: lognormal, sigma: 0.2}, {kind: prone-closures, share: 0.2, probability: 0.6, connected: true}]

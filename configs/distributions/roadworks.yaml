# Each day has its own traffic, and about one road in eight is closed.
graph: {generate: street, size: 200}
costs:
  - {kind: congestion, sigma: 0.3}
  - {kind: lognormal, sigma: 0.2}
  - {kind: closures, probability: 0.12, connected: true}

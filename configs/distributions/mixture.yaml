# Each sample comes from one regime, chosen by weight.
graph: {generate: street, size: 200}
costs:
  kind: mixture
  regimes:
    - {name: night, weight: 3, costs: {kind: uniform, spread: 0.05}}
    - {name: rush hour, weight: 1, costs: [{kind: scale, factor: 2}, {kind: gamma, shape: 3}]}

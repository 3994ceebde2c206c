# Stages apply in order. Here: a time of day, jams that cover whole districts, and local noise.
graph: {generate: street, size: 400}
costs:
  - kind: mixture
    regimes:
      - name: night
        weight: 1
        costs: {kind: scale, factor: 0.8}
      - name: rush hour
        weight: 2
        costs:
          - {kind: scale, factor: 1.5}
          - {kind: congestion, sigma: 0.5}
  - {kind: lognormal, sigma: 0.25}

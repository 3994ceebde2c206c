# The models learn on calm days, and are tested as jams and blocked roads take over.
name: When the world shifts
samples:
  - name: town
    distribution:
      graph: &town {generate: street, size: 150}
      costs: {kind: lognormal, sigma: 0.2}
    test-distribution:
      graph: *town
      costs:
        - {kind: congestion, sigma: 0.6}
        - {kind: lognormal, sigma: 0.8}
        - {kind: blocked, probability: 0.05, factor: 20}
    shifts: [0, 0.1, 0.25, 0.5, 1]
    train: 30
    test: 20
models:
  - train: tour
  - train: forecast
algorithms: nn

# How many days are enough? Every model is trained on five fresh draws of each size.
name: How many samples?
samples:
  - name: town
    distribution:
      graph: {generate: street, size: 60}
      costs: {kind: lognormal, sigma: 0.4}
    sizes: [1, 4, 16, 64]
    repeats: 5
    test: 40
models:
  - train: tour
  - train: tree
algorithms: nn

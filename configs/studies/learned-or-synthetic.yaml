# Do synthetic errors behave like a learner's? Each model meets predictions of its own error.
name: Learned against synthetic predictions
samples:
  - name: roadworks
    distribution: ../distributions/roadworks.yaml
    train: 15
    test: 20
models:
  - train: tour
  - train: forecast
algorithms: nn
synthetic:
  kinds: [tour, costs]
  errors: [0, 0.25, 0.5, 1, matched]
schemes: [guarded, basic, modified]
lambdas: [0.25, 1]

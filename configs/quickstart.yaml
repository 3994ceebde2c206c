# A town in which other roads are closed each day: fixed predictions beside ones that adapt.
name: Quickstart
samples:
  - name: roadworks
    distribution: distributions/roadworks.yaml
    train: 15
    test: 10
models:
  - train: tree
  - train: tour
  - train: forecast
  - load: streets
algorithms: [nn, dfs, hdfs, blocking]
synthetic:
  errors: [0, 0.25, 0.5, 1, 1.5]
schemes: [guarded, modified]
lambdas: [0.25, 1]

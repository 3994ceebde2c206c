# Traffic on a generated street network: learned predictors beside the baselines.
name: Quickstart
samples:
  - name: traffic
    distribution: distributions/traffic.yaml
    train: 100
    test: 20
models:
  - train: tree
  - train: tour
  - train: forecast
  - load: streets
algorithms: [nn, dfs, hdfs, blocking]
synthetic:
  errors: [0, 0.2, 0.5, 1, 1.5]
schemes: [guarded, modified]
lambdas: [0.25, 1, 4]

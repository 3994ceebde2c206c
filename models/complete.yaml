# Rebuilds complete.json from generated graphs. The last fifth of them validate it.
name: The complete model
models:
  - train: forecast
    name: complete
    graphs:
      - {generate: euclidean, size: [20, 50, 100, 200, 400], count: 5}
      - {generate: clustered, size: [15, 30, 50, 80, 120, 180, 300], count: 15, seed: 100}

version: 1
samples: {train: 10, test: 2, distribution: {samples: samples.csv, costs: {kind: resample}}}
models: [{train: tree}, tour.json]
synthetic: {errors: [0.2]}
lambdas: [1]

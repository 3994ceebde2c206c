version: 1
samples: {train: 10, test: 2, distribution: distribution.yaml}
models: [{train: tree}, forecast.json, {map: town.graphml}]
synthetic: {errors: [0.2]}

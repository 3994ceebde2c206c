# The authors' own 150 predictions. --data names the folder with the graph and the predictions.
name: Chisinau
graphs: {file: chisinau.graphml, round: up}
models:
  - {tours: "chisinau-predictions/*.txt", expand: true}
algorithms: [nn, dfs, hdfs, blocking]
synthetic: {errors: [], perfect: christofides}
schemes: [modified]
lambdas: [0.25, 0.5, 0.75, 1, 1.25]

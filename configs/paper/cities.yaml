# The paper's city experiment, on every GraphML file in the folder that --data names.
name: Cities
graphs: {file: "*.graphml", round: up, largest-component: true}
algorithms: [nn, dfs, hdfs, blocking]
synthetic:
  errors: {from: 0, to: 10, count: 21}
  measure: length
  perfect: christofides
schemes: [modified, guarded]
lambdas: [0.25, 0.5, 0.75, 1, 1.25]

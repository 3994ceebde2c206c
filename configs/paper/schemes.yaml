# The basic against the modified scheme, on every GraphML file in the folder that --data names.
name: Basic against modified
graphs: {file: "*.graphml", round: up, largest-component: true}
synthetic:
  errors: {from: 0, to: 10, count: 21}
  measure: length
  perfect: christofides
schemes: [basic, modified]
lambdas: [0.25, 1]

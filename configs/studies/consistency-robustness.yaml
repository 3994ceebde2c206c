# What does each scheme cost with the best advice, and with the worst?
name: Consistency against robustness
graphs: {generate: street, size: 150, count: 12}
algorithms: nn
synthetic:
  errors: [0.25, 0.5, 1, 2]
adversaries: [farthest, random]
schemes:
  - guarded
  - {scheme: guarded, lambdas: [0.25, 1, 4]}
  - basic
  - modified
lambdas: [0.1, 0.25, 1, 4]

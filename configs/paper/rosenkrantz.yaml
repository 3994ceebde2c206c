# The graphs on which NN's ratio grows with log n.
name: Rosenkrantz graphs
graphs: {generate: rosenkrantz, level: [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]}
algorithms: [nn, dfs]
robustify: [hdfs, blocking]
synthetic: {errors: [5], measure: length, perfect: christofides}
schemes: [modified]
lambdas: [1, 20]

# hDFS and Blocking, robustified, on the TSPLIB files in the folder that --data names.
name: TSPLIB
graphs: {file: "*.tsp", max-vertices: 1000}
algorithms: [nn, dfs]
robustify: [hdfs, blocking]
schemes: [modified]
lambdas: [0.5, 1, 2, 3, 4, 10, 20, 40]

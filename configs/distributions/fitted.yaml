# A lognormal or a gamma distribution for each edge, whichever fits its samples better.
samples: measured.csv
costs: {kind: fitted, family: auto}

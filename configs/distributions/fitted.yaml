# A lognormal or a gamma distribution for each edge, whichever fits its samples better.
# measured.csv holds generated costs; put your own table in its place.
samples: measured.csv
costs: {kind: fitted, family: auto}

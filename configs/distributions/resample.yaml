# Whole measured samples, drawn with replacement.
# measured.csv holds generated costs; put your own table in its place.
samples: measured.csv
costs: {kind: resample}

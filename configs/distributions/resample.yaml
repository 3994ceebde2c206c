# Whole measured samples, drawn with replacement.
samples: measured.csv
costs: {kind: resample}

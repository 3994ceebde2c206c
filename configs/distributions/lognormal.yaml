# Each cost varies on its own, with a long upper tail.
graph: {generate: street, size: 200}
costs: {kind: lognormal, sigma: 0.4}

# On each day, most roads are closed in two areas that each hold 8% of the vertices.
graph: {generate: street, size: 400}
costs: {kind: area-closures, count: 2, share: 0.08, probability: 0.7}

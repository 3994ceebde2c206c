# The same 12% of the roads are closed on four days in five.
graph: {generate: street, size: 400}
costs: {kind: prone-closures, share: 0.12, probability: 0.8, connected: true}

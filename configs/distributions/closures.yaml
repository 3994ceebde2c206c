# On each day, one road in ten is closed. Without `connected`, some places cannot be reached.
graph: {generate: street, size: 400}
costs: {kind: closures, probability: 0.1, connected: true}

# How much is an old map worth? More and more of its roads are closed, on generated streets.
name: An outdated map
samples:
  - name: 0% closed
    test: 6
    distribution:
      graph: &town {generate: street, size: 400}
      costs: {kind: closures, probability: 0, connected: true}
  - name: 5% closed
    test: 6
    distribution:
      graph: *town
      costs: {kind: closures, probability: 0.05, connected: true}
  - name: 10% closed
    test: 6
    distribution:
      graph: *town
      costs: {kind: closures, probability: 0.1, connected: true}
  - name: 15% closed
    test: 6
    distribution:
      graph: *town
      costs: {kind: closures, probability: 0.15, connected: true}
  - name: 20% closed
    test: 6
    distribution:
      graph: *town
      costs: {kind: closures, probability: 0.2, connected: true}
  - name: 30% closed
    test: 6
    distribution:
      graph: *town
      costs: {kind: closures, probability: 0.3, connected: true}
models:
  - map: *town
  - load: streets
algorithms: nn

# Rebuilds streets.json. --data names a folder with these OSMnx exports.
# Street networks are © OpenStreetMap contributors, ODbL.
name: The streets model
models:
  - train: policy
    name: streets
    steps: 8000
    graphs:
      # Training picks each entry equally often, so the largest city is listed more than once.
      - helsinki.graphml
      - helsinki.graphml
      - helsinki.graphml
      - hanoi.graphml
      - lisbon-campolide.graphml
      - piedmont-gephi.graphml
      - {generate: street, size: 3000, count: 2}
      # The last fifth only validates.
      - santarem.graphml
      - atlanta.graphml

# Rebuilds streets.json. --data names a folder with these OSMnx exports; the last one only validates.
# Street networks are © OpenStreetMap contributors, ODbL.
name: The streets model
models:
  - train: policy
    name: streets
    steps: 12000
    graphs:
      - hanoi.graphml
      - helsinki.graphml
      - lisbon-campolide.graphml
      - piedmont-gephi.graphml
      - santarem.graphml
      - {generate: street, size: 3000}
      - atlanta.graphml

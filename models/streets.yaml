# Rebuilds streets.json: it trains the policy for directed graphs, and joins it to the one that
# 0.2.0/streets.yaml rebuilds. --data names a folder with these files; docs/quality.md gives their sources.
# Street networks are © OpenStreetMap contributors, ODbL.
name: The streets model
directed: true
models:
  - train: policy
    name: streets
    steps: 4000
    undirected: 0.2.0/streets.json
    without-coordinates: 0.1.0/streets.json
    graphs:
      # Training picks each entry equally often, so the largest cities are listed more than once.
      - {file: cities/helsinki.graphml, largest-component: true}
      - {file: cities/helsinki.graphml, largest-component: true}
      - {file: cities/helsinki.graphml, largest-component: true}
      - {file: cities/atlanta.graphml, largest-component: true}
      - {file: cities/atlanta.graphml, largest-component: true}
      - {file: cities/hanoi.graphml, largest-component: true}
      - {file: cities/hanoi.graphml, largest-component: true}
      - {file: cities/lisbon-campolide.graphml, largest-component: true}
      - {file: osm/monaco.osm.pbf, largest-component: true}
      - {generate: street, size: 2000}
      # The last fifth only validates.
      - {file: cities/santarem.graphml, largest-component: true}
      - {file: formats/olinda-osmnxr.graphml, largest-component: true}

# Rebuilds grids.json. --data names a folder with these files; docs/quality.md gives their sources.
name: The grids model
models:
  - train: policy
    name: grids
    steps: 7000
    graphs:
      - {file: grids/lak503d.map, largest-component: true}
      - {file: grids/lak503d.map, cell: 2, largest-component: true}
      - {file: grids/lak503d.map, cell: 2, largest-component: true}
      - {file: grids/ost003d.map, largest-component: true}
      - {file: grids/ost003d.map, cell: 2, largest-component: true}
      - {file: grids/ost003d.map, cell: 2, largest-component: true}
      - {file: grids/arena.map, largest-component: true}
      - {file: grids/mtl.yaml, cell: 6, largest-component: true}
      # The last fifth only validates.
      - {file: grids/lak307d.map, cell: 2, largest-component: true}
      - {file: grids/columbia.yaml, cell: 4, largest-component: true}

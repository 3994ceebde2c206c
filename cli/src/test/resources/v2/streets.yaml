graphs: {generate: street, size: 40}
models: streets
algorithms: nn

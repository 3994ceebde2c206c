package dev.graphscout.graph.io.read;

import dev.graphscout.graph.core.Components;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Subgraph;
import dev.graphscout.graph.core.Topology;
import java.nio.file.Path;
import java.util.Optional;

/** What becomes of a file whose graph falls apart. */
public final class Connectivity {
  private Connectivity() {}

  /** The part to keep of a disconnected topology; empty if it is connected. */
  public static Optional<Subgraph> connectedPart(
      Path file, Topology topology, ReadSettings options) {
    Components components = new Components(topology);
    if (components.count() == 1) {
      return Optional.empty();
    }
    if (!options.largestComponent) {
      throw InputException.in(file, components.refusal());
    }
    Subgraph largest = components.largest();
    options
        .notesOn(file)
        .accept(
            "kept the largest of "
                + components.count()
                + " components: "
                + largest.topology().vertexCount()
                + " of "
                + topology.vertexCount()
                + " vertices");
    return Optional.of(largest);
  }
}

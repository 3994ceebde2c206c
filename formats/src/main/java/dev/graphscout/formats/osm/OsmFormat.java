package dev.graphscout.formats.osm;

import com.google.auto.service.AutoService;
import dev.graphscout.graph.core.Coordinates;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.Road;
import dev.graphscout.graph.core.Roads;
import dev.graphscout.graph.core.SparseGraph;
import dev.graphscout.graph.io.format.Xml;
import dev.graphscout.graph.io.read.GraphFormat;
import dev.graphscout.graph.io.read.ReadSettings;
import dev.graphscout.graph.text.TextInput;
import java.util.Optional;
import java.util.Set;

/** OpenStreetMap as PBF or XML. */
@AutoService(GraphFormat.class)
public final class OsmFormat implements GraphFormat {
  @Override
  public boolean recognises(TextInput input) {
    return input.isBinary() ? input.magic().contains("OSMHeader") : Xml.hasRoot(input, "osm");
  }

  @Override
  public Set<String> options() {
    return Set.of("network", "bbox");
  }

  @Override
  public Graph read(TextInput input, ReadSettings options) {
    OsmReader reader = new OsmReader(input, options, true);
    SparseGraph graph = reader.read();
    if (!reader.hasLeftOut() && !options.directed) {
      return graph;
    }
    Coordinates places = graph.coordinates().orElseThrow();
    return graph
        .topology()
        .at(places.with(new Narrowed(places.roads(), input, options)))
        .withCosts(graph.costs());
  }

  /**
   * The roads of a map, of which earlier releases kept more: they knew fewer rules and no arrows.
   */
  private record Narrowed(Roads roads, TextInput input, ReadSettings options) implements Roads {
    @Override
    public Road between(String from, String to) {
      return roads.between(from, to);
    }

    @Override
    public Optional<Graph> earlierReading() {
      ReadSettings earlier =
          options
              .quiet()
              .with(
                  copy -> {
                    copy.directed = false;
                    copy.largestComponent = true;
                    copy.dropped = (costs, sample) -> {};
                  });
      return Optional.of(
          earlier.connected(input.file(), new OsmReader(input, earlier, false).read()));
    }
  }
}

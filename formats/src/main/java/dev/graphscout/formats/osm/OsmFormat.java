package dev.graphscout.formats.osm;

import com.google.auto.service.AutoService;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.io.BoundingBox;
import dev.graphscout.graph.io.ReadOptions;
import dev.graphscout.graph.io.format.Polylines;
import dev.graphscout.graph.io.format.Xml;
import dev.graphscout.graph.io.read.GraphFormat;
import dev.graphscout.graph.io.read.Places;
import dev.graphscout.graph.io.read.ReadSettings;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.graph.text.Keywords;
import dev.graphscout.graph.text.TextInput;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * OpenStreetMap as PBF or XML. It is read twice, so that only the nodes of the wanted ways are
 * kept.
 */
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
    ReadOptions.Network network =
        Objects.requireNonNullElse(options.network, ReadOptions.Network.DRIVE);
    List<long[]> ways = new ArrayList<>();
    List<Polylines.Feature> features = new ArrayList<>();
    // Each node's number among the wanted ones that the file has, or -1.
    Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();
    scan(
        input,
        new OsmHandler() {
          @Override
          public void way(Map<String, String> tags, long[] nodes) {
            if (WayFilter.accepts(network, tags)) {
              ways.add(nodes);
              features.add(
                  new Polylines.Feature(
                      1,
                      WayFilter.direction(network, tags),
                      tags.getOrDefault("name", tags.getOrDefault("ref", ""))));
              Arrays.stream(nodes).forEach(id -> numbers.put(id, -1));
            }
          }
        });
    if (ways.isEmpty()) {
      throw InputException.in(
          input.file(),
          "no ways are left after the filter --network "
              + Keywords.of(network)
              + (network == ReadOptions.Network.ALL
                  ? "; the extract has no way with a highway tag"
                  : "; try --network all"));
    }
    LongArrayList ids = new LongArrayList();
    Places places = new Places();
    BoundingBox box = Objects.requireNonNullElse(options.box, new BoundingBox(-180, -90, 180, 90));
    scan(
        input,
        new OsmHandler() {
          @Override
          public void node(long id, double longitude, double latitude) {
            if (numbers.getOrDefault(id, 0) < 0 && box.contains(longitude, latitude)) {
              numbers.put(id, ids.size());
              places.set(ids.size(), longitude, latitude);
              ids.add(id);
            }
          }
        });
    Polylines lines = new Polylines();
    for (int way = 0; way < ways.size(); way++) {
      lines.add(way, Arrays.stream(ways.get(way)).mapToInt(numbers::get).toArray());
    }
    if (lines.isEmpty()) {
      throw InputException.in(
          input.file(),
          options.box != null
              ? "no ways are left within --bbox, which is WEST,SOUTH,EAST,NORTH"
              : "no ways are left, because the extract lacks their nodes; export it with them");
    }
    if (options.box == null && ids.size() < numbers.size()) {
      options.note(
          input.file(),
          "ways are cut at "
              + Figures.count((long) numbers.size() - ids.size())
              + " nodes that the extract lacks");
    }
    return lines.graph(
        places, true, point -> Long.toString(ids.getLong(point)), features, options, input.file());
  }

  private static void scan(TextInput input, OsmHandler handler) {
    if (input.isBinary()) {
      PbfScanner.scan(input, handler);
    } else {
      OsmXmlScanner.scan(input, handler);
    }
  }
}

package dev.graphscout.formats.osm;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.SparseGraph;
import dev.graphscout.graph.io.BoundingBox;
import dev.graphscout.graph.io.ReadOptions;
import dev.graphscout.graph.io.format.Polylines;
import dev.graphscout.graph.io.read.Direction;
import dev.graphscout.graph.io.read.Places;
import dev.graphscout.graph.io.read.ReadSettings;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.graph.text.Keywords;
import dev.graphscout.graph.text.TextInput;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Reads an extract twice, so that only the nodes of the wanted ways are kept. */
final class OsmReader {
  private final TextInput input;
  private final ReadSettings options;
  private final ReadOptions.Network network;
  private final boolean strict;
  private final List<long[]> ways = new ArrayList<>();
  private final List<Polylines.Feature> features = new ArrayList<>();
  // Each node's number among the wanted ones that the file has, or -1.
  private final Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();
  private final LongArrayList ids = new LongArrayList();
  private final LongSet barriers = new LongOpenHashSet();
  private final Places places = new Places();
  private boolean leftOut;

  /** Unless it is {@code strict}, it takes every candidate way and ignores barriers. */
  OsmReader(TextInput input, ReadSettings options, boolean strict) {
    this.input = input;
    this.options = options;
    this.strict = strict;
    network = Objects.requireNonNullElse(options.network, ReadOptions.Network.DRIVE);
  }

  /** Whether being strict has left anything out. */
  boolean hasLeftOut() {
    return leftOut || !barriers.isEmpty();
  }

  SparseGraph read() {
    readWays();
    if (ways.isEmpty()) {
      throw InputException.in(
          input.file(),
          "no ways are left after the filter --network "
              + Keywords.of(network)
              + (network == ReadOptions.Network.ALL
                  ? "; the extract has no way with a highway tag"
                  : "; try --network all"));
    }
    readNodes();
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
    barriers.longStream().mapToInt(numbers::get).filter(point -> point >= 0).forEach(lines::bar);
    SparseGraph graph =
        lines.graph(
            places,
            true,
            point -> Long.toString(ids.getLong(point)),
            features,
            options,
            input.file());
    if (graph.vertexCount() == 0) {
      throw InputException.in(
          input.file(), "a barrier closes every road to cars; try --network walk or all");
    }
    return graph;
  }

  private void readWays() {
    LongSet seen = new LongOpenHashSet();
    scan(
        new OsmHandler() {
          @Override
          public void way(long id, Map<String, String> tags, long[] nodes) {
            if (!WayFilter.isCandidate(network, tags)) {
              return;
            }
            // Extracts that were joined have the ways of their overlap twice.
            Optional<Direction> passage =
                strict
                    ? WayFilter.passage(network, tags).filter(open -> id == NO_ID || seen.add(id))
                    : Optional.of(Direction.BOTH);
            leftOut |= passage.isEmpty();
            if (passage.isPresent()) {
              ways.add(nodes);
              features.add(
                  new Polylines.Feature(
                      1, passage.get(), tags.getOrDefault("name", tags.getOrDefault("ref", ""))));
              Arrays.stream(nodes).forEach(node -> numbers.put(node, -1));
            }
          }
        });
  }

  private void readNodes() {
    BoundingBox box = Objects.requireNonNullElse(options.box, new BoundingBox(-180, -90, 180, 90));
    scan(
        new OsmHandler() {
          @Override
          public void node(long id, double longitude, double latitude) {
            if (numbers.getOrDefault(id, 0) < 0 && box.contains(longitude, latitude)) {
              numbers.put(id, ids.size());
              places.set(ids.size(), longitude, latitude);
              ids.add(id);
            }
          }

          @Override
          public void barrier(long id, Map<String, String> tags) {
            if (strict
                && network == ReadOptions.Network.DRIVE
                && numbers.containsKey(id)
                && Access.stopsCars(tags)) {
              barriers.add(id);
            }
          }
        });
  }

  private void scan(OsmHandler handler) {
    if (input.isBinary()) {
      PbfScanner.scan(input, handler);
    } else {
      OsmXmlScanner.scan(input, handler);
    }
  }
}

package dev.graphscout.exploration.live;

import dev.graphscout.graph.core.Coordinates;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.core.Point;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The vertices that a client has named, with their indices and coordinates. */
final class ReportedVertices {
  /** Ranks are indices of arrays, so a huge one would take memory for nothing. */
  static final int HIGHEST_RANK = 5_000_000;

  private final Map<String, Integer> indices = new HashMap<>();
  private final Int2ObjectOpenHashMap<String> labels = new Int2ObjectOpenHashMap<>();
  private final Int2ObjectOpenHashMap<Point> points = new Int2ObjectOpenHashMap<>();
  private final BitSet unexplored = new BitSet();
  private boolean degrees;
  private boolean ranked;

  /** The indices of one report's labels. Nothing changes until it is accepted. */
  final class Naming {
    private final Map<String, Integer> newcomers = new HashMap<>();
    private final Set<Integer> taken = new HashSet<>();
    private final Report report;
    private final boolean withRanks;

    Naming(Report report) {
      this.report = report;
      withRanks =
          indices.isEmpty()
              ? report.rank() != null
                  || report.edges().stream().anyMatch(edge -> edge.rank() != null)
              : ranked;
    }

    int index(String label, @Nullable Integer rank) {
      Integer index = indices.getOrDefault(label, newcomers.get(label));
      if (rank == null ? withRanks && index == null : !withRanks) {
        throw new InputException(
            "give every vertex a rank when it is first named, or none: see "
                + InputException.quote(label));
      }
      if (index == null) {
        index = rank != null ? rank : indices.size() + newcomers.size();
        if (rank != null
            && (rank < 0
                || rank > HIGHEST_RANK
                || labels.containsKey(rank.intValue())
                || !taken.add(rank))) {
          throw new InputException(
              "the rank of "
                  + InputException.quote(label)
                  + " must be its own, from 0 to "
                  + HIGHEST_RANK
                  + ", not "
                  + rank);
        }
        newcomers.put(label, index);
      } else if (rank != null && !rank.equals(index)) {
        throw new InputException(
            "this contradicts the rank "
                + index
                + " that "
                + InputException.quote(label)
                + " was given before");
      }
      return index;
    }

    void accept(Consumer<String> warnings) {
      ranked = withRanks;
      indices.putAll(newcomers);
      newcomers.forEach((label, index) -> labels.put(index.intValue(), label));
      newcomers.values().forEach(unexplored::set);
      unexplored.clear(indexOf(report.vertex()));
      place(report.vertex(), report.coordinates(), warnings);
      report.edges().forEach(edge -> place(edge.to(), edge.coordinates(), warnings));
    }
  }

  private void place(String label, @Nullable Point point, Consumer<String> warnings) {
    if (point == null) {
      return;
    }
    if ((points.isEmpty() || point.degrees() == degrees)
        && (point.degrees()
            ? Coordinates.areDegrees(point.x(), point.y())
            : Math.abs(point.x()) + Math.abs(point.y()) < 1e15)) {
      degrees = point.degrees();
      points.putIfAbsent(indexOf(label), point);
    } else {
      warnings.accept(
          "the coordinates of "
              + InputException.quote(label)
              + " are ignored: they are out of range, or of another kind than the first");
    }
  }

  /** The index of a label, or {@link KnownGraph#NONE}. */
  int indexOf(String label) {
    return indices.getOrDefault(label, KnownGraph.NONE);
  }

  /** The index of a label that must have been named. */
  int require(String label) {
    InputException.require(
        indexOf(label) >= 0, "no report has named the vertex " + InputException.quote(label));
    return indexOf(label);
  }

  String label(int vertex) {
    return labels.get(vertex);
  }

  Optional<Point> coordinates(int vertex) {
    return Optional.ofNullable(points.get(vertex));
  }

  /** The vertices that were named but not reported, in the order of their indices. */
  IntStream unexplored() {
    return unexplored.stream();
  }
}

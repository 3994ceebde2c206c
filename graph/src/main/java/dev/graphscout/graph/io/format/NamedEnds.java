package dev.graphscout.graph.io.format;

import dev.graphscout.graph.collect.Pairs;
import dev.graphscout.graph.collect.UnionFind;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.io.read.Names;
import dev.graphscout.graph.io.read.Places;
import dev.graphscout.graph.io.read.ReadSettings;
import dev.graphscout.graph.io.table.EndNames;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** The two properties by which the lines of a GeoJSON file name their ends. */
final class NamedEnds {
  final Labels ids = new Labels();
  // The names and the points of the ends, two for each line.
  final IntArrayList ends = new IntArrayList();
  private final IntArrayList endPoints = new IntArrayList();
  private List<String> keys;
  // A rarer pair, such as from_address and to_address, may name something else.
  private final boolean doubtful;

  /** Looks for them among the first line's properties. */
  NamedEnds(List<String> properties, ReadSettings options) {
    Map<String, String> byPlainName = new HashMap<>();
    properties.forEach(key -> byPlainName.putIfAbsent(Names.plain(key), key));
    boolean given = options.source != null || options.target != null;
    List<List<String>> pairs =
        given
            ? List.of(
                List.of(
                    Names.plain(String.valueOf(options.source)),
                    Names.plain(String.valueOf(options.target))))
            : Names.ENDS;
    Optional<List<String>> usual =
        pairs.stream().filter(byPlainName.keySet()::containsAll).findFirst();
    InputException.require(
        !given || usual.isPresent(),
        "--source and --target must both be among the properties " + Names.list(properties));
    doubtful = usual.isEmpty();
    // The geometry is a further column.
    byPlainName.put("", "");
    keys =
        usual.or(() -> EndNames.among(byPlainName.keySet())).orElse(List.of()).stream()
            .map(name -> Objects.requireNonNull(byPlainName.get(name)))
            .toList();
  }

  List<String> keys() {
    return keys;
  }

  /** Takes the next line, with its first and its last point. */
  void add(Map<String, String> properties, int first, int last) {
    if (doubtful && !properties.keySet().containsAll(keys)) {
      keys = List.of();
    }
    for (int side = 0; side < keys.size(); side++) {
      String id = properties.get(keys.get(side));
      if (id == null) {
        throw new InputException(
            "this line lacks the property "
                + InputException.quote(keys.get(side))
                + ", which names an end");
      }
      // Tables with gaps write whole numbers as 2.0.
      ends.add(ids.intern(id.replaceFirst("(?<=^\\d{1,18})\\.0$", "")));
      endPoints.add(side == 0 ? first : last);
    }
  }

  /**
   * Whether to join the lines by these names. Doubtful ones must lie where their lines end. If the
   * points give the same undirected graph, those stay the labels, as stored models know them.
   */
  boolean join(Polylines lines, Places places, boolean directed) {
    if (keys.isEmpty() || !doubtful) {
      return !keys.isEmpty();
    }
    int[] points = points();
    int count = ends.size() / 2;
    double[] misses =
        IntStream.range(0, count)
            .mapToDouble(line -> miss(line, points, places))
            .sorted()
            .toArray();
    long distinct = endPoints.intStream().distinct().count();
    boolean same = misses[count - 1] == 0 && ids.size() == distinct && !lines.areCut(count);
    boolean nodes = Names.plain(keys.get(0)).matches(".*(node|id).*");
    return misses[count * 9 / 10] < 0.1
        && ids.size() <= distinct
        && (nodes || isConnected())
        && (directed || !same);
  }

  /** How far a line's ends are from the points of their names, as a share of its span. */
  private double miss(int line, int[] points, Places places) {
    int first = endPoints.getInt(2 * line);
    int last = endPoints.getInt(2 * line + 1);
    int from = points[ends.getInt(2 * line)];
    int to = points[ends.getInt(2 * line + 1)];
    double miss =
        Math.min(
            places.distance(first, from, false) + places.distance(last, to, false),
            places.distance(first, to, false) + places.distance(last, from, false));
    return miss == 0 ? 0 : miss / places.distance(first, last, false);
  }

  private boolean isConnected() {
    UnionFind parts = new UnionFind();
    for (int end = 0; end < ends.size(); end += 2) {
      parts.union(ends.getInt(end), ends.getInt(end + 1));
    }
    return parts.size(0) == ids.size();
  }

  /** Each name's point. A line may be drawn backwards, which shows where it meets the others. */
  int[] points() {
    Long2IntOpenHashMap votes = new Long2IntOpenHashMap();
    int[] points = new int[ids.size()];
    for (int end = 0; end < ends.size(); end++) {
      votes.addTo(pair(end, end), 1);
      votes.addTo(pair(end, end ^ 1), 1);
    }
    for (int end = ends.size() - 1; end >= 0; end--) {
      int drawn = votes.get(pair(end, end)) + votes.get(pair(end ^ 1, end ^ 1));
      int backwards = votes.get(pair(end, end ^ 1)) + votes.get(pair(end ^ 1, end));
      points[ends.getInt(end)] = endPoints.getInt(backwards > drawn ? end ^ 1 : end);
    }
    return points;
  }

  private long pair(int named, int placed) {
    return Pairs.ordered(ends.getInt(named), endPoints.getInt(placed));
  }
}

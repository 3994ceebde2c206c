package dev.graphscout.graph.io.read;

import dev.graphscout.graph.collect.Pairs;
import dev.graphscout.graph.core.Components;
import dev.graphscout.graph.core.Coordinates;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.core.Limits;
import dev.graphscout.graph.core.Point;
import dev.graphscout.graph.core.Road;
import dev.graphscout.graph.core.Roads;
import dev.graphscout.graph.core.SparseGraph;
import dev.graphscout.graph.core.Subgraph;
import dev.graphscout.graph.core.Topology;
import dev.graphscout.graph.io.ReadOptions;
import dev.graphscout.graph.samples.Closures;
import dev.graphscout.graph.samples.MeasuredSamples;
import dev.graphscout.graph.samples.SampleKey;
import dev.graphscout.graph.text.Figures;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects the cells of a table of samples, merges parallel edges and fills the gaps. */
public final class SampleGrid {
  // About a kilometre, which is more than snapping to a road explains.
  private static final double NEAR_DEGREES = 0.01;

  private final Path file;
  private final ReadSettings options;
  private final Labels labels = new Labels();
  private final Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();
  private final IntArrayList sources = new IntArrayList();
  private final IntArrayList targets = new IntArrayList();
  private final LongArrayList lines = new LongArrayList();
  private final List<String> names = new ArrayList<>();
  private final Map<Integer, SampleKey> keys = new HashMap<>();
  private final Cells cells;
  private final LongSet unmeasured = new LongOpenHashSet();
  // Each vertex lies where the first graph to place it says.
  private final Map<Integer, Point> places = new HashMap<>();
  // The maps of the files that brought new edges.
  private final List<Roads> maps = new ArrayList<>();

  // Cells that a file named as closed or as not measured, whose edge may only come in a later file.
  private final List<Absent> absent = new ArrayList<>();

  // For the samples that say so, the vertices of which they list all open edges.
  private final Map<Integer, Set<String>> surveyed = new HashMap<>();

  private boolean toldOfPlaces;

  private record Absent(int sample, String source, String target, boolean closed) {}

  public SampleGrid(Path file, ReadSettings options) {
    this.file = file;
    this.options = options;
    cells = new Cells(options.mergeRule());
  }

  public int count() {
    return names.size();
  }

  Labels labels() {
    return labels;
  }

  int edgeCount() {
    return sources.size();
  }

  /** The number of an edge, or -1 if there is none. */
  int edgeBetween(int u, int v) {
    return numbers.getOrDefault(Pairs.of(u, v, options.directed), -1);
  }

  double cost(int sample, int edge) {
    return cells.get(sample, edge);
  }

  /** Refuses a table that would be too large with so many further samples. */
  public void requireRoom(long samples) {
    if ((count() + samples) * sources.size() > 4L * Limits.EDGES) {
      throw InputException.in(
          file,
          "there are more than " + 4L * Limits.EDGES + " costs, the limit; use fewer samples");
    }
  }

  public int addSample(String name) {
    names.add(name);

    return names.size() - 1;
  }

  /** Adds a sample of which more is known than its name. */
  public void addSample(String name, SampleKey key) {
    keys.put(addSample(name), key);
  }

  /** The number of an edge, or -1 for a loop. */
  public int edge(String source, String target, long line) {
    int u = labels.intern(source);
    int v = labels.intern(target);
    if (u == v) {

      return -1;
    }
    long key = Pairs.of(u, v, options.directed);
    if (!numbers.containsKey(key)) {
      numbers.put(key, sources.size());
      sources.add(u);
      targets.add(v);
      lines.add(line);
    }
    return numbers.get(key);
  }

  /** Fills a cell: with a cost, with infinity for a closed edge, or with NaN for "not measured". */
  public void put(int sample, int edge, double cost) {
    if (edge < 0) {
      return;
    }
    cells.put(sample, edge, cost);
    if (Double.isNaN(cost) && options.gaps == ReadOptions.Gaps.CLOSED) {
      unmeasured.add(Pairs.ordered(sample, edge));
    }
  }

  /** Notes an edge without a cost in the file that will be added next. */
  public void absent(String source, String target, boolean closed) {
    if (closed != (options.gaps == ReadOptions.Gaps.CLOSED)) {
      absent.add(new Absent(count(), source, target, closed));
    }
  }

  /** Notes that the file which will be added next lists all the open edges of a vertex. */
  public void surveyed(String label) {
    surveyed.computeIfAbsent(count(), sample -> new HashSet<>()).add(label);
  }

  /** Adds a graph as a sample. Robots' maps are cut into the cells of the first of them. */
  public void add(String name, Graph read) {
    SparseGraph graph =
        maps.stream()
            .limit(1)
            .flatMap(first -> first.frame().flatMap(frame -> frame.recut(read)).stream())
            .findFirst()
            .orElse(read)
            .listed();
    checkPlaces(name, graph);
    int sample = addSample(name);
    for (int v = 0; v < graph.vertexCount(); v++) {
      int own = labels.intern(graph.label(v));
      if (!places.containsKey(own)) {
        graph.coordinates(v).ifPresent(point -> places.put(own, point));
      }
    }
    Topology topology = graph.topology();
    int known = sources.size();
    for (int e = 0; e < topology.edgeCount(); e++) {
      put(
          sample,
          edge(graph.label(topology.source(e)), graph.label(topology.target(e)), 0),
          graph.edgeCost(e));
    }
    if (sources.size() > known) {
      graph
          .coordinates()
          .map(Coordinates::roads)
          .filter(map -> !map.equals(Roads.NONE))
          .ifPresent(maps::add);
    }
  }

  /** Numbers are only positions in a file, so its places must come in the order of the others'. */
  private void checkPlaces(String name, Graph graph) {
    Set<Point> moved = new HashSet<>();
    int far = 0;
    for (int v = 0; v < graph.vertexCount(); v++) {
      Point known = places.get(labels.indexOf(graph.label(v)));
      if (!graph.label(v).equals(Integer.toString(v))) {
        return;
      }
      Point own = graph.coordinates(v).filter(Point::degrees).orElse(null);
      if (own != null && known != null && !own.equals(known)) {
        moved.add(own);
        far += Math.hypot(own.x() - known.x(), own.y() - known.y()) > NEAR_DEGREES ? 1 : 0;
      }
    }
    // A single place may just have been snapped onto its neighbour.
    long swapped = places.values().stream().distinct().filter(moved::contains).count();
    if (swapped > 1 && 2 * swapped > moved.size()) {
      throw InputException.in(
          file,
          InputException.quote(name)
              + " has its places in another order than the files before it, so their numbers mean"
              + " other places; give all files the same order");
    }
    if (far > 0 && !toldOfPlaces) {
      toldOfPlaces = true;
      options.note(
          file,
          InputException.quote(name)
              + " has other places than the files before it; they are matched by their numbers");
    }
  }

  /** Each road as the first of some maps to have it shows it. */
  private static Roads joined(List<Roads> maps) {
    if (maps.size() < 2 || maps.get(0).frame().isPresent()) {
      return maps.isEmpty() ? Roads.NONE : maps.get(0);
    }
    return (from, to) ->
        maps.stream()
            .map(map -> map.between(from, to))
            .filter(road -> !road.equals(Road.PLAIN))
            .findFirst()
            .orElse(Road.PLAIN);
  }

  public MeasuredSamples table(@Nullable String reading) {
    for (Absent cell : absent) {

      put(
          cell.sample,
          edgeBetween(labels.indexOf(cell.source), labels.indexOf(cell.target)),
          cell.closed ? Double.POSITIVE_INFINITY : Double.NaN);
    }
    surveyed.forEach(this::closeUnlisted);
    requireRoom(0);
    List<double[]> rows =
        IntStream.range(0, count())
            .mapToObj(
                k -> IntStream.range(0, sources.size()).mapToDouble(e -> cells.get(k, e)).toArray())
            .toList();
    cells.clear();
    Names.noteLookAlikes(labels, options.notesOn(file));
    List<BitSet> gaps = fillGaps(rows);
    rows.forEach(row -> Arrays.setAll(row, e -> options.finished(row[e])));
    Coordinates points =
        places.isEmpty()
            ? null
            : Coordinates.of(labels.size(), v -> Optional.ofNullable(places.get(v)));
    Topology topology =
        new Topology(
            labels,
            sources.toIntArray(),
            targets.toIntArray(),
            points == null ? null : points.with(joined(maps)),
            options.directed);
    MeasuredSamples table = new MeasuredSamples(topology, rows, gaps, names, keys, reading);
    if (options.predictions && !options.largestComponent) {
      return table;
    }
    return (options.directed && !options.largestComponent && surveyed.size() == count()
            ? partOfStart(topology)
            : options.connectedPart(file, topology))
        .map(table::select)
        .orElse(table);
  }

  /** A searcher that stopped early, or was stranded, has seen vertices without a way back. */
  private Optional<Subgraph> partOfStart(Topology topology) {
    Subgraph part = new Components(topology).of(0);
    int lost = topology.vertexCount() - part.topology().vertexCount();
    if (lost == 0) {
      return Optional.empty();
    }
    if (part.topology().vertexCount() == 1) {
      throw InputException.in(
          file,
          "no journal knows a way from "
              + InputException.quote(labels.get(0))
              + " to another vertex and back; use --largest-component to keep the largest part");
    }
    options.note(
        file,
        "left out "
            + Figures.count(lost)
            + " of "
            + Figures.count(topology.vertexCount())
            + " vertices, because no journal knows a way from "
            + InputException.quote(labels.get(0))
            + " there and back; --largest-component keeps the largest part instead");
    return Optional.of(part);
  }

  /**
   * An edge that a sample lacks is closed if the sample lists all open edges of an end that it
   * leaves.
   */
  private void closeUnlisted(int sample, Set<String> seen) {
    IntPredicate listed = vertex -> seen.contains(labels.get(vertex));
    for (int edge = 0; edge < sources.size(); edge++) {
      if (Double.isNaN(cells.get(sample, edge))) {
        boolean closed =
            listed.test(sources.getInt(edge))
                || (!options.directed && listed.test(targets.getInt(edge)));
        put(sample, edge, closed ? Closures.CLOSED : Double.NaN);
      }
    }
  }

  /** A gap takes the mean of its edge's costs, or is closed if the edge never was open. */
  private List<BitSet> fillGaps(List<double[]> rows) {
    List<BitSet> filled = Stream.generate(BitSet::new).limit(rows.size()).toList();
    for (int edge = 0; edge < sources.size(); edge++) {
      double sum = 0;
      int open = 0;
      int known = 0;
      for (int k = 0; k < rows.size(); k++) {
        double[] row = rows.get(k);
        if (Double.isNaN(row[edge])
            && options.gaps == ReadOptions.Gaps.CLOSED
            && !unmeasured.contains(Pairs.ordered(k, edge))) {
          row[edge] = Double.POSITIVE_INFINITY;
        }
        sum += Double.isFinite(row[edge]) ? row[edge] : 0;
        open += Double.isFinite(row[edge]) ? 1 : 0;
        known += Double.isNaN(row[edge]) ? 0 : 1;
      }
      if (known == 0 && !options.predictions) {
        throw InputException.at(
            file,
            lines.getLong(edge),
            "no sample gives this edge a cost; measure it once, remove it, or use --gaps closed");
      }
      for (int k = 0; k < rows.size(); k++) {
        if (Double.isNaN(rows.get(k)[edge])) {
          rows.get(k)[edge] = open == 0 ? Double.POSITIVE_INFINITY : sum / open;
          filled.get(k).set(edge);
        }
      }
    }
    long gaps = filled.stream().mapToLong(BitSet::cardinality).sum();
    if (gaps > 0) {
      options.note(
          file,
          Figures.count(gaps)
              + " missing costs took their "
              + (options.predictions ? "own prediction's" : "edge's")
              + " mean"
              + (options.gaps == ReadOptions.Gaps.CLOSED
                  ? ""
                  : "; use --gaps closed if those edges were closed"));
    }
    return filled;
  }
}

package dev.graphscout.graph.io.read;

import dev.graphscout.graph.collect.Pairs;
import dev.graphscout.graph.core.Coordinates;
import dev.graphscout.graph.core.EdgeNumbers;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.core.Limits;
import dev.graphscout.graph.core.Road;
import dev.graphscout.graph.core.Roads;
import dev.graphscout.graph.core.SparseGraph;
import dev.graphscout.graph.core.Topology;
import dev.graphscout.graph.text.Figures;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Takes the edges of a file as it gives them, and makes the kind of graph that was asked for. */
public final class EdgeCollector {
  private final Path file;
  private final Labels labels;
  private final ReadSettings options;
  private final IntArrayList from = new IntArrayList();
  private final IntArrayList to = new IntArrayList();
  private final DoubleArrayList costs = new DoubleArrayList();
  private final List<Direction> directions = new ArrayList<>();
  // The ways back of two-way edges follow the file's own edges. This has the edge of each.
  private final IntArrayList origins = new IntArrayList();
  // The one-way edges that are closed, as their ends.
  private final LongSet barred = new LongOpenHashSet();
  // The costs there and back, for the edges of an undirected reading whose two differ.
  private final Int2ObjectMap<double[]> bothCosts = new Int2ObjectOpenHashMap<>();
  private boolean tabular;

  /** The ends of the edges are indices of {@code labels}, which may still grow. */
  public EdgeCollector(Path file, Labels labels, ReadSettings options) {
    this.file = file;
    this.labels = labels;
    this.options = options;
  }

  /** A graph of either kind as the kind that was asked for. */
  public static Graph convert(Graph graph, Path file, ReadSettings options) {
    if (graph.isDirected() == options.directed) {
      return graph;
    }
    if (options.directed) {
      return graph.asDirected();
    }
    SparseGraph listed = graph.listed();
    Topology topology = listed.topology();
    EdgeCollector edges = new EdgeCollector(file, graph.labels(), options);
    for (int e = 0; e < topology.edgeCount(); e++) {
      edges.add(topology.source(e), topology.target(e), listed.edgeCost(e), Direction.FORWARD);
    }
    return edges.graph(graph.coordinates().orElse(null));
  }

  /** Adds an edge with a cost as {@link ReadSettings#edgeCost} gives it. */
  public void add(int u, int v, double cost, Direction direction) {
    put(u, v, cost);
    directions.add(direction);
  }

  /**
   * Adds a street whose row gives a cost for each direction, and {@code cost} for an undirected
   * graph.
   */
  public void add(int u, int v, double cost, double there, double back) {
    if (options.directed) {
      add(u, v, there, Direction.FORWARD);
      add(v, u, back, Direction.FORWARD);
      return;
    }
    if (there != cost || back != cost) {
      bothCosts.put(costs.size(), new double[] {there, back});
    }
    add(u, v, cost, Direction.BOTH);
  }

  private void put(int u, int v, double cost) {
    if (from.size() == Limits.EDGES) {
      throw new InputException("there are more than " + Limits.EDGES + " edges, the limit");
    }
    from.add(u);
    to.add(v);
    costs.add(cost + 0.0);
  }

  /** Replaces the directions of the first edges by what their values of {@code oneway} say. */
  public void direct(List<String> tags) {
    tabular = true;
    List<Direction> tagged = OneWayTags.of(tags, file, options);
    IntStream.range(0, tagged.size()).forEach(i -> directions.set(i, tagged.get(i)));
  }

  public SparseGraph graph(@Nullable Coordinates coordinates) {
    return graph(coordinates, null);
  }

  /** The graph, where {@code roads} gives each edge as it was added, by its number from 0. */
  public SparseGraph graph(@Nullable Coordinates coordinates, @Nullable IntFunction<Road> roads) {
    settleTwoWayStreets();
    if (options.directed) {
      makeArcs();
    }
    int absent = dropAbsent();
    EdgeNumbers numbers =
        EdgeNumbers.of(labels.size(), from.elements(), to.elements(), to.size(), options.directed);
    int edges = numbers.sources().length;
    options.noteMerged(file, "", to.size() - numbers.loops() - edges, numbers.loops() - absent);
    double[] merged = options.mergeRule().apply(costs.elements(), numbers.edgeOf(), edges);
    Topology topology =
        new Topology(labels, numbers.sources(), numbers.targets(), coordinates, options.directed);
    if (!options.directed) {
      reportDropped(topology, numbers.edgeOf());
    }
    if (coordinates != null && roads != null) {
      topology =
          topology.at(coordinates.with(keptRoads(topology, numbers.edgeOf(), merged, roads)));
    }
    return topology.withCosts(merged);
  }

  /** Of parallel edges, the road is that of the one whose cost was kept, or is nearest to it. */
  private Roads keptRoads(
      Topology topology, int[] edgeOf, double[] merged, IntFunction<Road> roads) {
    int[] kept = new int[merged.length];
    double[] gaps = new double[merged.length];
    Arrays.fill(gaps, Double.POSITIVE_INFINITY);
    BitSet turned = new BitSet();
    for (int i = 0; i < edgeOf.length; i++) {
      int e = edgeOf[i];
      if (e >= 0 && Math.abs(costs.getDouble(i) - merged[e]) < gaps[e]) {
        gaps[e] = Math.abs(costs.getDouble(i) - merged[e]);
        kept[e] = i < directions.size() ? i : origins.getInt(i - directions.size());
        turned.set(
            e,
            options.directed
                ? kept[e] != i || directions.get(i) == Direction.BACKWARD
                : topology.source(e) != from.getInt(i));
      }
    }
    return (tail, head) -> {
      int u = topology.labels().indexOf(tail);
      int v = topology.labels().indexOf(head);
      int e = u < 0 || v < 0 ? -1 : topology.edgeBetween(u, v);
      if (e < 0) {
        return Road.PLAIN;
      }
      Road road = roads.apply(kept[e]);
      return (topology.source(e) == u) == turned.get(e) ? road.reversed() : road;
    };
  }

  /**
   * Where most two-way streets are listed in both directions, each line is one of them. Otherwise
   * two such lines are parallel streets, unless one is closed.
   */
  private void settleTwoWayStreets() {
    int[] streets =
        IntStream.range(0, directions.size())
            .filter(i -> directions.get(i) == Direction.TWO_WAY)
            .toArray();
    LongSet listed = new LongOpenHashSet();
    Arrays.stream(streets).forEach(i -> listed.add(Pairs.ordered(from.getInt(i), to.getInt(i))));
    int[] paired =
        Arrays.stream(streets)
            .filter(i -> listed.contains(Pairs.ordered(to.getInt(i), from.getInt(i))))
            .toArray();
    LongSet shut =
        LongOpenHashSet.toSet(
            Arrays.stream(paired)
                .filter(i -> !Double.isFinite(costs.getDouble(i)))
                .mapToLong(this::ends));
    int parallel = 0;
    for (int i : paired) {
      if (2L * paired.length > streets.length || shut.contains(ends(i))) {
        directions.set(i, Direction.FORWARD);
      } else {
        parallel += from.getInt(i) == to.getInt(i) ? 0 : 1;
      }
    }
    if (parallel > 0 && tabular && options.directed) {
      options.note(
          file,
          Figures.count(parallel)
              + " two-way rows also have a row for the way back, and are read as parallel streets;"
              + " call them one-way if each gives the cost of one direction");
    }
  }

  private long ends(int edge) {
    return Pairs.unordered(from.getInt(edge), to.getInt(edge));
  }

  private void makeArcs() {
    for (int i = 0; i < directions.size(); i++) {
      if (directions.get(i) == Direction.BACKWARD) {
        from.set(i, to.set(i, from.getInt(i)));
      } else if (!directions.get(i).isOneWay() && from.getInt(i) != to.getInt(i)) {
        put(to.getInt(i), from.getInt(i), costs.getDouble(i));
        origins.add(i);
      }
    }
  }

  /** Tells of the edges without a cost, and turns them into loops so that no edge moves. */
  private int dropAbsent() {
    int absent = 0;
    for (int i = 0; i < costs.size(); i++) {
      if (!Double.isFinite(costs.getDouble(i))) {
        options.absent.accept(
            labels.get(from.getInt(i)),
            labels.get(to.getInt(i)),
            !Double.isNaN(costs.getDouble(i)));
        if (Double.isInfinite(costs.getDouble(i))
            && !options.directed
            && directions.get(i).isOneWay()) {
          barred.add(Pairs.ordered(from.getInt(i), to.getInt(i)));
        }
        to.set(i, from.getInt(i));
        absent++;
      }
    }
    return absent;
  }

  private void reportDropped(Topology topology, int[] edgeOf) {
    // A list that gives each edge in one direction may just as well mean both.
    boolean evident = !bothCosts.isEmpty();
    for (int i = 0; i < edgeOf.length && !evident; i++) {
      evident =
          edgeOf[i] >= 0
              && directions.get(i).isOneWay()
              && (directions.get(i) != Direction.UNSTATED
                  || topology.source(edgeOf[i]) != from.getInt(i)
                  || barred.contains(Pairs.ordered(to.getInt(i), from.getInt(i))));
    }
    if (!evident) {
      return;
    }
    double[] there = costsAlong(topology, edgeOf, true);
    double[] back = costsAlong(topology, edgeOf, false);
    DroppedDirections dropped = new DroppedDirections();
    if (!bothCosts.isEmpty()) {
      dropped.keepFirstDirection();
    }
    for (int e = 0; e < there.length; e++) {
      dropped.count(Double.isNaN(there[e] + back[e]), DroppedDirections.differ(there[e], back[e]));
    }
    dropped.report(
        file,
        options,
        labels,
        1,
        k ->
            (u, v) -> {
              int e = topology.edgeBetween(u, v);
              if (e < 0) {
                return Double.NaN;
              }
              double cost = topology.source(e) == u ? there[e] : back[e];
              return Double.isNaN(cost) ? Double.POSITIVE_INFINITY : cost;
            });
  }

  /** Each undirected edge's cost from its source, or from its target; NaN if that is barred. */
  private double[] costsAlong(Topology topology, int[] edgeOf, boolean fromSource) {
    int[] usable = edgeOf.clone();
    double[] along = costs.toDoubleArray();
    for (int i = 0; i < usable.length; i++) {
      int tail = directions.get(i) == Direction.BACKWARD ? to.getInt(i) : from.getInt(i);
      boolean against = usable[i] >= 0 && (topology.source(usable[i]) == tail) != fromSource;
      if (bothCosts.containsKey(i)) {
        along[i] = bothCosts.get(i)[against ? 1 : 0];
      }
      if ((against && directions.get(i).isOneWay()) || !Double.isFinite(along[i])) {
        usable[i] = -1;
      }
    }
    return options.mergeRule().apply(along, usable, topology.edgeCount());
  }
}

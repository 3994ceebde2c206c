package dev.graphscout.prediction.forecast;

import dev.graphscout.graph.collect.IntColumn;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.core.Limits;
import dev.graphscout.graph.core.Topology;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.graph.samples.Closures;
import dev.graphscout.graph.search.CheapestEdges;
import dev.graphscout.prediction.provider.Adaptive;
import dev.graphscout.prediction.provider.Disturbance;
import dev.graphscout.prediction.provider.Predictor;
import dev.graphscout.solver.tour.IncrementalPath;
import dev.graphscout.solver.tour.Tours;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Follows a plan on a map, and plans again wherever the world turns out to differ. The plan is one
 * path from the position through every unexplored vertex to the start, in the shortest-path metric
 * of the {@link BelievedGraph}. It begins as the learned tour.
 *
 * <p>Every vertex here has the believed graph's number, which below {@code home} is also the
 * model's. {@link BelievedRun} translates what goes to the run or comes from it.
 */
public final class Replanner implements Predictor, Adaptive {
  private static final int REVIEWED = 10;
  private static final int ESTIMATED = 24;
  private static final int ESTIMATE_LIFE = 4;
  private static final long WORK_PER_STEP = 300_000;
  // Plans on one-way streets have long hops, which take long to measure on a large map.
  private static final long WORK_PER_DIRECTED_RUN = 2_000_000_000;

  // Kicks gain about 1% and take most time, so a large map gets fewer. A small one needs few.
  private static final int VERTICES_PER_KICK = 8;
  private static final int KICKS_BY_VERTICES = 30_000;

  private final KnownGraph known;
  private final HistoryIndex index;
  private final ObservedCosts observed;
  private final BelievedGraph graph;
  private final IncrementalPath plan;
  private final BelievedRun run;
  private final int home;

  // Where each vertex stood in the plan, so that a district which was cut off comes back in order.
  private final IntColumn places = new IntColumn(0);
  private final SplittableRandom random = Seeds.stream(Seeds.DEFAULT, 0);
  private final int kicks;
  private final long work;
  private final BitSet arrived = new BitSet();
  private final BitSet dropped = new BitSet();

  // Since the last decision: the far ends of new and closed edges, and whether any cost has
  // changed.
  private final IntArrayList surprises = new IntArrayList();
  private boolean changed;

  public Replanner(KnownGraph known, HistoryIndex index) {
    this.known = known;
    this.index = index;
    observed = new ObservedCosts(known, index);
    graph = index.map(known.isDirected());
    run = new BelievedRun(known, observed.mapping(), graph);
    kicks =
        Math.min(index.labels.size() / VERTICES_PER_KICK, KICKS_BY_VERTICES / index.labels.size());
    work =
        graph.isDirected()
            ? Math.min(WORK_PER_STEP, WORK_PER_DIRECTED_RUN / index.labels.size())
            : WORK_PER_STEP;
    // The start is both ends of the first plan, so the far end gets a vertex of its own.
    home = graph.addVertex();
    int start = run.believed(known.start());

    graph.setBothWays(start, home, 0);
    int[] order = index.orders.apply(observed.mapping().inModel(known.start()));
    IntStream.range(0, order.length).forEach(place -> places.set(order[place], place));
    // Some maps write a huge cost for a way that is all but closed, and it is still the better one.
    double wrongWay = Math.max(lastResort(), Math.min(Limits.COST, index.longestWay));
    plan =
        new IncrementalPath(
            graph.withWrongWays(wrongWay, false),
            graph.withWrongWays(wrongWay, true),
            start,
            home,
            order.length,
            1e-6 * index.unit());
    if (start < home) {
      planFrom(start, order);
    }
  }

  /** Plans what the map lets the searcher reach, and has the plan reviewed at closed edges. */
  private void planFrom(int start, int[] order) {
    IntSet reachable = new IntOpenHashSet(graph.reachable(start, v -> true));
    plan.insert(Arrays.stream(order).skip(1).filter(reachable::contains).toArray());
    Topology topology = index.topology;
    for (int v : order) {
      if (IntStream.range(0, topology.degree(v))
          .anyMatch(i -> index.isMostlyClosed(topology.edge(v, i)))) {
        plan.review(v);
      }
    }
  }

  public ObservedCosts observed() {
    return observed;
  }

  /** The labels of the map's vertices that are still planned, in order. */
  public List<String> plan() {
    return Arrays.stream(plan.remaining())
        .filter(v -> v < home)
        .mapToObj(index.labels::get)
        .toList();
  }

  @Override
  public int next() {
    if (index.hiddenWeight == 0) {
      // If all that is hidden is free, every plan costs its first step and no more.
      observed.catchUp(vertex -> {});
      return known.nearest();
    }
    observed.catchUp(this::arrive);
    int position = run.believed(known.position());
    if (known.exploredCount() % ESTIMATE_LIFE == 1) {
      estimateAround(position);
    }
    boolean rewired = !surprises.isEmpty();
    if (changed) {
      plan.forgetDistances();
      plan.reviewAround(position, rewired ? REVIEWED : 2);
    }
    surprises
        .intStream()
        .filter(plan::contains)
        .limit(REVIEWED)
        .forEach(v -> plan.reviewAround(v, REVIEWED / 2));
    plan.optimise(work, rewired ? kicks : 0, random);
    surprises.clear();
    changed = false;
    return Arrays.stream(plan.wayToNext())
        .map(run::inRun)
        .filter(known::isFrontier)
        .findFirst()
        .orElse(KnownGraph.NONE);
  }

  @Override
  public void adapt(Disturbance disturbance) {
    if (index.hiddenWeight == 0) {
      return;
    }
    observed.catchUp(this::arrive);
    plan.moveTo(run.believed(known.position()));
    for (Disturbance.Edge edge : disturbance.edges()) {
      change(run.believed(edge.u()), run.believed(edge.v()), edge.cost());
      if (graph.isDirected() && !known.isDirected()) {
        change(run.believed(edge.v()), run.believed(edge.u()), edge.cost());
      }
    }
    disturbance.dropped().forEach(inRun -> drop(run.believed(inRun)));
    changed = true;
  }

  private void change(int u, int v, double cost) {
    graph.set(
        u,
        v,
        cost < Closures.CLOSED
            ? asOnOrdinaryDay(cost)
            : arrived.get(u) && arrived.get(v) ? lastResort() : cost);
    for (int end : new int[] {u, v}) {
      surprises.add(end);
      if (cost == Closures.CLOSED) {
        dropIfCutOff(end);
      } else if (!plan.contains(end) && !arrived.get(end) && !dropped.get(end)) {
        addDistrict(end);
      }
      if (dropped.get(end)) {
        graph.set(u, v, Closures.CLOSED);
      }
    }
  }

  private void drop(int vertex) {
    dropped.set(vertex);
    int[] around = graph.around(vertex);
    Arrays.stream(around).forEach(v -> graph.setBothWays(vertex, v, Closures.CLOSED));
    dropIfCutOff(vertex);
    Arrays.stream(around).forEach(this::dropIfCutOff);
    surprises.addElements(0, around);
  }

  /**
   * A plan needs all explored vertices joined, so a closed way between them only costs more than
   * any open one.
   */
  private double lastResort() {
    return Math.min(Limits.COST, 100 * index.unit() * (home + known.exploredCount()));
  }

  /** Costs count as on an ordinary day, so that a day of slow traffic changes no plan by itself. */
  private double asOnOrdinaryDay(double cost) {
    return Math.min(Limits.COST, cost / Math.exp(observed.congestion()));
  }

  /** Corrects the believed graph and the plan's stops by what an explored vertex shows. */
  private void arrive(int inRun) {
    int u = run.believed(inRun);
    int before = plan.first();
    plan.moveTo(u);
    arrived.set(u);
    dropped.clear(u);
    int[] neighbors = run.neighbors(u);
    for (int i = 0; i < neighbors.length; i++) {
      open(u, neighbors[i], known.cost(inRun, i));
    }
    IntArrayList cut = closeMissingEdges(u);
    if (before != u && !graph.isJoined(u, arrived::get)) {
      graph.set(before, u, lastResort());
      changed = true;
    }
    surprises.addAll(cut);
    cut.forEach(this::dropIfCutOff);
    for (int v : neighbors) {
      if (!plan.contains(v) && !run.isExplored(v)) {
        addDistrict(v);
      }
    }
  }

  /** Takes in an edge at {@code u}, unless its other end has shown it already. */
  private void open(int u, int v, double seen) {
    if (graph.isDirected() || !arrived.get(v) || graph.costBetween(u, v) == Closures.CLOSED) {
      double cost = asOnOrdinaryDay(seen);
      double old = graph.set(u, v, cost);
      changed |= old != cost;
      if (old == Closures.CLOSED) {
        surprises.add(v);
      }
      if (graph.isDirected() && v > home && !arrived.get(v)) {
        // Of a vertex that the map lacks, the best guess is that the same street leads back.
        graph.set(v, u, cost);
      }
    }
  }

  /** Closes the believed edges that an explored vertex lacks, and gives their far ends. */
  private IntArrayList closeMissingEdges(int u) {
    IntArrayList cut = new IntArrayList();
    for (int i = 0; i < graph.degree(u); i++) {
      int v = graph.neighbor(u, i);
      if (v != home
          && graph.cost(u, i) < Closures.CLOSED
          && known.edgeTo(run.inRun(u), run.inRun(v)) < 0) {
        graph.set(u, v, Closures.CLOSED);
        changed = true;
        cut.add(v);
      }
    }
    return cut;
  }

  /**
   * Unplans what can no longer be reached. It may yet be reached over an edge that is not mapped.
   */
  private void dropIfCutOff(int vertex) {
    IntArrayList suspects = IntArrayList.of(vertex);
    while (!suspects.isEmpty()) {
      int suspect = suspects.popInt();
      if (plan.contains(suspect) && suspect != home && !run.isExplored(suspect)) {
        int[] district =
            Arrays.stream(graph.cutOffWith(suspect, run::isExplored))
                .filter(plan::contains)
                .toArray();
        Arrays.stream(district).forEach(v -> places.set(v, plan.place(v)));
        Arrays.stream(district).forEach(plan::remove);
        // One-way streets may lead on from there to vertices that have no other entrance.
        Arrays.stream(district)
            .forEach(v -> suspects.addElements(suspects.size(), graph.around(v)));
      }
    }
  }

  /** Plans a vertex that is new or was cut off, with all that lies behind it. */
  private void addDistrict(int entrance) {
    int[] district = graph.reachable(entrance, v -> !plan.contains(v) && !run.isExplored(v));
    IntArrays.stableSort(district, (a, b) -> Integer.compare(places.get(a), places.get(b)));
    plan.insert(Tours.rotated(district, entrance));
    Arrays.stream(district).forEach(plan::review);
  }

  /** Has the trees estimate the hidden edges nearby anew. They know nothing of those far away. */
  private void estimateAround(int position) {
    if (index.trees.roots().length == 0 && index.closureTrees == null) {
      return;
    }
    plan.forgetDistances();
    int[] near = Arrays.stream(plan.nearest(position, ESTIMATED)).filter(v -> v < home).toArray();
    Topology topology = index.topology;
    for (int u : near) {
      if (topology.degree(u) > CheapestEdges.HUB) {
        Arrays.stream(near)
            .limit(ESTIMATED / 2)
            .filter(v -> v < u || topology.isDirected())
            .forEach(v -> estimate(topology.edgeBetween(u, v)));
      } else {
        IntStream.range(0, topology.degree(u)).forEach(i -> estimate(topology.edge(u, i)));
      }
    }
    changed = true;
  }

  private void estimate(int edge) {
    if (edge < 0 || observed.isRevealed(edge)) {
      return;
    }
    int u = index.topology.source(edge);
    int v = index.topology.target(edge);
    if (!dropped.get(u) && !dropped.get(v)) {
      double factor =
          index.trees.roots().length == 0
              ? 1
              : index.trees.factor(observed.features(edge)) / Math.exp(observed.congestion());
      graph.set(u, v, index.planningCost(edge, factor, observed.closures().chance(edge)));
    }
  }
}

package dev.graphscout.exploration.search;

import dev.graphscout.exploration.route.RevealedGraph;
import dev.graphscout.graph.core.Adjacency;
import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.search.Dijkstra;
import dev.graphscout.prediction.provider.Adaptive;
import dev.graphscout.prediction.provider.Disturbance;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Does all the walking and accounting, for a loaded graph and for a live client alike. */
@Internal
public final class Searcher implements AutoCloseable {
  private final Adjacency world;
  private final RevealedGraph known;
  private final Strategy strategy;
  private final boolean traced;
  private final DoubleArrayList costs = new DoubleArrayList();
  private final List<Mover> movers = new ArrayList<>();
  private final List<int[]> paths = new ArrayList<>();
  private Strategy.Run run;
  private int target = KnownGraph.NONE;

  // What the walk had cost at the position, before the step that is under way.
  private double spent;
  private double beforeFirstStep;
  private boolean underWay;
  private boolean finishing;
  private boolean closed;
  private boolean overruled;

  /** Stands at {@code start}. The world is asked about a vertex only once that is explored. */
  public Searcher(Adjacency world, int start, Strategy strategy, boolean traced) {
    this.world = world;
    this.strategy = strategy;
    this.traced = traced;
    known = new RevealedGraph(world, start, traced);
    run = strategy.open(known.readOnly());
  }

  /** Chooses the next step and pays for it. Returns its target, which is the start at the end. */
  public int depart() {
    return depart(KnownGraph.NONE);
  }

  /**
   * As {@link #depart()}, but goes to {@code dictated} if that is on the frontier. The strategy is
   * still asked, so that it keeps up. With no way home at the end, the searcher stays where it is.
   */
  public int depart(int dictated) {
    boolean home = known.frontierSize() == 0 || (finishing && known.hasWayHome());
    target = !home ? run.next() : known.hasWayHome() ? known.start() : known.position();
    if (!home && !known.isFrontier(target)) {
      throw new IllegalStateException(
          "the strategy chose vertex " + target + ", which is not on the frontier");
    }
    overruled = dictated != target && known.isFrontier(dictated);
    target = overruled ? dictated : target;
    boolean stays = target == known.position();
    costs.add(stays ? 0 : known.distance(target));
    movers.add(home ? Mover.HOME : run.mover());
    if (traced) {
      paths.add(stays ? new int[0] : known.path(target));
    }
    underWay = true;
    return target;
  }

  /** Explores the target. */
  public void arrive() {
    spent = cost();
    underWay = false;
    known.explore(target);
    if (known.hasRejoined()) {
      adapt(target, Disturbance.NONE);
    }
  }

  /**
   * Ends a traced step at another vertex than its target; {@link #adapt} must follow. Off the
   * step's path, the searcher is taken to have gone the cheapest known way.
   *
   * @return whether any known way leads there; if not, nothing is paid
   */
  public boolean stopAt(int vertex) {
    int last = costs.size() - 1;
    int reached = IntArrayList.wrap(paths.get(last)).indexOf(vertex);
    Optional<int[]> way =
        reached >= 0 ? Optional.of(Arrays.copyOf(paths.get(last), reached + 1)) : wayTo(vertex);
    int[] path = way.orElse(new int[] {vertex});
    double cost = 0;
    for (int i = 0; way.isPresent() && i < path.length; i++) {
      cost += world.costBetween(i == 0 ? known.position() : path[i - 1], path[i]);
    }
    costs.set(last, cost);
    paths.set(last, path);
    spent = cost();
    underWay = false;
    if (path.length == 0) {
      costs.popDouble();
      movers.remove(last);
      paths.remove(last);
    }
    return way.isPresent();
  }

  private Optional<int[]> wayTo(int vertex) {
    Dijkstra dijkstra = new Dijkstra();
    dijkstra.start(known.position());
    for (int v; (v = dijkstra.poll()) >= 0; ) {
      if (v == vertex) {
        return Optional.of(dijkstra.pathTo(v));
      }
      if (known.isExplored(v)) {
        dijkstra.relax(world, v, Double.POSITIVE_INFINITY);
      }
    }
    return Optional.empty();
  }

  /** Stands at a vertex, which is explored if it was not, in a world that may have changed. */
  public void adapt(int vertex, Disturbance disturbance) {
    known.restartAt(vertex);
    // A vertex behind an edge that was always closed has never been shown to the strategy.
    Disturbance shown =
        new Disturbance(
            disturbance.edges().stream()
                .filter(edge -> known.isKnown(edge.u()) && known.isKnown(edge.v()))
                .toList(),
            disturbance.dropped().stream().filter(known::isKnown).toList());
    if (run instanceof Adaptive adaptive) {
      adaptive.adapt(shown);
    } else {
      run.close();
      run = new OwnView(known.readOnly(), strategy);
    }
  }

  /** From now on, goes home as soon as a way is known. */
  public void finish() {
    finishing = true;
  }

  /**
   * Sets what the walk has cost up to the position. The difference goes to the last finished step.
   */
  public void setSpent(double odometer) {
    int last = steps() - 1;
    if (last >= 0) {
      costs.set(last, costs.getDouble(last) + odometer - spent);
    } else {
      beforeFirstStep += odometer - spent;
    }
    spent = odometer;
  }

  private int steps() {
    return costs.size() - (underWay ? 1 : 0);
  }

  /** What has been revealed. */
  public KnownGraph known() {
    return known.readOnly();
  }

  public boolean hasWayHome() {
    return known.hasWayHome();
  }

  /** Whether the last step was dictated against the strategy's choice. */
  public boolean wasOverruled() {
    return overruled;
  }

  /** The cost of the walk, with the step that is under way. */
  public double cost() {
    return underWay ? spent + costs.topDouble() : spent;
  }

  public Mover lastMover() {
    return movers.get(movers.size() - 1);
  }

  public int[] lastPath() {
    return paths.get(paths.size() - 1);
  }

  /** The result, once the searcher has departed for home. */
  public Exploration result(IntFunction<String> labels) {
    int[] order = IntStream.range(0, known.exploredCount()).map(known::explored).toArray();
    return new Exploration(
        order,
        labels,
        costs.toDoubleArray(),
        new ArrayList<>(movers),
        new ArrayList<>(paths),
        cost());
  }

  /**
   * The traced walk so far, in the indices of another graph. A step under way counts only if it is
   * the way home.
   */
  public Exploration walkIn(Labels labels) {
    IntUnaryOperator index = v -> labels.indexOf(world.label(v));
    int steps = lastMover() == Mover.HOME ? costs.size() : steps();
    double[] paid = Arrays.copyOf(costs.elements(), steps);
    if (steps > 0) {
      paid[0] += beforeFirstStep;
    }
    return new Exploration(
        IntStream.range(0, known.exploredCount()).map(known::explored).map(index).toArray(),
        labels::get,
        paid,
        List.copyOf(movers.subList(0, steps)),
        paths.stream().limit(steps).map(path -> Arrays.stream(path).map(index).toArray()).toList(),
        steps == costs.size() ? cost() : spent);
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      run.close();
    }
  }
}

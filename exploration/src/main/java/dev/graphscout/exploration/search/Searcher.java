package dev.graphscout.exploration.search;

import dev.graphscout.exploration.route.RevealedGraph;
import dev.graphscout.graph.core.Adjacency;
import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.search.Dijkstra;
import dev.graphscout.prediction.provider.Adaptive;
import dev.graphscout.prediction.provider.Disturbance;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Does all the walking and accounting, for a loaded graph and for a live client alike. */
@Internal
public final class Searcher implements AutoCloseable {
  private final Adjacency world;
  private final RevealedGraph known;
  private final Strategy strategy;
  private final boolean traced;
  private final Steps steps = new Steps();
  private Strategy.Run run;
  private int target = KnownGraph.NONE;
  // It holds until the searcher moves or the world changes.
  private int choice = KnownGraph.NONE;
  private final Dijkstra dijkstra = new Dijkstra();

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
    return known.frontierSize() == 0 ? departForHome() : departFor(choose());
  }

  /** Asks the strategy for a frontier vertex. A departure must follow. */
  public int choose() {
    choice = choice == KnownGraph.NONE ? run.next() : choice;
    if (!known.isFrontier(choice)) {
      throw new IllegalStateException(
          "the strategy chose vertex " + choice + ", which is not on the frontier");
    }
    return choice;
  }

  /** Pays for the step to a frontier vertex, in the name of whoever made the last choice. */
  public int departFor(int vertex) {
    return begin(vertex, run.mover());
  }

  /** Pays for the way home. Where none is known, the searcher stays. */
  public int departForHome() {
    return begin(known.hasWayHome() ? known.start() : known.position(), Mover.HOME);
  }

  private int begin(int vertex, Mover mover) {
    target = vertex;
    if (target == known.position()) {
      steps.begin(0, mover, traced ? new int[0] : null);
    } else {
      steps.begin(known.distance(target), mover, traced ? known.path(target) : null);
    }
    return target;
  }

  /** Explores the target. */
  public void arrive() {
    steps.finish();
    choice = KnownGraph.NONE;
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
    int reached = IntArrayList.wrap(lastPath()).indexOf(vertex);
    Optional<int[]> way =
        reached >= 0 ? Optional.of(Arrays.copyOf(lastPath(), reached + 1)) : wayTo(vertex);
    int[] path = way.orElse(new int[] {vertex});
    double cost = 0;
    for (int i = 0; way.isPresent() && i < path.length; i++) {
      cost += world.costBetween(i == 0 ? known.position() : path[i - 1], path[i]);
    }
    steps.finish(cost, path);
    return way.isPresent();
  }

  private Optional<int[]> wayTo(int vertex) {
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
    if (vertex == known.position()
        && disturbance.equals(Disturbance.NONE)
        && !known.hasRejoined()) {
      return;
    }
    choice = KnownGraph.NONE;
    known.change(vertex, disturbance);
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

  /**
   * Sets what the walk has cost up to the position. The difference goes to the last finished step.
   */
  public void setSpent(double odometer) {
    steps.setSpent(odometer);
  }

  /** What the walk will have cost before its last step, once it is known to stand at a vertex. */
  public double spentBeforeStepTo(int vertex) {
    return steps.spentBeforeLast(vertex != known.position());
  }

  /** What has been revealed. */
  public KnownGraph known() {
    return known.readOnly();
  }

  public boolean hasWayHome() {
    return known.hasWayHome();
  }

  /** The cost of the walk, with the step that is under way. */
  public double cost() {
    return steps.cost();
  }

  public Mover lastMover() {
    return steps.lastMover();
  }

  public int[] lastPath() {
    return steps.lastPath();
  }

  /** The result, once the searcher has departed for home. */
  public Exploration result(IntFunction<String> labels) {
    return steps.walk(order(), v -> v, labels);
  }

  /**
   * The traced walk so far, in the indices of another graph. A step under way counts only if it is
   * the way home.
   */
  public Exploration walkIn(Labels labels) {
    return steps.walk(order(), v -> labels.indexOf(world.label(v)), labels::get);
  }

  private IntStream order() {
    return IntStream.range(0, known.exploredCount()).map(known::explored);
  }

  /** Closes the strategy's run, which is then replaced, so that it is closed only once. */
  @Override
  public void close() {
    try (Strategy.Run last = run) {
      run = () -> KnownGraph.NONE;
      if (steps.endsAtHome()) {
        last.end(cost());
      }
    }
  }
}

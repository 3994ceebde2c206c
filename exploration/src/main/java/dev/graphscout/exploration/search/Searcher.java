package dev.graphscout.exploration.search;

import dev.graphscout.exploration.route.RevealedGraph;
import dev.graphscout.graph.core.Adjacency;
import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.core.KnownGraph;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Does all the walking and accounting, for a loaded graph and for a live client alike. */
@Internal
public final class Searcher implements AutoCloseable {
  private final RevealedGraph known;
  private final Strategy.Run run;
  private final boolean traced;
  private final DoubleArrayList costs = new DoubleArrayList();
  private final List<Mover> movers = new ArrayList<>();
  private final List<int[]> paths = new ArrayList<>();
  private int target = KnownGraph.NONE;
  private double cost;
  private boolean closed;
  private boolean overruled;

  /** Stands at {@code start}. The world is asked about a vertex only once that is explored. */
  public Searcher(Adjacency world, int start, Strategy strategy, boolean traced) {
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
   * still asked, so that it keeps up.
   */
  public int depart(int dictated) {
    boolean home = known.frontierSize() == 0;
    target = home ? known.start() : run.next();
    if (!home && !known.isFrontier(target)) {
      throw new IllegalStateException(
          "the strategy chose vertex " + target + ", which is not on the frontier");
    }
    overruled = dictated != target && known.isFrontier(dictated);
    target = overruled ? dictated : target;
    double distance = known.distance(target);
    cost += distance;
    costs.add(distance);
    movers.add(home ? Mover.HOME : run.mover());
    if (traced) {
      paths.add(known.path(target));
    }
    return target;
  }

  /** Explores the target. */
  public void arrive() {
    known.explore(target);
  }

  /** Whether the last step was dictated against the strategy's choice. */
  public boolean wasOverruled() {
    return overruled;
  }

  public double cost() {
    return cost;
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
    return new Exploration(order, labels, costs.toDoubleArray(), movers, paths, cost);
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      run.close();
    }
  }
}

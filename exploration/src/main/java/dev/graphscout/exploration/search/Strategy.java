package dev.graphscout.exploration.search;

import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.core.KnownGraph;
import java.util.Optional;

/**
 * A way to choose frontier vertices. The searcher walks to each choice by the cheapest path through
 * explored vertices, and walks home once the frontier is empty.
 *
 * <p>An implementation must be immutable and thread-safe: the state of a run belongs in its {@link
 * Run}.
 */
public interface Strategy {
  /**
   * What results and journals call this strategy.
   *
   * @return a name that tells it from strategies which walk differently
   */
  String name();

  /**
   * Starts one run.
   *
   * @param known what the searcher has seen; it changes as the searcher moves
   * @return the choices of this run, which one thread at a time will ask for
   */
  Run open(KnownGraph known);

  /**
   * The worst case that this strategy rules out on an undirected graph. On a directed one, every
   * strategy can be worse than the optimum by a factor linear in n.
   *
   * @return the bounds of a robustification scheme, and empty for any other strategy
   */
  default Optional<Guarantee> guarantee() {
    return Optional.empty();
  }

  /** The choices of one run. */
  interface Run extends AutoCloseable {
    /**
     * Chooses the next step. It is asked once for each step, and only while the frontier is not
     * empty.
     *
     * @return the index of a frontier vertex
     */
    int next();

    /**
     * Who made the last choice.
     *
     * @return {@link Mover#ALGORITHM}, unless the choice was left to NN
     */
    default Mover mover() {
      return Mover.ALGORITHM;
    }

    /** Hears what the whole walk has cost, just before {@link #close}, if the walk was finished. */
    @Internal
    default void end(double cost) {}

    /** Called once when the run is over. */
    @Override
    default void close() {}
  }
}

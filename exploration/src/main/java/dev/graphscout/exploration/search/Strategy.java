package dev.graphscout.exploration.search;

import dev.graphscout.graph.core.KnownGraph;
import java.util.Optional;

/**
 * A way to choose frontier vertices. Immutable and thread-safe: a run's state is in its {@link
 * Run}.
 */
public interface Strategy {
  /** What results call this strategy. */
  String name();

  /** Starts one run. {@code known} follows that run as it moves. */
  Run open(KnownGraph known);

  /** The worst case that this strategy rules out, if it is a robustification scheme. */
  default Optional<Guarantee> guarantee() {
    return Optional.empty();
  }

  /** The choices of one run. */
  interface Run extends AutoCloseable {
    /** The frontier vertex to explore next. It is asked once for each step. */
    int next();

    /** Who made the last choice. */
    default Mover mover() {
      return Mover.ALGORITHM;
    }

    /** Called once when the run is over. */
    @Override
    default void close() {}
  }
}

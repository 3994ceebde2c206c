package dev.graphscout.prediction.provider;

import dev.graphscout.graph.core.KnownGraph;

/** The predictions of one run. */
public interface Predictor extends AutoCloseable {
  /**
   * The frontier vertex to explore next. Any other answer, such as {@link KnownGraph#NONE}, makes
   * the searcher take the nearest one. It is asked only while the frontier has vertices.
   */
  int next();

  /** Called once when the run is over. */
  @Override
  default void close() {}
}

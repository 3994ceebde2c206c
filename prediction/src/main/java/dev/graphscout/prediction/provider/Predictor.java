package dev.graphscout.prediction.provider;

import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.core.KnownGraph;

/**
 * The predictions of one run, from {@link PredictionProvider#open}. A predictor may keep state, and
 * need not be thread-safe.
 */
public interface Predictor extends AutoCloseable {
  /**
   * Says where to go next. It is asked only while the frontier has vertices. A robust scheme need
   * not obey, so read what has happened since the last call from the run's {@link KnownGraph}.
   *
   * @return the index in that view of the frontier vertex to explore next; any other answer, such
   *     as {@link KnownGraph#NONE}, stands for the nearest one
   */
  int next();

  /** Hears what the whole walk has cost, just before {@link #close}, if the walk was finished. */
  @Internal
  default void end(double cost) {}

  /** Frees what the predictor holds, once its run is over. By default it does nothing. */
  @Override
  default void close() {}
}

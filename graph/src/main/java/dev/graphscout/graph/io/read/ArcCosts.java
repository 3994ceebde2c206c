package dev.graphscout.graph.io.read;

/** What each step costs by a file whose directions were dropped. */
public interface ArcCosts {
  /** The cost of a step: infinity if it goes the wrong way, and NaN if it was not measured. */
  double between(String from, String to);
}

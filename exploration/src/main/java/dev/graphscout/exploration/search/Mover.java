package dev.graphscout.exploration.search;

/** Who chose a step. */
public enum Mover {
  /** The algorithm or the prediction. */
  ALGORITHM,
  /** FP, taking the nearest vertex because its prediction had no legal answer. */
  FALLBACK,
  /** A robustification scheme, taking NN's step. */
  NN,
  /** Nobody: this is the way back to the start. */
  HOME
}

package dev.graphscout.experiment.plan;

/** When the perfect tour is solved and run, which is often most of an experiment's work. */
public enum Hindsight {
  NEVER,
  /** If some figure is measured against it. */
  IF_NEEDED,
  ALWAYS
}

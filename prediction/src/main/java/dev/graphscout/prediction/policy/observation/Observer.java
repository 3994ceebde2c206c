package dev.graphscout.prediction.policy.observation;

import dev.graphscout.prediction.provider.Disturbance;

/** Follows one run, and gives what a network sees at each of its decisions. */
public interface Observer {
  Observation look();

  /** Features that a disturbance has outdated do little harm, so as a rule nothing is done. */
  default void adapt(Disturbance disturbance) {}
}

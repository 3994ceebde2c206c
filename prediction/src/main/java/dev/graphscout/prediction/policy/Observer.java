package dev.graphscout.prediction.policy;

/** Follows one run, and gives what a network sees at each of its decisions. */
public interface Observer {
  Observation look();
}

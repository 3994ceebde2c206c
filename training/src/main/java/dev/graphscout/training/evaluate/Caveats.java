package dev.graphscout.training.evaluate;

import java.util.ArrayList;
import java.util.List;

/** What a reader must know before trusting the intervals of a comparison. */
public final class Caveats {
  private static final int FEW = 10;

  private Caveats() {}

  public static List<String> of(Instances instances, Estimate estimate) {
    List<String> caveats = new ArrayList<>();
    if (estimate.cases() < FEW) {
      caveats.add(
          estimate.cases() == 1
              ? "One instance and one start give no interval; add instances or starts."
              : "The intervals rest on only " + estimate.cases() + " paired runs.");
    }
    if (estimate.cases() > instances.count()) {
      caveats.add(
          "Runs from several starts share a graph, so the intervals speak only of these graphs.");
    }
    return caveats;
  }
}

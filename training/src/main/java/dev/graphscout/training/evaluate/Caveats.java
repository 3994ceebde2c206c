package dev.graphscout.training.evaluate;

import dev.graphscout.graph.text.Figures;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.training.distribution.Draws;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a reader must know before trusting the intervals of a comparison. */
public final class Caveats {
  private static final int FEW = 10;

  private Caveats() {}

  public static List<String> of(Instances instances, Estimate estimate) {
    List<String> caveats = new ArrayList<>();
    String unit = instances.samples() == null ? "graph" : "sample";
    int independent = instances.independent();
    if (independent < instances.count()) {
      caveats.add(
          "The "
              + Figures.count(instances.count())
              + " "
              + unit
              + "s repeat or were drawn from fewer measurements, so they count as "
              + Figures.count(independent)
              + ".");
    }
    if (estimate.cases() > instances.count()) {
      caveats.add(
          estimate.independent() > independent
              ? "All starts share one graph, so the intervals speak only of this graph."
              : "Runs from several starts share a "
                  + unit
                  + ", so the intervals count "
                  + unit
                  + "s, not starts.");
    }
    if (estimate.independent() < FEW) {
      caveats.add(
          estimate.independent() < 2
              ? "One " + unit + " gives no interval; add more."
              : "The intervals rest on only "
                  + estimate.independent()
                  + " independent "
                  + (estimate.independent() > independent ? "start" : unit)
                  + "s.");
    }
    if (estimate.unreachable() > 0) {
      caveats.add(
          "Closures cut off "
              + Figures.cost(estimate.unreachable())
              + " vertices on average; every method explores only what can be reached"
              + (instances.hasDirected() ? " and left again, so that none is stranded." : "."));
    }
    Draws.averagedOf(instances.samples())
        .ifPresent(averaged -> caveats.add("Note that " + Draws.caveat(averaged) + "."));
    if (instances.filledShare() > 0) {
      caveats.add(
          Figures.share(instances.filledShare())
              + " of the test costs were not measured but filled in with their edge's mean, which"
              + " flatters a fixed plan.");
    }
    return caveats;
  }

  /** Says that a method saw more than the paper's model allows, if it did. */
  public static Optional<String> ofCoordinates(String name, Model model, Instances instances) {
    return instances.distinct().anyMatch(model::usesCoordinatesOf)
        ? Optional.of(
            name
                + " used the coordinates of the vertices that it had seen, which the paper does not"
                + " allow.")
        : Optional.empty();
  }
}

package dev.graphscout.prediction.forecast;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.core.Limits;
import dev.graphscout.prediction.fixed.TourParameters;
import dev.graphscout.prediction.parameters.TrainingGraph;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * What the samples say about each edge, and the tour that was learned from them.
 *
 * @param spreads the standard deviation of the logarithm of each edge's cost
 */
public record History(
    TrainingGraph means, double[] medians, double[] spreads, int[] order, int[] cycle) {
  void check(Labels labels) {
    tour().check(labels);
    InputException.require(
        medians.length == means.costs().length
            && spreads.length == medians.length
            && DoubleStream.concat(Arrays.stream(medians), Arrays.stream(spreads))
                .allMatch(Limits::isCost),
        "its history needs one median and one spread for each edge");
  }

  TourParameters tour() {
    return new TourParameters(order, cycle, means);
  }
}

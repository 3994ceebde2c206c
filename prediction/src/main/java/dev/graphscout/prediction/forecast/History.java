package dev.graphscout.prediction.forecast;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.core.Limits;
import dev.graphscout.prediction.fixed.TourParameters;
import dev.graphscout.prediction.parameters.TrainingGraph;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * What the samples say about each edge, and the tour that was learned from them.
 *
 * @param spreads the standard deviation of the logarithm of each edge's cost
 * @param closures each edge's chance of being closed; absent if none ever was
 */
public record History(
    TrainingGraph means,
    double[] medians,
    double[] spreads,
    int[] order,
    int[] cycle,
    double @Nullable [] closures) {
  void check(Labels labels) {
    tour().check(labels);
    InputException.require(
        medians.length == means.costs().length
            && spreads.length == medians.length
            && DoubleStream.concat(Arrays.stream(medians), Arrays.stream(spreads))
                .allMatch(Limits::isCost),
        "its history needs one median and one spread for each edge");
    InputException.require(
        closures == null
            || (closures.length == medians.length
                && Arrays.stream(closures).allMatch(chance -> chance >= 0 && chance <= 1)),
        "its history needs one chance of closure for each edge");
  }

  double closure(int edge) {
    return closures == null ? 0 : closures[edge];
  }

  public TourParameters tour() {
    return new TourParameters(order, cycle, means);
  }
}

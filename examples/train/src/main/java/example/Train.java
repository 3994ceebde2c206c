package example;

import dev.graphscout.experiment.evaluation.Evaluation;
import dev.graphscout.experiment.evaluation.Evaluator;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.GraphBuilder;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.training.forecast.ForecastLearner;
import dev.graphscout.training.policy.PolicyLearner;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.NullMarked;

/** Trains a forecast and a policy on graphs that it builds in memory, and tests them on others. */
@NullMarked
public final class Train {
  private static final int SIDE = 7;

  private Train() {}

  public static void main(String[] args) {
    List<Graph> days = IntStream.range(0, 40).mapToObj(Train::day).toList();
    CostSamples past = CostSamples.of(days.subList(0, 30));
    CostSamples test = CostSamples.of(days.subList(30, 40));

    Model forecast = ForecastLearner.defaults().learn(past);
    Model policy = PolicyLearner.defaults().steps(100).learn(past);

    Evaluation evaluation =
        Evaluator.on(test).add("forecast", forecast).add("policy", policy).run();
    evaluation.verdicts().forEach(System.out::println);
    evaluation.caveats().forEach(System.out::println);
    System.out.printf("forecast / NN = %.3f%n", evaluation.guarded("forecast").againstNn());
  }

  /** A grid of streets. Each has its usual travel time, and some traffic on this day. */
  private static Graph day(int number) {
    Random usual = new Random(-1);
    Random traffic = new Random(number);
    GraphBuilder town = Graph.builder();
    for (int row = 0; row < SIDE; row++) {
      for (int column = 0; column + 1 < SIDE; column++) {
        town.edge(
            row + "," + column,
            row + "," + (column + 1),
            usual.nextDouble(20, 100) + traffic.nextDouble(20));
        town.edge(
            column + "," + row,
            (column + 1) + "," + row,
            usual.nextDouble(20, 100) + traffic.nextDouble(20));
      }
    }
    return town.build();
  }
}

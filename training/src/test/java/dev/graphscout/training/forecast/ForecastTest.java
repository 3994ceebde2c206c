package dev.graphscout.training.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.graphscout.exploration.search.Explorer;
import dev.graphscout.exploration.strategy.Algorithms;
import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.core.CompleteGraph;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.generate.Generator;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.prediction.forecast.BoostedTrees;
import dev.graphscout.prediction.model.Card;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.training.distribution.Distribution;
import dev.graphscout.training.evaluate.Interval;
import dev.graphscout.training.evaluate.Testbed;
import dev.graphscout.training.learn.Settings;
import dev.graphscout.training.learn.TourLearner;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import smile.data.DataFrame;
import smile.regression.GradientTreeBoost;

class ForecastTest {
  @TempDir Path folder;

  @Test
  void theExportPredictsWhatSmileDoes() {
    SplittableRandom random = new SplittableRandom(1);
    Supplier<List<double[]>> draw =
        () ->
            Stream.generate(
                    () -> {
                      double[] x = {
                        random.nextInt(5), random.nextDouble(), random.nextGaussian(), 0
                      };
                      x[3] = x[0] * x[1] + Math.abs(x[2]);
                      return x;
                    })
                .limit(1500)
                .toList();
    DataFrame table = Booster.table(draw.get());
    GradientTreeBoost smile = Booster.fit(table, 1);
    BoostedTrees trees = Booster.export(smile, table);
    DataFrame unseen = Booster.table(draw.get());
    for (int row = 0; row < unseen.nrow(); row++) {
      assertThat(trees.predict(unseen.get(row).toArray()))
          .isCloseTo(smile.predict(unseen.get(row)), within(1e-9));
    }
    assertThat(Booster.export(Booster.fit(table, 1), table).values()).isEqualTo(trees.values());
  }

  @Test
  @Tag("slow")
  void repairingThePlanBeatsTheFixedTourWhenCostsVary() {
    Distribution noisy =
        Distribution.read(
            Kit.write(
                folder,
                "d.yaml",
                "graph: {generate: grid, size: 64}\ncosts: {kind: lognormal, sigma: 0.8}"),
            note -> {});
    Testbed test = Testbed.of(noisy.draw(60, 2), 0, 1, 2);
    double forecast =
        Interval.mean(
            test.costs(
                Follow.of(new ForecastLearner(Settings.defaults()).learn(noisy.draw(30, 1)))));
    assertThat(forecast)
        .isLessThan(
            Interval.mean(test.costs(Follow.of(TourLearner.defaults().learn(noisy.draw(30, 1))))));
  }

  @Test
  void aFewSamplesGiveAValidatedForecast() {
    Card card = new ForecastLearner(Settings.defaults()).learn(Kit.samples(3, 7, 10)).card();
    assertThat(card.validation().samples()).isEqualTo(2);
    assertThat(card.empiricalCost()).isPositive();
    assertThat(card.settings()).containsOnlyKeys("costTrees", "closureTrees", "hiddenWeight");
  }

  @Test
  @Tag("slow")
  void withoutHistoryItBeatsNnOnUnseenCompleteGraphs() {
    List<Graph> graphs =
        IntStream.range(0, 20).mapToObj(seed -> Generator.EUCLIDEAN.generate(50, seed)).toList();
    Model model = new ForecastLearner(Settings.defaults()).learn(graphs.subList(0, 10));
    Testbed test = Testbed.of(graphs.subList(10, 20), null, 1, 1, 2);
    assertThat(test.estimate(Follow.of(model)).againstNn().mean()).isLessThan(0.9);
    Graph nonMetric = graphs.get(0).mapCosts(cost -> 1 + cost * 7919 % 1000);
    assertThat(Explorer.cost(nonMetric, Follow.of(model), 0))
        .isLessThan(1.3 * Explorer.cost(nonMetric, Algorithms.nearestNeighbor(), 0));
    CompleteGraph points = (CompleteGraph) graphs.get(19);
    DoubleFunction<Graph> uphill =
        slope ->
            CompleteGraph.directed(
                points.labels(), (u, v) -> points.between(u, v) * (u < v ? 1 + slope : 1), null);
    assertThat(Explorer.cost(uphill.apply(0.02), Follow.of(model), 0))
        .isLessThan(0.95 * Explorer.cost(uphill.apply(0.02), Algorithms.nearestNeighbor(), 0));
    assertThat(Explorer.cost(uphill.apply(1), Follow.of(model), 0))
        .isEqualTo(Explorer.cost(uphill.apply(1), Algorithms.nearestNeighbor(), 0));
    assertThatThrownBy(() -> model.requireFit(Generator.GRID.generate(9, 1)))
        .hasMessageContaining("complete graphs");
  }
}

package dev.graphscout.training.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.graphscout.exploration.robust.Robust;
import dev.graphscout.exploration.search.Exploration;
import dev.graphscout.exploration.search.Explorer;
import dev.graphscout.exploration.search.Mover;
import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.core.Components;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.GraphBuilder;
import dev.graphscout.graph.core.SparseGraph;
import dev.graphscout.graph.core.Subgraph;
import dev.graphscout.graph.generate.Generator;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.graph.samples.Closures;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.samples.Samples;
import dev.graphscout.prediction.forecast.BoostedTrees;
import dev.graphscout.prediction.forecast.ForecastParameters;
import dev.graphscout.prediction.forecast.History;
import dev.graphscout.prediction.forecast.HistoryIndex;
import dev.graphscout.prediction.model.MapPlanner;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.solver.metric.Metric;
import dev.graphscout.solver.tour.TourSearch;
import dev.graphscout.training.distribution.Distribution;
import dev.graphscout.training.evaluate.HindsightSolver;
import dev.graphscout.training.evaluate.Interval;
import dev.graphscout.training.evaluate.Testbed;
import dev.graphscout.training.learn.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplanningTest {
  @TempDir Path folder;

  /** The graph with edges closed and added, costs changed, and vertices gone and new. */
  private static Graph changed(Graph map, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    IntFunction<String> name =
        v -> Math.floorMod(Seeds.derive(seed, v), 6) == 0 ? "new" + v : map.label(v);
    GraphBuilder world = Graph.builder();
    world.vertex(name.apply(0));
    for (int u = 0; u < map.vertexCount(); u++) {
      for (int i = 0; i < map.degree(u) && map.neighbor(u, i) < u; i++) {
        if (random.nextInt(4) > 0) {
          world.edge(
              name.apply(u),
              name.apply(map.neighbor(u, i)),
              random.nextBoolean() ? map.cost(u, i) : random.nextInt(100));
        }
      }
      if (random.nextInt(4) == 0) {
        world.edge(
            name.apply(u), name.apply(random.nextInt(map.vertexCount())), random.nextInt(100));
      }
    }
    SparseGraph whole = world.build().listed();
    Subgraph part = new Components(whole.topology()).of(0);
    return part.topology().withCosts(part.select(whole.costs()));
  }

  private Distribution grid(String costs) {
    return Distribution.read(
        Kit.write(folder, "d.yaml", "graph: {generate: grid, size: 100}\ncosts: " + costs),
        note -> {});
  }

  @Property(seed = "1")
  void inAnyWorldItAlwaysHasAnAnswerAndNeverPeeks(@ForAll long seed) {
    Graph map = Kit.graph(seed, seed % 4 == 0 ? 45 : 20);
    Graph world = changed(map, seed);
    Strategy follow = Follow.of(MapPlanner.of(map));
    Exploration alone = Explorer.explore(world, follow);
    assertThat(alone.steps(Mover.FALLBACK)).isZero();
    int revealed = 1 + Math.floorMod(seed, world.vertexCount());
    for (Strategy strategy : List.of(follow, Robust.guarded(follow), Robust.modified(follow, 1))) {
      List<String> order =
          (strategy.equals(follow) ? alone : Explorer.explore(world, strategy)).order();
      int decided = Math.min(order.size(), revealed + 1);
      assertThat(
              Explorer.explore(Kit.otherBeyond(world, order.subList(0, revealed), seed), strategy)
                  .order()
                  .subList(0, decided))
          .isEqualTo(order.subList(0, decided));
    }
  }

  @Test
  void aTrueMapCostsAboutWhatTheSolversTourDoes() {
    Graph town = Generator.STREET.generate(150, 4);
    assertThat(Explorer.cost(town, Follow.of(MapPlanner.of(town)), 9))
        .isCloseTo(Metric.of(town).length(TourSearch.seeded(1).solve(town)), withinPercentage(1));
  }

  @Test
  void anOldMapStillBeatsNnAndAFixedTour() {
    Graph map = Generator.GRID.generate(100, 1);
    Testbed days =
        Testbed.of(
            grid("{kind: closures, probability: 0.15, connected: true}").draw(12, 1), 0, 1, 2);
    assertThat(days.estimate(Follow.of(MapPlanner.of(map))).againstNn().mean())
        .isLessThan(0.95)
        .isLessThan(
            days.estimate(HindsightSolver.follow(map, TourSearch.seeded(1).solve(map), 0))
                .againstNn()
                .mean());
  }

  @Test
  @Tag("slow")
  void knowingWhichRoadsFloodBeatsTheWholeMap() {
    Distribution floods = grid("{kind: prone-closures, share: 0.2, probability: 0.85}");
    Model model = new ForecastLearner(Settings.defaults()).learn(floods.draw(15, 1));
    model.save(folder.resolve("m.json"));
    Testbed days = Testbed.of(floods.draw(15, 2), 0, 1, 2);
    assertThat(Interval.mean(days.costs(Follow.of(Model.load(folder.resolve("m.json"))))))
        .isLessThan(
            0.98
                * Interval.mean(
                    days.costs(Follow.of(MapPlanner.of(Generator.GRID.generate(100, 1))))));
  }

  @Test
  void theTreesLearnThatClosuresComeTogether() {
    CostSamples storms =
        grid("{kind: area-closures, count: 2, share: 0.15, probability: 0.5, connected: true}")
            .draw(60, 1);
    History history =
        new ForecastLearner(Settings.defaults()).fit(Samples.select(storms, 8, k -> k)).history();
    HistoryIndex index =
        new HistoryIndex(storms.topology().labels(), ForecastParameters.of(history, 1));
    ClosureChances chances = ClosureChances.of(Closures.shares(storms), 60);
    IntFunction<List<double[]>> rows =
        k -> TrainingExamples.ofSample(storms, k, index, chances, 300, Seeds.stream(1, k));
    BoostedTrees trees = Booster.learn(Settings.defaults(), 40, rows);
    List<double[]> unseen = IntStream.range(40, 60).mapToObj(rows).flatMap(List::stream).toList();
    ToDoubleFunction<ToDoubleFunction<double[]>> error =
        guess ->
            unseen.stream()
                .mapToDouble(row -> Math.pow(guess.applyAsDouble(row) - row[row.length - 1], 2))
                .sum();
    assertThat(error.applyAsDouble(trees::predict))
        .isLessThan(0.98 * error.applyAsDouble(row -> row[0]));
  }

  @Test
  void chancesFollowEachEdgeOnlyWhereEdgesDiffer() {
    assertThat(ClosureChances.of(new double[] {0.8, 0, 0, 0, 0.9, 0}, 40).all())
        .containsExactly(new double[] {0.8, 0, 0, 0, 0.9, 0}, within(0.02));
    assertThat(ClosureChances.of(new double[] {0.2, 0, 0.1, 0.1}, 10).all())
        .containsOnly(new double[] {0.1}, within(0.01));
  }
}

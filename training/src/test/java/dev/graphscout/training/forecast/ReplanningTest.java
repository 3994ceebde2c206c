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
    GraphBuilder world = map.isDirected() ? Graph.directedBuilder() : Graph.builder();
    world.vertex(name.apply(0));
    for (int u = 0; u < map.vertexCount(); u++) {
      for (int i = 0; i < map.ownDegree(u); i++) {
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
    Components components = new Components(whole.topology());
    Subgraph part = map.isDirected() ? components.largest() : components.of(0);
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
    assertAnswersWithoutPeeking(map, changed(map, seed), seed);
  }

  @Property(seed = "1", tries = 100)
  void soItDoesInAnyDirectedWorld(@ForAll long seed) {
    Graph map = Kit.directedGraph(seed, seed % 4 == 0 ? 45 : 20);
    Graph world = seed % 3 == 0 ? Kit.directedGraph(seed + 1, 30) : changed(map, seed);
    assertAnswersWithoutPeeking(seed % 5 == 0 ? map.undirected() : map, world, seed);
  }

  private static void assertAnswersWithoutPeeking(Graph map, Graph world, long seed) {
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

  private Distribution oneWayStreets(int size, String costs) {
    return Distribution.read(
        Kit.write(
            folder,
            "d.yaml",
            "directed: true\ngraph: {generate: street, size: " + size + "}\ncosts: " + costs),
        note -> {});
  }

  @Test
  @Tag("slow")
  void aMapOfOneWayStreetsIsFollowedIfTrueAndBeatsNnIfOld() {
    Graph map = Generator.STREET.generate(150, 1, true);
    Strategy follow = Follow.of(MapPlanner.of(map));
    assertThat(Explorer.cost(map, follow, 9))
        .isCloseTo(Metric.of(map).length(TourSearch.seeded(1).solve(map)), withinPercentage(3));
    CostSamples days =
        oneWayStreets(150, "{kind: closures, probability: 0.1, connected: true}").draw(6, 1);
    assertThat(Testbed.of(days, 0, 1, 2).estimate(follow).againstNn().mean()).isLessThan(0.9);
  }

  @Test
  void whereTheMappedWayOutHasClosedItFindsTheNewOne() {
    Graph map =
        Graph.directedBuilder()
            .edge("s", "a", 1)
            .edge("a", "b", 1)
            .edge("b", "gone", 1)
            .edge("gone", "c", 1)
            .edge("c", "d", 1)
            .edge("d", "s", 1)
            .build();
    Graph world =
        Graph.directedBuilder()
            .edge("s", "a", 1)
            .edge("a", "b", 1)
            .edge("b", "new", 1)
            .edge("new", "d", 5)
            .edge("new", "c", 1)
            .edge("c", "d", 1)
            .edge("d", "s", 1)
            .build();
    Exploration run = Explorer.explore(world, Follow.of(MapPlanner.of(map)));
    assertThat(run.order()).containsExactly("s", "a", "b", "new", "c", "d");
    assertThat(run.cost()).isEqualTo(6);
    assertThat(run.steps(Mover.FALLBACK)).isZero();
  }

  @Test
  @Tag("slow")
  void aForecastOfOneWayStreetsWithClosuresBeatsNnAfterItIsStored() {
    Distribution days =
        oneWayStreets(
            60, "[{kind: prone-closures, share: 0.1, probability: 0.7}, {kind: gamma, shape: 8}]");
    new ForecastLearner(Settings.defaults()).learn(days.draw(10, 1)).save(folder.resolve("m.json"));
    Model model = Model.load(folder.resolve("m.json"));
    assertThat(model.isDirected()).isTrue();
    assertThat(Testbed.of(days.draw(10, 2), 0, 1, 2).estimate(Follow.of(model)).againstNn().mean())
        .isLessThan(0.95);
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
  @Tag("slow")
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

package dev.graphscout.cli.main;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.graphscout.exploration.live.Move;
import dev.graphscout.exploration.live.RecordedWalk;
import dev.graphscout.exploration.live.Report;
import dev.graphscout.exploration.live.Session;
import dev.graphscout.exploration.robust.Robust;
import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.exploration.strategy.Algorithms;
import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.generate.Generator;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.text.TextInput;
import dev.graphscout.prediction.fixed.TreePredictor;
import dev.graphscout.prediction.model.MapPlanner;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.solver.tree.SpanningTree;
import dev.graphscout.training.distribution.Distribution;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every strategy, through random closures, reopenings, new costs, diversions, skips and kills. */
class DisturbedSessionsTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 12);
  private static final List<String> SHIPPED =
      List.of("streets", "grids", "complete", "0.1.0/streets");

  @TempDir Path folder;

  private static Stream<Strategy> inEveryScheme(Strategy alone) {
    return Stream.of(
        alone, Robust.basic(alone, 0.5), Robust.modified(alone, 1), Robust.guarded(alone));
  }

  @Test
  void algorithmsAndPredictionsCarryOn() {
    carryOn(0, 4);
  }

  @Test
  @Tag("slow")
  void theyDoOnFurtherGraphs() {
    carryOn(4, ROUNDS);
  }

  private void carryOn(int firstSeed, int end) {
    List<Strategy> shipped =
        SHIPPED.stream()
            .map(name -> Follow.of(Model.load(Kit.root().resolve("models/" + name + ".json"))))
            .map(Strategy.class::cast)
            .toList();
    for (int seed = firstSeed; seed < end; seed++) {
      Graph graph = seed % 3 == 0 ? Generator.STREET.generate(40, seed) : Kit.graph(seed, 30);
      List<Strategy> strategies = new ArrayList<>(shipped);
      Stream.of("nn", "dfs", "hdfs", "blocking")
          .forEach(name -> strategies.add(Algorithms.named(name, 2)));
      strategies.add(
          Follow.tour(
              graph.labels(), Seeds.permutation(graph.vertexCount(), new SplittableRandom(seed))));
      strategies.add(
          Follow.of(TreePredictor.provider(graph.labels(), SpanningTree.minimum(graph).parents())));
      strategies.add(Follow.of(MapPlanner.of(graph)));
      strategies.add(Follow.of(MapPlanner.of(Kit.graph(seed + 1, 12))));
      for (Strategy strategy :
          strategies.stream().flatMap(DisturbedSessionsTest::inEveryScheme).toList()) {
        drive(graph, strategy, seed);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"forecast", "tour", "tree", "policy --steps 2"})
  @Tag("slow")
  void trainedModelsCarryOn(String kind) {
    Path world =
        Kit.write(
            folder,
            "world.yaml",
            "graph: {generate: street, size: 30}\n"
                + "costs: [{kind: closures, probability: 0.1, connected: true}, {kind: gamma,"
                + " shape: 8}]");
    Cli.run(
            "train " + kind + " --distribution {} --count 12 --out {}",
            world,
            folder.resolve("m.json"))
        .ok();
    Strategy alone = Follow.of(Model.load(folder.resolve("m.json")));
    CostSamples days = Distribution.read(world, note -> {}).draw(ROUNDS, 9);
    for (int seed = 0; seed < ROUNDS; seed++) {
      for (Strategy strategy : inEveryScheme(alone).toList()) {
        drive(days.graph(seed), strategy, seed);
      }
    }
  }

  private void drive(Graph graph, Strategy strategy, long seed) {
    Path journal = folder.resolve("journal");
    journal.toFile().delete();
    SplittableRandom kills = new SplittableRandom(seed);
    Van van = new Van(graph, 31 * seed + strategy.name().hashCode());
    Report first = van.explore(0);
    Session killed = Session.open(strategy, journal);
    try (Session whole = Session.open(strategy)) {
      Move move = null;
      for (Function<Session, Move> message = session -> session.report(first);
          message != null;
          message = van.answer(move)) {
        move = message.apply(whole);
        assertThat(message.apply(killed)).isEqualTo(move);
        if (kills.nextInt(25) == 0) {
          killed.close();
          killed = Session.open(strategy, journal);
          assertThat(killed.lastMove()).contains(move);
        }
      }
      checkTheEnd(graph, van, move);
      RecordedWalk recorded = RecordedWalk.read(new TextInput(journal, note -> {}));
      assertThat(recorded.lastMove())
          .usingRecursiveComparison()
          .ignoringFields("warnings")
          .isEqualTo(move);
      assertThat(recorded.walk().walk()).isEqualTo(whole.result().orElseThrow().walk());
    } catch (AssertionError | RuntimeException e) {
      throw new AssertionError(strategy.name() + " with seed " + seed, e);
    } finally {
      killed.close();
    }
  }

  private static void checkTheEnd(Graph graph, Van van, Move last) {
    assertThat(last.cost()).isCloseTo(van.odometer, within(1e-6));
    List<Integer> left = van.named.stream().filter(v -> !van.explored.contains(v)).toList();
    assertThat(last.unreached())
        .containsExactlyInAnyOrderElementsOf(left.stream().map(graph::label).toList());
    double[] distances = van.distances();
    assertThat(last.stranded())
        .isEqualTo(van.position != 0)
        .isEqualTo(Double.isInfinite(distances[0]));
    if (!van.finishing || last.stranded()) {
      assertThat(left).allMatch(v -> van.skipped.contains(v) || Double.isInfinite(distances[v]));
    }
  }
}

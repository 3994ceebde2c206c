package dev.graphscout.exploration.robust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graphscout.exploration.route.RevealedGraph;
import dev.graphscout.exploration.search.Exploration;
import dev.graphscout.exploration.search.Explorer;
import dev.graphscout.exploration.search.Guarantee;
import dev.graphscout.exploration.search.Mover;
import dev.graphscout.exploration.search.Strategies;
import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.exploration.strategy.Algorithms;
import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.GraphBuilder;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.generate.Generator;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.prediction.fixed.TourParameters;
import dev.graphscout.prediction.model.Card;
import dev.graphscout.prediction.model.MapPlanner;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.prediction.parameters.TrainingGraph;
import dev.graphscout.prediction.provider.Disturbance;
import dev.graphscout.prediction.provider.DriftDetector;
import dev.graphscout.solver.metric.Metric;
import dev.graphscout.solver.tour.TourSearch;
import dev.graphscout.solver.tour.Tours;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class RobustTest {

  private static void assertBounds(Graph graph, Strategy alone, double optimum) {
    double cost = Explorer.cost(graph, alone, 0);
    List<Strategy> schemes =
        new ArrayList<>(
            List.of(
                Robust.guarded(alone),
                Robust.guarded(alone, Trust.HIGH),
                Robust.guarded(alone, Trust.LOW)));
    for (double lambda : new double[] {0.1, 1, 10}) {
      schemes.addAll(
          List.of(
              Robust.basic(alone, lambda),
              Robust.modified(alone, lambda),
              Robust.guarded(alone, lambda),
              Robust.guarded(alone, Trust.LOW.withLambda(lambda))));
    }
    for (Strategy scheme : schemes) {
      Guarantee bound = scheme.guarantee().orElseThrow();
      assertThat(Explorer.cost(graph, scheme, 0))
          .as(scheme.name())
          .isLessThanOrEqualTo(bound.algorithmFactor() * cost)
          .isLessThanOrEqualTo(bound.optimumFactor(graph.vertexCount()) * optimum);
    }
  }

  @Property(seed = "1", tries = 300)
  void everySchemeKeepsBothBoundsAgainstTheTrueOptimum(@ForAll long seed) {
    Graph graph = Kit.graph(seed, 8);
    int[] good =
        Tours.expanded(new TourSearch(1, 0.1, null).solve(graph), 0, Metric.of(graph)::path);
    double optimum = Kit.optimum(graph);
    for (int friendly = 0; friendly <= good.length; friendly += 2) {
      assertBounds(graph, Strategies.turningHostile(graph.labels(), good, friendly), optimum);
    }
    assertBounds(graph, Algorithms.depthFirst(), optimum);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 20, 200})
  void theBoundsHoldWhereAHostilePredictionAloneIsRuinous(int friendly) {
    GraphBuilder ring = Graph.builder();
    IntStream.range(0, 600).forEach(v -> ring.edge("v" + v, "v" + (v + 1) % 600, 1));
    Graph graph = ring.build();
    Strategy hostile =
        Strategies.turningHostile(graph.labels(), IntStream.range(0, 600).toArray(), friendly);
    assertThat(Explorer.cost(graph, hostile, 0)).isGreaterThan(200 * 600);
    assertBounds(graph, hostile, 600);
    assertThat(Explorer.cost(graph, Robust.guarded(hostile), 0)).isLessThan(2 * 600);
  }

  @Test
  void guardedFollowsAGoodTourWhereNnIsBad() {
    Graph graph = Generator.ROSENKRANTZ.generate(12, 1);
    Strategy ring = Follow.tour(graph.labels().asList());
    assertThat(Explorer.cost(graph, Robust.guarded(ring), 0))
        .isLessThanOrEqualTo(1.05 * Explorer.cost(graph, ring, 0));
  }

  @Test
  void guardedReturnsToAPredictionThatRecovers() {
    Graph graph = Generator.STREET.generate(2000, 9);
    int[] good =
        Tours.expanded(new TourSearch(1, 0.1, null).solve(graph), 0, Metric.of(graph)::path);
    int[] tour = good.clone();
    IntArrays.shuffle(tour, 1, 150, new Random(1));
    Exploration run = Explorer.explore(graph, Robust.guarded(Follow.tour(graph.labels(), tour)));
    assertThat(run.steps(Mover.NN)).isPositive();
    assertThat(run.steps(Mover.ALGORITHM)).isGreaterThan(1000);
    assertThat(run.cost()).isLessThan(0.9 * Explorer.cost(graph, Algorithms.nearestNeighbor(), 0));
  }

  @Test
  void lambdaZeroIsTheAlgorithmAloneAndANegativeOneIsRefused() {
    Strategy dfs = Algorithms.depthFirst();
    assertThat(Robust.modified(dfs, 0)).isSameAs(dfs);
    assertThatThrownBy(() -> Robust.basic(dfs, -1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("at least 0");
  }

  /** The tour runs out along one rail and back along the other, though a rung is always nearer. */
  @Test
  void guardedFollowsATourThatNeverRetracesItsWay() {
    GraphBuilder ladder = Graph.builder();
    for (int i = 0; i < 500; i++) {
      ladder.edge("a" + i, "b" + i, 1);
      if (i > 0) {
        ladder.edge("a" + (i - 1), "a" + i, 2).edge("b" + (i - 1), "b" + i, 2);
      }
    }
    List<String> tour =
        IntStream.range(0, 1000).mapToObj(i -> i < 500 ? "a" + i : "b" + (999 - i)).toList();
    assertThat(Explorer.cost(ladder.build(), Robust.guarded(Follow.tour(tour)), 0)).isEqualTo(1998);
  }

  /** Rails that cost about so many rungs, from a corner. */
  private static Graph lattice(int width, int length, double rail, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    GraphBuilder lattice = Graph.builder();
    for (int v = 0; v < width * length; v++) {
      if (v % width > 0) {
        lattice.edge("v" + (v - 1), "v" + v, random.nextDouble(0.9, 1.1));
      }
      if (v >= width) {
        lattice.edge("v" + (v - width), "v" + v, rail * random.nextDouble(0.9, 1.1));
      }
    }
    return lattice.build();
  }

  @ParameterizedTest
  @CsvSource({"2, 3", "2, 10", "3, 5", "6, 4"})
  void onALongGraphAPerfectTourIsFreeInBothDirections(int width, double rail) {
    Graph graph = lattice(width, 50, rail, 1);
    int[] tour = new TourSearch(1, 0.2, null).solve(graph);
    for (int direction = 0; direction < 2; direction++) {
      IntArrays.reverse(tour);
      Strategy perfect =
          Follow.tour(graph.labels(), Tours.expanded(tour, 0, Metric.of(graph)::path));
      assertThat(Explorer.explore(graph, Robust.guarded(perfect)).order())
          .isEqualTo(Explorer.explore(graph, perfect).order());
    }
  }

  @Test
  void aTrailIsLeftForTheWayHome() {
    Graph graph = lattice(2, 200, 4, 1);
    // Out along one rail for half of the way, and a few rungs back along the other.
    int[] tour =
        IntStream.concat(
                IntStream.concat(
                    IntStream.range(0, 100).map(i -> 2 * i), IntStream.of(199, 197, 195)),
                IntStream.range(0, 400))
            .distinct()
            .toArray();
    List<String> labels = Arrays.stream(tour).mapToObj(v -> "v" + v).toList();
    Exploration run = Explorer.explore(graph, Robust.guarded(Follow.tour(labels)));
    assertThat(run.steps(Mover.NN)).isPositive();
    assertThat(run.order().indexOf("v399")).isLessThan(run.order().indexOf("v1"));
    assertThat(run.cost()).isLessThan(1.1 * Explorer.cost(graph, Algorithms.nearestNeighbor(), 0));
  }

  @Test
  void onlyTheCapStopsAModelWhoseCostsAgreeUnlessItIsSyntheticOrLost() {
    Graph graph = Generator.STREET.generate(60, 1);
    // A poor order, so that credit would soon run out.
    int[] order =
        Tours.expanded(Seeds.permutation(60, new SplittableRandom(1)), 0, Metric.of(graph)::path);
    Card.Data data = new Card.Data("s", "", 9, null, null, null, null);
    Card plain = Card.of("search", false, data, 1, Map.of(), 0);
    ToIntBiFunction<Card, Graph> followed =
        (card, world) -> {
          TrainingGraph costs = TrainingGraph.of(graph.listed().topology(), graph.listed().costs());
          Strategy alone =
              Follow.of(new Model(graph.labels(), new TourParameters(order, order, costs), card));
          assertBounds(world, alone, Explorer.cost(world, Algorithms.nearestNeighbor(), 0));
          return Explorer.explore(world, Robust.guarded(alone)).steps(Mover.NN);
        };
    Graph noisy = graph.mapCosts(cost -> cost * Math.exp(Math.sin(cost)));
    assertThat(followed.applyAsInt(plain, graph)).isZero();
    assertThat(followed.applyAsInt(plain, noisy)).isPositive();
    assertThat(followed.applyAsInt(validated(plain, 0.99), graph)).isZero();
    assertThat(followed.applyAsInt(validated(plain, 1.01), graph)).isPositive();
    assertThat(followed.applyAsInt(Card.of(Card.SYNTHETIC, false, data, 1, Map.of(), 0), graph))
        .isPositive();
  }

  private static Card validated(Card card, double ratio) {
    return card.with(
        new Card.Validation(9, 8, 10, ratio, ratio - 0.1, ratio + 0.1, 0.0, 0.0, 1, null, null),
        null,
        null);
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 30, 75})
  void aTrustedModelIsNotFollowedBlindlyWhereSomeVerticesHaveMoved(int moved) {
    Graph old = Generator.EUCLIDEAN.generate(150, 1);
    int[] place = IntStream.range(0, 150).toArray();
    IntArrays.shuffle(place, 150 - moved, 150, new Random(1));
    GraphBuilder builder = Graph.builder();
    for (int v = 1; v < 150; v++) {
      for (int u = 0; u < v; u++) {
        builder.edge(old.label(u), old.label(v), old.costBetween(place[u], place[v]));
      }
    }
    Graph today = builder.build();
    Strategy stale = trusted(old);
    double nn = Explorer.cost(today, Algorithms.nearestNeighbor(), 0);
    assertThat(Explorer.cost(today, stale, 0)).isGreaterThan(1.4 * nn);
    assertThat(Explorer.cost(today, Robust.guarded(stale), 0)).isLessThan(1.3 * nn);
  }

  @Test
  void roundingDoesNotMakeAnExactMapOfManyEqualCostsDrift() {
    Graph grid = Generator.GRID.generate(40_000, 1).mapCosts(cost -> 100);
    RevealedGraph known = new RevealedGraph(grid, 0, false);
    DriftDetector detector = new DriftDetector(known, grid);
    for (; known.frontierSize() > 0; known.explore(known.nearest())) {
      detector.look();
      assertThat(detector.agrees()).isTrue();
    }
  }

  @Test
  void askingAgainAtTheSameVertexDoesNotRaiseTheCap() {
    Graph graph = Graph.builder().edge("a", "near", 1).edge("a", "far", 60).build();
    RevealedGraph known = new RevealedGraph(graph, 0, false);
    Guarded run = new Guarded(known, Follow.tour(List.of("a", "far", "near")), Trust.DEFAULT);
    for (int again = 0; again < 7; again++) {
      assertThat(known.label(run.next())).isEqualTo("near");
      run.adapt(Disturbance.NONE);
    }
  }

  @Test
  void anExactMapOfTwoRowsIsFollowed() {
    Graph graph = lattice(2, 60, 6, 2);
    Strategy planner = Follow.of(MapPlanner.of(graph));
    assertThat(Explorer.cost(graph, Robust.guarded(planner), 0))
        .isEqualTo(Explorer.cost(graph, planner, 0))
        .isLessThan(Explorer.cost(graph, Algorithms.nearestNeighbor(), 0));
  }

  @Test
  void aLongFirstStepThatOnlyTheCapHoldsUpIsTakenLater() {
    GraphBuilder ring = Graph.builder().edge("v0", "spur", 1);
    IntStream.range(0, 100)
        .forEach(v -> ring.edge("v" + v, "v" + (v + 1) % 100, v == 99 ? 29 : 30));
    List<String> tour =
        IntStream.rangeClosed(0, 100).mapToObj(v -> v == 100 ? "spur" : "v" + v).toList();
    Exploration run = Explorer.explore(ring.build(), Robust.guarded(Follow.tour(tour)));
    assertThat(run.order()).startsWith("v0", "spur", "v1", "v2");
    assertThat(run.steps(Mover.NN)).isOne();
  }

  @Test
  void theCapHoldsWhereEveryOutwardStepIsWasted() {
    // A cheap path joins all vertices, but the tour takes the dear chords.
    GraphBuilder builder = Graph.builder();
    IntStream.range(1, 201).forEach(v -> builder.edge("v" + (v - 1), "v" + v, 1));
    IntStream.range(0, 100).forEach(v -> builder.edge("v" + 2 * v, "v" + (2 * v + 2), 1000));
    List<String> tour =
        IntStream.range(0, 201).mapToObj(i -> "v" + (i <= 100 ? 2 * i : 401 - 2 * i)).toList();
    assertBounds(builder.build(), Follow.tour(tour), 400);
  }

  @Test
  void onASmallGraphAUselessTourCostsLittleAndAPerfectOneNothing() {
    DoubleSummaryStatistics useless = new DoubleSummaryStatistics();
    for (int seed = 0; seed < 20; seed++) {
      Graph graph = Generator.EUCLIDEAN.generate(45, seed);
      Strategy perfect = Follow.tour(graph.labels(), new TourSearch(1, 0.1, null).solve(graph));
      assertThat(Explorer.cost(graph, Robust.guarded(perfect), 0))
          .isLessThanOrEqualTo(
              Math.max(
                  Explorer.cost(graph, perfect, 0),
                  Explorer.cost(graph, Algorithms.nearestNeighbor(), 0)));
      useless.accept(
          Explorer.cost(graph, Robust.guarded(Follow.tour(graph.labels().asList())), 0)
              / Explorer.cost(graph, Algorithms.nearestNeighbor(), 0));
    }
    assertThat(useless.getAverage()).isLessThan(1.2);
  }

  private static boolean drifts(Graph expected, Graph world) {
    RevealedGraph known = new RevealedGraph(world, 0, false);
    DriftDetector detector = new DriftDetector(known, expected);
    for (; known.exploredCount() < 30; known.explore(known.nearest())) {
      detector.look();
      if (detector.hasDrifted()) {
        return true;
      }
    }
    return false;
  }

  @ParameterizedTest
  @EnumSource(names = {"STREET", "EUCLIDEAN"})
  void anotherWorldIsNoticedAndASlowNoisyDayIsNot(Generator kind) {
    Graph graph = kind.generate(100, 1);
    assertThat(drifts(graph, graph.mapCosts(cost -> 3 * cost * (1 + Math.sin(cost) / 4))))
        .isFalse();
    assertThat(drifts(graph, kind.generate(100, 2))).isTrue();
  }

  /** A tour with high trust, which was learned on some costs. */
  private static Strategy trusted(Graph training) {
    int[] tour = new TourSearch(1, 0.1, null).solve(training);
    Card card =
        validated(
            Card.of(
                "search", false, new Card.Data("s", "", 9, null, null, null, null), 1, Map.of(), 0),
            0.8);
    return Follow.of(
        new Model(
            training.labels(),
            new TourParameters(
                Tours.rotated(tour, 0),
                tour,
                TrainingGraph.of(training.listed().topology(), training.listed().costs())),
            card));
  }

  @Property(seed = "2", tries = 8)
  void aTrustedModelInAnotherWorldKeepsBothBoundsAndLosesItsTrust(@ForAll long seed) {
    Graph small = Generator.EUCLIDEAN.generate(8, seed);
    assertBounds(small, trusted(Generator.EUCLIDEAN.generate(8, seed + 1)), Kit.optimum(small));
    Graph world = Generator.EUCLIDEAN.generate(200, seed);
    Strategy stale = trusted(Generator.EUCLIDEAN.generate(200, seed + 1));
    assertThat(Explorer.cost(world, Robust.guarded(stale), 0))
        .isLessThan(1.35 * Explorer.cost(world, Algorithms.nearestNeighbor(), 0));
  }

  @Test
  void aGoodTourOfOneWayStreetsIsFollowedToItsEnd() {
    Graph town = Generator.STREET.generate(1500, 3, true);
    Metric metric = Metric.of(town);
    int[] tour = TourSearch.seeded(1).scaled(0.05).solve(town);
    for (int start = 0; start < 1500; start += 375) {
      Strategy follow = Follow.tour(town.labels(), Tours.expanded(tour, start, metric::path));
      assertThat(Explorer.cost(town, Robust.guarded(follow), start))
          .isEqualTo(Explorer.cost(town, follow, start));
    }
  }
}

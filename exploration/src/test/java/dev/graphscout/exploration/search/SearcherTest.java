package dev.graphscout.exploration.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graphscout.exploration.robust.Robust;
import dev.graphscout.exploration.route.RevealedGraph;
import dev.graphscout.exploration.strategy.Algorithms;
import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.core.Adjacency;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.GraphBuilder;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.prediction.fixed.TreePredictor;
import dev.graphscout.solver.tour.Tours;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SearcherTest {
  private static void assertSame(Exploration run, Reference reference) {
    assertThat(Arrays.stream(run.vertices()).boxed().toList()).isEqualTo(reference.order);
    assertThat(run.cost()).isEqualTo(reference.cost);
  }

  @Property(seed = "1")
  void everyWalkIsLegalClosedAndCostsWhatIsReported(@ForAll long seed, @ForAll boolean directed) {
    Graph graph = directed ? Kit.directedGraph(seed, 60) : Kit.graph(seed, 60);
    for (Strategy strategy : Strategies.all(graph, seed)) {
      Exploration run = Explorer.trace(graph, strategy, "v0");
      int[] walk = run.walk().stream().mapToInt(graph.labels()::indexOf).toArray();
      assertThat(walk).startsWith(0).endsWith(0);
      assertThat(run.walk().stream().distinct().toList())
          .isEqualTo(run.order())
          .hasSize(graph.vertexCount());
      assertThat(
              IntStream.range(1, walk.length)
                  .mapToDouble(i -> graph.costBetween(walk[i - 1], walk[i]))
                  .sum())
          .isEqualTo(run.cost())
          .isEqualTo(Arrays.stream(Mover.values()).mapToDouble(run::cost).sum());
      assertThat(Explorer.explore(graph, strategy).cost()).isEqualTo(run.cost());
    }
  }

  @Property(seed = "1", tries = 600)
  void distancesAgreeWithAPlainSearch(@ForAll long seed, @ForAll boolean directed) {
    Graph graph = directed ? Kit.directedGraph(seed, 90) : Kit.graph(seed, 90);
    SplittableRandom random = new SplittableRandom(seed);
    RevealedGraph known = new RevealedGraph(graph, 0, false);
    Reference reference = new Reference(graph);
    while (known.frontierSize() > 0) {
      List<KnownGraph.Reach> frontier = reference.frontier();
      assertThat(known.frontierSize()).isEqualTo(frontier.size());
      assertThat(IntStream.range(0, graph.vertexCount()).filter(known::isFrontier).toArray())
          .isEqualTo(frontier.stream().mapToInt(KnownGraph.Reach::vertex).sorted().toArray());
      KnownGraph.Reach any = frontier.get(random.nextInt(frontier.size()));
      assertThat(known.distance(any.vertex())).isEqualTo(any.distance());
      assertThat(known.nearest()).isEqualTo(frontier.get(0).vertex());
      assertThat(known.nearest(4, any.distance()))
          .isEqualTo(
              frontier.stream()
                  .limit(4)
                  .filter(reach -> reach.distance() <= any.distance())
                  .toList());
      known.explore(any.vertex());
      reference.go(any.vertex());
    }
  }

  @Test
  void theListOfNearestVerticesStaysRightWhileAHubLosesThemInAnyOrder() {
    SplittableRandom random = new SplittableRandom(1);
    GraphBuilder star = Graph.builder();
    IntStream.range(1, 200).forEach(v -> star.edge("v0", "v" + v, random.nextInt(1, 50)));
    Graph graph = star.build();
    RevealedGraph known = new RevealedGraph(graph, 0, false);
    Reference reference = new Reference(graph);
    while (known.frontierSize() > 0) {
      List<KnownGraph.Reach> frontier = reference.frontier();
      int count = known.exploredCount() == 150 ? Integer.MAX_VALUE : random.nextInt(1, 20);
      assertThat(known.nearest(count, Double.POSITIVE_INFINITY))
          .isEqualTo(frontier.stream().limit(count).toList());
      int next = frontier.get(random.nextInt(Math.min(15, frontier.size()))).vertex();
      known.explore(next);
      reference.go(next);
    }
  }

  @Property(seed = "1", tries = 700)
  void algorithmsAndSchemesFollowTheirDefinitions(@ForAll long seed) {
    Graph drawn = Kit.graph(seed, 45);
    Graph graph = drawn.edgeCount() > 150 ? Kit.graph(seed, 12) : drawn;
    double delta = Math.floorMod(seed, 3);
    double lambda = Math.scalb(1, Math.floorMod(seed, 5) - 2);
    for (String name : List.of("nn", "dfs", "hdfs", "blocking")) {
      Strategy strategy = Algorithms.named(name, delta);
      Reference alone = new Reference(graph).run(name, delta);
      assertSame(Explorer.explore(graph, strategy), alone);
      assertSame(
          Explorer.explore(graph, Robust.basic(strategy, lambda)),
          new Reference(graph).basic(alone.order, lambda));
      assertSame(
          Explorer.explore(graph, Robust.modified(strategy, lambda)),
          new Reference(graph).modified(alone.order, lambda));
    }
  }

  @Property(seed = "1")
  void whatIsUnrevealedChangesNoDecision(@ForAll long seed, @ForAll boolean directed) {
    Graph graph = directed ? Kit.directedGraph(seed, 40) : Kit.graph(seed, 40);
    int revealed = 1 + Math.floorMod(seed, graph.vertexCount());
    for (Strategy strategy : Strategies.all(graph, seed)) {
      List<String> order = Explorer.explore(graph, strategy).order();
      Graph other = Kit.otherBeyond(graph, order.subList(0, revealed), seed);
      int decided = Math.min(order.size(), revealed + 1);
      assertThat(Explorer.explore(other, strategy).order().subList(0, decided))
          .isEqualTo(order.subList(0, decided));
    }
  }

  @Property(seed = "1", tries = 400)
  void theyFollowTheirDefinitionsOnDirectedGraphs(@ForAll long seed) {
    Graph drawn = Kit.directedGraph(seed, 45);
    Graph graph = drawn.edgeCount() > 200 ? Kit.directedGraph(seed, 12) : drawn;
    double lambda = Math.scalb(1, Math.floorMod(seed, 5) - 2);
    int[] tour =
        Tours.rotated(Seeds.permutation(graph.vertexCount(), new SplittableRandom(seed)), 0);
    Map.of(
            Algorithms.nearestNeighbor(),
            new Reference(graph).run("nn", 0),
            Algorithms.depthFirst(),
            new Reference(graph).run("dfs", 0),
            Follow.tour(graph.labels(), tour),
            new Reference(graph).follow(tour))
        .forEach(
            (strategy, alone) -> {
              assertSame(Explorer.explore(graph, strategy), alone);
              assertSame(
                  Explorer.explore(graph, Robust.basic(strategy, lambda)),
                  new Reference(graph).basic(alone.order, lambda));
              assertSame(
                  Explorer.explore(graph, Robust.modified(strategy, lambda)),
                  new Reference(graph).modified(alone.order, lambda));
              // The guard's own choices are free, but each must be paid at the plain price.
              Exploration guarded = Explorer.explore(graph, Robust.guarded(strategy));
              assertSame(guarded, new Reference(graph).follow(guarded.vertices()));
            });
  }

  @Property(seed = "1", tries = 40)
  void theWorldIsNeverAskedForTheArcsOfAnUnexploredVertex(@ForAll long seed) {
    Graph graph = Kit.directedGraph(seed, 50);
    for (Strategy strategy : Strategies.all(graph, seed)) {
      Set<Integer> entered = new HashSet<>(Set.of(0));
      Adjacency world =
          (Adjacency)
              Proxy.newProxyInstance(
                  Adjacency.class.getClassLoader(),
                  new Class<?>[] {Adjacency.class},
                  (proxy, method, args) -> {
                    if (!Set.of("isDirected", "label", "coordinates").contains(method.getName())
                        && !entered.contains(args[0])) {
                      throw new AssertionError(strategy.name() + " asked for " + method.getName());
                    }
                    return method.invoke(graph, args);
                  });
      try (Searcher searcher = new Searcher(world, 0, strategy, true)) {
        while (entered.add(searcher.depart())) {
          searcher.arrive();
        }
      }
      assertThat(entered).hasSize(graph.vertexCount());
    }
  }

  @Test
  void refusesWhatIsNotDefinedOnADirectedGraph() {
    Graph ring = Graph.directedBuilder().edge("a", "b", 1).edge("b", "a", 2).build();
    for (Strategy strategy :
        List.of(
            Algorithms.hierarchicalDepthFirst(),
            Robust.guarded(Algorithms.blocking(2)),
            Follow.of(TreePredictor.provider(ring.labels(), new int[] {-1, 0})))) {
      assertThatThrownBy(() -> Explorer.explore(ring, strategy))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("not defined on a directed graph");
    }
    assertThatThrownBy(
            () ->
                Explorer.explore(
                    Graph.directedBuilder().edge("a", "b", 1).build(), Algorithms.depthFirst()))
        .hasMessageContaining("not strongly connected");
  }

  @Test
  void aStrategyCannotLookAtWhatIsUnrevealed() {
    KnownGraph known =
        new RevealedGraph(Graph.builder().edge("a", "b", 1).edge("b", "c", 1).build(), 0, false)
            .readOnly();
    assertThat(known).isNotInstanceOf(RevealedGraph.class);
    assertThat(known.label(1)).isEqualTo("b");
    for (Runnable peek :
        List.<Runnable>of(
            () -> known.degree(1),
            () -> known.cost(1, 0),
            () -> known.neighbor(1, 0),
            () -> known.costBetween(1, 2),
            () -> known.cheapestBoundary(1),
            () -> known.label(2),
            () -> known.label(99),
            () -> known.distance(2))) {
      assertThatThrownBy(peek::run).isInstanceOf(IllegalArgumentException.class);
    }
  }

  @Test
  void refusesADisconnectedGraphAndAnUnknownStart() {
    Graph graph = Graph.builder().edge("a", "b", 1).edge("c", "d", 1).build();
    assertThatThrownBy(() -> Explorer.explore(graph, Algorithms.depthFirst()))
        .hasMessageContaining("disconnected");
    assertThatThrownBy(() -> Explorer.explore(graph, Algorithms.depthFirst(), "z"))
        .hasMessageContaining("'z' is not a vertex");
  }

  @ParameterizedTest
  @ValueSource(strings = {"nn", "dfs", "hdfs", "blocking"})
  void longPathsAndStarsNeedNoCallStack(String name) {
    for (IntUnaryOperator parent : List.<IntUnaryOperator>of(v -> v - 1, v -> 0)) {
      for (int cost = 0; cost < 2; cost++) {
        GraphBuilder builder = Graph.builder();
        for (int v = 1; v <= 100_000; v++) {
          builder.edge("v" + parent.applyAsInt(v), "v" + v, cost);
        }
        assertThat(Explorer.explore(builder.build(), Algorithms.named(name, 2)).cost())
            .isEqualTo(200_000.0 * cost);
      }
    }
  }
}

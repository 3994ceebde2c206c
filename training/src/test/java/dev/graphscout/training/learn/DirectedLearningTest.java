package dev.graphscout.training.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.graphscout.exploration.search.Explorer;
import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.core.Components;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.Topology;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.graph.samples.Closures;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.samples.Samples;
import dev.graphscout.training.distribution.Distribution;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DirectedLearningTest {
  @TempDir Path folder;

  private static CostSamples samples(long seed, int mostVertices) {
    Topology topology = Kit.directedGraph(seed, mostVertices).listed().topology();
    return Samples.of(
        topology,
        3,
        k ->
            Seeds.stream(seed, k)
                .ints(topology.edgeCount(), 0, 8)
                .mapToDouble(c -> c * c)
                .toArray());
  }

  @Property(seed = "1", tries = 60)
  void theExactMethodsFindTheCheapestOfAllOrders(@ForAll long seed) {
    CostSamples samples = samples(seed, 6);
    List<Graph> days = IntStream.range(0, samples.count()).mapToObj(samples::graph).toList();
    ToDoubleFunction<int[]> cost =
        order ->
            days.stream()
                .mapToDouble(day -> Explorer.cost(day, Follow.tour(day.labels(), order), 0))
                .sum();
    double least =
        Kit.orders(samples.topology().vertexCount()).stream().mapToDouble(cost).min().orElseThrow();
    for (TourLearner.Method method :
        List.of(TourLearner.Method.EXHAUSTIVE, TourLearner.Method.EXACT)) {
      assertThat(cost.applyAsDouble(TourLearner.defaults().tour(samples, method, 1).order()))
          .isCloseTo(least, within(1e-9));
    }
  }

  @Test
  void aTreeIsRefused() {
    assertThatThrownBy(() -> TreeLearner.defaults().learn(samples(1, 9)))
        .hasMessageContaining("not defined on a directed graph");
  }

  private CostSamples draw(String stage) {
    return Distribution.read(
            Kit.write(
                folder,
                "d.yaml",
                "directed: true\ngraph: {generate: street, size: 200}\ncosts: " + stage),
            note -> {})
        .draw(5, 1);
  }

  @Test
  void connectedClosuresLeaveAWayToAndFromEveryVertex() {
    CostSamples days = draw("{kind: closures, probability: 0.2, connected: true}");
    Graph town = Samples.meanGraph(days);
    assertThat(town.edgeCount())
        .isStrictlyBetween(town.undirected().edgeCount(), 2 * town.undirected().edgeCount());
    for (int k = 0; k < days.count(); k++) {
      assertThat(Closures.count(days.costs(k))).isGreaterThan(10);
      assertThat(new Components(days.graph(k).listed().topology()).count()).isOne();
    }
  }

  @Test
  void anAreaClosesBothDirections() {
    assertThat(draw("{kind: area-closures, share: 1}").graph(0).edgeCount()).isZero();
  }
}

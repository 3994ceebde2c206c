package dev.graphscout.training.policy.spatial;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graphscout.exploration.search.Explorer;
import dev.graphscout.exploration.strategy.Algorithms;
import dev.graphscout.graph.core.CompleteGraph;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.generate.Generator;
import dev.graphscout.solver.metric.Metric;
import dev.graphscout.solver.tree.SpanningTree;
import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RemainingTreeTest {
  @Property(tries = 30, seed = "2")
  void theRemainingTreeIsTheMstOfWhatIsLeft(@ForAll long seed) {
    Graph graph = Generator.RANDOM.generate(25, seed).mapCosts(cost -> Math.floor(cost / 20));
    int[] order = Explorer.run(graph, Algorithms.depthFirst(), 3, false).vertices();
    double[] weights = RemainingTree.weights(graph, order);
    Metric metric = Metric.of(graph);
    for (int k = 1; k < order.length; k++) {
      int[] left = IntStream.concat(IntStream.of(order[0]), Arrays.stream(order).skip(k)).toArray();
      assertThat(weights[k])
          .isEqualTo(
              SpanningTree.minimum(
                      new CompleteGraph(
                          Labels.numbered(0, left.length),
                          (u, v) -> metric.distance(left[u], left[v]),
                          null,
                          false))
                  .weight());
    }
  }
}

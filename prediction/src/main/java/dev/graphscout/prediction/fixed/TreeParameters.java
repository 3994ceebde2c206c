package dev.graphscout.prediction.fixed;

import dev.graphscout.graph.collect.UnionFind;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.prediction.parameters.Parameters;
import dev.graphscout.prediction.provider.Predictor;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A spanning tree.
 *
 * @param parents each vertex's parent, and -1 for the root
 */
public record TreeParameters(int[] parents) implements Parameters {
  @Override
  public void check(Labels labels) {
    UnionFind joined = new UnionFind();
    long edges =
        IntStream.range(0, parents.length)
            .filter(
                v -> parents[v] >= 0 && parents[v] < parents.length && joined.union(v, parents[v]))
            .count();
    InputException.require(
        parents.length == labels.size()
            && edges == parents.length - 1
            && Arrays.stream(parents).anyMatch(p -> p == -1),
        "its parents do not form a spanning tree");
  }

  @Override
  public Function<KnownGraph, Predictor> prepare(Labels labels) {
    return known -> new TreePredictor(known, labels, parents);
  }

  @Override
  public Optional<String> misfit(Labels labels, Graph graph) {
    IntUnaryOperator inGraph = v -> graph.labels().indexOf(labels.get(v));
    return IntStream.range(0, parents.length)
        .filter(
            v ->
                parents[v] >= 0
                    && graph.edgeTo(inGraph.applyAsInt(v), inGraph.applyAsInt(parents[v])) < 0)
        .mapToObj(
            v ->
                "the graph lacks the tree's edge from "
                    + InputException.quote(labels.get(v))
                    + " to "
                    + InputException.quote(labels.get(parents[v])))
        .findFirst();
  }
}

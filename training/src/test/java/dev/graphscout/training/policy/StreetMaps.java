package dev.graphscout.training.policy;

import dev.graphscout.graph.core.Coordinates;
import dev.graphscout.graph.core.Point;
import dev.graphscout.graph.core.SparseGraph;
import dev.graphscout.graph.generate.Generator;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Maps for the tests of policies. */
public final class StreetMaps {
  private StreetMaps() {}

  /** Streets whose lengths and angles are all different, so that no tie is broken by an index. */
  public static SparseGraph of(int size, long seed) {
    return of(size, seed, false);
  }

  public static SparseGraph of(int size, long seed, boolean directed) {
    SparseGraph graph = Generator.STREET.generate(size, seed, directed).listed();
    SplittableRandom random = new SplittableRandom(seed);
    return moved(
            graph,
            (v, at) -> new double[] {at[0] + random.nextDouble(), at[1] + random.nextDouble()})
        .topology()
        .withCosts(Arrays.stream(graph.costs()).map(cost -> cost + random.nextDouble()).toArray());
  }

  public static SparseGraph moved(SparseGraph graph, BiFunction<Integer, double[], double[]> move) {
    Coordinates old = graph.coordinates().orElseThrow();
    List<double[]> points =
        IntStream.range(0, graph.vertexCount())
            .mapToObj(v -> move.apply(v, new double[] {old.east(v), old.north(v)}))
            .toList();
    return graph
        .topology()
        .at(
            Coordinates.of(
                points.size(),
                v -> Optional.of(new Point(points.get(v)[0], points.get(v)[1], old.inDegrees()))))
        .withCosts(graph.costs());
  }
}

package dev.graphscout.solver.tour;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.GraphBuilder;
import dev.graphscout.graph.generate.Generator;
import dev.graphscout.graph.kit.Kit;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class IncrementalPathTest {
  private static double length(double[][] d, int first, int[] rest) {
    return IntStream.range(0, rest.length)
        .mapToDouble(i -> d[i == 0 ? first : rest[i - 1]][rest[i]])
        .sum();
  }

  @Property(seed = "1", tries = 150)
  void itKeepsItsStopsAndItsEndsAndNeverGetsLonger(@ForAll long seed, @ForAll boolean directed) {
    Graph graph =
        directed
            ? Generator.STREET.generate(30, seed, true).mapCosts(Math::ceil)
            : Generator.RANDOM.generate(30, seed);
    double[][] d = Kit.closure(graph);
    SplittableRandom random = new SplittableRandom(seed);
    IncrementalPath path = new IncrementalPath(graph, graph.reversed(), 0, 1, 30, 1e-9);
    Set<Integer> stops = new HashSet<>(Set.of(1));
    int first = 0;
    for (int round = 0; round < 60; round++) {
      int v = random.nextInt(2, 30);
      if (v == first) {
        continue;
      }
      if (stops.add(v)) {
        path.insert(new int[] {v});
        path.review(v);
      } else if (stops.remove(v) && random.nextBoolean()) {
        path.moveTo(v);
        first = v;
      } else {
        path.remove(v);
      }
      double before = length(d, first, path.remaining());
      path.optimise(100_000, 2, random);
      assertThat(path.remaining())
          .endsWith(1)
          .containsExactlyInAnyOrder(stops.stream().mapToInt(stop -> stop).toArray());
      assertThat(length(d, first, path.remaining())).isLessThanOrEqualTo(before);
    }
  }

  @Test
  void aShuffledPathAlongALineIsSorted() {
    GraphBuilder line = Graph.builder();
    IntStream.range(0, 11).forEach(v -> line.edge("v" + v, "v" + (v + 1), 1));
    Graph graph = line.build();
    IncrementalPath path = new IncrementalPath(graph, graph, 0, 11, 12, 1e-9);
    path.insert(new int[] {7, 2, 9, 4, 1, 10, 5, 3, 8, 6});
    IntStream.range(0, 12).forEach(path::review);
    path.optimise(100_000, 0, new SplittableRandom(1));
    assertThat(path.remaining()).containsExactly(IntStream.rangeClosed(1, 11).toArray());
    assertThat(path.wayToNext()).containsExactly(1);
  }
}

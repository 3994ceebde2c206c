package dev.graphscout.graph.generate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graphscout.graph.core.Components;
import dev.graphscout.graph.core.Coordinates;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.SparseGraph;
import dev.graphscout.graph.core.Topology;
import dev.graphscout.graph.kit.Kit;
import java.awt.geom.Line2D;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GeneratorTest {
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "ROSENKRANTZ")
  void graphsAreConnectedSeededAndOfTheRightSize(Generator generator) {
    for (int size : new int[] {1, 2, 3, 50}) {
      Graph graph = generator.generate(size, 4);
      Components.requireConnected(graph);
      assertThat(graph.vertexCount()).isEqualTo(size);
      assertThat(Kit.describe(generator.generate(size, 4))).isEqualTo(Kit.describe(graph));
    }
    assertThat(Kit.describe(generator.generate(50, 5)))
        .isNotEqualTo(Kit.describe(generator.generate(50, 4)));
  }

  @Test
  void streetsHaveDeadEndsAndNeverCross() {
    SparseGraph graph = Generator.STREET.generate(900, 2).listed();
    Coordinates at = graph.coordinates().orElseThrow();
    Topology topology = graph.topology();
    assertThat(IntStream.range(0, 900).filter(v -> graph.degree(v) == 1).count())
        .isBetween(45L, 250L);
    for (int e = 0; e < topology.edgeCount(); e++) {
      for (int f = 0; f < e; f++) {
        int[] v = {topology.source(e), topology.target(e), topology.source(f), topology.target(f)};
        if (Line2D.linesIntersect(
            at.x()[v[0]],
            at.y()[v[0]],
            at.x()[v[1]],
            at.y()[v[1]],
            at.x()[v[2]],
            at.y()[v[2]],
            at.x()[v[3]],
            at.y()[v[3]])) {
          assertThat(Arrays.stream(v).distinct().count()).isEqualTo(3);
        }
      }
    }
  }
}

package dev.graphscout.prediction.policy.spatial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.generate.Generator;
import dev.graphscout.graph.io.GraphFiles;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.prediction.kit.PlainKnownGraph;
import dev.graphscout.prediction.policy.observation.FeatureRow;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LatticeFeaturesTest {
  @TempDir Path folder;

  private float[] describe(Graph graph, String candidate, String... walk) {
    PlainKnownGraph known = new PlainKnownGraph(graph, walk[0]);
    Projection plane = new Projection(known);
    LatticeFeatures lattice = new LatticeFeatures(known, plane);
    for (String label : walk) {
      int v = graph.labels().indexOf(label);
      if (!known.isExplored(v)) {
        known.explore(v);
      }
      plane.place(v);
      IntStream.range(0, graph.degree(v)).forEach(i -> plane.place(graph.neighbor(v, i)));
      lattice.explore(v);
    }
    float[] features = new float[LatticeFeatures.COUNT];
    lattice.describe(graph.labels().indexOf(candidate), new FeatureRow(features, 0, 1));
    return features;
  }

  @Test
  void aCellIsAPocketOnlyOnceItsWallsAreKnown() {
    Graph room =
        GraphFiles.read(Kit.write(folder, "room.map", "height 3\nwidth 3\nmap\n...\n...\n...\n"));
    assertThat(describe(room, "r1c1", "r0c0", "r0c1"))
        .containsExactly(new float[] {1, -1, -1, 0, 0, 2 / (1 + 71 / 12f), 0}, within(1e-6f));
    assertThat(describe(room, "r1c1", "r0c0", "r0c1", "r0c2", "r1c2", "r2c2", "r2c1", "r2c0")[4])
        .as("the wall beyond r1c0 is not known yet")
        .isZero();
    assertThat(
            describe(room, "r1c1", "r0c0", "r0c1", "r0c2", "r1c2", "r2c2", "r2c1", "r2c0", "r1c0"))
        .containsExactly(new float[] {1, 2, 2, 0, 1, 2, 2 - 2 / 72f}, within(1e-6f));
  }

  @Test
  void streetsAreNoLattice() {
    Graph streets = Generator.STREET.generate(30, 1);
    String[] walk = streets.labels().asList().subList(0, 10).toArray(String[]::new);
    assertThat(describe(streets, "11", walk)).containsOnly(0);
  }
}

package dev.graphscout.graph.samples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.generate.Generator;
import dev.graphscout.graph.kit.Kit;
import java.nio.file.Path;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SplitTest {
  @TempDir Path folder;

  private CostSamples read(String table) {
    return CostSamples.read(Kit.write(folder, "s.csv", table));
  }

  @Test
  void heldOutCostsNeverFillAGap() {
    Split split =
        Split.of(read("source,target,a,b,c,d,e\nx,y,2,,4,,900\ny,z,,,,,900\nz,w,6,6,6,6,\n"));
    assertThat(split.training().costs(1)).containsExactly(3, 5, 6);
    assertThat(split.held().costs(0)).containsExactly(900, 900, 6);
    assertThat(Samples.filledShare(split.training())).isEqualTo(0.5);
  }

  @Test
  void aSampleIsRecognisedInAnyOrderAndWhateverFillsItsGaps() {
    CostSamples one = read("source,target,a,b\nx,y,1,2\ny,z,,4\n");
    CostSamples other = read("source,target,c,d\nz,y,7,\ny,x,2,1\n");
    assertThat(one.origin(0)).isEqualTo(other.origin(1)).isNotEqualTo(other.origin(0));
    assertThat(one.origin(1))
        .isEqualTo(ContentHash.of(one.graph(1)))
        .isEqualTo(Shuffle.of(one, 3).origin(1));
  }

  @Property(seed = "1", tries = 60)
  void shufflingKeepsTheLabelledGraphAndItsStart(@ForAll long seed) {
    Graph graph = seed % 2 == 0 ? Kit.graph(seed, 20) : Generator.EUCLIDEAN.generate(20, seed);
    Graph shuffled = Shuffle.of(graph, seed);
    assertThat(ContentHash.of(shuffled)).isEqualTo(ContentHash.of(graph));
    assertThat(shuffled.label(0)).isEqualTo(graph.label(0));
    assertThat(
            shuffled.labels().asList().equals(graph.labels().asList()) && graph.vertexCount() > 10)
        .isFalse();
  }
}

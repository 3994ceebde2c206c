package dev.graphscout.experiment.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graphscout.experiment.results.Comparison;
import dev.graphscout.experiment.results.Summary;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.graph.samples.Closures;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.training.evaluate.Instances;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ShiftsTest extends StudyTest {
  private static final String ENTRY =
      "distribution: {graph: a.csv, costs: []}, train: 3, test: 2, test-distribution: b.yaml";

  @BeforeEach
  void writeWorlds() {
    Kit.write(folder, "a.csv", "source,target,cost\na,b,1\nb,c,2\nc,a,4\n");
    Kit.write(folder, "b.csv", "source,target,cost\nc,b,10\na,c,20\nb,a,5\n");
    Kit.write(folder, "b.yaml", "graph: b.csv\ncosts: []");
  }

  private List<CostSamples> tests(String entry) {
    return plan("samples: {" + entry + "}").plan().datasets().stream()
        .map(dataset -> dataset.instances().samples())
        .toList();
  }

  @Test
  void costsAreMixedEdgeByEdgeAndTheModelIsTrainedOnce() throws IOException {
    Summary summary =
        run("samples: {name: t, " + ENTRY + ", shifts: [1, 0, 0.25]}\nmodels: {train: tree}");
    assertThat(column("shift", "method", "nn")).containsExactly(0, 0, 0.25, 0.25, 1, 1);
    assertThat(column("mst", "method", "nn", "dataset", "t")).containsExactly(3, 3, 6, 6, 15, 15);
    assertThat(column("cost", "method", "perfect tour")).containsExactly(6, 6, 12, 12, 30, 30);
    assertThat(out().resolve("models").toFile().list()).containsExactly("t-tree.json");
    assertThat(summary.comparisons().stream().map(Comparison::dataset))
        .containsExactly("t at shift 0", "t at shift 0.25", "t at shift 1");
  }

  @Test
  void aClosureCountsOnlyWhereItsDistributionHasAShare() {
    Kit.write(folder, "b.yaml", "graph: b.csv\ncosts: {kind: closures, probability: 1}");
    assertThat(
            tests(ENTRY + ", shifts: [0, 0.5]").stream().map(test -> Closures.count(test.costs(0))))
        .containsExactly(0, 3);
    assertThat(
            tests("distribution: b.yaml, test: 1, test-distribution: {graph: a.csv, costs: []}")
                .get(0)
                .costs(0))
        .containsExactly(2, 4, 1);
  }

  @Test
  void theTestDistributionSparesTheTrainingDays() {
    Kit.write(folder, "days.csv", "source,target,d1,d2,d3,d4,d5\na,b,1,2,3,4,5\n");
    CostSamples test =
        tests(
                "distribution: {samples: days.csv, costs: {kind: resample}}, train: 9, test: 6,"
                    + " test-distribution: {samples: days.csv, costs: [{kind: resample}, {kind:"
                    + " scale, factor: 2}]}")
            .get(0);
    assertThat(IntStream.range(0, 6).mapToDouble(k -> test.costs(k)[0])).containsOnly(10.0);
    assertThat(Instances.of(test).independent()).isEqualTo(1);
  }

  @Test
  void anotherGraphIsRefused() {
    Kit.write(folder, "b.csv", "source,target,cost\na,b,1\nb,c,2\n");
    assertThatThrownBy(() -> tests(ENTRY)).hasMessageContainingAll("c.yaml", "lacks the edge from");
    assertThatThrownBy(() -> tests("test: a.csv, shifts: 1"))
        .hasMessageContaining("test-distribution");
  }
}

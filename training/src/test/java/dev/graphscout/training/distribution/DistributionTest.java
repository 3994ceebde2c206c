package dev.graphscout.training.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.graphscout.graph.core.Components;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.graph.samples.Closures;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.training.evaluate.Interval;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DistributionTest {
  @TempDir Path folder;

  private Distribution of(String costs) {
    return Distribution.read(
        Kit.write(folder, "d.yaml", "graph: {generate: grid, size: 100}\ncosts: " + costs),
        note -> {});
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{kind: uniform, spread: 0.3} | 1 | 0.173",
        "{kind: lognormal, sigma: 0.4} | 1 | 0.417",
        "{kind: gamma, shape: 4} | 1 | 0.5",
        "{kind: gamma, shape: 0.5} | 1 | 1.414",
        "{kind: blocked, probability: 0.1, factor: 11} | 2 | 3",
        "{kind: congestion, sigma: 0.3, radius: 0.5} | 1 | 0.305",
        "{kind: jitter, sigma: 5} | 1 | 0.07",
        "{kind: mixture, regimes: [{weight: 3}, {weight: 1, costs: {kind: scale, factor: 5}}]} | 2"
            + " | 1.732"
      })
  void eachKindHasItsMeanAndSpread(String costs, double mean, double deviation) {
    double[] base = of("[]").draw(1, 1).costs(0);
    CostSamples samples = of(costs).draw(2000, 1);
    double[] factors =
        IntStream.range(0, 2000)
            .mapToObj(samples::costs)
            .flatMapToDouble(
                row -> IntStream.range(0, base.length).mapToDouble(e -> row[e] / base[e]))
            .toArray();
    assertThat(Interval.mean(factors)).isCloseTo(mean, withinPercentage(4));
    assertThat(
            Math.sqrt(
                Arrays.stream(factors).map(x -> (x - mean) * (x - mean)).average().orElseThrow()))
        .isCloseTo(deviation, withinPercentage(6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{kind: closures, probability: 0.3} | 0.3 | 1",
        "{kind: prone-closures, share: 0.2, probability: 0.5} | 0.1 | 0.2",
        "{kind: area-closures, share: 1, probability: 0.4} | 0.4 | 1"
      })
  void closuresComeAtTheirRateAndOutlastLaterStages(String stage, double rate, double everClosed) {
    double[] shares = Closures.shares(of("[" + stage + ", {kind: scale, factor: 0}]").draw(300, 1));
    assertThat(Interval.mean(shares)).isCloseTo(rate, within(0.01));
    assertThat((double) Arrays.stream(shares).filter(share -> share > 0).count() / shares.length)
        .isEqualTo(everClosed);
  }

  @Test
  void connectedClosuresLeaveASpanningTree() {
    Graph day = of("{kind: closures, probability: 1, connected: true}").draw(1, 1).graph(0);
    assertThat(day.edgeCount()).isEqualTo(99);
    assertThat(new Components(day.listed().topology()).count()).isOne();
  }

  @Test
  void congestionMovesNeighboursTogether() {
    double[] base = of("[]").draw(1, 1).costs(0);
    CostSamples samples = of("{kind: congestion, sigma: 0.5}").draw(300, 1);
    IntToDoubleFunction gap =
        edge ->
            IntStream.range(0, 300)
                .mapToObj(samples::costs)
                .mapToDouble(row -> Math.abs(row[0] / base[0] - row[edge] / base[edge]))
                .sum();
    assertThat(gap.applyAsDouble(1)).isLessThan(0.6 * gap.applyAsDouble(base.length - 1));
  }

  @Test
  void inEveryExampleASampleDependsOnlyOnTheSeedAndItsNumber() throws IOException {
    List<String> notes = new ArrayList<>();
    try (Stream<Path> files = Files.list(Kit.root().resolve("configs/distributions"))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".yaml")).toList()) {
        Distribution distribution = Distribution.read(file, notes::add);
        assertThat(distribution.draw(4, 7).costs(3))
            .as(file.toString())
            .isEqualTo(distribution.draw(900, 7).costs(3))
            .isNotEqualTo(distribution.draw(4, 8).costs(3));
      }
    }
    assertThat(notes).hasSize(3);
    assertThat(notes).filteredOn(note -> note.contains("costs in 24 columns")).hasSize(2);
    assertThat(notes).filteredOn(note -> note.contains("Kolmogorov-Smirnov")).hasSize(1);
  }

  @Test
  void mistakesNameTheLineAndTheNearestKey() {
    assertThatThrownBy(() -> of("{kind: lognormal, sigm: 1}"))
        .hasMessageContainingAll("line 2", "did you mean 'sigma'");
    assertThatThrownBy(() -> of("{kind: resample}")).hasMessageContaining("'samples'");
    assertThatThrownBy(() -> of("[".repeat(100))).hasMessageContaining("limit");
    assertThatThrownBy(() -> of("&a [*a]")).hasMessageContaining("limit");
    assertThatThrownBy(() -> of("[]\nversion: 2")).hasMessageContaining("upgrade");
  }

  @Test
  void mutatedFilesGiveADistributionOrARefusal() {
    Kit.write(folder, "s.csv", "source,target,a,b,c\nx,y,1,2,4\ny,z,3,3,0\n");
    Kit.fuzz(
        folder,
        "d.yaml",
        "samples: s.csv\n"
            + "costs:\n"
            + "  - kind: fitted\n"
            + "  - {kind: mixture, regimes: [{weight: 2, costs: {kind: congestion, sigma: 1}}]}\n",
        1000,
        file -> Distribution.read(file, note -> {}).draw(1, 1).graph(0));
  }
}

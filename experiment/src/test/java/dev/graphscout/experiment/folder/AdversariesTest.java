package dev.graphscout.experiment.folder;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graphscout.experiment.results.Comparison;
import dev.graphscout.experiment.results.MethodStatistics;
import dev.graphscout.experiment.results.TradeOff;
import dev.graphscout.graph.kit.Kit;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class AdversariesTest extends StudyTest {
  private static final String SCHEMES =
      "adversaries: [farthest, random]\nschemes: [guarded, basic, modified]\nlambdas: 1\n";

  @Test
  void theFarthestVertexIsAlwaysNamed() throws IOException {
    Kit.write(folder, "g.csv", "source,target,cost\nm,a,1\nm,b,4\nm,c,2\nb,d,1\n");
    run("graphs: g.csv\nadversaries: farthest");
    // It visits b, c, d and a, and comes home.
    assertThat(column("cost", "kind", "adversary", "scheme", "none"))
        .containsExactly(4 + 6 + 7 + 6 + 1);
  }

  @Test
  void eachSchemeIsMeasuredWithTheBestAndTheWorstAdviceAndKeepsItsBounds() throws IOException {
    Comparison comparison =
        run(SCHEMES + "graphs: {generate: street, size: 40}").comparisons().get(0);
    assertThat(comparison.contenders().stream().map(MethodStatistics::label))
        .containsExactlyInAnyOrder("nn", "dfs");
    List<TradeOff> points = comparison.studies().tradeOffs();
    assertThat(points.stream().map(TradeOff::scheme))
        .containsExactly("none", "guarded", "basic", "modified");
    // ⌈log2 40⌉ + 1 is 7.
    assertThat(points.stream().map(TradeOff::robustnessBound))
        .containsExactly(null, 1.0625 * 7 + 12.5, 10.5, 14.0);
    assertThat(points.stream().map(TradeOff::consistencyBound))
        .containsExactly(null, 17.0, 7.0, 7.0);
    assertThat(comparison.studies().findings())
        .hasSize(2)
        .last()
        .asString()
        .startsWith("In the guarded scheme, a walk costs 1.00 times the perfect tour");
    double hindsight = mean("cost", "method", "perfect tour", "scheme", "none");
    for (TradeOff point : points) {
      assertThat(point.consistency())
          .isEqualTo(mean("cost", "method", "perfect tour", "scheme", point.scheme()) / hindsight);
      assertThat(point.robustness())
          .isEqualTo(
              Arrays.stream(column("cost", "kind", "adversary", "scheme", point.scheme()))
                      .max()
                      .orElseThrow()
                  / hindsight);
    }
  }

  @Test
  void noBoundIsClaimedOnDirectedGraphs() {
    assertThat(
            run(SCHEMES + "directed: true\ngraphs: {generate: street, size: 40}")
                .comparisons()
                .get(0)
                .studies()
                .tradeOffs())
        .hasSize(4)
        .allMatch(point -> point.robustnessBound() == null && point.consistencyBound() == null);
  }
}

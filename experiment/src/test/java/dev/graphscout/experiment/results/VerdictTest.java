package dev.graphscout.experiment.results;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graphscout.training.evaluate.Interval;
import java.util.List;
import org.junit.jupiter.api.Test;

class VerdictTest {
  private static String verdict(int missed) {
    Interval gap = new Interval(-0.02, -0.03, -0.01);
    return Verdict.ofMatched(
        List.of(
            new MatchedDifference(
                "tree", "tree", null, "none", "", 1, 1.02, gap, 0.01, 12, missed)));
  }

  @Test
  void aDifferenceSaysOnHowManyRunsTheMatchFailed() {
    assertThat(verdict(0)).contains("costs less, by 2.0% of NN's cost").doesNotContain("could not");
    assertThat(verdict(4)).contains("On 4 of the 12 runs behind that figure");
  }
}

package dev.graphscout.experiment.results;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graphscout.training.evaluate.Interval;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LearningCurveTest {
  private static LearningCurve.Point point(int size, double mean) {
    return new LearningCurve.Point(size, 1, new Interval(mean, null, null));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.9 | 0.805 | 0.8 | from 4 samples | save at most 1%",
        "0.9 | 0.85 | 0.8 | from 4 samples | may save more",
        "1.15 | 1.04 | 1.16 | from 4 samples | does not fall steadily",
        "0.806 | 0.84 | 0.811 | from 1 sample | does not fall steadily"
      })
  void theFindingHoldsForTheWholeCurve(
      double one, double four, double sixteen, String size, String conclusion) {
    LearningCurve curve =
        new LearningCurve(
            "tour", "none", "", List.of(point(1, one), point(4, four), point(16, sixteen)));
    assertThat(LearningCurve.findings(List.of(curve)))
        .singleElement()
        .asString()
        .contains(size, conclusion);
  }
}

package dev.graphscout.training.evaluate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntervalTest {
  /** So many values with this mean and a standard error of 1. */
  private static double[] values(int count, double mean) {
    double[] values = new double[count];
    Arrays.fill(values, mean);
    double spread = Math.sqrt(count * (count - 1) / 2.0);
    values[0] -= spread;
    values[1] += spread;
    return values;
  }

  @ParameterizedTest
  @CsvSource({"1, 12.706", "2, 4.303", "4, 2.776", "9, 2.262", "30, 2.042", "120, 1.980"})
  void theHalfWidthIsTheTablesValueOfT(int degreesOfFreedom, double t) {
    Interval interval = Interval.of(values(degreesOfFreedom + 1, 50));
    assertThat(interval.mean()).isCloseTo(50, within(1e-9));
    assertThat(interval.low()).isCloseTo(50 - t, within(5e-4));
    assertThat(interval.high()).isCloseTo(50 + t, within(5e-4));
  }

  @Test
  void equalValuesGiveAnIntervalWithoutWidth() {
    assertThat(Interval.of(new double[] {3, 3, 3})).isEqualTo(new Interval(3, 3.0, 3.0));
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1.000, 0.5",
    "1, 12.706, 0.05",
    "4, 2.132, 0.1",
    "4, 4.604, 0.01",
    "9, 2.262, 0.05",
    "9, 4.781, 0.001",
    "30, 2.750, 0.01"
  })
  void thePValueIsTheTablesForEitherSign(int degreesOfFreedom, double t, double p) {
    // The table gives t to three decimals, which fixes p to about a part in a thousand.
    assertThat(Interval.pValue(values(degreesOfFreedom + 1, t))).isCloseTo(p, within(p / 1000));
    assertThat(Interval.pValue(values(degreesOfFreedom + 1, -t))).isCloseTo(p, within(p / 1000));
  }

  @Test
  void differencesThatCancelAreNoEvidence() {
    assertThat(Interval.pValue(new double[] {0, 0, 0})).isEqualTo(1);
    assertThat(Interval.pValue(new double[] {-2, 0, 2})).isCloseTo(1, within(1e-12));
  }

  @Test
  void aConstantDifferenceIsCertain() {
    assertThat(Interval.pValue(new double[] {2, 2, 2})).isZero();
  }
}

package dev.graphscout.prediction.policy.observation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FeatureRowTest {
  private static float squashed(double value) {
    float[] features = new float[1];
    new FeatureRow(features, 0, 0, 1).number(value);
    return features[0];
  }

  @Test
  void featuresAreWrittenInOrderFromTheGivenPlaceAndCostsInUnits() {
    float[] features = new float[2 * Observation.FEATURES];
    new FeatureRow(features, 1, 3, 10).flag(true).flag(false).number(15).cost(800);
    float[] expected = new float[features.length];
    System.arraycopy(new float[] {1, 0, 4, 8}, 0, expected, Observation.FEATURES + 3, 4);
    assertThat(features).containsExactly(expected);
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "15, 4", "-15, -4", "80, 8", "624, 16"})
  void aNumberIsSquashedByItsFourthRootAndKeepsItsSign(double value, float feature) {
    assertThat(squashed(value)).isEqualTo(feature);
  }

  @Test
  void outliersStopAtAThousand() {
    assertThat(squashed(Double.POSITIVE_INFINITY))
        .isEqualTo(squashed(1000))
        .isGreaterThan(squashed(999));
    assertThat(squashed(-1e100)).isEqualTo(-squashed(1000));
  }
}

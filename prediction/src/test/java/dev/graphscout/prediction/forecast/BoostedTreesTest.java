package dev.graphscout.prediction.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graphscout.graph.core.InputException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoostedTreesTest {
  // 100 + (x0 <= 5 ? 1 : x1 <= 0 ? 2 : 3) + (x1 <= 7 ? 10 : 20)
  private static final BoostedTrees TWO =
      new BoostedTrees(
          100,
          new int[] {0, 5},
          new int[] {0, -1, 1, -1, -1, 1, -1, -1},
          new double[] {5, 1, 0, 2, 3, 7, 10, 20},
          new int[] {2, 0, 4, 0, 0, 7, 0, 0});

  private static BoostedTrees stump(int root, int feature, int right, int values) {
    return new BoostedTrees(
        0,
        new int[] {root},
        new int[] {feature, -1, -1},
        new double[values],
        new int[] {right, 0, 0});
  }

  @ParameterizedTest
  @CsvSource({"4, 0, 111", "5, 7, 111", "5, 8, 121", "6, 0, 112", "6, 1, 113", "6, 8, 123"})
  void aPredictionAddsOneLeafOfEachTreeAndAThresholdGoesLeft(double x0, double x1, double sum) {
    assertThat(TWO.predict(new double[] {x0, x1})).isEqualTo(sum);
  }

  @Test
  void noTreesLeaveAnEstimateAsItIs() {
    assertThat(BoostedTrees.none().factor(new double[0])).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"-3, 0.05", "0.01, 0.05", "NaN, 0.05", "1.5, 1.5", "21, 20", "Infinity, 20"})
  void theFactorIsHeldToItsRange(double prediction, double factor) {
    BoostedTrees constant =
        new BoostedTrees(prediction, new int[0], new int[0], new double[0], new int[0]);
    assertThat(constant.factor(new double[0])).isEqualTo(factor);
  }

  @Test
  void soundTreesPassTheCheck() {
    assertThatCode(
            () ->
                List.of(TWO, BoostedTrees.none(), stump(0, 1, 2, 3))
                    .forEach(trees -> trees.check(2)))
        .doesNotThrowAnyException();
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "a negative root, -1, 1, 2, 3",
    "a root past the end, 3, 1, 2, 3",
    "an unknown feature, 0, 2, 2, 3",
    "a cycle, 0, 1, 0, 3",
    "a child past the end, 0, 1, 3, 3",
    "a missing value, 0, 1, 2, 2"
  })
  void malformedTreesAreRefused(String flaw, int root, int feature, int right, int values) {
    assertThatThrownBy(() -> stump(root, feature, right, values).check(2), flaw)
        .isInstanceOf(InputException.class)
        .hasMessage("its trees are malformed");
  }
}

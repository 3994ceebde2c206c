package dev.graphscout.graph.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graphscout.graph.core.InputException;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DurationsTest {
  @ParameterizedTest
  @CsvSource({
    "500ms, 500",
    "10s, 10000",
    "10, 10000",
    "' 2 s ', 2000",
    "15m, 900000",
    "15min, 900000",
    "1.5h, 5400000",
    "0.25, 250"
  })
  void aTimeIsReadInItsUnit(String text, long millis) {
    assertThat(Durations.parse(text)).isEqualTo(Duration.ofMillis(millis));
  }

  @Test
  void aTinyTimeIsRoundedUpRatherThanToZero() {
    assertThat(Durations.parse("0.001ms")).isEqualTo(Duration.ofMillis(1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "soon", "0", "0.0s", "-1s", "1d", "1h30m", "1e3", "999999999h"})
  void anythingElseIsRefusedWithExamples(String text) {
    assertThatThrownBy(() -> Durations.parse(text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("'" + text + "'", "such as 500ms");
  }

  @ParameterizedTest
  @CsvSource({
    "0.2, 1 s",
    "119, 119 s",
    "120, 2 min",
    "7140, 119 min",
    "7200, 2 hours",
    "169200, 47 hours",
    "172800, 2 days"
  })
  void aRoughTimeChangesItsUnitAtTwo(double seconds, String text) {
    assertThat(Durations.rough(seconds)).isEqualTo(text);
  }
}

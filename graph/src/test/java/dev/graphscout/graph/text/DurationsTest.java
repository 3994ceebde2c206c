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
  @ValueSource(strings = {"", "soon", "0", "0.0s", "-1s", "1w", "1h30m", "1e3", "999999999h"})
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0:30:00|1800",
        "26:00:01.5|93601.5",
        "1 h 5 min|3900",
        "1h5m|3900",
        "30 mins|1800",
        "1 hour, 2 minutes and 3 seconds|3723",
        "PT30M|1800",
        "P1DT1S|86401",
        "0 days 00:30:00|1800",
        "1,5 h|5400",
        "45s|45",
        "1:30|5400",
        "30|NaN",
        "3 km|NaN",
        "P|NaN",
        "P1M|NaN",
        "1:75|NaN",
        "5 min 1 h|NaN"
      })
  void aCellGivesItsSeconds(String cell, double seconds) {
    assertThat(Double.valueOf(Durations.seconds(cell))).isEqualTo(Double.valueOf(seconds));
  }

  @Test
  void aFileKeepsToOneWayOfWritingThem() {
    Numbers clocks = new Numbers('.', ',');
    clocks.observe("1:02:10");
    assertThat(clocks.cost("59:30")).isEqualTo(3570);
    assertThat(clocks.cost("0")).isZero();
    assertThatThrownBy(() -> clocks.cost("30")).hasMessageContaining("no unit");
    Numbers lengths = new Numbers('.', ',');
    assertThatThrownBy(() -> lengths.cost("300 m")).hasMessageContaining("not a number");
    lengths.expectTimes();
    assertThat(lengths.cost("5m")).isEqualTo(300);
  }
}

package dev.graphscout.graph.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimelineTest {
  private static Timeline.Seconds of(DateOrder order, String... cells) {
    return Timeline.of(
        Stream.of(cells).map(cell -> Moment.parse(cell).orElseThrow()).toList(), order);
  }

  private static double at(String iso) {
    return LocalDateTime.parse(iso).toEpochSecond(ZoneOffset.UTC);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2025-03-14 15:30",
        "2025-03-14T15:30:00Z",
        "2025-03-14T15:30:00.000-05:00",
        "2025/3/14 3:30 PM",
        "14.03.2025 15:30",
        "20250314T153000Z",
        "Fri Mar 14 15:30:00 2025",
        "Fri Mar 14 15:30:00 UTC 2025",
        "14/03/2025 15:30:00",
        "3/14/2025 3:30:00 p.m.",
        "14-Mar-25 15:30",
        "March 14th, 2025 at 3:30pm",
        "Fri, 14 Mar 2025 15:30:00 GMT",
        "14. März 2025, 15:30 Uhr",
        "2025-03-14 15:30:00 UTC"
      })
  void everySpellingIsTheSameMoment(String cell) {
    assertThat(of(null, cell).values()).containsExactly(at("2025-03-14T15:30"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"2025", "12.5", "1.2.3", "A-1-2", "31/31/2025", "30 mins", "week01", "10.0.0.1"})
  void otherCellsAreNone(String cell) {
    assertThat(Moment.parse(cell)).isEmpty();
  }

  @Test
  void oneDateSettlesTheOrderOfAll() {
    assertThat(of(null, "01/02/2025", "13/01/2025").values()[0]).isEqualTo(at("2025-02-01T00:00"));
    assertThat(of(null, "01/02/25", "01/13/25").values()[0]).isEqualTo(at("2025-01-02T00:00"));
    assertThat(of(null, "25/03/31", "25/04/01").values()[1]).isEqualTo(at("2025-04-01T00:00"));
    assertThatThrownBy(() -> of(null, "13/01/2025", "01/13/2025"))
        .hasMessageContaining("day first");
  }

  @Test
  void anOpenOrderIsRefusedWhereItMatters() {
    assertThat(of(null, "01/03/2025", "02/03/2025").sure()).isFalse();
    assertThatThrownBy(() -> of(null, "01/02/2025", "02/01/2025"))
        .hasMessageContaining("--dates dmy, or --dates mdy");
    assertThat(of(DateOrder.MDY, "01/02/2025", "02/01/2025").values()[0])
        .isEqualTo(at("2025-01-02T00:00"));
  }

  @Test
  void theHourThatComesTwiceInAutumnStaysTwo() {
    double[] seconds = of(null, "2025-10-26T02:30+02:00", "2025-10-26T02:30+01:00").values();
    assertThat(seconds[1] - seconds[0]).isEqualTo(3600);
  }
}

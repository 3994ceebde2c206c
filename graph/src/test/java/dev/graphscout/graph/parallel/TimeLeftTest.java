package dev.graphscout.graph.parallel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class TimeLeftTest {
  private final List<String> lines = new ArrayList<>();
  private final AtomicLong nanos = new AtomicLong();
  private final Progress progress = new TimeLeft("solving", lines::add, nanos::get);

  private void at(Progress told, double seconds, double share) {
    nanos.set((long) (seconds * 1e9));
    told.at(share);
  }

  @Test
  void aShortJobIsSilent() {
    at(progress, 1, 0.5);
    at(progress, 3, 1);
    assertThat(lines).isEmpty();
  }

  @Test
  void thereIsNoEstimateBeforeThePaceMeansSomething() {
    at(progress, 3, 1e-7);
    at(progress, 8, 0.1);
    assertThat(lines).containsExactly("solving: 0% done", "solving: 10% done");
  }

  @Test
  void aLongJobSaysEveryFewSecondsWhatIsLeft() {
    at(progress, 3, 0.25);
    at(progress, 4, 0.3);
    at(progress.part(0.5, 1), 9, 0.5);
    assertThat(lines)
        .containsExactly("solving: 25% done, about 9 s left", "solving: 75% done, about 3 s left");
  }
}

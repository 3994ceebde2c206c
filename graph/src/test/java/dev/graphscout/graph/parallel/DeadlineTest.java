package dev.graphscout.graph.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graphscout.graph.core.InputException;
import java.time.Duration;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class DeadlineTest {
  private final Deadline far = Deadline.after(Duration.ofDays(1));

  @Test
  void aStepThatEndsInTimeGivesItsResultOrItsFailure() {
    assertThat(far.within(0.5, () -> 7)).contains(7);
    assertThat(Deadline.after(null).within(0, () -> 7)).contains(7);
    Supplier<Integer> failing =
        () -> {
          throw new InputException("no");
        };
    assertThatThrownBy(() -> far.within(0.5, failing)).isInstanceOf(InputException.class);
  }

  @Test
  void aStepThatOverrunsIsGivenUp() {
    Supplier<Integer> endless =
        () -> {
          while (true) {
            Parallel.stopIfInterrupted();
            Thread.yield();
          }
        };
    assertThat(far.within(1e-8, endless)).isEmpty();
  }
}

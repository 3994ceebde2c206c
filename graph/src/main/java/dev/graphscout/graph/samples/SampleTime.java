package dev.graphscout.graph.samples;

import dev.graphscout.graph.core.Internal;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * When a sample was taken.
 *
 * @param seconds since 1970, by the local clock
 * @param offset the seconds by which that clock is ahead of UTC, if the file says so
 * @param wholeDay whether only the date is known
 */
@Internal
public record SampleTime(double seconds, @Nullable Integer offset, boolean wholeDay) {
  private static final double DAY = 86_400;

  /**
   * A later time, or the day that begins then. Days of different zones must stay apart, so a zoned
   * one keeps its clock.
   */
  public SampleTime plus(double later, boolean day) {
    return new SampleTime(seconds + later, offset, day && offset == null);
  }

  private double utc() {
    return seconds - Objects.requireNonNullElse(offset, 0);
  }

  private long day() {
    return (long) Math.floor(seconds / DAY);
  }

  boolean matches(SampleTime other) {
    if (wholeDay || other.wholeDay) {
      return day() == other.day();
    }
    return (offset != null && other.offset != null)
        ? utc() == other.utc()
        : seconds == other.seconds;
  }

  /** Values of which two times that match have at least one in common. */
  Stream<Object> hashes() {
    return Stream.of(day(), utc());
  }
}

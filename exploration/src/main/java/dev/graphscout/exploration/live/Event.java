package dev.graphscout.exploration.live;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * All that a message says besides a report. An absent part is null, which keeps it out of the
 * journal.
 *
 * @param at the explored vertex at which the searcher stands
 * @param spent what the walk has cost so far
 */
record Event(
    @Nullable Boolean diverted,
    @Nullable String at,
    @Nullable List<Change> changes,
    @Nullable String skip,
    @Nullable Boolean finish,
    @Nullable Double spent) {
  static final Event NONE = new Event(null, null, null, null, null, null);
  static final Event DIVERTED = new Event(true, null, null, null, null, null);
  static final Event FINISH = new Event(null, null, null, null, true, null);

  static Event at(String vertex, List<Change> changes) {
    return new Event(null, vertex, changes, null, null, null);
  }

  static Event skip(String vertex) {
    return new Event(null, null, null, vertex, null, null);
  }

  static Event spent(double odometer) {
    return new Event(null, null, null, null, null, odometer);
  }

  boolean isDiverted() {
    return Objects.requireNonNullElse(diverted, false);
  }

  boolean isFinish() {
    return Objects.requireNonNullElse(finish, false);
  }

  /** Whether the move under way must be planned again. */
  boolean interrupts() {
    return at != null || changes != null || skip != null || isFinish();
  }
}

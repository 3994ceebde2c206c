package dev.graphscout.exploration.live;

import org.jspecify.annotations.Nullable;

/**
 * A change to an edge that has been reported. In a directed session it applies only to the arc that
 * leaves {@code from}.
 *
 * @param from the label of one end
 * @param to the label of the other end
 * @param closed whether the edge is closed from now on, or null to leave that as it is
 * @param cost its new cost, or null to leave that as it is
 */
public record Change(String from, String to, @Nullable Boolean closed, @Nullable Double cost) {
  /**
   * The edge can no longer be used.
   *
   * @param from the label of one end
   * @param to the label of the other end
   * @return the change
   */
  public static Change closed(String from, String to) {
    return new Change(from, to, true, null);
  }

  /**
   * The edge can be used again.
   *
   * @param from the label of one end
   * @param to the label of the other end
   * @return the change
   */
  public static Change reopened(String from, String to) {
    return new Change(from, to, false, null);
  }

  /**
   * The edge has another cost.
   *
   * @param from the label of one end
   * @param to the label of the other end
   * @param cost its cost from now on, from 0 to 1e100
   * @return the change
   */
  public static Change cost(String from, String to, double cost) {
    return new Change(from, to, null, cost);
  }
}

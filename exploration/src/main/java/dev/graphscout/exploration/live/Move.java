package dev.graphscout.exploration.live;

import dev.graphscout.exploration.search.Mover;
import java.util.List;

/**
 * Where the searcher goes next.
 *
 * @param target the label of the vertex to go to
 * @param path the way there, from where it stands to the target
 * @param cost the cost of the whole walk once it has arrived
 * @param mover who chose this step
 * @param fallbacks how many steps so far were NN's because the prediction had no answer
 * @param unreached in the last move: the known vertices that were skipped, cut off or left for the
 *     way home
 * @param stranded whether this is the last move and no way home exists; the path then ends where it
 *     begins
 * @param warnings what the client should know of its last message
 */
public record Move(
    String target,
    List<String> path,
    double cost,
    Mover mover,
    int fallbacks,
    List<String> unreached,
    boolean stranded,
    List<String> warnings) {
  /**
   * A move of an undisturbed session.
   *
   * @param target the label of the vertex to go to
   * @param path the way there, with both ends
   * @param cost the cost of the whole walk once the searcher has arrived
   * @param mover who chose this step
   * @param fallbacks how many steps so far the prediction had no answer for
   */
  public Move(String target, List<String> path, double cost, Mover mover, int fallbacks) {
    this(target, path, cost, mover, fallbacks, List.of(), false, List.of());
  }

  /**
   * Whether this is the last move, which is the way home if there is one.
   *
   * @return true if no further report is expected
   */
  public boolean done() {
    return mover == Mover.HOME;
  }
}

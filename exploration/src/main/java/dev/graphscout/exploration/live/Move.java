package dev.graphscout.exploration.live;

import dev.graphscout.exploration.search.Mover;
import java.util.List;

/**
 * Where the searcher goes next.
 *
 * @param path the way there, from where it stands to the target
 * @param cost the cost of the whole walk once it has arrived
 * @param fallbacks how many steps so far were NN's because the prediction had no answer
 */
public record Move(String target, List<String> path, double cost, Mover mover, int fallbacks) {
  /** Whether this is the way home, which ends the session. */
  public boolean done() {
    return mover == Mover.HOME;
  }
}

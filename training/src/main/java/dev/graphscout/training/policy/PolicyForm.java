package dev.graphscout.training.policy;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Internal;

/** What a policy for unseen graphs is made of. */
@Internal
public enum PolicyForm {
  /** A network, which sees coordinates if the training graphs are maps that have them. */
  NETWORK,
  /** A network that never sees coordinates. */
  TOPOLOGICAL,
  /** A linear rule on the features of the network with coordinates, to compare that with. */
  LINEAR;

  public static PolicyForm of(boolean noPositions, boolean linear) {
    InputException.require(
        !noPositions || !linear,
        "the linear rule uses coordinates, so give only one of linear and no-positions");
    return linear ? LINEAR : noPositions ? TOPOLOGICAL : NETWORK;
  }
}

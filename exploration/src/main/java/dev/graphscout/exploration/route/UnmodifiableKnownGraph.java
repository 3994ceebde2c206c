package dev.graphscout.exploration.route;

import dev.graphscout.graph.core.ForwardingKnownGraph;

/** Hides a {@link RevealedGraph} from strategies, so that no cast lets one explore for free. */
final class UnmodifiableKnownGraph extends ForwardingKnownGraph {
  final RevealedGraph revealed;

  UnmodifiableKnownGraph(RevealedGraph revealed) {
    super(revealed);
    this.revealed = revealed;
  }
}

package dev.graphscout.prediction.provider;

import dev.graphscout.graph.core.ForwardingKnownGraph;
import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.core.Point;
import java.util.Optional;

/** A view that withholds all coordinates, as the paper's model does. */
@Internal
public final class WithoutCoordinates extends ForwardingKnownGraph {
  public WithoutCoordinates(KnownGraph known) {
    super(known);
  }

  @Override
  public Optional<Point> coordinates(int vertex) {
    return Optional.empty();
  }
}

package dev.graphscout.exploration.route;

import dev.graphscout.graph.core.KnownGraph;
import java.util.List;

/** Hides a {@link RevealedGraph} from strategies, so that no cast lets one explore for free. */
final class UnmodifiableKnownGraph implements KnownGraph {
  final RevealedGraph revealed;

  UnmodifiableKnownGraph(RevealedGraph revealed) {
    this.revealed = revealed;
  }

  @Override
  public int exploredCount() {
    return revealed.exploredCount();
  }

  @Override
  public int explored(int k) {
    return revealed.explored(k);
  }

  @Override
  public boolean isExplored(int vertex) {
    return revealed.isExplored(vertex);
  }

  @Override
  public boolean isFrontier(int vertex) {
    return revealed.isFrontier(vertex);
  }

  @Override
  public int frontierSize() {
    return revealed.frontierSize();
  }

  @Override
  public int cheapestBoundary(int vertex) {
    return revealed.cheapestBoundary(vertex);
  }

  @Override
  public int nearest() {
    return revealed.nearest();
  }

  @Override
  public List<Reach> nearest(int count, double radius) {
    return revealed.nearest(count, radius);
  }

  @Override
  public double distance(int vertex) {
    return revealed.distance(vertex);
  }

  @Override
  public int degree(int vertex) {
    return revealed.degree(vertex);
  }

  @Override
  public int neighbor(int vertex, int i) {
    return revealed.neighbor(vertex, i);
  }

  @Override
  public double cost(int vertex, int i) {
    return revealed.cost(vertex, i);
  }

  @Override
  public int edgeTo(int vertex, int other) {
    return revealed.edgeTo(vertex, other);
  }

  @Override
  public String label(int vertex) {
    return revealed.label(vertex);
  }
}

package dev.graphscout.exploration.route;

import dev.graphscout.graph.core.KnownGraph;
import java.util.List;

/** Hides a {@link Knowledge} from strategies, so that no cast lets one explore for free. */
final class Sealed implements KnownGraph {
  final Knowledge knowledge;

  Sealed(Knowledge knowledge) {
    this.knowledge = knowledge;
  }

  @Override
  public int exploredCount() {
    return knowledge.exploredCount();
  }

  @Override
  public int explored(int k) {
    return knowledge.explored(k);
  }

  @Override
  public boolean isExplored(int vertex) {
    return knowledge.isExplored(vertex);
  }

  @Override
  public boolean isFrontier(int vertex) {
    return knowledge.isFrontier(vertex);
  }

  @Override
  public int frontierSize() {
    return knowledge.frontierSize();
  }

  @Override
  public int cheapestBoundary(int vertex) {
    return knowledge.cheapestBoundary(vertex);
  }

  @Override
  public int nearest() {
    return knowledge.nearest();
  }

  @Override
  public List<Reach> nearest(int count, double radius) {
    return knowledge.nearest(count, radius);
  }

  @Override
  public double distance(int vertex) {
    return knowledge.distance(vertex);
  }

  @Override
  public int degree(int vertex) {
    return knowledge.degree(vertex);
  }

  @Override
  public int neighbor(int vertex, int i) {
    return knowledge.neighbor(vertex, i);
  }

  @Override
  public double cost(int vertex, int i) {
    return knowledge.cost(vertex, i);
  }

  @Override
  public int edgeTo(int vertex, int other) {
    return knowledge.edgeTo(vertex, other);
  }

  @Override
  public String label(int vertex) {
    return knowledge.label(vertex);
  }
}

package dev.graphscout.graph.core;

import java.util.List;
import java.util.Optional;

/** Passes every question on to another view. */
@Internal
public abstract class ForwardingKnownGraph implements KnownGraph {
  private final KnownGraph known;

  protected ForwardingKnownGraph(KnownGraph known) {
    this.known = known;
  }

  @Override
  public boolean isDirected() {
    return known.isDirected();
  }

  @Override
  public int exploredCount() {
    return known.exploredCount();
  }

  @Override
  public int explored(int k) {
    return known.explored(k);
  }

  @Override
  public boolean isExplored(int vertex) {
    return known.isExplored(vertex);
  }

  @Override
  public boolean isFrontier(int vertex) {
    return known.isFrontier(vertex);
  }

  @Override
  public boolean isWithinReach(int vertex) {
    return known.isWithinReach(vertex);
  }

  @Override
  public int frontierSize() {
    return known.frontierSize();
  }

  @Override
  public int cheapestBoundary(int vertex) {
    return known.cheapestBoundary(vertex);
  }

  @Override
  public int nearest() {
    return known.nearest();
  }

  @Override
  public List<Reach> nearest(int count, double radius) {
    return known.nearest(count, radius);
  }

  @Override
  public double distance(int vertex) {
    return known.distance(vertex);
  }

  @Override
  public int degree(int vertex) {
    return known.degree(vertex);
  }

  @Override
  public int neighbor(int vertex, int i) {
    return known.neighbor(vertex, i);
  }

  @Override
  public double cost(int vertex, int i) {
    return known.cost(vertex, i);
  }

  @Override
  public int edgeTo(int vertex, int other) {
    return known.edgeTo(vertex, other);
  }

  @Override
  public String label(int vertex) {
    return known.label(vertex);
  }

  @Override
  public int position() {
    return known.position();
  }

  @Override
  public Optional<Point> coordinates(int vertex) {
    return known.coordinates(vertex);
  }
}

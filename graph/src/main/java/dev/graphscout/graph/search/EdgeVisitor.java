package dev.graphscout.graph.search;

/** Receives an edge's far end and its cost. */
public interface EdgeVisitor {
  void visit(int vertex, double cost);
}

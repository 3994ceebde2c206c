package dev.graphscout.prediction.policy.spatial;

import dev.graphscout.graph.core.Coordinates;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.core.SparseGraph;
import dev.graphscout.prediction.kit.PlainKnownGraph;
import java.util.stream.IntStream;

/** A run on a small graph in the plane, after some of its vertices have been explored. */
record Drawing(KnownGraph known, Projection plane, PlaneGraph arcs) {
  /** Explores the first vertices in order. They are numbered as they appear in the edges. */
  static Drawing of(int explored, double[] x, double[] y, String... edges) {
    SparseGraph listed = PlainKnownGraph.graph(edges).listed();
    Graph graph = listed.topology().at(new Coordinates(x, y)).withCosts(listed.costs());
    PlainKnownGraph known = new PlainKnownGraph(graph, graph.label(0));
    IntStream.range(1, explored).forEach(known::explore);
    Projection plane = new Projection(known);
    IntStream.range(0, x.length).forEach(plane::place);
    PlaneGraph arcs = new PlaneGraph(known, plane);
    IntStream.range(0, explored).forEach(arcs::add);
    return new Drawing(known, plane, arcs);
  }
}

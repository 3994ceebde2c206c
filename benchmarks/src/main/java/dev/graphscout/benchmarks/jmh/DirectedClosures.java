package dev.graphscout.benchmarks.jmh;

import dev.graphscout.exploration.live.Change;
import dev.graphscout.exploration.live.Move;
import dev.graphscout.exploration.live.Session;
import dev.graphscout.exploration.strategy.Algorithms;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.generate.Generator;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * A whole session of NN on one-way streets, with a closure at every tenth vertex. All arcs open
 * again whenever the searcher is stuck.
 */
public class DirectedClosures extends Slow {
  @Param({"10000", "100000"})
  public int size;

  private Graph graph;

  @Setup
  public void prepare() {
    graph = Generator.STREET.generate(size, 1, true);
  }

  @Benchmark
  public double session() {
    List<Change> reopenings = new ArrayList<>();
    try (Session session = Session.openDirected(Algorithms.nearestNeighbor(), null)) {
      for (int vertex = 0, step = 1; ; step++) {
        Move move = session.report(LiveChanges.report(graph, vertex));
        String at = graph.label(vertex);
        if (step % 10 == 0) {
          String to = graph.label(graph.neighbor(vertex, step / 10 % graph.degree(vertex)));
          reopenings.add(Change.reopened(at, to));
          move = session.change(at, List.of(Change.closed(at, to)));
        }
        if (move.done()) {
          move = session.change(at, List.copyOf(reopenings));
          reopenings.clear();
        }
        if (move.done()) {
          return move.cost();
        }
        vertex = graph.labels().indexOf(move.target());
      }
    }
  }
}

package dev.graphscout.benchmarks.jmh;

import dev.graphscout.exploration.live.Change;
import dev.graphscout.exploration.live.Move;
import dev.graphscout.exploration.live.Session;
import dev.graphscout.exploration.robust.Robust;
import dev.graphscout.exploration.search.Explorer;
import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.exploration.strategy.Algorithms;
import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.generate.Generator;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * A whole live session on generated streets: with no event, with an empty one after each step, or
 * with a new cost at every tenth vertex.
 */
public class LiveSessions extends Slow {
  @Param({"10000", "100000"})
  public int size;

  @Param({"nn", "tour"})
  public String strategy = "";

  @Param({"none", "empty", "cost"})
  public String events = "";

  private Graph graph;
  private Strategy chosen;

  @Setup
  public void prepare() {
    graph = Generator.STREET.generate(size, 1);
    Strategy nn = Algorithms.nearestNeighbor();
    chosen =
        strategy.equals("nn")
            ? nn
            : Robust.guarded(Follow.tour(Explorer.run(graph, nn, 0, false).order()));
  }

  @Benchmark
  public double session() {
    try (Session session = Session.open(chosen)) {
      Move move = session.report(LiveChanges.report(graph, 0));
      for (int step = 1; !move.done(); step++) {
        String at = move.path().get(0);
        if (events.equals("empty")) {
          move = session.change(at, List.of());
        } else if (events.equals("cost") && step % 10 == 0) {
          move = session.change(at, List.of(Change.cost(at, move.path().get(1), 500)));
        }
        move = session.report(LiveChanges.report(graph, graph.labels().indexOf(move.target())));
      }
      return move.cost();
    }
  }
}

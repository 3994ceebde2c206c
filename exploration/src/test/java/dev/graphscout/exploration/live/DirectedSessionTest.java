package dev.graphscout.exploration.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graphscout.exploration.search.Strategies;
import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.exploration.strategy.Algorithms;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.graph.text.TextInput;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DirectedSessionTest {
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final Strategy NN = Algorithms.nearestNeighbor();

  @TempDir Path folder;

  /** A client that knows the truth, and checks each move by a plain search. */
  private static final class Driver {
    final Graph graph;
    final double[][] costs;
    final List<Integer> explored = new ArrayList<>();
    int at;

    Driver(Graph graph) {
      this.graph = graph;
      costs = new double[graph.vertexCount()][graph.vertexCount()];
      for (int u = 0; u < costs.length; u++) {
        for (int v = 0; v < costs.length; v++) {
          costs[u][v] = graph.costBetween(u, v);
        }
      }
    }

    Report arrive(int vertex) {
      at = vertex;
      explored.add(vertex);
      return new Report(
          graph.label(at),
          at,
          IntStream.range(0, graph.degree(at))
              .map(i -> graph.neighbor(at, i))
              .mapToObj(v -> new Report.Edge(graph.label(v), costs[at][v], v))
              .toList());
    }

    /** Closes, reopens or reprices a revealed arc. */
    Change change(SplittableRandom random) {
      int u = explored.get(random.nextInt(explored.size()));
      int v = graph.neighbor(u, random.nextInt(graph.degree(u)));
      costs[u][v] = random.nextBoolean() ? NONE : random.nextInt(20);
      return costs[u][v] == NONE
          ? Change.closed(graph.label(u), graph.label(v))
          : new Change(graph.label(u), graph.label(v), false, costs[u][v]);
    }

    double[] distances() {
      double[] d = new double[costs.length];
      Arrays.fill(d, NONE);
      d[at] = 0;
      for (boolean changed = true; changed; ) {
        changed = false;
        for (int u : explored) {
          for (int v = 0; v < d.length; v++) {
            changed |= d[u] + costs[u][v] < d[v];
            d[v] = Math.min(d[v], d[u] + costs[u][v]);
          }
        }
      }
      return d;
    }

    int[] check(Move move, boolean nearest) {
      int[] path = move.path().stream().mapToInt(graph.labels()::indexOf).toArray();
      double[] d = distances();
      double least =
          IntStream.range(0, d.length)
              .filter(v -> !explored.contains(v))
              .mapToDouble(v -> d[v])
              .min()
              .orElse(NONE);
      double paid =
          IntStream.range(1, path.length).mapToDouble(i -> costs[path[i - 1]][path[i]]).sum();
      assertThat(path[0]).isEqualTo(at);
      assertThat(paid).isFinite().isEqualTo(d[path[path.length - 1]]);
      assertThat(move.done()).isEqualTo(least == NONE);
      assertThat(move.stranded()).isEqualTo(least == NONE && d[0] == NONE);
      if (nearest && !move.done()) {
        assertThat(paid).isEqualTo(least);
      }
      return path;
    }
  }

  @Property(seed = "1")
  void everyMoveFollowsOpenArcsWhateverChanges(@ForAll long seed) {
    Graph graph = Kit.directedGraph(seed, 40);
    for (Strategy strategy : Strategies.all(graph, seed)) {
      SplittableRandom random = new SplittableRandom(seed);
      Driver driver = new Driver(graph);
      try (Session session = Session.openDirected(strategy, null)) {
        Move move = session.report(driver.arrive(0));
        for (int[] path = driver.check(move, false);
            !move.done();
            path = driver.check(move, strategy.name().equals("nn"))) {
          if (random.nextInt(4) == 0) {
            driver.at = path[random.nextInt(path.length - 1)];
            move =
                session.change(
                    graph.label(driver.at), List.of(driver.change(random), driver.change(random)));
          } else {
            move = session.report(driver.arrive(path[path.length - 1]));
          }
        }
      }
    }
  }

  private static Report report(String vertex, String... heads) {
    return new Report(
        vertex,
        Arrays.stream(heads)
            .map(head -> new Report.Edge(head, vertex.equals("a") ? 1 : 5))
            .toList());
  }

  @Test
  void aChangeAppliesToOneDirectionAndCanStrandTheSearcher() {
    Path journal = folder.resolve("journal");
    try (Session session = Session.openDirected(NN, journal)) {
      session.report(report("a", "b"));
      assertThat(session.report(report("b", "a", "c")).warnings()).isEmpty();
      assertThat(session.report(report("c", "d")).warnings()).isEmpty();
      assertThatThrownBy(() -> session.change("c", List.of(Change.closed("d", "c"))))
          .hasMessageContaining("one direction");
      session.change("c", List.of(Change.closed("a", "b")));
      Move home = session.report(report("d", "b"));
      assertThat(home.path()).containsExactly("d", "b", "a");
      assertThat(home.cost()).isEqualTo(21);
    }
    assertThatThrownBy(() -> Session.open(NN, journal))
        .hasMessageContaining("made with --directed");
    try (Session session = Session.openDirected(NN, journal)) {
      assertThat(session.change("d", List.of(Change.closed("b", "a"))).stranded()).isTrue();
    }
    RecordedWalk recorded = RecordedWalk.read(new TextInput(journal, note -> {}));
    assertThat(recorded.lastMove().stranded()).isTrue();
    assertThat(recorded.graph().isDirected()).isTrue();
    assertThat(recorded.graph().edgeCount()).isEqualTo(3);
  }
}

package dev.graphscout.exploration.live;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graphscout.exploration.search.Strategies;
import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.solver.tour.Tours;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ChangesTest {
  private static Graph graph(long seed, boolean directed) {
    return directed ? Kit.directedGraph(seed, 40) : Kit.graph(seed, 40);
  }

  @Property(seed = "1")
  void everyMoveFollowsOpenEdgesWhateverChanges(@ForAll long seed, @ForAll boolean directed) {
    Graph graph = graph(seed, directed);
    for (Strategy strategy : Strategies.all(graph, seed)) {
      drive(new Driver(graph), strategy, seed, move -> {});
    }
  }

  @Property(seed = "1", tries = 1000)
  void aTourGoesToItsEarliestVertexWithinReach(@ForAll long seed, @ForAll boolean directed) {
    Graph graph = graph(seed, directed);
    int[] tour =
        Tours.rotated(Seeds.permutation(graph.vertexCount(), new SplittableRandom(seed)), 0);
    Strategy follow = Follow.tour(graph.labels(), tour);
    List<KnownGraph> views = new ArrayList<>();
    Strategy watched =
        new Strategy() {
          @Override
          public String name() {
            return "watched";
          }

          @Override
          public Run open(KnownGraph known) {
            views.add(known);
            return follow.open(known);
          }
        };
    Driver driver = new Driver(graph);
    drive(
        driver,
        watched,
        seed,
        move -> {
          double[] d = driver.distances();
          int[] frontier =
              Arrays.stream(tour)
                  .filter(v -> d[v] < Driver.NONE && !driver.explored.contains(v))
                  .toArray();
          assertThat(views).singleElement().returns(frontier.length, KnownGraph::frontierSize);
          assertThat(move.done() || move.target().equals(graph.label(frontier[0]))).isTrue();
        });
  }

  @Property(seed = "1", tries = 50)
  void anEmptyChangeAltersNoWalk(@ForAll long seed, @ForAll boolean directed) {
    Graph graph = graph(seed, directed);
    for (Strategy strategy : Strategies.all(graph, seed)) {
      Driver driver = new Driver(graph);
      try (Session plain = Session.open(strategy, directed, null);
          Session asked = Session.open(strategy, directed, null)) {
        for (int at = 0; plain.result().isEmpty(); ) {
          Report report = driver.arrive(at);
          Move move = plain.report(report);
          asked.report(report);
          assertThat(asked.change(report.vertex(), List.of())).isEqualTo(move);
          at = graph.labels().indexOf(move.target());
        }
      }
    }
  }

  /** Cuts moves short, changes edges, gives vertices up and ends up at others, all at random. */
  private static void drive(Driver driver, Strategy strategy, long seed, Consumer<Move> check) {
    Graph graph = driver.graph;
    SplittableRandom random = new SplittableRandom(seed);
    try (Session session = Session.open(strategy, graph.isDirected(), null)) {
      for (Move move = session.report(driver.arrive(0)); ; ) {
        int[] path = driver.check(move, strategy.name().equals("nn"));
        check.accept(move);
        if (move.done()) {
          return;
        }
        int target = path[path.length - 1];
        int other = random.nextInt(graph.vertexCount());
        int event = random.nextInt(24);
        if (event < 6) {
          driver.at = path[random.nextInt(path.length - 1)];
          List<Change> changes = List.of(driver.change(random), driver.change(random));
          move = session.change(graph.label(driver.at), changes);
        } else if (event == 6) {
          driver.skipped.add(target);
          move = session.skip(graph.label(target));
        } else if (event == 7 && !driver.explored.contains(other)) {
          move = session.divert(driver.arrive(other));
        } else {
          move = session.report(driver.arrive(target));
        }
      }
    }
  }
}

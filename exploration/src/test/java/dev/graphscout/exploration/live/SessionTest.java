package dev.graphscout.exploration.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graphscout.exploration.robust.Robust;
import dev.graphscout.exploration.search.Exploration;
import dev.graphscout.exploration.search.Explorer;
import dev.graphscout.exploration.search.Strategies;
import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.exploration.strategy.Algorithms;
import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.GraphBuilder;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.graph.text.Lines;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SessionTest {
  private static final String A =
      "{\"vertex\":\"a\",\"edges\":[{\"to\":\"b\",\"cost\":1},{\"to\":\"c\",\"cost\":5}]}";
  private static final String B = "{\"vertex\":\"b\",\"edges\":[{\"to\":\"a\",\"cost\":9}]}";
  private static final String C = "{\"vertex\":\"c\",\"edges\":[{\"to\":\"a\",\"cost\":5}]}";
  private static final String HOME =
      "{\"done\":true,\"path\":[\"c\",\"a\"],\"cost\":12.0,\"by\":\"home\",\"fallbacks\":0}";

  @TempDir Path folder;

  private static Report report(Graph graph, String label) {
    int v = graph.labels().indexOf(label);
    return new Report(
        label,
        v,
        IntStream.range(0, graph.degree(v))
            .map(i -> graph.degree(v) - 1 - i)
            .mapToObj(
                i ->
                    new Report.Edge(
                        graph.label(graph.neighbor(v, i)), graph.cost(v, i), graph.neighbor(v, i)))
            .toList());
  }

  private static List<String> talk(Session session, String... lines) {
    StringWriter out = new StringWriter();
    try (session) {
      Protocol.serve(session, new StringReader(String.join("\n", lines)), out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString().lines().toList();
  }

  @Property(seed = "1")
  void withRanksASessionMakesTheWalkOfExplore(@ForAll long seed, @ForAll boolean directed) {
    Graph graph =
        (directed ? Kit.directedGraph(seed, 50) : Kit.graph(seed, 50))
            .mapCosts(cost -> seed % 2 == 0 ? cost : cost / 10);
    for (Strategy strategy : Strategies.all(graph, seed)) {
      List<String> walk = new ArrayList<>(List.of("v0"));
      try (Session session = Session.open(strategy, directed, null)) {
        while (session.result().isEmpty()) {
          session.report(report(graph, walk.get(walk.size() - 1))).path().stream()
              .skip(1)
              .forEach(walk::add);
        }
        Exploration expected = Explorer.trace(graph, strategy, "v0");
        assertThat(walk).isEqualTo(expected.walk());
        assertThat(session.lastMove().orElseThrow().cost()).isEqualTo(expected.cost());
      }
    }
  }

  @Property(seed = "1")
  void askingAgainBeforeEachStepChangesNoGuardedWalk(@ForAll long seed) {
    Graph graph = Kit.graph(seed, 40);
    Strategy strategy = Robust.guarded(shuffledTour(graph, seed));
    try (Session session = Session.open(strategy)) {
      Move move = session.report(report(graph, "v0"));
      for (String at = "v0"; !move.done(); move = session.report(report(graph, at))) {
        assertThat(session.change(at, List.of())).isEqualTo(move);
        at = move.target();
      }
      assertThat(move.cost()).isEqualTo(Explorer.cost(graph, strategy, 0));
    }
  }

  private static Strategy shuffledTour(Graph graph, long seed) {
    return Follow.tour(
        IntStream.of(Seeds.permutation(graph.vertexCount(), new SplittableRandom(seed)))
            .mapToObj(graph::label)
            .toList());
  }

  /** Sixty points on a line, each joined to each, and a spur from the first to x. */
  private static GraphBuilder line() {
    GraphBuilder line = Graph.builder();
    for (int v = 1; v < 60; v++) {
      for (int u = 0; u < v; u++) {
        line.edge("v" + u, "v" + v, v - u);
      }
    }
    return line.edge("v0", "x", 0.5);
  }

  private static Strategy guardedZigzagAfter(String... first) {
    List<String> tour = new ArrayList<>(List.of(first));
    IntStream.range(1, 60).forEach(v -> tour.add("v" + 23 * v % 60));
    return Robust.guarded(Follow.tour(tour));
  }

  private static double costAtTheEnd(Session session, Graph graph) {
    Move move = session.lastMove().orElseThrow();
    while (!move.done()) {
      move = session.report(report(graph, move.target()));
    }
    return move.cost();
  }

  @Test
  void aVertexExploredOnTheWayHomeIsMeasuredIfTheSearchGoesOn() {
    Graph graph = line().edge("s", "a", 1).edge("a", "x", 1).build();
    try (Session session = Session.open(guardedZigzagAfter("s", "a", "x", "v0"))) {
      session.report(report(graph, "s"));
      session.report(report(graph, "a"));
      session.finish();
      session.divert(report(graph, "x"));
      session.change("a", List.of(Change.closed("s", "a")));
      // With endless credit, the zigzag would go on to the cap and cost over 300.
      assertThat(costAtTheEnd(session, graph)).isLessThan(160);
    }
  }

  @Test
  void aStepOverAReopenedEdgeEarnsOnlyItsCost() {
    Graph graph = line().build();
    Strategy strategy = guardedZigzagAfter("v0", "x");
    try (Session session = Session.open(strategy)) {
      List<Report.Edge> edges = new ArrayList<>(report(graph, "v0").edges());
      edges.set(0, new Report.Edge("x", 0.5, 60, null, true));
      session.report(new Report("v0", 0, edges));
      session.change("v0", List.of(Change.reopened("v0", "x")));
      assertThat(costAtTheEnd(session, graph)).isEqualTo(Explorer.cost(graph, strategy, 0));
    }
  }

  @Test
  void badLinesGetErrorsAndChangeNothingAndTheFirstCostCounts() {
    List<String> replies =
        talk(
            Session.open(Algorithms.nearestNeighbor()),
            A,
            "{\"vertex\":",
            C,
            "{\"vertex\":\"b\",\"edges\":[]}",
            B.replace("9", "-9"),
            B.replace("9", "9,\"rank\":0"),
            B,
            B,
            C.replace("}]", "},{\"to\":\"b\",\"cost\":1}]"),
            "{\"status\":true}",
            C);
    assertThat(replies.subList(1, 6))
        .allMatch(reply -> reply.startsWith("{\"error\"") && reply.endsWith("\"expected\":\"b\"}"));
    assertThat(replies.get(6))
        .contains("\"path\":[\"b\",\"a\",\"c\"],\"cost\":7.0")
        .isEqualTo(replies.get(7))
        .isEqualTo(replies.get(9));
    assertThat(replies.get(8)).contains("contradicts");
    assertThat(replies.get(10)).isEqualTo(HOME);
  }

  @Test
  void aJournalResumesAlsoAfterACutLine() throws IOException {
    Path journal = folder.resolve("journal");
    talk(Session.open(Algorithms.nearestNeighbor(), journal), A);
    Files.writeString(journal, "{\"report\":{\"ver", StandardOpenOption.APPEND);
    talk(Session.open(Algorithms.nearestNeighbor(), journal), B);
    assertThat(talk(Session.open(Algorithms.nearestNeighbor(), journal), C)).containsExactly(HOME);
    assertThatThrownBy(() -> Session.open(Algorithms.depthFirst(), journal))
        .hasMessageContaining("was made with 'nn'");
    Kit.fuzz(
        folder,
        "mutant",
        Files.readString(journal),
        400,
        file -> Session.open(Algorithms.nearestNeighbor(), file).close());
  }

  @Test
  void anotherFileIsNeverTakenForAJournal() {
    Path notes = Kit.write(folder, "notes", "my only copy");
    assertThatThrownBy(() -> Session.open(Algorithms.nearestNeighbor(), notes))
        .hasMessageContaining("not a journal");
    assertThat(notes).hasContent("my only copy");
  }

  @Test
  void aPredictionSurvivesAChangedMapAndCountsItsFallbacks() {
    assertThat(talk(Session.open(Follow.tour(List.of("a", "gone", "b"))), A, B, C).get(2))
        .contains("\"done\":true", "\"fallbacks\":1");
  }

  @Property(seed = "1", tries = 1000)
  void aMutatedMessageGetsOneReply(@ForAll long seed) {
    String line = Kit.mutated(B, new SplittableRandom(seed)).replace('\n', ' ');
    assertThat(
            talk(
                Session.open(Algorithms.hierarchicalDepthFirst()),
                A,
                line + " ",
                "{\"status\":true}"))
        .hasSize(Lines.trim(line).isEmpty() ? 2 : 3)
        .last()
        .asString()
        .contains("\"next\"");
  }
}

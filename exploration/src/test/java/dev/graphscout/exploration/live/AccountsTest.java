package dev.graphscout.exploration.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graphscout.exploration.search.Exploration;
import dev.graphscout.exploration.search.Mover;
import dev.graphscout.exploration.strategy.Algorithms;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.text.TextInput;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a live walk has cost, and what becomes of it when its journal fails. */
class AccountsTest {
  private static final Report A = new Report("a", List.of(edge("b")));
  private static final Report B = new Report("b", List.of(edge("a"), edge("c")));
  private static final Report C = new Report("c", List.of(edge("b"), edge("d")));
  private static final Report D = new Report("d", List.of(edge("c")));

  @TempDir Path folder;

  private static Report.Edge edge(String to) {
    return new Report.Edge(to, 10);
  }

  @Test
  void anOdometerCannotMakeAStepCostLessThanNothing() {
    try (Session session = Session.open(Algorithms.nearestNeighbor())) {
      session.report(A);
      session.report(B);
      assertThatThrownBy(() -> session.take(C, Event.spent(3))).isInstanceOf(InputException.class);
      Move move = session.report(C);
      assertThatThrownBy(() -> session.spent(3))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("had cost 10 before its last step");
      assertThat(session.lastMove()).contains(move);
      assertThat(session.spent(12).cost()).isEqualTo(22);
      assertThat(session.spent(10).cost()).isEqualTo(20);
    }
  }

  @Test
  void suchAReadingInAStoredJournalResumesAndGivesNoNegativeEdge() {
    Path journal = folder.resolve("journal");
    try (Session session = Session.open(Algorithms.nearestNeighbor(), journal)) {
      List.of(A, B, C).forEach(session::report);
      session.play(null, Event.spent(3), null);
    }
    try (Session session = Session.open(Algorithms.nearestNeighbor(), journal)) {
      assertThat(session.report(D).cost()).isEqualTo(43);
    }
    RecordedWalk recorded = RecordedWalk.read(new TextInput(journal, note -> {}));
    assertThat(recorded.walk().edgeCosts(0, 0, recorded.graph())).containsExactly(3);
    assertThat(recorded.walk().edgeCosts(1, 1, recorded.graph())).containsExactly(0);
  }

  @Test
  void whatWasSpentBeforeTheFirstStepIsInTheResult() {
    try (Session session = Session.open(Algorithms.nearestNeighbor())) {
      session.report(A);
      session.spent(5);
      List.of(B, C, D).forEach(session::report);
      Exploration result = session.result().orElseThrow();
      assertThat(result.cost(Mover.ALGORITHM) + result.cost(Mover.HOME))
          .isEqualTo(result.cost())
          .isEqualTo(65);
    }
  }

  @Test
  void aReportThatCouldNotBeRecordedCanBeSentAgain() {
    Path journal = folder.resolve("journal");
    try (Session session = Session.open(Algorithms.nearestNeighbor(), journal)) {
      session.report(A);
      // An interrupt makes the next write fail, and every later one.
      Thread.currentThread().interrupt();
      assertThatThrownBy(() -> session.report(B)).isInstanceOf(UncheckedIOException.class);
      assertThat(Thread.interrupted()).isTrue();
      assertThatThrownBy(() -> session.report(B)).isInstanceOf(UncheckedIOException.class);
    }
    try (Session session = Session.open(Algorithms.nearestNeighbor(), journal)) {
      assertThat(session.report(B).target()).isEqualTo("c");
    }
  }
}

package dev.graphscout.exploration.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.exploration.strategy.Algorithms;
import dev.graphscout.graph.text.TextInput;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DirectedSessionTest {
  private static final Strategy NN = Algorithms.nearestNeighbor();

  @TempDir Path folder;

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

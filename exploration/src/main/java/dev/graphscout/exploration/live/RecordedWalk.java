package dev.graphscout.exploration.live;

import dev.graphscout.exploration.search.Exploration;
import dev.graphscout.exploration.search.Mover;
import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.text.TextInput;
import dev.graphscout.prediction.provider.Adaptive;
import dev.graphscout.prediction.provider.Disturbance;

/**
 * What a journal holds, worked out without the strategy that wrote it.
 *
 * @param graph the edges that are open at its end
 * @param walk the walk so far, in that graph's indices
 * @param closed the edges that are closed at its end, as pairs of those indices
 */
@Internal
public record RecordedWalk(
    String strategy, Graph graph, Exploration walk, int[] closed, Move lastMove) {
  public static RecordedWalk read(TextInput input) {
    Recording recording = new Recording();
    JournalHead head = Journal.head(input);
    try (Session session = Session.open(recording, head.hasArcs(), null)) {
      Journal.read(
          input,
          entry -> {
            recording.mover = entry.mover();
            InputException.require(
                session
                    .play(entry.report(), entry.happened(), entry.next())
                    .target()
                    .equals(entry.next()),
                "the journal is damaged: this move is not possible");
          });
      Move last =
          session
              .lastMove()
              .orElseThrow(
                  () -> InputException.in(input.file(), "this journal holds no report yet"));
      Graph graph = session.reported();
      return new RecordedWalk(
          head.strategy(), graph, session.walkIn(graph), session.world().closedIn(graph), last);
    }
  }

  /** Stands in for the strategy. Its choices are overruled, and it only names who made them. */
  private static final class Recording implements Strategy {
    Mover mover = Mover.ALGORITHM;

    private final class Choices implements Run, Adaptive {
      private final KnownGraph known;

      Choices(KnownGraph known) {
        this.known = known;
      }

      @Override
      public int next() {
        return known.nearest();
      }

      @Override
      public Mover mover() {
        return mover;
      }

      @Override
      public void adapt(Disturbance disturbance) {}
    }

    @Override
    public String name() {
      return "journal";
    }

    @Override
    public Run open(KnownGraph known) {
      return new Choices(known);
    }
  }
}

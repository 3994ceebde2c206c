package dev.graphscout.exploration.live;

import dev.graphscout.exploration.search.Exploration;
import dev.graphscout.exploration.search.Mover;
import dev.graphscout.exploration.search.Searcher;
import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.core.KnownGraph;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One live exploration: the client reports the edges where it stands, and gets its next move. Where
 * the two ends of an edge report different costs, the first report counts. Not thread-safe.
 */
public final class Session implements AutoCloseable {
  private final Strategy strategy;
  private ReportedGraph world = new ReportedGraph();
  private @Nullable Journal journal;
  private @Nullable Searcher searcher;
  private @Nullable Report lastReport;
  private @Nullable Move move;
  private int fallbacks;
  private boolean overruled;

  private Session(Strategy strategy) {
    this.strategy = strategy;
  }

  /** A session that waits for the report of its start. */
  public static Session open(Strategy strategy) {
    return new Session(strategy);
  }

  /**
   * A session that records itself in a journal, and first goes to where that journal ends.
   *
   * @throws InputException if the journal is damaged, in use, or was made by another strategy
   */
  public static Session open(Strategy strategy, Path journal) {
    Session session = new Session(strategy);
    try {
      session.journal =
          new Journal(
              journal,
              strategy.name(),
              (report, target) -> session.report(report, target).target());
    } catch (RuntimeException e) {
      session.close();
      throw e;
    }
    return session;
  }

  /**
   * Takes the report of the start or of the last move's target. The same report twice gets the same
   * move, so a client that lost an answer can ask again.
   *
   * @throws InputException if the report is for another vertex or contradicts an earlier one; the
   *     session is then as it was
   */
  public Move report(Report report) {
    return report(report, null);
  }

  private Move report(Report report, @Nullable String dictated) {
    if (move != null && report.withoutCoordinates().equals(lastReport)) {
      return move;
    }
    if (move != null && (move.done() || !move.target().equals(report.vertex()))) {
      throw new InputException(
          move.done()
              ? "the exploration is over"
              : "the searcher was sent to "
                  + InputException.quote(move.target())
                  + ", not to "
                  + InputException.quote(report.vertex()));
    }
    ReportedGraph.Checked checked = world.check(report);
    world.add(checked);
    world.place(report.vertex(), report.coordinates());
    report.edges().forEach(edge -> world.place(edge.to(), edge.coordinates()));
    if (searcher == null) {
      searcher = begin(checked.vertex());
    } else {
      searcher.arrive();
    }
    String target =
        world.label(searcher.depart(dictated == null ? KnownGraph.NONE : world.indexOf(dictated)));
    overruled |= searcher.wasOverruled();
    fallbacks += searcher.lastMover() == Mover.FALLBACK ? 1 : 0;
    List<String> path =
        IntStream.concat(IntStream.of(checked.vertex()), Arrays.stream(searcher.lastPath()))
            .mapToObj(world::label)
            .toList();
    if (journal != null) {
      journal.append(report, target);
    }
    lastReport = report.withoutCoordinates();
    move = new Move(target, path, searcher.cost(), searcher.lastMover(), fallbacks);
    return move;
  }

  private Searcher begin(int start) {
    try {
      return new Searcher(world, start, strategy, true);
    } catch (InputException e) {
      world = new ReportedGraph();
      throw e;
    }
  }

  /** Whether an older journal has dictated a move that the strategy would not make. */
  @Internal
  public boolean hasDictatedMoves() {
    return overruled;
  }

  /** All that the client has reported. */
  Graph reported() {
    return world.toGraph();
  }

  /** The last move given; empty before the first report. */
  public Optional<Move> lastMove() {
    return Optional.ofNullable(move);
  }

  /** The whole run, once the way home has been given. */
  public Optional<Exploration> result() {
    return searcher != null && move != null && move.done()
        ? Optional.of(searcher.result(world::label))
        : Optional.empty();
  }

  @Override
  public void close() {
    if (searcher != null) {
      searcher.close();
    }
    if (journal != null) {
      journal.close();
    }
  }
}

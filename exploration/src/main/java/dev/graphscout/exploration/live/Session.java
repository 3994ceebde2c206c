package dev.graphscout.exploration.live;

import dev.graphscout.exploration.search.Exploration;
import dev.graphscout.exploration.search.Mover;
import dev.graphscout.exploration.search.Searcher;
import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.core.Limits;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.prediction.provider.Disturbance;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One live exploration: the client reports the edges where it stands, and gets its next move.
 *
 * <pre>{@code
 * try (Session session = Session.open(Robust.guarded(Follow.of(model)))) {
 *   Move move = session.report(robot.look());
 *   while (!move.done()) {
 *     robot.drive(move.path());
 *     move = session.report(robot.look());
 *   }
 *   robot.drive(move.path());
 * }
 * }</pre>
 *
 * <p>Where the two ends of an undirected edge report different costs, the first report counts. The
 * same message twice gets the same move, so a client that lost an answer can ask again. A message
 * that is refused, with an {@link InputException}, leaves the session as it was. If the journal
 * cannot be written, a message gets an {@link UncheckedIOException}, and can be sent again. Not
 * thread-safe.
 */
public final class Session implements AutoCloseable {
  private final Strategy strategy;
  private ReportedGraph world;
  private @Nullable Journal journal;
  private @Nullable Searcher searcher;
  private @Nullable Report lastReport;
  private Event lastEvent = Event.NONE;
  private @Nullable Move move;
  private int fallbacks;
  private boolean overruled;
  private boolean disturbed;
  private boolean finishing;

  private Session(Strategy strategy, boolean directed) {
    this.strategy = strategy;
    world = new ReportedGraph(directed);
  }

  /**
   * A session that waits for the report of its start.
   *
   * @param strategy chooses the moves
   * @return the session, which the caller closes
   */
  public static Session open(Strategy strategy) {
    return open(strategy, false, null);
  }

  /**
   * A session that records itself in a journal, and first goes to where that journal ends.
   *
   * @param strategy chooses the moves; it must be the one that began the journal
   * @param journal the file, which is created if it does not exist, and is locked until the session
   *     is closed
   * @return the session; if it was resumed, {@link #lastMove} says where the searcher was sent
   * @throws InputException if the journal is damaged, in use, or was made by another strategy
   */
  public static Session open(Strategy strategy, Path journal) {
    return open(strategy, false, journal);
  }

  /**
   * A session in which a report lists the arcs that leave its vertex, and a change applies to one
   * direction. Where no arc leads out again, it ends as {@linkplain Move#stranded stranded}.
   *
   * @param strategy chooses the moves
   * @param journal as for {@link #open(Strategy, Path)}, or null to keep none
   * @return the session, which the caller closes
   * @throws InputException if the journal is damaged, in use, or was made by another strategy or
   *     without directions
   */
  public static Session openDirected(Strategy strategy, @Nullable Path journal) {
    return open(strategy, true, journal);
  }

  @Internal
  public static Session open(Strategy strategy, boolean directed, @Nullable Path journal) {
    Session session = new Session(strategy, directed);
    try {
      session.journal =
          journal == null
              ? null
              : new Journal(
                  journal,
                  JournalHead.of(strategy.name(), directed),
                  (report, event, target) -> session.play(report, event, target).target());
    } catch (RuntimeException e) {
      session.close();
      throw e;
    }
    return session;
  }

  /**
   * Takes the report of the start or of the last move's target.
   *
   * @param report all edges of that vertex
   * @return the next move
   * @throws InputException if the report is for another vertex or contradicts an earlier one
   */
  public Move report(Report report) {
    return take(report, Event.NONE);
  }

  /**
   * Takes the report of any unexplored vertex, at which the searcher has ended up.
   *
   * @param report all edges of that vertex
   * @return the next move
   * @throws InputException if the vertex is explored already, or the report contradicts an earlier
   *     one
   */
  public Move divert(Report report) {
    return take(report, Event.DIVERTED);
  }

  /**
   * Takes the news that the searcher stands at an explored vertex, and that known edges have
   * changed. The last move is paid for only as far as that vertex.
   *
   * @param at the label of that vertex
   * @param changes the edges that have closed, reopened or got another cost; there may be none
   * @return the next move, which begins at that vertex
   * @throws InputException if the vertex is not explored, or an edge is not known
   */
  public Move change(String at, List<Change> changes) {
    return take(null, Event.at(at, List.copyOf(changes)));
  }

  /**
   * Gives up a known vertex. The new move begins where the last one did.
   *
   * @param vertex the label of a vertex that need not be visited; an explored one only gives a
   *     warning
   * @return the next move
   * @throws InputException if no report has named the vertex
   */
  public Move skip(String vertex) {
    return take(null, Event.skip(vertex));
  }

  /**
   * Asks for the way home, from where the last move began. While none is known, exploring goes on.
   *
   * @return the last move, or a further step if no way home is known
   * @throws InputException if the start has not been reported
   */
  public Move finish() {
    return take(null, Event.FINISH);
  }

  /**
   * Sets what the walk had cost where the last move began, and gives that move with its new cost.
   *
   * @param odometer the cost so far, from 0 to 1e100
   * @return the last move, with its new cost
   * @throws InputException if the reading is out of range or less than the walk had cost a step
   *     earlier, or the start has not been reported
   */
  public Move spent(double odometer) {
    return take(null, Event.spent(odometer));
  }

  /** Takes a client's message. */
  Move take(@Nullable Report report, Event event) {
    if (journal != null) {
      journal.flush();
    }
    if (searcher != null && event.spent() != null && event.spent() >= 0) {
      String at = report != null ? report.vertex() : event.at();
      double least =
          searcher.spentBeforeStepTo(
              at == null ? searcher.known().position() : world.vertices.indexOf(at));
      InputException.require(
          event.spent() >= least * (1 - 1e-9),
          "\"spent\" is "
              + Figures.exact(event.spent())
              + ", but the walk had cost "
              + Figures.exact(least)
              + " before its last step; send what the whole walk has cost, at every step if steps"
              + " cost less than their edges");
    }
    return play(report, event, null);
  }

  /** Takes a message, which may be a recorded one with the target that it got. */
  Move play(@Nullable Report report, Event event, @Nullable String dictated) {
    Report plain = report == null ? null : report.withoutCoordinates();
    if (move != null && Objects.equals(plain, lastReport) && event.equals(lastEvent)) {
      return move;
    }
    InputException.require(
        event.spent() == null || Limits.isCost(event.spent()),
        "\"spent\" must be a number from 0 to 1e100");
    List<String> warnings = new ArrayList<>();
    if (report != null) {
      arrive(report, event.isDiverted(), warnings::add);
    }
    Searcher walker = searcher;
    if (walker == null) {
      throw new InputException("the session begins with the report of its start");
    }
    if (report == null && event.interrupts()) {
      interrupt(walker, event, warnings::add);
    }
    if (event.spent() != null) {
      walker.setSpent(event.spent());
    }
    if (event.isFinish()) {
      finishing = true;
      disturbed = true;
    }
    if (report != null || event.interrupts()) {
      depart(walker, dictated);
    }
    Move next = describe(walker, warnings);
    lastReport = plain;
    lastEvent = event;
    move = next;
    if (journal != null) {
      journal.append(report, event, next);
    }
    return next;
  }

  /** The strategy is asked even if the target is dictated, so that it keeps up. */
  private void depart(Searcher walker, @Nullable String dictated) {
    if (walker.known().frontierSize() == 0 || (finishing && walker.hasWayHome())) {
      walker.departForHome();
      return;
    }
    int choice = walker.choose();
    int given = dictated == null ? choice : world.vertices.indexOf(dictated);
    overruled |= walker.departFor(walker.known().isFrontier(given) ? given : choice) != choice;
    fallbacks += walker.lastMover() == Mover.FALLBACK ? 1 : 0;
  }

  private void arrive(Report report, boolean diverted, Consumer<String> warnings) {
    boolean expected = move == null || (!move.done() && move.target().equals(report.vertex()));
    if (move != null
        && !expected
        && (!diverted || world.isExplored(world.vertices.indexOf(report.vertex())))) {
      throw new InputException(
          diverted
              ? InputException.quote(report.vertex()) + " is explored already; say so with \"at\""
              : move.done()
                  ? "the exploration is over"
                  : "the searcher was sent to "
                      + InputException.quote(move.target())
                      + ", not to "
                      + InputException.quote(report.vertex()));
    }
    ReportedGraph.Checked checked = new ReportChecks(world).check(report, diverted, warnings);
    world.add(checked, warnings);
    if (searcher == null) {
      searcher = begin(checked.vertex());
    } else if (expected && checked.updates().isEmpty()) {
      searcher.arrive();
    } else {
      // The way there may be an edge that this report adds, or one that it closes.
      List<ReportedGraph.Update> opened =
          checked.updates().stream().filter(update -> !update.closed()).toList();
      world.apply(opened);
      stopAt(searcher, checked.vertex(), warnings);
      searcher.adapt(checked.vertex(), new Disturbance(world.apply(checked.updates()), List.of()));
    }
  }

  private Searcher begin(int start) {
    try {
      return new Searcher(world, start, strategy, true);
    } catch (InputException e) {
      world = new ReportedGraph(world.isDirected());
      throw e;
    }
  }

  private void interrupt(Searcher walker, Event event, Consumer<String> warnings) {
    int at = event.at() == null ? walker.known().position() : world.vertices.require(event.at());
    InputException.require(
        world.isExplored(at),
        InputException.quote(world.label(at))
            + " is not explored; report its edges, with \"diverted\": true if it was not the"
            + " target");
    List<ReportedGraph.Update> updates =
        new ReportChecks(world).check(Objects.requireNonNullElse(event.changes(), List.of()));
    List<Integer> dropped = Stream.ofNullable(event.skip()).map(world.vertices::require).toList();
    if (dropped.stream().anyMatch(world::isExplored)) {
      warnings.accept("the vertex to skip is explored already");
      dropped = List.of();
    }
    stopAt(walker, at, warnings);

    List<Disturbance.Edge> edges = world.apply(updates);
    dropped.forEach(vertex -> world.setSkipped(vertex, true));
    walker.adapt(at, new Disturbance(edges, dropped));
  }

  private void stopAt(Searcher walker, int vertex, Consumer<String> warnings) {
    disturbed = true;
    fallbacks -=
        walker.lastMover() == Mover.FALLBACK && vertex == walker.known().position() ? 1 : 0;
    if (!walker.stopAt(vertex)) {
      warnings.accept(
          "no known way leads to "
              + InputException.quote(world.label(vertex))
              + ", so only \"spent\" can say what it cost");
    }
  }

  private Move describe(Searcher walker, List<String> warnings) {
    List<String> path =
        IntStream.concat(IntStream.of(walker.known().position()), Arrays.stream(walker.lastPath()))
            .mapToObj(world::label)
            .toList();
    boolean done = walker.lastMover() == Mover.HOME;
    // On a one-way street, it is normal to know no way back yet.
    if (!walker.hasWayHome() && (done || finishing || !world.isDirected())) {
      warnings.add(
          done
              ? "no way home exists over the open edges"
              : "no way home is known at present; exploring goes on, and may find one");
    }
    List<String> unreached =
        done ? world.vertices.unexplored().mapToObj(world::label).toList() : List.of();
    return new Move(
        path.get(path.size() - 1),
        path,
        walker.cost(),
        walker.lastMover(),
        fallbacks,
        unreached,
        done && !walker.hasWayHome(),
        List.copyOf(warnings));
  }

  /** Whether an older journal has dictated a move that the strategy would not make. */
  @Internal
  public boolean hasDictatedMoves() {
    return overruled;
  }

  /** Whether anything has happened besides the steps that were asked for. */
  boolean isDisturbed() {
    return disturbed;
  }

  /** All the open edges that the client has reported. There must have been a report. */
  Graph reported() {
    return world.toGraph(Objects.requireNonNull(searcher).known().start());
  }

  ReportedGraph world() {
    return world;
  }

  /** The walk so far, in the indices of {@link #reported}. */
  Exploration walkIn(Graph reported) {
    return Objects.requireNonNull(searcher).walkIn(reported.labels());
  }

  /**
   * The move that the searcher should be making.
   *
   * @return the last move given; empty before the first report
   */
  public Optional<Move> lastMove() {
    return Optional.ofNullable(move);
  }

  /**
   * The whole run, with its walk.
   *
   * @return the run once the way home has been given, and empty before
   */
  public Optional<Exploration> result() {
    return searcher != null && move != null && move.done()
        ? Optional.of(searcher.result(world::label))
        : Optional.empty();
  }

  /** Ends the strategy's run and unlocks the journal. Closing again does nothing. */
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

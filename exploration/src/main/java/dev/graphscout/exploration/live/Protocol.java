package dev.graphscout.exploration.live;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.core.MapDifference;
import dev.graphscout.graph.storage.Json;
import dev.graphscout.graph.text.Keywords;
import dev.graphscout.graph.text.Lines;
import dev.graphscout.prediction.model.MapPlanner;
import dev.graphscout.prediction.provider.Expectations;
import dev.graphscout.prediction.provider.PredictionProvider;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A {@link Session} over JSON lines: exactly one reply to each line that is not blank. */
@Internal
public final class Protocol {
  private static final int VERSION = 1;

  private final Session session;
  private final @Nullable PredictionProvider prediction;
  private final Set<String> warnings = new LinkedHashSet<>();

  private record Status(int protocol, boolean started) {}

  private record Reply(
      @Nullable String next,
      boolean done,
      List<String> path,
      double cost,
      String by,
      int fallbacks,
      @Nullable List<String> unreached,
      @Nullable Boolean stranded,
      @Nullable MapDifference difference,
      @Nullable List<String> warnings) {}

  private record Refusal(
      String error, @Nullable String expected, @Nullable List<String> warnings) {}

  private Protocol(Session session, @Nullable PredictionProvider prediction) {
    this.session = session;
    this.prediction = prediction;
  }

  /** Serves until the input ends or the last move has been given. */
  public static void serve(Session session, Reader in, Writer out) throws IOException {
    serve(session, null, false, in, out);
  }

  /**
   * The same for a session that follows a prediction: the replies also say how the world differs
   * from what that expects.
   *
   * @param keepOpen whether to go on after the last move
   */
  public static void serve(
      Session session,
      @Nullable PredictionProvider prediction,
      boolean keepOpen,
      Reader in,
      Writer out)
      throws IOException {
    new Protocol(session, prediction).serve(new Lines(Path.of("input"), in), keepOpen, out);
  }

  private void serve(Lines lines, boolean keepOpen, Writer out) throws IOException {
    if (session.lastMove().filter(Move::done).isPresent()) {
      warnings.add(
          "the session of this journal was already finished; name another journal to begin a new"
              + " one");
    }
    for (boolean over = false; !over; out.flush()) {
      Object reply;
      try {
        String line = lines.next();
        if (line == null) {
          return;
        }
        if (Lines.trim(line).isEmpty()) {
          continue;
        }
        reply = answer(new Messages(Lines.trim(line), warnings::add));
      } catch (InputException e) {
        reply =
            new Refusal(
                String.valueOf(e.getMessage()),
                session.lastMove().filter(move -> !move.done()).map(Move::target).orElse(null),
                listed());
      }
      out.write(Json.line(reply) + "\n");
      warnings.clear();
      over = !keepOpen && reply instanceof Reply given && given.done();
    }
  }

  private Object answer(Messages message) {
    Report report = message.report();
    Event event = message.event();
    if (report == null && event.equals(Event.NONE)) {
      return session.lastMove().<Object>map(this::reply).orElse(new Status(VERSION, false));
    }
    boolean first = session.lastMove().isEmpty();
    Move move = session.take(report, event);
    if (first
        && report != null
        && prediction instanceof Expectations expected
        && expected.expectedLabels().size() > 0
        && Stream.concat(Stream.of(report.vertex()), report.edges().stream().map(Report.Edge::to))
            .allMatch(label -> expected.expectedLabels().indexOf(label) < 0)) {
      warnings.add(
          "the "
              + prediction.name()
              + " knows none of these labels; its own look like "
              + InputException.quote(expected.expectedLabels().get(0)));
    }
    return reply(move);
  }

  private Reply reply(Move move) {
    warnings.addAll(move.warnings());
    return new Reply(
        move.done() ? null : move.target(),
        move.done(),
        move.path(),
        move.cost(),
        Keywords.of(move.mover()),
        move.fallbacks(),
        move.done() && (session.isDisturbed() || !move.unreached().isEmpty())
            ? move.unreached()
            : null,
        move.stranded() ? true : null,
        move.done() && move.unreached().isEmpty() && prediction instanceof MapPlanner planner
            ? MapDifference.of(planner.map(), session.reported())
            : null,
        listed());
  }

  private @Nullable List<String> listed() {
    return warnings.isEmpty() ? null : List.copyOf(warnings);
  }
}

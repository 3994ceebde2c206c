package dev.graphscout.exploration.live;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.core.MapDifference;
import dev.graphscout.graph.core.Point;
import dev.graphscout.graph.storage.Json;
import dev.graphscout.graph.text.Keywords;
import dev.graphscout.graph.text.Lines;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A {@link Session} over JSON lines: exactly one reply to each line that is not blank. */
@Internal
public final class Protocol {
  private static final int VERSION = 1;

  private Protocol() {}

  private record Status(int protocol, boolean started) {}

  private record Reply(
      @Nullable String next,
      boolean done,
      List<String> path,
      double cost,
      String by,
      int fallbacks,
      @Nullable MapDifference difference) {}

  private record Refusal(String error, @Nullable String expected) {}

  /** Serves until the input ends or the way home has been given. */
  public static void serve(Session session, Reader in, Writer out) throws IOException {
    serve(session, null, in, out);
  }

  /** The same for a strategy with a map: the last reply says how the world differed from it. */
  public static void serve(Session session, @Nullable Graph map, Reader in, Writer out)
      throws IOException {
    Lines lines = new Lines(Path.of("input"), in);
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
        reply = answer(session, map, Lines.trim(line));
      } catch (InputException e) {
        reply =
            new Refusal(
                String.valueOf(e.getMessage()),
                session.lastMove().filter(move -> !move.done()).map(Move::target).orElse(null));
      }
      out.write(Json.line(reply) + "\n");
      over = reply instanceof Reply given && given.done();
    }
  }

  private static Object answer(Session session, @Nullable Graph map, String line) {
    JsonNode message;
    try {
      message = Json.MAPPER.readTree(line);
    } catch (JsonProcessingException e) {
      throw new InputException("this line is no message: " + Json.problem(e));
    }
    if (message.has("status")) {
      return session
          .lastMove()
          .<Object>map(move -> reply(move, session, map))
          .orElse(new Status(VERSION, false));
    }
    InputException.require(
        message.path("edges").isArray(), "a report needs \"vertex\" and a list \"edges\"");
    List<Report.Edge> edges = new ArrayList<>();
    for (JsonNode edge : message.path("edges")) {
      InputException.require(
          edge.path("cost").isNumber(), "each edge needs \"to\" and a number \"cost\"");
      edges.add(
          new Report.Edge(
              label(edge, "to"), edge.path("cost").doubleValue(), rank(edge), point(edge)));
    }
    return reply(
        session.report(new Report(label(message, "vertex"), rank(message), edges, point(message))),
        session,
        map);
  }

  private static Reply reply(Move move, Session session, @Nullable Graph map) {
    return new Reply(
        move.done() ? null : move.target(),
        move.done(),
        move.path(),
        move.cost(),
        Keywords.of(move.mover()),
        move.fallbacks(),
        move.done() && map != null ? MapDifference.of(map, session.reported()) : null);
  }

  private static String label(JsonNode parent, String field) {
    JsonNode label = parent.path(field);
    if (!label.isTextual() && !label.isIntegralNumber()) {
      throw new InputException("\"" + field + "\" must be a vertex's label, as a string");
    }
    return label.asText();
  }

  private static @Nullable Integer rank(JsonNode parent) {
    JsonNode rank = parent.path("rank");
    InputException.require(
        rank.isMissingNode() || rank.isNull() || rank.isInt(),
        "a rank must be a whole number from 0 to " + ReportedGraph.HIGHEST_RANK);
    return rank.isInt() ? rank.intValue() : null;
  }

  private static @Nullable Point point(JsonNode parent) {
    boolean degrees = parent.has("lon") && parent.has("lat");
    JsonNode x = parent.path(degrees ? "lon" : "x");
    JsonNode y = parent.path(degrees ? "lat" : "y");
    return x.isNumber() && y.isNumber() && Double.isFinite(x.doubleValue() + y.doubleValue())
        ? new Point(x.doubleValue(), y.doubleValue(), degrees)
        : null;
  }
}

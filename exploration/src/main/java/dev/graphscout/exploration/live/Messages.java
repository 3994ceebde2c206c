package dev.graphscout.exploration.live;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Point;
import dev.graphscout.graph.storage.Json;
import dev.graphscout.graph.text.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads the client's side of the protocol. A field that means nothing where it stands gets a
 * warning.
 */
final class Messages {
  private static final Set<String> REPORT =
      fields("vertex edges rank x y lon lat diverted finish spent protocol");
  private static final Set<String> EDGE = fields("to cost rank x y lon lat closed");
  private static final Set<String> EVENT = fields("at changes skip finish spent status protocol");
  private static final Set<String> CHANGE = fields("from to closed cost");

  private final JsonNode message;
  private final Consumer<String> warnings;

  Messages(String line, Consumer<String> warnings) {
    this.warnings = warnings;
    try {
      message = Json.MAPPER.readTree(line);
    } catch (JsonProcessingException e) {
      throw new InputException("this line is no message: " + Json.problem(e));
    }
  }

  private static Set<String> fields(String names) {
    return Set.copyOf(Lines.words(names));
  }

  boolean asksForStatus() {
    return message.has("status");
  }

  private boolean isReport() {
    return !asksForStatus() && (message.has("vertex") || message.has("edges"));
  }

  @Nullable Report report() {
    if (!isReport()) {
      return null;
    }
    InputException.require(
        message.path("edges").isArray(), "a report needs \"vertex\" and a list \"edges\"");
    List<Report.Edge> edges = new ArrayList<>();
    for (JsonNode edge : message.path("edges")) {
      Boolean closed = flag(known(edge, EDGE), "closed");
      boolean costless = Objects.equals(closed, true) && !edge.hasNonNull("cost");
      InputException.require(
          costless || edge.path("cost").isNumber(), "each edge needs \"to\" and a number \"cost\"");
      InputException.require(
          !Objects.equals(closed, true) || edge.path("cost").doubleValue() >= 0,
          "a closed edge must not cost less than 0; leave its cost out");
      edges.add(
          new Report.Edge(
              label(edge, "to"),
              costless ? Report.Edge.NO_COST : edge.path("cost").doubleValue(),
              rank(edge),
              point(edge),
              closed));
    }
    return new Report(
        label(known(message, REPORT), "vertex"), rank(message), edges, point(message));
  }

  Event event() {
    boolean report = isReport();
    if (!report) {
      known(message, EVENT);
    }
    Event event =
        new Event(
            report ? raised("diverted") : null,
            !report && message.has("at") ? label(message, "at") : null,
            !report && message.has("changes") ? changes() : null,
            !report && message.has("skip") ? label(message, "skip") : null,
            raised("finish"),
            number(message, "spent"));
    InputException.require(
        report || asksForStatus() || !event.equals(Event.NONE),
        "a report needs \"vertex\" and a list \"edges\"; other messages have \"at\", \"skip\","
            + " \"finish\", \"spent\" or \"status\"");
    return event;
  }

  /** True, or else absent. */
  private @Nullable Boolean raised(String field) {
    return Objects.equals(flag(message, field), true) ? true : null;
  }

  private List<Change> changes() {
    InputException.require(message.get("changes").isArray(), "\"changes\" must be a list");
    return message
        .get("changes")
        .valueStream()
        .map(
            change ->
                new Change(
                    label(known(change, CHANGE), "from"),
                    label(change, "to"),
                    flag(change, "closed"),
                    number(change, "cost")))
        .toList();
  }

  private JsonNode known(JsonNode object, Set<String> fields) {
    object
        .fieldNames()
        .forEachRemaining(
            name -> {
              if (!fields.contains(name)) {
                warnings.accept(
                    "the field " + InputException.quote(name) + " is unknown here, and is ignored");
              }
            });
    return object;
  }

  private static String label(JsonNode parent, String field) {
    JsonNode label = parent.path(field);
    if (!label.isTextual() && !label.isIntegralNumber()) {
      throw new InputException("\"" + field + "\" must be a vertex's label, as a string");
    }
    return label.asText();
  }

  private static @Nullable Boolean flag(JsonNode parent, String field) {
    if (!parent.hasNonNull(field)) {
      return null;
    }
    InputException.require(
        parent.get(field).isBoolean(), "\"" + field + "\" must be true or false");
    return parent.get(field).booleanValue();
  }

  private static @Nullable Double number(JsonNode parent, String field) {
    if (!parent.hasNonNull(field)) {
      return null;
    }
    InputException.require(parent.get(field).isNumber(), "\"" + field + "\" must be a number");
    return parent.get(field).doubleValue();
  }

  private static @Nullable Integer rank(JsonNode parent) {
    JsonNode rank = parent.path("rank");
    InputException.require(
        rank.isMissingNode() || rank.isNull() || rank.isInt(),
        "a rank must be a whole number from 0 to " + ReportedVertices.HIGHEST_RANK);
    return rank.isInt() ? rank.intValue() : null;
  }

  private @Nullable Point point(JsonNode parent) {
    boolean degrees = parent.has("lon") && parent.has("lat");
    JsonNode x = parent.path(degrees ? "lon" : "x");
    JsonNode y = parent.path(degrees ? "lat" : "y");
    if (x.isNumber() && y.isNumber() && Double.isFinite(x.doubleValue() + y.doubleValue())) {
      return new Point(x.doubleValue(), y.doubleValue(), degrees);
    }
    if (parent.has("x") || parent.has("y") || parent.has("lon") || parent.has("lat")) {
      warnings.accept(
          "coordinates are ignored unless they are two numbers: \"x\" and \"y\", or \"lon\" and"
              + " \"lat\"");
    }
    return null;
  }
}

package dev.graphscout.graph.io.read;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.text.Numbers;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** What the values of {@code oneway} mean, in OpenStreetMap and in what is exported from it. */
public final class OneWayTags {
  private OneWayTags() {}

  /** The direction that a value states, unless it is empty or unknown. */
  public static Optional<Direction> stated(String value) {
    return Optional.ofNullable(
        switch (value.toLowerCase(Locale.ROOT)) {
          case "yes", "y", "true", "1", "1.0", "ft" -> Direction.FORWARD;
          case "-1", "-1.0", "reverse", "tf" -> Direction.BACKWARD;
          case "no", "n", "false", "0", "0.0", "b", "alternating", "reversible" -> Direction.BOTH;
          default -> null;
        });
  }

  /** Roundabouts and motorways are one-way even where no tag says so. */
  public static boolean isImplied(Map<String, String> tags) {
    return "motorway".equals(tags.get("highway"))
        || "roundabout".equals(tags.get("junction"))
        || "circular".equals(tags.get("junction"));
  }

  /**
   * The directions of an export's edges, from each one's value, which may be empty.
   *
   * @throws InputException if a value is unknown and the graph is to be directed
   */
  public static List<Direction> of(List<String> values, Path file, ReadSettings options) {
    // Geofabrik writes F for forward and T for backward. Without its B they may be false and true.
    // PostgreSQL writes those in lower case.
    Map<String, String> letters =
        values.contains("B") ? Map.of("F", "ft", "T", "tf") : Map.of("f", "no", "t", "yes");
    return values.stream()
        .map(
            value -> {
              Optional<Direction> stated = stated(letters.getOrDefault(value, value));
              if (stated.isEmpty() && !Numbers.isAbsent(value) && options.directed) {
                throw InputException.in(
                    file,
                    "'oneway' is "
                        + InputException.quote(value)
                        + " for an edge; write yes, no, or -1 for one that leads backwards");
              }
              return stated.filter(Direction::isOneWay).orElse(Direction.TWO_WAY);
            })
        .toList();
  }
}

package dev.graphscout.formats.osm;

import dev.graphscout.graph.io.ReadOptions;
import dev.graphscout.graph.io.read.Direction;
import dev.graphscout.graph.text.Lines;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Which ways belong to a network. */
final class WayFilter {
  private static final Set<String> ROADS =
      words(
          "motorway motorway_link trunk trunk_link primary primary_link secondary secondary_link"
              + " tertiary tertiary_link unclassified residential living_street road");
  private static final Set<String> NO_WAYS =
      words("construction proposed planned abandoned razed no platform raceway");
  private static final Set<String> NOT_FOR_WALKERS =
      words("motorway motorway_link cycleway busway bus_guideway");
  private static final Set<String> BARRED = words("no private");
  private static final Set<String> ALLOWED = words("yes designated permissive");

  private static final Set<String> RINGS = words("roundabout circular");

  private WayFilter() {}

  private static Set<String> words(String text) {
    return Set.copyOf(Lines.words(text));
  }

  static boolean accepts(ReadOptions.Network network, Map<String, String> tags) {
    String highway = tags.get("highway");
    if (highway == null || network == ReadOptions.Network.ALL) {
      return highway != null;
    }
    if ("yes".equals(tags.get("area"))) {
      return false;
    }
    if (network == ReadOptions.Network.DRIVE) {
      return ROADS.contains(highway)
          && isOpen(tags, "motorcar", "motor_vehicle", "vehicle", "access");
    }
    return !NO_WAYS.contains(highway)
        && isOpen(tags, "foot", "access")
        && (!NOT_FOR_WALKERS.contains(highway) || ALLOWED.contains(tags.getOrDefault("foot", "")));
  }

  /** Arrows bind only cars. Roundabouts and motorways have one even where no tag says so. */
  static Direction direction(ReadOptions.Network network, Map<String, String> tags) {
    if (network != ReadOptions.Network.DRIVE) {
      return Direction.BOTH;
    }
    boolean implied =
        "motorway".equals(tags.get("highway")) || RINGS.contains(tags.getOrDefault("junction", ""));
    return switch (tags.getOrDefault("oneway", "")) {
      case "yes", "true", "1" -> Direction.FORWARD;
      case "-1", "reverse" -> Direction.BACKWARD;
      case "no", "false", "0" -> Direction.BOTH;
      default -> implied ? Direction.FORWARD : Direction.BOTH;
    };
  }

  /** The most specific access tag decides. */
  private static boolean isOpen(Map<String, String> tags, String... keys) {
    return Arrays.stream(keys)
        .map(tags::get)
        .filter(Objects::nonNull)
        .findFirst()
        .filter(BARRED::contains)
        .isEmpty();
  }
}

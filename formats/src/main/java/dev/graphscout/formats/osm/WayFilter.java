package dev.graphscout.formats.osm;

import static dev.graphscout.formats.osm.Access.words;

import dev.graphscout.graph.io.ReadOptions;
import dev.graphscout.graph.io.read.Direction;
import dev.graphscout.graph.io.read.OneWayTags;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Which ways belong to a network, and which way they lead. */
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
  private static final List<String> ARROWS =
      List.of("oneway:motorcar", "oneway:motor_vehicle", "oneway:vehicle", "oneway");

  private WayFilter() {}

  /**
   * Whether a way is of the network's kind and not plainly private, which is all that earlier
   * releases asked.
   */
  static boolean isCandidate(ReadOptions.Network network, Map<String, String> tags) {
    String highway = tags.get("highway");
    if (highway == null || network == ReadOptions.Network.ALL) {
      return highway != null;
    }
    if ("yes".equals(tags.get("area"))) {
      return false;
    }
    if (network == ReadOptions.Network.DRIVE) {
      return ROADS.contains(highway) && !BARRED.contains(first(tags, Access.CARS));
    }
    return !NO_WAYS.contains(highway)
        && !BARRED.contains(first(tags, Access.WALKERS))
        && (!NOT_FOR_WALKERS.contains(highway) || invitesWalkers(tags));
  }

  /** Which way a candidate leads, unless it is closed. Arrows bind only cars. */
  static Optional<Direction> passage(ReadOptions.Network network, Map<String, String> tags) {
    return switch (network) {
      case ALL -> Optional.of(Direction.BOTH);
      case WALK -> Optional.of(Direction.BOTH).filter(both -> isForWalkers(tags));
      case DRIVE -> forCars(tags);
    };
  }

  private static boolean isForWalkers(Map<String, String> tags) {
    boolean unfit =
        "yes".equals(tags.get("motorroad")) || "via_ferrata".equals(tags.get("highway"));
    return Access.admitsWalkers(tags) && (!unfit || invitesWalkers(tags));
  }

  private static boolean invitesWalkers(Map<String, String> tags) {
    return Access.INVITED.contains(tags.getOrDefault("foot", ""));
  }

  private static Optional<Direction> forCars(Map<String, String> tags) {
    String arrow = first(tags, ARROWS);
    Direction direction =
        OneWayTags.stated(arrow)
            .orElse(OneWayTags.isImplied(tags) ? Direction.FORWARD : Direction.BOTH);
    boolean forward = direction != Direction.BACKWARD && Access.admitsCars(tags, "forward");
    boolean backward = direction != Direction.FORWARD && Access.admitsCars(tags, "backward");
    // A reversible road turns round for hours, so no route can count on it.
    if (!Access.admitsCars(tags) || arrow.equals("reversible") || !(forward || backward)) {
      return Optional.empty();
    }
    return Optional.of(
        forward == backward ? Direction.BOTH : forward ? Direction.FORWARD : Direction.BACKWARD);
  }

  private static String first(Map<String, String> tags, List<String> keys) {
    return keys.stream().map(tags::get).filter(Objects::nonNull).findFirst().orElse("");
  }
}

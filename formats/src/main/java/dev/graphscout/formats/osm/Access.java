package dev.graphscout.formats.osm;

import dev.graphscout.graph.text.Lines;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Who may pass a way or a barrier. The most specific tag that says anything decides. */
final class Access {
  static final List<String> CARS = List.of("motorcar", "motor_vehicle", "vehicle", "access");
  static final List<String> WALKERS = List.of("foot", "access");
  static final Set<String> INVITED = words("yes designated permissive");

  // Any other value reserves a road for some kind of vehicle or driver.
  private static final Set<String> ANY_CAR =
      words("yes designated permissive public official destination customers discouraged");
  private static final Set<String> NO_WALKER =
      words("no private restricted military emergency permit");
  private static final Set<String> OBSTACLES =
      words(
          "bollard block bus_trap sump_buster jersey_barrier cycle_barrier motorcycle_barrier"
              + " kissing_gate stile turnstile full-height_turnstile fence wall planter log"
              + " debris chain guard_rail hedge tank_trap");

  private Access() {}

  static Set<String> words(String text) {
    return Set.copyOf(Lines.words(text));
  }

  static boolean admitsCars(Map<String, String> tags) {
    return decisive(tags, CARS).map(Access::isForAnyCar).orElse(true);
  }

  /** Whether cars may go along a way {@code "forward"} or {@code "backward"}, arrows aside. */
  static boolean admitsCars(Map<String, String> tags, String side) {
    return decisive(tags, CARS.stream().map(key -> key + ":" + side).toList())
        .map(Access::isForAnyCar)
        .orElse(true);
  }

  static boolean admitsWalkers(Map<String, String> tags) {
    return decisive(tags, WALKERS)
        .map(values -> Collections.disjoint(values, NO_WALKER) || isForAnyCar(values))
        .orElse(true);
  }

  /**
   * A gate is open unless it is locked or its tags close it. An obstacle opens only by a tag for
   * motor traffic.
   */
  static boolean stopsCars(Map<String, String> node) {
    boolean blocked =
        node.getOrDefault("locked", "").equals("yes")
            || !Collections.disjoint(
                OBSTACLES, Lines.words(node.getOrDefault("barrier", "").replace(';', ' ')));
    return blocked
        ? !decisive(node, CARS.subList(0, 2)).map(Access::isForAnyCar).orElse(false)
        : !admitsCars(node);
  }

  private static boolean isForAnyCar(List<String> values) {
    return !Collections.disjoint(values, ANY_CAR);
  }

  private static Optional<List<String>> decisive(Map<String, String> tags, List<String> keys) {
    return keys.stream()
        .map(key -> tags.getOrDefault(key, ""))
        .filter(value -> !value.isEmpty() && !value.equals("unknown"))
        .findFirst()
        .map(value -> Lines.words(value.replace(';', ' ')));
  }
}

package dev.graphscout.graph.io.table;

import dev.graphscout.graph.io.read.Names;
import dev.graphscout.graph.text.Lines;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What the columns of an edge's two ends are called. */
public final class EndNames {
  private static final List<List<String>> SIDES =
      Stream.of(
              "source target",
              "from to",
              "origin destination",
              "origin dest",
              "orig dest",
              "src dst",
              "src dest",
              "source destination",
              "source dest",
              "source dst",
              "start end",
              "o d",
              "pickup dropoff",
              "pu do",
              "init term",
              "von nach")
          .map(Lines::words)
          .toList();
  private static final List<String> PLACES =
      Lines.words(
          "id node nodeid station stationid stop stopid zone zoneid locationid movementid code name"
              + " stationname stopname displayname city location place address airport");

  /** In order of preference. A bare start and end come late, because they may be times. */
  private static final List<List<String>> PAIRS =
      Stream.of(
              Names.ENDS.stream().filter(pair -> !pair.get(0).equals("start")),
              PLACES.stream()
                  .flatMap(
                      place ->
                          SIDES.stream()
                              .flatMap(
                                  sides ->
                                      Stream.of(
                                          List.of(sides.get(0) + place, sides.get(1) + place),
                                          List.of(place + sides.get(0), place + sides.get(1))))),
              SIDES.stream().filter(sides -> sides.get(0).length() > 2),
              PLACES.stream()
                  .flatMap(
                      place ->
                          Stream.of(
                              List.of(place + "1", place + "2", place + "3"),
                              List.of(place + "a", place + "b", place + "c"))))
          .flatMap(pairs -> pairs)
          .toList();

  private EndNames() {}

  /**
   * The two names among some plain ones. A third, as in stop1, stop2 and stop3, shows that they are
   * labels.
   */
  public static Optional<List<String>> among(Collection<String> names) {
    Set<String> set = new HashSet<>(names);
    return PAIRS.stream()
        .filter(
            pair ->
                set.contains(pair.get(0))
                    && set.contains(pair.get(1))
                    && (pair.size() == 2
                        ? set.size() > 2 || Names.ENDS.contains(pair) || SIDES.contains(pair)
                        : set.size() > 2 && !set.contains(pair.get(2))))
        .map(pair -> pair.subList(0, 2))
        .findFirst();
  }
}

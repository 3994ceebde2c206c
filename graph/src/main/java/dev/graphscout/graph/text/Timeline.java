package dev.graphscout.graph.text;

import dev.graphscout.graph.core.InputException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Puts the moments of one column on one axis, and settles the order of day and month from all of
 * them.
 */
public final class Timeline {
  private static final Pattern ZONE = Pattern.compile(":\\d\\d.*\\b([A-Z]{2,3}[CT])\\b");

  private Timeline() {}

  /**
   * The seconds of each moment. Moments of different time zones are given in the westernmost of
   * them.
   *
   * @param sure false if the order of day and month is unknown, though the moments follow one
   *     another in the same way under both
   */
  public record Seconds(double[] values, boolean sure) {}

  /**
   * Puts the moments on one scale of seconds.
   *
   * @throws InputException without a place, if the dates fit no order, or several that disagree
   */
  public static Seconds of(List<Moment> moments, @Nullable DateOrder given) {
    int west = moments.stream().mapToInt(Moment::offset).min().orElse(0);
    Map<DateOrder, double[]> readings = new EnumMap<>(DateOrder.class);
    for (DateOrder order : given == null ? List.of(DateOrder.values()) : List.of(given)) {
      double[] seconds =
          moments.stream()
              .mapToDouble(
                  moment ->
                      moment.orders().size() > 1 && !moment.orders().contains(order)
                          ? Double.NaN
                          : moment.seconds(order) - moment.offset() + west)
              .toArray();
      if (Arrays.stream(seconds).noneMatch(Double::isNaN)) {
        readings.put(order, seconds);
      }
    }
    InputException.require(
        !readings.isEmpty(),
        given == null
            ? "some dates have the day first and others the month; write them all as 2025-03-31"
            : "some dates do not fit --dates " + Keywords.of(given));
    // With the year at the wrong end, days turn into years.
    double least = readings.values().stream().mapToDouble(Timeline::span).min().orElseThrow();
    readings
        .values()
        .removeIf(
            seconds ->
                moments.stream().anyMatch(moment -> moment.orders().size() == 3 && moment.hasDate())
                    && span(seconds) > 100 * least);
    double[] first = readings.values().iterator().next();
    if (readings.values().stream().allMatch(seconds -> Arrays.equals(seconds, first))) {
      return new Seconds(first, true);
    }
    if (readings.values().stream()
        .allMatch(seconds -> Arrays.equals(ranks(seconds), ranks(first)))) {
      return new Seconds(first, false);
    }
    throw new InputException(
            "it is unclear which number in the dates is the day and which the month, and the order"
                + " of the samples depends on it")
        .settledBy(
            readings.keySet().stream()
                .map(order -> List.of("--dates", Keywords.of(order)))
                .toList());
  }

  /** Warns if some moments name several zones. A name such as CST may mean any of three. */
  public static void noteZoneNames(List<String> cells, Consumer<String> notes) {
    List<String> zones =
        cells.stream()
            .map(ZONE::matcher)
            .filter(Matcher::find)
            .map(zone -> zone.group(1))
            .distinct()
            .toList();
    if (zones.size() > 1) {
      notes.accept(
          "the zone names "
              + String.join(" and ", zones)
              + " are not read, so each time counts as its clock shows it; write offsets such as"
              + " +01:00");
    }
  }

  private static double span(double[] seconds) {
    DoubleSummaryStatistics all = Arrays.stream(seconds).summaryStatistics();
    return all.getMax() - all.getMin();
  }

  private static int[] ranks(double[] seconds) {
    double[] sorted = Arrays.stream(seconds).sorted().distinct().toArray();
    return Arrays.stream(seconds).mapToInt(value -> Arrays.binarySearch(sorted, value)).toArray();
  }
}

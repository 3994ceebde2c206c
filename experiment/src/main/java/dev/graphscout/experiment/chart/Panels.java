package dev.graphscout.experiment.chart;

import dev.graphscout.graph.text.Figures;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes legible charts of any number of curves. Too many for one chart are drawn group by group,
 * and a group that is still too large is thinned, which the caption then says.
 *
 * @param guides lines to compare with, which every chart gets
 */
public record Panels(String title, String caption, Axis x, Axis y, List<Series> guides) {
  /** Begins the name of a curve that is hidden by the one before. */
  static final String TWIN = "≈ ";

  private static final int PER_CHART = Series.Look.MARKERS;
  private static final int PER_GROUP = 2 * PER_CHART;
  // Curves nearer to each other than this share of the height look like one.
  private static final double RESOLUTION = 0.004;

  /**
   * A series that has no look yet.
   *
   * @param group what its chart is called if there are several
   * @param family shares a colour
   */
  public record Curve(
      String name, String group, String family, Series.Line line, List<Series.Point> points) {}

  /** The charts of these curves; none if there are none. */
  public List<Chart> of(List<Curve> curves) {
    Map<String, List<Curve>> groups = new LinkedHashMap<>();
    for (Curve curve : curves) {
      groups
          .computeIfAbsent(curves.size() > PER_CHART ? curve.group : "", key -> new ArrayList<>())
          .add(curve);
    }
    List<Chart> charts = new ArrayList<>();
    groups.forEach(
        (group, all) ->
            charts.addAll(ofGroup(groups.size() > 1 ? title + ": " + group : title, all)));
    return charts;
  }

  private List<Chart> ofGroup(String name, List<Curve> all) {
    int count = Math.min(all.size(), PER_GROUP);
    Set<Integer> chosen = new TreeSet<>();
    IntStream.range(0, count)
        .forEach(k -> chosen.add((int) ((long) k * (all.size() - 1) / Math.max(1, count - 1))));
    List<Curve> shown = chosen.stream().map(all::get).toList();
    List<Series> undrawn =
        IntStream.range(0, all.size())
            .filter(k -> !chosen.contains(k))
            .mapToObj(all::get)
            .map(
                curve ->
                    new Series(
                        curve.name, new Series.Look(Series.Look.GREY, 0, curve.line), curve.points))
            .toList();
    String text =
        caption + (undrawn.isEmpty() ? "" : omission(count, all.size(), "curves of this group"));
    if (count <= PER_CHART) {
      return List.of(chart(name, text, shown, undrawn));
    }
    // An even cut keeps a model's two curves together.
    int cut = 2 * ((count + 3) / 4);
    return List.of(
        chart(name + ", part 1 of 2", text, shown.subList(0, cut), List.of()),
        chart(name + ", part 2 of 2", text, shown.subList(cut, count), undrawn));
  }

  static String omission(int shown, int all, String things) {
    return " Only "
        + shown
        + " of the "
        + Figures.count(all)
        + " "
        + things
        + " are drawn; the CSV has the others too.";
  }

  private Chart chart(String name, String text, List<Curve> curves, List<Series> undrawn) {
    DoubleSummaryStatistics heights =
        curves.stream()
            .flatMap(curve -> curve.points.stream())
            .mapToDouble(Series.Point::y)
            .summaryStatistics();
    double tolerance = RESOLUTION * (heights.getMax() - heights.getMin());
    List<String> families = curves.stream().map(Curve::family).distinct().toList();
    List<List<Series>> alike = new ArrayList<>();
    for (Curve curve : curves) {
      Optional<List<Series>> hiding =
          alike.stream()
              .filter(each -> coincide(each.get(0).points(), curve.points, tolerance))
              .findFirst();
      if (hiding.isPresent()) {
        hiding.get().add(new Series(TWIN + curve.name, hiding.get().get(0).look(), curve.points));
      } else {
        String colour = Series.Look.COLOURS.get(families.indexOf(curve.family));
        Series.Look look = new Series.Look(colour, curves.indexOf(curve), curve.line);
        alike.add(new ArrayList<>(List.of(new Series(curve.name, look, curve.points))));
      }
    }
    return new LineChart(
        name,
        text + (alike.size() < curves.size() ? " A name after ≈ lies on the curve before it." : ""),
        x,
        y,
        Stream.concat(alike.stream().flatMap(List::stream), guides.stream()).toList(),
        undrawn);
  }

  private static boolean coincide(
      List<Series.Point> one, List<Series.Point> other, double tolerance) {
    return one.size() == other.size()
        && IntStream.range(0, one.size())
            .allMatch(
                k ->
                    one.get(k).x() == other.get(k).x()
                        && Math.abs(one.get(k).y() - other.get(k).y()) <= tolerance);
  }
}

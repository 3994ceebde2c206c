package dev.graphscout.experiment.report;

import dev.graphscout.experiment.chart.Panels;
import dev.graphscout.experiment.chart.Series;
import dev.graphscout.experiment.plan.Task;
import dev.graphscout.training.evaluate.Interval;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/** The lines that curves are compared with, and the percentages in which they are drawn. */
final class Guides {
  private static final Series.Look NN_LOOK =
      new Series.Look(Series.Look.GREY, Series.Look.NO_MARKER, Series.Line.SOLID);
  private static final Series.Look HINDSIGHT_LOOK =
      new Series.Look(Series.Look.INK, Series.Look.NO_MARKER, Series.Line.DOTTED);

  private Guides() {}

  /** A ratio as the percentage by which it exceeds 1. */
  static double percent(double ratio) {
    return 100 * (ratio - 1);
  }

  /** A mean ratio and its interval, in such percentages. */
  static Series.Point point(double x, Interval ratio) {
    return new Series.Point(
        x,
        percent(ratio.mean()),
        null,
        ratio.low() == null || ratio.high() == null
            ? null
            : new Series.Range(percent(ratio.low()), percent(ratio.high())));
  }

  /** NN's level line, as wide as the curves. */
  static Series nn(double y, List<Panels.Curve> curves) {
    return new Series("NN", NN_LOOK, level(y, curves));
  }

  static Series hindsight(List<Series.Point> points) {
    return new Series(Task.PERFECT_TOUR, HINDSIGHT_LOOK, points);
  }

  static List<Series.Point> level(double y, List<Panels.Curve> curves) {
    DoubleSummaryStatistics range = places(curves).summaryStatistics();
    double margin = range.getMin() < range.getMax() ? 0 : Math.max(0.05, range.getMin() / 10);
    return List.of(
        new Series.Point(range.getMin() - margin, y), new Series.Point(range.getMax() + margin, y));
  }

  static DoubleStream places(List<Panels.Curve> curves) {
    return curves.stream().flatMap(curve -> curve.points().stream()).mapToDouble(Series.Point::x);
  }
}

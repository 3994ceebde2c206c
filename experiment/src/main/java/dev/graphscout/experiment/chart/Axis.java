package dev.graphscout.experiment.chart;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/**
 * One quantity of a chart.
 *
 * @param column its name in the chart's CSV
 * @param percent whether its values are percentages
 * @param log whether it is drawn in powers of two
 */
public record Axis(String title, String column, boolean percent, boolean log) {
  /** Cost ÷ NN's cost − 1, in percent. */
  public static final Axis AGAINST_NN = percent("cost against NN", "against_nn_percent");

  public static Axis linear(String title, String column) {
    return new Axis(title, column, false, false);
  }

  public static Axis percent(String title, String column) {
    return new Axis(title, column, true, false);
  }

  /** A logarithmic axis if the values are positive and far apart, and else a linear one. */
  public static Axis fitting(String title, String column, DoubleStream values) {
    DoubleSummaryStatistics range = values.summaryStatistics();
    return new Axis(
        title, column, false, range.getMin() > 0 && range.getMax() >= 8 * range.getMin());
  }
}

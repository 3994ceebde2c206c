package dev.graphscout.experiment.report;

import dev.graphscout.experiment.chart.Axis;
import dev.graphscout.experiment.chart.Chart;
import dev.graphscout.experiment.chart.FigureTable;
import dev.graphscout.experiment.chart.FigureTable.Column;
import dev.graphscout.experiment.chart.LineChart;
import dev.graphscout.experiment.chart.Series;
import dev.graphscout.experiment.results.Groups;
import dev.graphscout.experiment.results.TradeOff;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.graph.text.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Consistency against robustness, with a point for each scheme and λ. */
final class TradeOffChart {
  private static final String TITLE = "Consistency against robustness";

  private TradeOffChart() {}

  static List<Chart> of(DatasetView view) {
    List<TradeOff> all = view.comparison().studies().tradeOffs();
    if (all.isEmpty()) {
      return List.of();
    }
    List<String> lambdas = all.stream().map(TradeOff::lambda).distinct().toList();
    List<String> schemes = all.stream().map(TradeOff::scheme).distinct().toList();
    List<Series> series = new ArrayList<>();
    for (List<TradeOff> scheme : Groups.of(all.stream(), TradeOff::scheme).toList()) {
      String colour = Series.Look.COLOURS.get(schemes.indexOf(scheme.get(0).scheme()));
      // Variants that walk alike share a point, so that none hides another.
      for (List<TradeOff> alike : Groups.of(scheme.stream(), TradeOffChart::point).toList()) {
        int marker = lambdas.indexOf(alike.get(0).lambda()) % Series.Look.MARKERS;
        series.add(
            new Series(
                alike.stream().map(TradeOff::name).collect(Collectors.joining(" = ")),
                new Series.Look(colour, marker, Series.Line.NONE),
                List.of(point(alike.get(0)))));
      }
      List<Series.Point> path =
          scheme.stream()
              .filter(each -> Double.isFinite(Numbers.plain(each.lambda())))
              .sorted(Comparator.comparingDouble(each -> Numbers.plain(each.lambda())))
              .map(TradeOffChart::point)
              .toList();
      if (path.size() > 1) {
        series.add(
            new Series(
                "", new Series.Look(colour, Series.Look.NO_MARKER, Series.Line.SOLID), path));
      }
    }
    return List.of(
        new LineChart(
            TITLE + view.where(),
            "Mean cost ÷ the perfect tour's, with that tour as the prediction and with the worst"
                + " of the adversaries and the synthetic and given tours and costs. Lower left is"
                + " better. Each line joins one scheme's values of λ.",
            Axis.linear("cost ÷ perfect tour's, best prediction", "consistency"),
            Axis.fitting(
                "cost ÷ perfect tour's, worst prediction",
                "robustness",
                // No scheme can do much better than 1.
                DoubleStream.concat(
                    DoubleStream.of(0.5), all.stream().mapToDouble(TradeOff::robustness))),
            series,
            List.of()));
  }

  static List<FigureTable> table(DatasetView view) {
    List<TradeOff> all = view.comparison().studies().tradeOffs();
    DoubleFunction<String> ratio = value -> Figures.fixed(value, 3);
    DoubleFunction<String> bound = value -> Figures.fixed(value, 1);
    return all.isEmpty()
        ? List.of()
        : List.of(
            FigureTable.of(
                "Measured ratios and proved bounds" + view.where(),
                "Each figure is cost ÷ the perfect tour's. Models and trees are not among the"
                    + " predictions. The bounds hold for every run on the"
                    + " largest instance. None is proved for a prediction alone, or on a directed"
                    + " graph.",
                List.<Column<TradeOff>>of(
                    Column.text("scheme", TradeOff::name),
                    Column.number("perfect", "consistency", TradeOff::consistency, ratio),
                    Column.number(
                        "its bound", "consistency_bound", TradeOff::consistencyBound, bound),
                    Column.number("worst, mean", "robustness", TradeOff::robustness, ratio),
                    Column.number("worst run", "worst_run", TradeOff::worstRun, ratio),
                    Column.number(
                        "their bound", "robustness_bound", TradeOff::robustnessBound, bound),
                    Column.text("worst prediction", TradeOff::worst)),
                all));
  }

  private static Series.Point point(TradeOff each) {
    return new Series.Point(each.consistency(), each.robustness());
  }
}

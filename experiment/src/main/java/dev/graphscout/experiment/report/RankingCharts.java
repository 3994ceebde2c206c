package dev.graphscout.experiment.report;

import dev.graphscout.experiment.chart.Axis;
import dev.graphscout.experiment.chart.Chart;
import dev.graphscout.experiment.chart.RowChart;
import dev.graphscout.experiment.chart.Series;
import dev.graphscout.experiment.plan.Task;
import dev.graphscout.experiment.results.Groups;
import dev.graphscout.experiment.results.MatchedDifference;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.training.evaluate.Interval;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The charts that give each method a row. */
final class RankingCharts {
  private static final int FEWEST_FOR_QUARTILES = 3;
  private static final String SELECTION =
      " A scheme other than the default is shown only where it helps. The table of all methods has"
          + " the rest.";

  /** Variants that walk alike share a row. */
  private record Named(String name, Standing standing) {
    RowChart.Row row(String note, List<Double> values) {
      String colour =
          standing.isHindsight()
              ? Series.Look.COLOURS.get(2)
              : standing.task().kind() == Task.Kind.MODEL
                  ? Series.Look.COLOURS.get(0)
                  : Series.Look.GREY;
      return new RowChart.Row(name, note, colour, values);
    }
  }

  private RankingCharts() {}

  static List<Chart> means(DatasetView view) {
    List<Named> rows = rows(view);
    if (rows.isEmpty()) {
      return List.of();
    }
    boolean gaps = rows.get(0).standing.spread().gapClosed() != null;
    return List.of(
        RowChart.of(
            "Against NN" + view.where(),
            "Means with paired 95% intervals; lower is better. Models are blue, and algorithms"
                + " grey."
                + (gaps ? " The gap is what the perfect tour saves on NN." : "")
                + SELECTION
                + view.sizeNote(),
            Axis.AGAINST_NN,
            gaps ? "gap closed" : "mean",
            false,
            rows.stream().map(RankingCharts::mean).toList()));
  }

  private static RowChart.Row mean(Named method) {
    Interval ratio = method.standing.figures().againstNn();
    Double gap = method.standing.spread().gapClosed();
    return method.row(
        gap == null ? Figures.change(ratio.mean()) : Figures.fixed(100 * gap, 0) + "%",
        values(ratio, Guides::percent));
  }

  static List<Chart> spreads(DatasetView view) {
    List<Named> rows =
        rows(view).stream().filter(row -> !row.standing.label().equals("nn")).toList();
    if (rows.isEmpty() || rows.get(0).standing.figures().pairs() < FEWEST_FOR_QUARTILES) {
      return List.of();
    }
    return List.of(
        RowChart.of(
            "Good and bad days" + view.where(),
            "A box holds the middle half of the runs, and its whiskers reach the best and the"
                + " worst. All are in percent."
                + SELECTION
                + view.sizeNote(),
            Axis.AGAINST_NN,
            "worst case",
            true,
            rows.stream()
                .map(
                    row ->
                        row.row(
                            Figures.change(row.standing.spread().worst()),
                            Arrays.stream(row.standing.spread().quantiles())
                                .map(Guides::percent)
                                .boxed()
                                .toList()))
                .toList()));
  }

  static List<Chart> matched(DatasetView view) {
    List<MatchedDifference> all = view.comparison().studies().matched();
    List<String> models = all.stream().map(MatchedDifference::method).distinct().toList();
    boolean noise =
        view.standings().stream()
            .anyMatch(each -> each.task().isMatched() && each.task().isNoisy());
    boolean split = all.size() > RowChart.MOST_ROWS && models.size() > 1;
    return Groups.of(all.stream(), each -> split ? each.method() : "")
        .map(
            some ->
                matched(
                    some, models, noise, view.where() + (split ? ": " + some.get(0).method() : "")))
        .toList();
  }

  private static Chart matched(
      List<MatchedDifference> some, List<String> models, boolean noise, String where) {
    List<String> colours = Series.Look.COLOURS;
    return RowChart.of(
        "Learned against matched synthetic predictions" + where,
        "Each model's cost minus that of synthetic predictions which have its error on each"
            + " instance and its settings in the scheme, as a share of NN's cost, with"
            + " paired 95% intervals. Right of 0, synthetic predictions flatter the scheme."
            + " The rows of models alone show how well the errors were matched."
            + (some.stream().anyMatch(each -> each.missed() > 0)
                ? " Runs on which the match failed are included."
                : "")
            + (noise ? " Noise has the error of predicted costs only on average." : ""),
        Axis.percent("learned minus synthetic", "difference_percent"),
        "mean",
        false,
        some.stream()
            .sorted(
                Comparator.comparingInt(
                    each -> -Objects.requireNonNullElse(each.trainSize(), Integer.MAX_VALUE)))
            .map(
                each ->
                    new RowChart.Row(
                        each.label(),
                        Figures.change(1 + each.difference().mean()),
                        colours.get(models.indexOf(each.method()) % colours.size()),
                        values(each.difference(), share -> 100 * share)))
            .toList());
  }

  private static List<Double> values(Interval interval, DoubleUnaryOperator unit) {
    return Stream.of(interval.low(), interval.mean(), interval.high())
        .filter(Objects::nonNull)
        .map(unit::applyAsDouble)
        .toList();
  }

  private static List<Named> rows(DatasetView view) {
    Comparator<Standing> cheapest = Comparator.comparingDouble(Standing::againstNn);
    List<Named> online =
        Groups.of(view.atLargestSize().filter(each -> each.figures().online()), Standing::name)
            .flatMap(
                variants -> {
                  String best = Collections.min(variants, cheapest).label();
                  return Groups.of(
                      variants.stream().filter(each -> each.isMain() || each.label().equals(best)),
                      each -> each.figures().cost() + Arrays.toString(each.spread().quantiles()));
                })
            .map(RankingCharts::named)
            .sorted(Comparator.comparing(Named::standing, cheapest))
            .toList();
    return online.size() < 2
        ? List.of()
        : Stream.concat(
                view.hindsight().map(best -> new Named(best.label(), best)).stream(),
                online.stream())
            .toList();
  }

  private static Named named(List<Standing> alike) {
    Standing first = alike.get(0);
    return new Named(
        alike.size() == 1
            ? first.label()
            : first.name()
                + ", "
                + alike.stream().map(Standing::scheme).collect(Collectors.joining(" = ")),
        first);
  }
}

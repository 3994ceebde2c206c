package dev.graphscout.experiment.report;

import dev.graphscout.experiment.chart.FigureTable;
import dev.graphscout.experiment.chart.FigureTable.Column;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.training.evaluate.Interval;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Every method of a comparison. */
final class MainTable {
  private static final List<Column<Standing>> COLUMNS =
      List.of(
          Column.text("method", row -> row.figures().label()),
          Column.number("mean cost", "cost", row -> row.figures().cost(), Figures::cost),
          Column.number(
              "cost ÷ MST",
              "ratio",
              row -> row.figures().ratio(),
              ratio -> Figures.fixed(ratio, 3)),
          Column.number(
              "against NN", "against_nn", row -> row.figures().againstNn().mean(), Figures::change),
          Column.shown("95% interval", row -> interval(row.figures().againstNn())),
          Column.saved("low", row -> row.figures().againstNn().low()),
          Column.saved("high", row -> row.figures().againstNn().high()),
          Column.number(
              "p",
              "p",
              row -> row.figures().againstNn().low() == null ? null : row.figures().p(),
              p -> p < 0.001 ? "< 0.001" : Figures.fixed(p, 3)),
          Column.number(
              "worst case", "worst_against_nn", row -> row.spread().worst(), Figures::change),
          Column.number(
              "gap closed",
              "gap_closed",
              row -> row.spread().gapClosed(),
              gap -> Figures.fixed(100 * gap, 0) + "%"),
          Column.number(
              "relative error",
              "relative_error",
              row -> row.figures().relativeError(),
              error -> Figures.fixed(error, 3)),
          Column.number(
              "fallbacks", "fallbacks", row -> (double) row.figures().fallbacks(), Figures::cost));

  private MainTable() {}

  static FigureTable of(DatasetView view) {
    Map<String, Standing> byLabel = new HashMap<>();
    view.standings().forEach(each -> byLabel.put(each.figures().label(), each));
    return FigureTable.of(
        "All methods" + view.where(),
        "The CSV gives cost ÷ NN's cost, such as 0.794 where the page says -20.6%.",
        COLUMNS,
        view.comparison().standings().stream()
            .map(each -> Objects.requireNonNull(byLabel.get(each.label())))
            .toList());
  }

  private static String interval(Interval ratio) {
    return ratio.low() == null || ratio.high() == null
        ? ""
        : Figures.change(ratio.low()) + " to " + Figures.change(ratio.high());
  }
}

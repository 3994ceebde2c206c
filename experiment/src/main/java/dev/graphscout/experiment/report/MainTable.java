package dev.graphscout.experiment.report;

import dev.graphscout.experiment.results.MethodStatistics;
import dev.graphscout.graph.storage.CsvOutput;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.graph.text.Lines;
import dev.graphscout.training.evaluate.Interval;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Every method of a comparison: as cells for the page, as CSV with exact figures, and as LaTeX. */
public record MainTable(List<String> header, List<List<String>> rows, String csv, String latex) {
  private static final List<String> HEADER =
      List.of(
          "method",
          "mean cost",
          "cost ÷ MST",
          "against NN",
          "95% interval",
          "p",
          "worst case",
          "gap closed",
          "relative error",
          "fallbacks");
  private static final List<String> COLUMNS =
      Lines.words(
          "method cost ratio against_nn low high p worst_against_nn gap_closed relative_error"
              + " fallbacks");
  private static final Map<Character, String> LATEX =
      Map.of(
          '\\',
          "\\textbackslash{}",
          '~',
          "\\textasciitilde{}",
          '^',
          "\\textasciicircum{}",
          '<',
          "\\textless{}",
          '>',
          "\\textgreater{}",
          '|',
          "\\textbar{}",
          '÷',
          "/",
          '[',
          "{[}",
          '*',
          "{*}");

  static MainTable of(
      List<MethodStatistics> standings, Function<MethodStatistics, Spread> spreads) {
    List<List<String>> rows =
        standings.stream().map(method -> cells(method, spreads.apply(method))).toList();
    String csv =
        CsvOutput.text(
            out -> {
              out.row(COLUMNS);
              standings.forEach(method -> out.row(figures(method, spreads.apply(method))));
            });
    String latex =
        "\\begin{tabular}{l"
            + "r".repeat(HEADER.size() - 1)
            + "}\n\\hline\n"
            + latexRow(HEADER)
            + "\\hline\n"
            + rows.stream().map(MainTable::latexRow).collect(Collectors.joining())
            + "\\hline\n\\end{tabular}\n";
    return new MainTable(HEADER, rows, csv, latex);
  }

  private static List<String> cells(MethodStatistics method, Spread spread) {
    Interval ratio = method.againstNn();
    return List.of(
        method.label(),
        Figures.cost(method.cost()),
        Figures.fixed(method.ratio(), 3),
        Figures.change(ratio.mean()),
        ratio.low() == null || ratio.high() == null
            ? ""
            : Figures.change(ratio.low()) + " to " + Figures.change(ratio.high()),
        ratio.low() == null ? "" : method.p() < 0.001 ? "< 0.001" : Figures.fixed(method.p(), 3),
        Figures.change(spread.worst()),
        spread.gapClosed() == null ? "" : Figures.fixed(100 * spread.gapClosed(), 0) + "%",
        method.relativeError() == null ? "" : Figures.fixed(method.relativeError(), 3),
        Figures.count(method.fallbacks()));
  }

  private static List<@Nullable Object> figures(MethodStatistics method, Spread spread) {
    Interval ratio = method.againstNn();
    return Arrays.asList(
        method.label(),
        method.cost(),
        method.ratio(),
        ratio.mean(),
        ratio.low(),
        ratio.high(),
        ratio.low() == null ? null : method.p(),
        spread.worst(),
        spread.gapClosed(),
        method.relativeError(),
        method.fallbacks());
  }

  private static String latexRow(List<String> cells) {
    return cells.stream()
        .map(MainTable::latexText)
        .collect(Collectors.joining(" & ", "", " \\\\\n"));
  }

  /** Users' names must not become commands. */
  private static String latexText(String cell) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < cell.length(); i++) {
      char c = Character.isISOControl(cell.charAt(i)) ? ' ' : cell.charAt(i);
      text.append(LATEX.getOrDefault(c, ("#$%&_{}".indexOf(c) >= 0 ? "\\" : "") + c));
    }
    return text.toString().replaceAll("(^| )-(?=\\d)", "$1\\$-\\$");
  }
}

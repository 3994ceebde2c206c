package dev.graphscout.experiment.chart;

import dev.graphscout.graph.storage.CsvOutput;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A table: as cells for the page, as CSV with exact figures, and as LaTeX. */
public record FigureTable(
    String title,
    String caption,
    List<String> header,
    List<List<String>> rows,
    String csv,
    String latex) {

  /**
   * What a table shows of each item.
   *
   * @param title null for a column that only the CSV has
   * @param name null for a column that the CSV lacks
   */
  public record Column<T>(
      @Nullable String title,
      Function<T, String> cell,
      @Nullable String name,
      Function<T, @Nullable Object> figure) {
    public static <T> Column<T> text(String title, Function<T, String> cell) {
      return new Column<>(title, cell, title, cell::apply);
    }

    public static <T> Column<T> number(
        String title,
        String name,
        Function<T, @Nullable Double> figure,
        DoubleFunction<String> format) {
      return new Column<>(
          title,
          item -> Optional.ofNullable(figure.apply(item)).map(format::apply).orElse(""),
          name,
          figure::apply);
    }

    public static <T> Column<T> shown(String title, Function<T, String> cell) {
      return new Column<>(title, cell, null, item -> null);
    }

    public static <T> Column<T> saved(String name, Function<T, @Nullable Object> figure) {
      return new Column<>(null, item -> "", name, figure);
    }
  }

  public static <T> FigureTable of(
      String title, String caption, List<Column<T>> columns, List<T> items) {
    List<Column<T>> shown = columns.stream().filter(column -> column.title != null).toList();
    List<Column<T>> saved = columns.stream().filter(column -> column.name != null).toList();
    List<String> header =
        shown.stream().map(column -> Objects.requireNonNull(column.title)).toList();
    List<List<String>> rows =
        items.stream()
            .map(item -> shown.stream().map(column -> column.cell.apply(item)).toList())
            .toList();
    String csv =
        CsvOutput.text(
            out -> {
              out.row(saved.stream().map(Column::name).toList());
              items.forEach(
                  item ->
                      out.row(saved.stream().map(column -> column.figure.apply(item)).toList()));
            });
    String latex =
        "\\begin{tabular}{l"
            + "r".repeat(header.size() - 1)
            + "}\n\\hline\n"
            + latexRow(header)
            + "\\hline\n"
            + rows.stream().map(FigureTable::latexRow).collect(Collectors.joining())
            + "\\hline\n\\end{tabular}\n";
    return new FigureTable(title, caption, header, rows, csv, latex);
  }

  private static String latexRow(List<String> cells) {
    return cells.stream().map(Latex::text).collect(Collectors.joining(" & ", "", " \\\\\n"));
  }
}

package dev.graphscout.experiment.chart;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.graphscout.graph.storage.CsvOutput;
import java.util.List;
import java.util.stream.Stream;

/**
 * One method in each row, on an axis of percentages that marks 0.
 *
 * @param noteTitle what the figures on the right are
 * @param boxes whether the rows hold five quantiles rather than a mean between the ends of its
 *     interval
 * @param undrawn the rows for which there is no room, as the caption says
 */
public record RowChart(
    String title,
    String caption,
    Axis x,
    String noteTitle,
    boolean boxes,
    List<Row> rows,
    @JsonIgnore List<Row> undrawn)
    implements Chart {
  public static final int MOST_ROWS = 30;

  /** A method and its rising values. A mean that has no interval is a single value. */
  public record Row(String name, String note, String colour, List<Double> values) {}

  /** A chart of the first of these rows that fit. */
  public static RowChart of(
      String title, String caption, Axis x, String noteTitle, boolean boxes, List<Row> rows) {
    int shown = Math.min(MOST_ROWS, rows.size());
    return new RowChart(
        title,
        caption + (shown < rows.size() ? Panels.omission(shown, rows.size(), "rows") : ""),
        x,
        noteTitle,
        boxes,
        rows.subList(0, shown),
        rows.subList(shown, rows.size()));
  }

  @Override
  public String csv() {
    List<String> columns =
        boxes
            ? List.of("method", "least", "lower_quartile", "median", "upper_quartile", "greatest")
            : List.of("method", "low", x.column(), "high");
    return CsvOutput.text(
        out -> {
          out.row(columns);
          Stream.concat(rows.stream(), undrawn.stream())
              .forEach(
                  row ->
                      out.row(
                          row.values.size() == 1
                              ? List.of(row.name, "", row.values.get(0), "")
                              : Stream.<Object>concat(Stream.of(row.name), row.values.stream())
                                  .toList()));
        });
  }
}

package dev.graphscout.cli.output;

import dev.graphscout.graph.text.Figures;
import dev.graphscout.prediction.model.CostError;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table for people, with its first columns flush left and the others flush right. */
public final class TextTable {
  private final int textColumns;
  private final List<List<String>> rows = new ArrayList<>();

  public TextTable(int textColumns, String... header) {
    this.textColumns = textColumns;
    if (header.length > 0) {
      row(header);
    }
  }

  public TextTable row(String... cells) {
    rows.add(List.of(cells));
    return this;
  }

  /** Drops the columns from one on, if only the header has anything in them. */
  public TextTable withoutEmptyColumnsFrom(int column) {
    if (rows.stream().skip(1).flatMap(row -> row.stream().skip(column)).allMatch(String::isEmpty)) {
      rows.replaceAll(row -> row.subList(0, column));
    }
    return this;
  }

  public void print(Terminal terminal) {
    int[] widths =
        IntStream.range(0, rows.get(0).size())
            .map(c -> rows.stream().mapToInt(row -> row.get(c).length()).max().orElse(0))
            .toArray();
    for (List<String> row : rows) {
      StringJoiner line = new StringJoiner("  ");
      for (int c = 0; c < widths.length; c++) {
        String padding = " ".repeat(widths[c] - row.get(c).length());
        line.add(c < textColumns ? row.get(c) + padding : padding + row.get(c));
      }
      terminal.print(line.toString().stripTrailing());
    }
  }

  /** A change against NN with its interval, if it has one. */
  public static String interval(@Nullable Double low, @Nullable Double high) {
    return low == null || high == null || low.equals(high)
        ? ""
        : Figures.change(low) + " to " + Figures.change(high);
  }

  /** The error of predicted costs, if there are any. */
  public static String optional(@Nullable CostError error) {
    return error == null ? "" : error.describe();
  }

  /** A number that may be absent. */
  public static String optional(@Nullable Double value, int decimals) {
    return value == null ? "" : Figures.fixed(value, decimals);
  }
}

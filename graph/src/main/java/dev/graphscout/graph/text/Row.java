package dev.graphscout.graph.text;

import java.util.List;

/** One record of a table: the line on which it begins, and its trimmed cells. */
public record Row(long line, List<String> cells) {
  /** A cell, or the empty string past the end. */
  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** The number of cells up to the last one that holds something. */
  public int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  /** The number of cells that hold something. */
  public int filled() {
    return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
  }

  boolean hasNumber() {
    return cells.stream().anyMatch(Numbers::isAmount);
  }
}

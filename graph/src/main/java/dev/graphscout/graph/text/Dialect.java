package dev.graphscout.graph.text;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds a table's delimiter from its first lines. */
final class Dialect {
  // In order of preference: commas and spaces also occur inside cells.
  private static final String DELIMITERS = "\t;,| ";
  private static final int LINES = 60;
  private static final int CHARACTERS = 1 << 20;

  private Dialect() {}

  static char delimiter(TextInput input) {
    StringBuilder sample = new StringBuilder();
    try (Lines lines = input.lines()) {
      int taken = 0;
      for (String line; taken < LINES && (line = lines.next()) != null; ) {
        String text = Lines.trim(line);
        if (!text.isEmpty() && !Table.isSurelyComment(text)) {
          sample.append(line).append('\n');
          taken = sample.length() > CHARACTERS && taken > 1 ? LINES : taken + 1;
        }
      }
    }
    char best = ',';
    double bestScore = 0;
    for (int i = 0; i < DELIMITERS.length(); i++) {
      char delimiter = DELIMITERS.charAt(i);
      double score = score(input.file(), sample.toString(), delimiter);
      if (score > bestScore) {
        best = delimiter;
        bestScore = score;
      }
    }
    return best;
  }

  /** The most common number of cells, with later rows counting for more than titles can. */
  static int usualWidth(List<Row> rows) {
    Map<Integer, Integer> votes = new HashMap<>();
    int usual = 0;
    for (Row row : rows) {
      int width = row.cells().size();
      if (votes.merge(width, row.hasNumber() ? 2 : 1, Integer::sum)
          >= votes.getOrDefault(usual, 0)) {
        usual = width;
      }
    }
    return usual;
  }

  private static double score(Path file, String sample, char delimiter) {
    List<Row> rows = new ArrayList<>();
    try (Rows split = new Rows(file, new StringReader(sample), delimiter)) {
      for (Row row; (row = split.next()) != null; ) {
        rows.add(row);
      }
    }
    int width = usualWidth(rows);
    if (width < 2) {
      return 0;
    }
    // A row or two of title or damage must not hand the file to a worse delimiter.
    double fitting = rows.stream().filter(row -> row.cells().size() == width).count();
    boolean costs = width > 2 && rows.stream().anyMatch(r -> r.width() > 2 && r.hasNumber());
    return (fitting + 2) * (costs ? 2 : 1) * (delimiter == ' ' ? 0.7 : 1);
  }
}

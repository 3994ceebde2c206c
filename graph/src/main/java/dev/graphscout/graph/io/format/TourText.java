package dev.graphscout.graph.io.format;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.storage.CsvOutput;
import dev.graphscout.graph.storage.Json;
import dev.graphscout.graph.text.Lines;
import dev.graphscout.graph.text.TextInput;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a tour file says, before it meets a graph.
 *
 * @param tsplib whether it is in TSPLIB's form, whose positions count from 1
 * @param labelled whether the file says that its entries are labels
 */
public record TourText(List<Entry> entries, boolean tsplib, boolean labelled) {
  public static final String SECTION = "TOUR_SECTION";
  public static final String ARE_LABELS = "COMMENT: the numbers are labels";
  private static final Pattern LABEL =
      Pattern.compile("COMMENT: (\\d+) is (\".*\")", Pattern.DOTALL);

  record Entry(long line, String text) {}

  static TourText read(Path file) {
    List<Entry> lines = lines(file);
    List<Entry> head = lines.stream().takeWhile(line -> !opensSection(line.text())).toList();
    if (head.size() == lines.size()) {
      return new TourText(lines, false, false);
    }
    Map<String, String> labels = new HashMap<>();
    for (Entry line : head) {
      Matcher named = LABEL.matcher(line.text());
      if (named.matches()) {
        labels.put(
            named.group(1),
            Json.parse(named.group(2), String.class)
                .orElseThrow(
                    () ->
                        InputException.at(
                            file, line.line(), "this label is damaged; write the tour again")));
      }
    }
    List<Entry> entries = new ArrayList<>();
    for (Entry number : numbers(lines.subList(head.size() + 1, lines.size()))) {
      String label = labels.isEmpty() ? number.text() : labels.get(number.text());
      if (label == null) {
        throw InputException.at(
            file,
            number.line(),
            "no comment gives the label of "
                + InputException.quote(number.text())
                + "; write the tour again");
      }
      entries.add(new Entry(number.line(), label));
    }
    return new TourText(
        entries,
        true,
        !labels.isEmpty() || head.stream().anyMatch(line -> line.text().equals(ARE_LABELS)));
  }

  /** Whether a label would be read back from a line of its own. */
  public static boolean fitsOnALine(String label) {
    return !label.isEmpty()
        && label.equals(Lines.trim(label))
        && label.chars().noneMatch(c -> c < ' ' && c != '\t')
        && !opensSection(label);
  }

  private static boolean opensSection(String line) {
    return line.toUpperCase(Locale.ROOT).startsWith(SECTION);
  }

  private static List<Entry> lines(Path file) {
    List<Entry> entries = new ArrayList<>();
    try (Lines lines = new TextInput(file, note -> {}).lines()) {
      for (String line; (line = lines.next()) != null; ) {
        String text = Lines.trim(line);
        if (text.length() > 1 && text.startsWith("\"") && text.endsWith("\"")) {
          text = text.substring(1, text.length() - 1).replace("\"\"", "\"");
        }
        if (!text.isEmpty()) {
          entries.add(new Entry(lines.number(), CsvOutput.unescape(text)));
        }
      }
    }
    return entries;
  }

  private static List<Entry> numbers(List<Entry> lines) {
    return lines.stream()
        .flatMap(
            line -> Lines.words(line.text()).stream().map(word -> new Entry(line.line(), word)))
        .takeWhile(entry -> !entry.text().equals("-1") && !entry.text().equalsIgnoreCase("EOF"))
        .toList();
  }
}

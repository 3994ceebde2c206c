package dev.graphscout.graph.io;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.storage.CsvOutput;
import dev.graphscout.graph.storage.OutputFile;
import dev.graphscout.graph.text.Lines;
import dev.graphscout.graph.text.Numbers;
import dev.graphscout.graph.text.TextInput;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Reads and writes tours: TSPLIB's {@code .tour}, or one label or zero-based index on each line.
 */
public final class TourFiles {
  private TourFiles() {}

  private record Entry(long line, String text) {}

  /**
   * The tour's vertices, as indices of {@code labels}.
   *
   * @throws InputException unless it names every vertex once; the start may come again at the end
   */
  public static int[] read(Path file, Labels labels) {
    return read(file, labels, false);
  }

  /** As {@link #read}; with {@code drift}, labels that the graph lacks are left out. */
  @Internal
  public static int[] read(Path file, Labels labels, boolean drift) {
    List<Entry> entries = lines(file);
    int section = section(entries);
    boolean tsplib = section < entries.size();
    entries =
        tsplib
            ? numbers(entries.subList(section + 1, entries.size()))
            : withoutNotes(entries, labels);
    if (entries.size() > 1
        && entries.get(0).text().equals(entries.get(entries.size() - 1).text())) {
      entries = entries.subList(0, entries.size() - 1);
    }
    int first = tsplib ? 1 : 0;
    boolean positions =
        !entries.stream().allMatch(entry -> labels.indexOf(entry.text()) >= 0)
            && (!drift || entries.size() == labels.size())
            && entries.stream().allMatch(entry -> position(entry, first, labels) >= 0);
    IntArrayList order = new IntArrayList();
    BitSet seen = new BitSet();
    for (Entry entry : entries) {
      int vertex = positions ? position(entry, first, labels) : labels.indexOf(entry.text());
      if (vertex >= 0 && !seen.get(vertex)) {
        seen.set(vertex);
        order.add(vertex);
      } else if (vertex >= 0 || !drift) {
        throw InputException.at(
            file,
            entry.line(),
            InputException.quote(entry.text())
                + (vertex < 0
                    ? " is not a vertex of the graph; use a tour of this graph, or --allow-drift"
                    : " appears twice; list each vertex once"));
      }
    }
    if (order.size() < labels.size() && (!drift || order.isEmpty())) {
      throw InputException.in(
          file,
          "the tour has "
              + order.size()
              + " of the graph's "
              + labels.size()
              + " vertices and lacks "
              + InputException.quote(labels.get(seen.nextClearBit(0)))
              + "; complete it, or use --allow-drift");
    }
    return order.toIntArray();
  }

  /** The labels of a tour file, for when there is no graph to check them against. */
  @Internal
  public static List<String> labels(Path file) {
    List<Entry> lines = lines(file);
    int section = section(lines);
    return (section < lines.size() ? numbers(lines.subList(section + 1, lines.size())) : lines)
        .stream().map(Entry::text).distinct().toList();
  }

  /** Where TSPLIB's list of vertices is announced; past the end if it is not. */
  private static int section(List<Entry> lines) {
    return (int)
        lines.stream()
            .takeWhile(line -> !line.text().toUpperCase(Locale.ROOT).startsWith("TOUR_SECTION"))
            .count();
  }

  /**
   * Writes TSPLIB's form if the name ends in {@code .tour}, and otherwise one label on each line.
   */
  public static void write(Path file, Labels labels, int[] order) {
    if (!OutputFile.extension(file).equals("tour")) {
      CsvOutput.write(
          file, csv -> Arrays.stream(order).forEach(v -> csv.row(List.of(labels.get(v)))));
      return;
    }
    // Positions would be mistaken for labels where the labels are 1 to n in another order.
    boolean numbered =
        IntStream.rangeClosed(1, labels.size())
            .allMatch(k -> labels.indexOf(Integer.toString(k)) >= 0);
    OutputFile.write(
        file,
        out -> {
          out.write("NAME: tour\nTYPE: TOUR\nDIMENSION: " + order.length + "\nTOUR_SECTION\n");
          for (int v : order) {
            out.write((numbered ? labels.get(v) : Integer.toString(v + 1)) + "\n");
          }
          out.write("-1\nEOF\n");
        });
  }

  private static int position(Entry entry, int first, Labels labels) {
    double index = Numbers.plain(entry.text()) - first;
    return index >= 0 && index < labels.size() && index == Math.rint(index) ? (int) index : -1;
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

  /** Drops comments, and lines above a tour that is complete without them. */
  private static List<Entry> withoutNotes(List<Entry> entries, Labels labels) {
    List<Entry> kept =
        entries.stream()
            .filter(e -> !e.text().startsWith("#") || labels.indexOf(e.text()) >= 0)
            .toList();
    int top = 0;
    while (kept.size() - top > labels.size()
        && labels.indexOf(kept.get(top).text()) < 0
        && !Numbers.isNumeric(kept.get(top).text())) {
      top++;
    }
    return kept.subList(top, kept.size());
  }

  private static List<Entry> numbers(List<Entry> lines) {
    return lines.stream()
        .flatMap(
            line -> Lines.words(line.text()).stream().map(word -> new Entry(line.line(), word)))
        .takeWhile(entry -> !entry.text().equals("-1") && !entry.text().equalsIgnoreCase("EOF"))
        .toList();
  }
}

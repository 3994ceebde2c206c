package dev.graphscout.graph.io.format;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.text.Numbers;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;

/** Matches the entries of a tour file with the vertices of a graph. */
public final class TourReader {
  private TourReader() {}

  /** The vertices of a tour. With {@code drift}, labels that the graph lacks are left out. */
  public static int[] read(Path file, Labels labels, boolean drift) {
    TourText text = TourText.read(file);
    List<TourText.Entry> entries =
        text.tsplib() ? text.entries() : withoutNotes(text.entries(), labels);
    if (entries.size() > 1
        && entries.get(0).text().equals(entries.get(entries.size() - 1).text())) {
      entries = entries.subList(0, entries.size() - 1);
    }
    int first = text.tsplib() ? 1 : 0;
    boolean positions =
        !text.labelled()
            && !entries.stream().allMatch(entry -> labels.indexOf(entry.text()) >= 0)
            && (!drift || entries.size() == labels.size())
            && entries.stream().allMatch(entry -> position(entry, first, labels) >= 0);
    if (positions
        && drift
        && !text.tsplib()
        && entries.stream().anyMatch(entry -> labels.indexOf(entry.text()) >= 0)) {
      throw InputException.in(
          file,
          "these numbers could be positions, or the labels of a graph that has changed; for"
              + " positions drop --allow-drift, and for labels use a .tour file from scout solve");
    }
    IntArrayList order = new IntArrayList();
    BitSet seen = new BitSet();
    for (TourText.Entry entry : entries) {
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

  /** The entries of a tour file as labels, for when there is no graph to check them against. */
  public static List<String> labels(Path file) {
    return TourText.read(file).entries().stream().map(TourText.Entry::text).distinct().toList();
  }

  /** Whether the entries of a tour file could be positions, which only its graph can tell. */
  public static boolean mayHoldPositions(Path file) {
    TourText text = TourText.read(file);
    List<String> entries =
        text.entries().stream()
            .map(TourText.Entry::text)
            .filter(Numbers::isNumeric)
            .distinct()
            .toList();
    Labels positions = Labels.numbered(text.tsplib() ? 1 : 0, entries.size());
    return !text.labelled()
        && !entries.isEmpty()
        && entries.stream().allMatch(entry -> positions.indexOf(entry) >= 0);
  }

  private static int position(TourText.Entry entry, int first, Labels labels) {
    double index = Numbers.plain(entry.text()) - first;
    return index >= 0 && index < labels.size() && index == Math.rint(index)
        ? labels.indexOf(labels.inFileOrder().get((int) index))
        : -1;
  }

  /** Drops comments, and lines above a tour that is complete without them. */
  private static List<TourText.Entry> withoutNotes(List<TourText.Entry> entries, Labels labels) {
    List<TourText.Entry> kept =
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
}

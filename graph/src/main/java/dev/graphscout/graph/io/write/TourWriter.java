package dev.graphscout.graph.io.write;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.io.format.TourText;
import dev.graphscout.graph.storage.CsvOutput;
import dev.graphscout.graph.storage.Json;
import dev.graphscout.graph.storage.OutputFile;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Writes tours so that they read back with the same labels. */
public final class TourWriter {
  private TourWriter() {}

  /** Refuses a file whose form cannot hold these labels. */
  public static void checkWritable(Path file, Labels labels) {
    for (int v = 0; !OutputFile.extension(file).equals("tour") && v < labels.size(); v++) {
      if (!TourText.fitsOnALine(labels.get(v))) {
        throw InputException.in(
            file,
            "the label "
                + InputException.quote(labels.get(v))
                + " would not be read back from a plain list; end the name in .tour");
      }
    }
  }

  public static void write(Path file, Labels labels, int[] order) {
    checkWritable(file, labels);
    if (OutputFile.extension(file).equals("tour")) {
      OutputFile.write(file, out -> writeTsplib(out, labels, order));
    } else {
      CsvOutput.write(
          file, csv -> Arrays.stream(order).forEach(v -> csv.row(List.of(labels.get(v)))));
    }
  }

  /** Writes TSPLIB's form. Its numbers are for other programs; its comments give the labels. */
  private static void writeTsplib(Writer out, Labels labels, int[] order) throws IOException {
    boolean numbered =
        IntStream.rangeClosed(1, labels.size())
            .allMatch(k -> labels.indexOf(Integer.toString(k)) >= 0);
    Labels positions = labels.inFileOrder();
    out.write("NAME: tour\nTYPE: TOUR\nDIMENSION: " + order.length + "\n");
    if (numbered) {
      out.write(TourText.ARE_LABELS + "\n");
    }
    for (int v = 0; !numbered && v < positions.size(); v++) {
      out.write("COMMENT: " + (v + 1) + " is " + Json.line(positions.get(v)) + "\n");
    }
    out.write(TourText.SECTION + "\n");
    for (int v : order) {
      out.write(
          (numbered ? labels.get(v) : Integer.toString(positions.indexOf(labels.get(v)) + 1))
              + "\n");
    }
    out.write("-1\nEOF\n");
  }
}

package dev.graphscout.experiment.chart;

import dev.graphscout.graph.storage.OutputFile;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/**
 * A folder with a CSV file and a pgfplots file for each chart. Other files in it are left alone.
 */
public final class FigureFolder {
  private static final int LONGEST_NAME = 100;

  private FigureFolder() {}

  /** Replaces the charts that an earlier call wrote. */
  public static void write(Path folder, List<Chart> charts) {
    clear(folder);
    for (Chart chart : charts) {
      String stem = stemOf(chart.title());
      String name = stem;
      for (int k = 2;
          Files.exists(folder.resolve(name + ".tex"))
              || Files.exists(folder.resolve(name + ".csv"));
          k++) {
        name = stem + "-" + k;
      }
      // The picture comes first, since it marks both files as ours.
      String picture = mark(name) + Pgfplots.of(chart);
      OutputFile.write(folder.resolve(name + ".tex"), out -> out.write(picture));
      OutputFile.write(folder.resolve(name + ".csv"), out -> out.write(chart.csv()));
    }
  }

  /** Removes the charts that {@link #write} wrote. A copy under another name is the user's. */
  public static void clear(Path folder) {
    for (File file : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
      String name = file.getName().replaceFirst("\\.tex$", "");
      if (file.isFile() && file.getName().endsWith(".tex") && beginsWith(file, mark(name))) {
        OutputFile.delete(folder.resolve(name + ".csv"));
        OutputFile.delete(file.toPath());
      }
    }
  }

  private static String mark(String name) {
    return "% GraphScout replaces " + name + ".tex and its CSV file on each run. Edit a copy.\n";
  }

  private static boolean beginsWith(File file, String text) {
    byte[] expected = text.getBytes(StandardCharsets.UTF_8);
    try (InputStream in = Files.newInputStream(file.toPath())) {
      return Arrays.equals(expected, in.readNBytes(expected.length));
    } catch (IOException e) {
      return false;
    }
  }

  private static String stemOf(String title) {
    String words =
        title.toLowerCase(Locale.ROOT).replace("λ", "lambda").replaceAll("[^a-z0-9]+", "-");
    return words.substring(0, Math.min(LONGEST_NAME, words.length())).replaceAll("^-|-$", "");
  }
}

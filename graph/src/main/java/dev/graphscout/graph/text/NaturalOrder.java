package dev.graphscout.graph.text;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.regex.Pattern;

/** The order in which numbered files are read. */
public final class NaturalOrder {
  private static final Pattern DIGITS = Pattern.compile("\\d{1,18}");

  /** Orders paths as people number them: 2 before 10. */
  public static final Comparator<Path> PATHS =
      Comparator.<Path, String>comparing(path -> padded(path.toString()))
          .thenComparing(Path::toString);

  private NaturalOrder() {}

  /** A text with all its numbers equally long, so that it sorts by their values. */
  public static String padded(String text) {
    return DIGITS
        .matcher(text)
        .replaceAll(run -> "0".repeat(18 - run.group().length()) + run.group());
  }
}

package dev.graphscout.graph.util;

import dev.graphscout.graph.core.InputException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Formatting that does not depend on the locale. */
public final class Text {
  private static final Pattern DIGITS = Pattern.compile("\\d{1,18}");

  /** Orders paths as people number them: 2 before 10. */
  public static final Comparator<Path> NATURAL_ORDER =
      Comparator.<Path, String>comparing(
              path ->
                  DIGITS
                      .matcher(path.toString())
                      .replaceAll(run -> "0".repeat(18 - run.group().length()) + run.group()))
          .thenComparing(Path::toString);

  private static final Pattern DURATION =
      Pattern.compile("(\\d{1,8}(?:\\.\\d{1,6})?) ?(ms|s|min|m|h)?");

  private Text() {}

  /** The shortest form that reads back as the same double; whole numbers have no point. */
  public static String exact(double value) {
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? Long.toString((long) value)
        : Double.toString(value);
  }

  /** A cost for people: thousands apart, and as many decimals as its size calls for. */
  public static String cost(double value) {
    double size = Math.abs(value);
    if (size >= 1e15 || (size < 1e-2 && size > 0)) {
      return String.format(Locale.ROOT, "%.4g", value);
    }
    return fixed(value, value == Math.rint(value) ? 0 : size >= 100 ? 1 : 3);
  }

  /** A number with thousands apart and the given number of decimals. */
  public static String fixed(double value, int decimals) {
    return String.format(Locale.ROOT, "%,." + decimals + "f", value);
  }

  /** A count with thousands apart. */
  public static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  /** A ratio as a signed change, such as {@code -14.2%}. */
  public static String change(double ratio) {
    return String.format(Locale.ROOT, "%+.1f%%", 100 * (ratio - 1));
  }

  /** Reads a time such as 500ms, 10s, 15m or 1h. A bare number means seconds. */
  public static Duration duration(String text) {
    Matcher parts = DURATION.matcher(text.strip());
    if (!parts.matches() || Double.parseDouble(parts.group(1)) == 0) {
      throw new InputException(
          InputException.quote(text) + " is not a time; write one such as 500ms, 10s, 15m or 1h");
    }
    double unit =
        switch (Objects.requireNonNullElse(parts.group(2), "s")) {
          case "ms" -> 1;
          case "s" -> 1e3;
          case "h" -> 36e5;
          default -> 6e4;
        };
    return Duration.ofMillis((long) Math.ceil(Double.parseDouble(parts.group(1)) * unit));
  }

  /** A rough time for people. */
  public static String time(double seconds) {
    if (seconds < 120) {
      return fixed(Math.ceil(seconds), 0) + " s";
    }
    return seconds < 7200
        ? fixed(seconds / 60, 0) + " min"
        : seconds < 172_800
            ? fixed(seconds / 3600, 0) + " hours"
            : cost(Math.rint(seconds / 86_400)) + " days";
  }

  /** An enum constant as commands and files spell it. */
  public static String name(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}

package dev.graphscout.graph.text;

import dev.graphscout.graph.core.InputException;
import java.time.Duration;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads and writes lengths of time. */
public final class Durations {
  private static final Pattern DURATION =
      Pattern.compile("(\\d{1,8}(?:\\.\\d{1,6})?) ?(ms|s|min|m|h)?");

  private Durations() {}

  /** Reads a time such as 500ms, 10s, 15m or 1h. A bare number means seconds. */
  public static Duration parse(String text) {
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
    return Duration.ofMillis((long) Math.ceil(Double.parseDouble(parts.group(1)) * unit - 1e-7));
  }

  /** A rough time for people. */
  public static String rough(double seconds) {
    if (seconds < 120) {
      return Figures.fixed(Math.ceil(seconds), 0) + " s";
    }
    return seconds < 7200
        ? Figures.fixed(seconds / 60, 0) + " min"
        : seconds < 172_800
            ? Figures.fixed(seconds / 3600, 0) + " hours"
            : Figures.cost(Math.rint(seconds / 86_400)) + " days";
  }
}

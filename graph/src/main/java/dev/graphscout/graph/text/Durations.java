package dev.graphscout.graph.text;

import dev.graphscout.graph.core.InputException;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads and writes lengths of time. */
public final class Durations {
  private static final Pattern DURATION =
      Pattern.compile("(\\d{1,8}(?:\\.\\d{1,6})?) ?(ms|s|min|m|h|d)?");
  private static final String AMOUNT = "(\\d{1,9}(?:[.,]\\d{1,9})?)";
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?:(\\d{1,6})(?: days?,?"
              + " |\\.(?=.*:.*:)))?(\\d{1,6}):([0-5]\\d)(?::([0-5]\\d(?:[.,]\\d{1,9})?))?");
  private static final Pattern ISO =
      Pattern.compile("p(?=.)(?:#d)?(?:t(?=.)(?:#h)?(?:#m)?(?:#s)?)?".replace("#", AMOUNT));
  private static final Pattern WORDS =
      Pattern.compile(
          "(?=.)(?:#(?:d|days?)~)?(?:#(?:h|hrs?|hours?|std)~)?(?:#(?:m|mins?|minutes?)~)?(?:#(?:s|secs?|seconds?)~)?"
              .replace("#", AMOUNT + " ?")
              .replace("~", "\\.?,? ?(?:and )?"));
  private static final double[] UNITS = {86_400, 3600, 60, 1};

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
          case "d" -> 864e5;
          default -> 6e4;
        };
    return Duration.ofMillis((long) Math.ceil(Double.parseDouble(parts.group(1)) * unit - 1e-7));
  }

  /**
   * The seconds in a cell such as 0:30:00, 1 h 5 min, 30 mins or PT30M, or else NaN. Two numbers
   * with a colon are hours and minutes.
   */
  public static double seconds(String cell) {
    if (cell.length() < 2
        || cell.length() > 60
        || !(Character.isDigit(cell.charAt(0)) || "pP".indexOf(cell.charAt(0)) >= 0)) {
      return Double.NaN;
    }
    String text = cell.toLowerCase(Locale.ROOT).replace('\u00a0', ' ');
    Matcher parts =
        (text.indexOf(':') >= 0 ? CLOCK : text.charAt(0) == 'p' ? ISO : WORDS).matcher(text);
    if (!parts.matches()) {
      return Double.NaN;
    }
    double seconds = 0;
    for (int i = 0; i < UNITS.length; i++) {
      String amount = parts.group(i + 1);
      seconds += amount == null ? 0 : UNITS[i] * Double.parseDouble(amount.replace(',', '.'));
    }
    return seconds;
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

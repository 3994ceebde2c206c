package dev.graphscout.formats.excel;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * What a cell's style says of its number. It gives the value, not the rounded display, and spells
 * dates and times as ISO 8601 does.
 */
record NumberFormat(boolean year, boolean day, boolean clock) {
  static final NumberFormat PLAIN = new NumberFormat(false, false, false);

  private static final double DAY_MILLIS = 86_400_000;
  private static final LocalDateTime EPOCH = LocalDate.of(1899, 12, 30).atStartOfDay();
  private static final LocalDateTime EPOCH_1904 = LocalDate.of(1904, 1, 1).atStartOfDay();
  private static final DateTimeFormatter MOMENT =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*\\]|general|am/pm");

  /** The format of a number, which is built in unless the workbook gives it a code. */
  static NumberFormat of(String id, String code) {
    String letters = LITERALS.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
    boolean year = letters.contains("y") || id.matches("1[4-7]|22");
    return new NumberFormat(
        year,
        year || letters.contains("d"),
        letters.matches(".*[hms].*") || id.matches("1[89]|2[0-2]|4[5-7]"));
  }

  String text(BigDecimal number, boolean from1904) {
    double value = number.doubleValue();
    // Days without a year, as in d hh:mm, count a duration unless they reach our times.
    if (clock && value >= 0 && (value < 1 || (!year && value < 1e4))) {
      long millis = Math.round(value * DAY_MILLIS);
      return String.format(
              Locale.ROOT,
              "%d:%02d:%02d.%03d",
              millis / 3_600_000,
              millis / 60_000 % 60,
              millis / 1000 % 60,
              millis % 1000)
          .replaceFirst("\\.000$", "");
    }
    if (day && value >= 1 && value < 1e6) {
      return MOMENT
          .format((from1904 ? EPOCH_1904 : EPOCH).plusSeconds(Math.round(value * 86_400)))
          .replace(" 00:00:00", "");
    }
    return Math.abs(number.scale()) > 400
        ? number.toString()
        : number.stripTrailingZeros().toPlainString();
  }

  /** The text of a cell that holds a date, a time or a duration in the form of ISO 8601. */
  String text(String iso) {
    String local = iso.replaceFirst("Z$", "");
    Duration since =
        local.startsWith("P")
            ? Duration.parse(local)
            : !local.contains("-")
                ? Duration.between(LocalTime.MIN, LocalTime.parse(local))
                : Duration.between(
                    EPOCH, LocalDateTime.parse(local.contains("T") ? local : local + "T00:00"));
    return new NumberFormat(local.contains("-") && (year || !clock), true, true)
        .text(BigDecimal.valueOf(since.toMillis() / DAY_MILLIS), false);
  }
}

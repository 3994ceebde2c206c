package dev.graphscout.graph.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One cell with a date, a time of day or both. Which number is the day may only be clear from other
 * cells.
 *
 * @param date its three numbers, or none
 * @param orders the orders that its spelling allows
 * @param clock the seconds since midnight, or NaN
 * @param offset the seconds by which its time zone is ahead of UTC
 */
public record Moment(int[] date, Set<DateOrder> orders, double clock, int offset) {
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?<![\\d:+])(\\d{1,2})(?::([0-5]\\d)(?::([0-5]\\d(?:[.,]\\d+)?))?|(?= ?[ap]\\.?m\\b))(?:"
              + " ?([ap])\\.?m\\.?)? ?(?:z|uhr|[a-z]{2,3}[ct])? ?(?:([+-])"
              + " ?(\\d\\d?)(?::?(\\d\\d))?)?$");
  private static final Pattern RANGE =
      Pattern.compile("^(\\d\\d?:\\d\\d) ?(?:-|–|to) ?\\d\\d?:\\d\\d$");
  private static final Pattern COMPACT =
      Pattern.compile("^(\\d{4})(\\d\\d)(\\d\\d)t(\\d\\d):?(\\d\\d):?(\\d\\d)");
  // As the date command and Java print it: Fri Jan 31 08:00:00 UTC 2025.
  private static final Pattern YEAR_LAST =
      Pattern.compile("^(\\p{L}.* )(\\d\\d:\\d\\d:\\d\\d(?: \\S+)?) (\\d{4})$");
  private static final Pattern ZONED =
      Pattern.compile("(?i).*\\d(:\\d\\d|t\\d{6}).*(z|utc|gmt|[+-] ?\\d\\d?(:?\\d\\d)?)");
  private static final Pattern TOKEN = Pattern.compile("\\d+|\\p{L}+");
  private static final Set<String> FILLERS =
      Set.of("t", "st", "nd", "rd", "th", "of", "de", "at", "er");
  private static final Set<DateOrder> ANY = Set.of(DateOrder.values());

  /** The moment that a cell spells, if it does. A bare number is none. */
  public static Optional<Moment> parse(String cell) {
    if (cell.length() < 3 || cell.length() > 60 || cell.chars().noneMatch(Character::isDigit)) {
      return Optional.empty();
    }
    String text =
        RANGE.matcher(cell.toLowerCase(Locale.ROOT).replaceAll("\\h+", " ")).replaceFirst("$1");
    text = COMPACT.matcher(text).replaceFirst("$1-$2-$3 $4:$5:$6");
    text = YEAR_LAST.matcher(text).replaceFirst("$1$3 $2");
    Matcher time = CLOCK.matcher(text);
    if (!time.find()) {
      return ofDate(text, Double.NaN, 0);
    }
    int hour = Integer.parseInt(time.group(1));
    hour = time.group(4) == null ? hour : hour % 12 + (time.group(4).equals("p") ? 12 : 0);
    double clock = 3600 * hour + 60 * number(time.group(2)) + number(time.group(3));
    int offset = (int) (3600 * number(time.group(6)) + 60 * number(time.group(7)));
    return time.start() == 0
        ? Optional.of(new Moment(new int[0], ANY, clock, 0))
        : ofDate(
            text.substring(0, time.start()), clock, "-".equals(time.group(5)) ? -offset : offset);
  }

  private static double number(@Nullable String text) {
    return text == null ? 0 : Double.parseDouble(text.replace(',', '.'));
  }

  private static Optional<Moment> ofDate(String text, double clock, int offset) {
    List<String> numbers = new ArrayList<>();
    int month = 0;
    for (String token : TOKEN.matcher(text).results().map(MatchResult::group).toList()) {
      if (token.matches("\\d{1,4}")) {
        numbers.add(token);
      } else if (CalendarNames.month(token) > 0) {
        month = CalendarNames.month(token);
      } else if (!FILLERS.contains(token) && CalendarNames.weekday(token) == 0) {
        return Optional.empty();
      }
    }
    boolean yearFirst = !numbers.isEmpty() && numbers.get(0).length() == 4;
    if (yearFirst
        && numbers.size() == (month > 0 ? 1 : 2)
        && (month > 0 || text.matches("\\d{4}[-/]\\d\\d"))) {
      numbers.add("1");
    }
    if (month > 0 && numbers.size() == 2) {
      numbers.add(1, Integer.toString(month));
    } else if (month > 0 || numbers.size() != 3) {
      return Optional.empty();
    }
    if (!yearFirst && numbers.get(2).length() % 2 == 1) {
      return Optional.empty();
    }
    // No one writes the month first with points.
    Set<DateOrder> spelt =
        yearFirst
            ? Set.of(DateOrder.YMD)
            : month > 0 || text.matches(".*\\d\\. ?\\d+\\. ?\\d.*")
                ? Set.of(DateOrder.DMY)
                : numbers.get(2).length() == 4 ? Set.of(DateOrder.DMY, DateOrder.MDY) : ANY;
    int[] date = numbers.stream().mapToInt(Integer::parseInt).toArray();
    return spelt.stream().anyMatch(order -> order.date(date).isPresent())
        ? Optional.of(new Moment(date, spelt, clock, offset))
        : Optional.empty();
  }

  /** Whether a cell that spells a moment gives its offset from UTC. */
  public static boolean hasZone(String cell) {
    return ZONED.matcher(cell).matches();
  }

  public boolean hasDate() {
    return date.length > 0;
  }

  public boolean hasClock() {
    return !Double.isNaN(clock);
  }

  /**
   * The seconds since 1970 or since midnight, in the local time. The order counts only where the
   * spelling leaves it open. NaN if there is no such date.
   */
  double seconds(DateOrder order) {
    double day =
        !hasDate()
            ? 0
            : (orders.size() == 1 ? orders.iterator().next() : order)
                .date(date)
                .map(found -> 86_400.0 * found.toEpochDay())
                .orElse(Double.NaN);
    return day + (hasClock() ? clock : 0);
  }
}

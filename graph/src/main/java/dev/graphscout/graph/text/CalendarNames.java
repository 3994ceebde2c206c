package dev.graphscout.graph.text;

import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** The names of months and weekdays, in lower case, in English and six other languages. */
public final class CalendarNames {
  private static final Map<String, Integer> MONTHS = names(Month.values(), "sept 9 mrz 3 mär 3");
  private static final Map<String, Integer> WEEKDAYS =
      names(DayOfWeek.values(), "tues 2 weds 3 thur 4 thurs 4");

  private CalendarNames() {}

  /** From 1 for January, or 0 for any other word. */
  public static int month(String word) {
    return MONTHS.getOrDefault(word, 0);
  }

  /** From 1 for Monday, or 0 for any other word. */
  public static int weekday(String word) {
    return WEEKDAYS.getOrDefault(word, 0);
  }

  private static Map<String, Integer> names(TemporalAccessor[] values, String further) {
    Map<String, Integer> names = new HashMap<>();
    List<String> words = Lines.words(further);
    IntStream.range(0, words.size() / 2)
        .forEach(i -> names.put(words.get(2 * i), Integer.valueOf(words.get(2 * i + 1))));
    for (String language : Lines.words("en de fr es it pt nl")) {
      for (String pattern :
          values[0] instanceof Month ? List.of("MMM", "MMMM") : List.of("EEE", "EEEE")) {
        DateTimeFormatter format =
            DateTimeFormatter.ofPattern(pattern, Locale.forLanguageTag(language));
        IntStream.range(0, values.length)
            .forEach(
                i ->
                    names.putIfAbsent(
                        format.format(values[i]).toLowerCase(Locale.ROOT).replace(".", ""), i + 1));
      }
    }
    return names;
  }
}

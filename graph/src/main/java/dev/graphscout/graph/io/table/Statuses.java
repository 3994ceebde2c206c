package dev.graphscout.graph.io.table;

import dev.graphscout.graph.text.Numbers;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How logs say that a measurement failed, or that a road was closed. */
final class Statuses {
  private static final String FAILED =
      "errors?|fail(ed|ure)?|timed? ?out|clos(ed|ure)|blocked|invalid|cancell?ed|no ?route|not"
          + " ?found|un(available|reachable)|exceeded|zero results|over query limit|request denied";
  private static final String GOOD =
      "ok|success(ful)?|succeeded|valid|(re)?open(ed)?|passable|reachable|available|found";
  // "Not available" mostly stands for an empty cell.
  private static final String BAD = FAILED + "|not (?!available)(" + GOOD + ")";
  private static final String STATUS = "status|state|result|outcome|http|error|response";
  private static final String SUBJECT =
      "is|has|road|street|link|edge|route|segment|api|request|element|code|message";
  private static final String NOT = "\\b(no|not|non|never|without|0) ";

  private static final Pattern YES = Pattern.compile("(?i)true|yes|t|y");
  private static final Pattern NO = Pattern.compile("(?i)false|no|f|n");
  private static final Pattern FAILURE =
      Pattern.compile("\\b(?=[a-z])(?<!%s)(%s)\\b(?! free)".formatted(NOT, BAD));
  private static final Pattern HTTP_FAILURE = Pattern.compile("(http )?[45]\\d\\d( .*)?");
  private static final Pattern PLAIN =
      Pattern.compile(
          "\\d+( 0+)?|x|((%s|%s|[45]\\d\\d|http|internal|serv(er|ice)|unknown|found) ?)+"
              .formatted(BAD, SUBJECT));
  private static final Pattern ALL_WELL =
      Pattern.compile("(2\\d\\d )?(%s)\\b.*|none|%serrors?".formatted(GOOD, NOT));
  private static final Pattern ABOUT_ROW =
      Pattern.compile(
          "code|((%s) ?)*((%s|%s|%s) ?((%1$s) ?)*)+".formatted(SUBJECT, FAILED, GOOD, STATUS));

  private Statuses() {}

  /** The plainest of a column's cells to say so. A yes or a no takes its meaning from the title. */
  static Optional<String> failure(String title, Set<String> cells) {
    String name = phrase(title);
    boolean ofFailures = isOfFailures(name);
    boolean ofSuccesses =
        !ofFailures && name.matches(".*\\b(%s|(%s)( free)?)".formatted(GOOD, FAILED));
    boolean ofCodes = name.matches(".*http.*|(.* )?status( ?code)?|response code");
    // Elsewhere a word may be part of a name, as in Blocked Creek.
    boolean ofText = name.matches(".*(" + STATUS + "|message|condition|note|comment|remark).*");
    boolean flag = cells.stream().map(Statuses::number).noneMatch(x -> x > 0 && x != 1);
    Predicate<String> fails =
        cell -> {
          double number = number(cell);
          if ((flag && number == 1) || cell.equalsIgnoreCase("x") || YES.matcher(cell).matches()) {
            return ofFailures;
          }
          if ((flag && number == 0) || NO.matcher(cell).matches()) {
            return ofSuccesses;
          }
          String text = phrase(cell);
          Matcher words = FAILURE.matcher(text);
          return (ofCodes && HTTP_FAILURE.matcher(text).matches())
              || (ofText ? words.find() : words.matches());
        };
    return cells.stream().filter(fails).max(Comparator.comparing(Statuses::isPlain));
  }

  private static boolean isOfFailures(String name) {
    String negated = ".*" + NOT + "(.* )?(%s)\\b.*";
    // The "no" of no_route_error belongs to a failure, and negates nothing after it.
    return !name.replaceFirst("(no route|not found) error", "error")
            .matches(negated.formatted(FAILED))
        && (FAILURE.matcher(name).find() || name.matches(negated.formatted(GOOD)));
  }

  /** Whether a failure has no other words, which might mean the opposite, as in closure lifted. */
  static boolean isPlain(String cell) {
    return Stream.of(PLAIN, YES, NO).anyMatch(words -> words.matcher(phrase(cell)).matches());
  }

  /** The first cell to depart from a column in which others say that all is well. */
  static Optional<String> odd(String title, Set<String> cells) {
    boolean ofFailures = isOfFailures(phrase(title));
    Predicate<String> fine =
        cell ->
            ALL_WELL.matcher(phrase(cell)).matches()
                || (ofFailures
                    ? Numbers.isAbsent(cell) || number(cell) == 0 || NO.matcher(cell).matches()
                    : (int) number(cell) / 10 == 20 || YES.matcher(cell).matches());
    // A fraction is a measurement, as in a column of errors.
    return isAboutRow(title)
            && cells.stream().anyMatch(fine)
            && cells.stream().noneMatch(cell -> number(cell) % 1 > 0)
        ? cells.stream().filter(cell -> !Numbers.isAbsent(cell) && !fine.test(cell)).findFirst()
        : Optional.empty();
  }

  private static double number(String cell) {
    return Numbers.plain(cell.replace(',', '.'));
  }

  /** Whether a title names only the state of the road or its measurement, unlike ticket_status. */
  static boolean isAboutRow(String title) {
    return ABOUT_ROW.matcher(phrase(title)).matches();
  }

  private static String phrase(String text) {
    return String.join(" ", ColumnName.words(text));
  }
}

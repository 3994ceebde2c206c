package dev.graphscout.graph.io.table;

import dev.graphscout.graph.text.Numbers;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** How logs say that a measurement failed, or that a road was closed. */
final class Statuses {
  private static final String FAILED =
      "errors?|fail(ed|ure)?|timed? ?out|clos(ed|ure)|blocked|invalid|cancell?ed|no ?route|not"
          + " ?found|un(available|reachable)|exceeded|zero results|over query limit|request denied";
  private static final String GOOD = "ok|success(ful)?|valid|open|passable";
  private static final String YES = "true|yes|t|y";
  private static final String NO = "false|no|f|n";
  private static final String STATUS = "status|state|result|outcome|http|error|response";
  private static final String SUBJECT =
      "is|has|road|street|link|edge|route|segment|api|request|element|code|message";
  private static final Pattern FAILURE =
      Pattern.compile("(?<!\\b(no|not|never|without) )\\b(" + FAILED + ")\\b");
  private static final Pattern ABOUT_ROW =
      Pattern.compile("((" + String.join("|", FAILED, GOOD, STATUS, SUBJECT) + ") ?)+");

  private Statuses() {}

  /** Whether one of a column's cells says so. A yes or a no takes its meaning from the title. */
  static boolean isFailure(String title, String cell, Set<String> cells) {
    String name = phrase(title);
    double number = number(cell);
    boolean one =
        number == 1 && cells.stream().map(Statuses::number).noneMatch(x -> x > 0 && x != 1);
    if (one || cell.matches("(?i)x|" + YES)) {
      return FAILURE.matcher(name).find();
    }
    if (number == 0 || cell.matches("(?i)" + NO)) {
      return name.matches("(.* )?(?<!not )(" + GOOD + ")");
    }
    if (number >= 400 && number < 600) {
      return name.matches(".*http.*|(.* )?status( ?code)?|response code");
    }
    // Elsewhere the word may be part of a name, as in Blocked Creek.
    return name.matches(".*(" + STATUS + "|note|comment).*")
        ? FAILURE.matcher(phrase(cell)).find()
        : FAILURE.matcher(phrase(cell)).matches();
  }

  /** Whether a cell departs from a column in which other cells say that all is well. */
  static boolean isOdd(String title, String cell, Set<String> cells) {
    boolean ofFailures = FAILURE.matcher(phrase(title)).find();
    Predicate<String> fine =
        text ->
            phrase(text).matches("(2\\d\\d )?(" + GOOD + ")\\b.*|none|no errors?")
                || (ofFailures
                    ? Numbers.isAbsent(text) || number(text) == 0 || text.matches("(?i)" + NO)
                    : (int) number(text) / 100 == 2 || text.matches("(?i)" + YES));
    // A fraction is a measurement, as in a column of errors.
    return isAboutRow(title)
        && !Numbers.isAbsent(cell)
        && !fine.test(cell)
        && cells.stream().anyMatch(fine)
        && cells.stream().noneMatch(other -> number(other) % 1 > 0);
  }

  private static double number(String cell) {
    return Numbers.plain(cell.replace(',', '.'));
  }

  /** Whether a title names nothing but the road or its measurement, as ticket_status does not. */
  static boolean isAboutRow(String title) {
    return ABOUT_ROW.matcher(phrase(title)).matches() && !phrase(title).matches(SUBJECT);
  }

  private static String phrase(String text) {
    return String.join(" ", ColumnName.words(text));
  }
}

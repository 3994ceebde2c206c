package dev.graphscout.graph.io.table;

import dev.graphscout.graph.text.Numbers;
import java.util.Set;
import java.util.regex.Pattern;

/** How logs say that a measurement failed, or that a road was closed. */
final class Statuses {
  private static final String FAILED =
      "errors?|fail(ed|ure)?|timed? ?out|clos(ed|ure)|blocked|invalid|cancell?ed|no ?route|not"
          + " ?found|un(available|reachable)|exceeded|zero results|over query limit|request denied";
  private static final String GOOD = "ok|success(ful)?|valid|open|passable";
  private static final String FINE = "200|200 ok|" + GOOD;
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
    double number = Numbers.plain(cell);
    boolean one = number == 1 && cells.stream().noneMatch(other -> Numbers.plain(other) > 1);
    if (one || cell.matches("(?i)true|yes|t|y|x")) {
      return FAILURE.matcher(name).find();
    }
    if (number == 0 || cell.matches("(?i)false|no|f|n")) {
      return name.matches("(.* )?(" + GOOD + ")");
    }
    if (number >= 400 && number < 600) {
      return name.matches(".*http.*|(.* )?status( ?code)?|response code");
    }
    // Elsewhere the word may be part of a name, as in Blocked Creek.
    return name.matches(".*(" + STATUS + "|note|comment).*")
        ? FAILURE.matcher(phrase(cell)).find()
        : FAILURE.matcher(phrase(cell)).matches();
  }

  /** Whether a cell has words other than those for success, in a column that tells of failures. */
  static boolean isOdd(String title, String cell, Set<String> cells) {
    return isAboutRow(title)
        && !Numbers.isAbsent(cell)
        && !phrase(cell).matches("[\\d ]*|none|no|n|f|false|yes|y|t|true|no errors?|" + FINE)
        && (FAILURE.matcher(phrase(title)).find()
            || cells.stream().anyMatch(other -> phrase(other).matches(FINE)));
  }

  /** Whether a title names nothing but the road or its measurement, as ticket_status does not. */
  static boolean isAboutRow(String title) {
    return ABOUT_ROW.matcher(phrase(title)).matches() && !phrase(title).matches(SUBJECT);
  }

  private static String phrase(String text) {
    return String.join(" ", ColumnName.words(text));
  }
}

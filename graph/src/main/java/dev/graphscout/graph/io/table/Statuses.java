package dev.graphscout.graph.io.table;

import dev.graphscout.graph.io.read.Names;
import java.util.Set;
import java.util.regex.Pattern;

/** How logs say that a measurement failed, or that a road was closed. */
final class Statuses {
  private static final String FAILED =
      "errors?|fail(ed|ure)?|timed? ?out|closed|blocked|invalid|cancell?ed|no ?route|not ?found"
          + "|un(available|reachable)|exceeded|zero results|over query limit|request denied";
  private static final String GOOD = "ok|success|valid|open|passable";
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
    String value = Names.plain(cell);
    if (value.matches("true|yes|t|y")
        || (cell.equals("1") && Set.of("0", "1").containsAll(cells))) {
      return FAILURE.matcher(name).find();
    }
    if (value.matches("false|no|f|n|0")) {
      return name.matches("(.* )?(" + GOOD + ")");
    }
    if (cell.matches("[45]\\d\\d")) {
      return name.matches(".*http.*|(.* )?status( ?code)?");
    }
    // Elsewhere the word may be part of a name, as in Blocked Creek.
    return name.matches(".*(" + STATUS + ").*")
        ? FAILURE.matcher(phrase(cell)).find()
        : FAILURE.matcher(phrase(cell)).matches();
  }

  /** Whether a title names nothing but the road or its measurement, as ticket_status does not. */
  static boolean isAboutRow(String title) {
    return ABOUT_ROW.matcher(phrase(title)).matches() && !phrase(title).matches(SUBJECT);
  }

  private static String phrase(String text) {
    return String.join(" ", ColumnName.words(text));
  }
}

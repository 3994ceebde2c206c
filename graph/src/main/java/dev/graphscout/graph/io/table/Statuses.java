package dev.graphscout.graph.io.table;

import dev.graphscout.graph.io.read.Names;
import java.util.Arrays;
import java.util.regex.Pattern;

/** How logs say that a measurement failed, or that a road was closed. */
final class Statuses {
  private static final Pattern FAILED =
      Pattern.compile(
          "(is|has)?(.*error|fail(ed|ure)?|timed?out|closed|blocked|invalid|cancell?ed|noroute.*"
              + "|un(available|reachable)|.*notfound|.*exceeded|zeroresults|overquerylimit|requestdenied)");
  private static final Pattern SUCCEEDED = Pattern.compile("(is)?(ok|success|valid|open|passable)");
  private static final Pattern STATUS =
      Pattern.compile(".*(status|state|result|outcome|http|error|response).*");
  private static final Pattern CLOSED =
      Pattern.compile("(?i)(?!(not|never)[ _-]).*[ _-](closed|blocked)");
  private static final Pattern STATISTIC =
      Pattern.compile("(std|standard|mean|abs|rel|max|rms).*error");

  private Statuses() {}

  /**
   * Whether a cell says so. Only under a title such as "status" is one word of several enough.
   *
   * @param binary whether its column holds nothing but 0 and 1, so that 1 means yes
   */
  static boolean isFailure(String title, String cell, boolean binary) {
    String name = Names.plain(title);
    String value = Names.plain(cell);
    if (value.matches(".*(no|without)errors?|(not|never)(closed|blocked)")) {
      return false;
    }
    return isFailed(value)
        || (isFlag(title) && (value.matches("true|yes|t|y") || (binary && cell.equals("1"))))
        || (SUCCEEDED.matcher(name).matches() && value.matches("false|no|f|n|0"))
        || (name.matches(".*http.*|status(code)?") && cell.matches("[45]\\d\\d"))
        || (STATUS.matcher(name).matches()
            && Arrays.stream(cell.split("\\P{L}+", -1))
                .anyMatch(word -> isFailed(Names.plain(word))));
  }

  /** Whether a title announces a status. Under another, "closed" may mean anything. */
  static boolean isTitle(String title) {
    String name = Names.plain(title);
    return STATUS.matcher(name).matches() || SUCCEEDED.matcher(name).matches() || isFlag(title);
  }

  /** Whether "yes" under a title means a failure, as under road_closed but not std_error. */
  private static boolean isFlag(String title) {
    return CLOSED.matcher(title).matches()
        || (isFailed(Names.plain(title)) && !STATISTIC.matcher(Names.plain(title)).matches());
  }

  private static boolean isFailed(String plain) {
    return FAILED.matcher(plain).matches();
  }
}

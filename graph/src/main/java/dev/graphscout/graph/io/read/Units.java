package dev.graphscout.graph.io.read;

import dev.graphscout.graph.text.Lines;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How units, and the columns that hold them, are usually written. */
public final class Units {
  private static final List<Pattern> SPELLINGS =
      Lines.words(
              "mm cm m|met(er|re)s? kms?|kilomet(er|re)s? mi|miles? ft|feet yds?|yards? nmi"
                  + " ms|milliseconds? s|sec(ond)?s? min(ute)?s? h|h(ou)?rs? d|days?"
                  + " eur(os?)?|€ usd|\\$ gbp|£")
          .stream()
          .map(Pattern::compile)
          .toList();
  private static final Pattern TITLE =
      Pattern.compile("(.*?)(?:units?|uom|einheit|currency)(?:of(?:measure)?)?(.*)");
  private static final Pattern SPEED =
      Pattern.compile(
          "(?i)(?<![a-z])(km[ _]h|(km|mi|miles|m)[ _]?(/|per)[ _]?(h|hr|hour|s))(?![a-z])");

  private Units() {}

  /** One spelling for each unit that is known. */
  public static Optional<String> known(String cell) {
    String lower = cell.toLowerCase(Locale.ROOT);
    return SPELLINGS.stream()
        .filter(unit -> unit.matcher(lower).matches())
        .map(Pattern::pattern)
        .findFirst();
  }

  /** If a title announces units, the plain name of their quantity, which may be empty. */
  public static Optional<String> quantity(String title) {
    Matcher parts = TITLE.matcher(Names.plain(title));
    return parts.matches() ? Optional.of(parts.group(1) + parts.group(2)) : Optional.empty();
  }

  /** Whether a column holds units. Unless its title says so, single letters may be sizes. */
  public static boolean areColumn(String title, List<String> values) {
    List<String> known = values.stream().filter(cell -> known(cell).isPresent()).toList();
    return quantity(title).isPresent()
        ? !known.isEmpty() || Names.plain(title).endsWith("currency")
        : known.size() == values.size() && known.stream().anyMatch(cell -> cell.length() > 1);
  }

  /** A title in which a unit such as km/h is one word, so that it is not taken for km. */
  public static String withSpeedAsWord(String title) {
    return SPEED.matcher(title).replaceAll(" speed ");
  }
}

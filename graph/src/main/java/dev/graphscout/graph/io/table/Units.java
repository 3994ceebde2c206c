package dev.graphscout.graph.io.table;

import dev.graphscout.graph.io.read.Names;
import dev.graphscout.graph.text.Lines;
import dev.graphscout.graph.text.Numbers;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What units measure, and how they and the columns that hold them are usually written. */
enum Units {
  LENGTH("mm cm m|mtrs?|met(er|re)s? kms?|kilomet(er|re)s? mi|miles? ft|feet yds?|yards? nmi"),
  TIME("ms|milliseconds? s|sec(ond)?s? min(ute)?s? h|h(ou)?rs? d|days?"),
  MONEY("eur(os?)?|€ usd|\\$ gbp|£"),
  /** None that are known. */
  UNKNOWN("");

  private static final Pattern TITLE =
      Pattern.compile("(.*?)(?:units?|uom|einheit|currency|ccy$)(?:of(?:measure)?)?(.*)");
  // After a number, as in "minutes at 50 km/h", it is not the column's own unit.
  private static final Pattern SPEED =
      Pattern.compile(
          "(?i)(?<![a-z]|\\d[ _]?)(km[ _]h|(km|mi|miles|m)[ _]?(/|per)["
              + " _]?(h|hr|hour|s))(?![a-z])");

  private final String spellings;

  Units(String spellings) {
    this.spellings = spellings;
  }

  private Optional<String> find(String cell) {
    String word = cell.toLowerCase(Locale.ROOT).replaceFirst("(?<=.)(\\.|\\(s\\))$", "");
    return Lines.words(spellings).stream().filter(word::matches).findFirst();
  }

  boolean has(String cell) {
    return find(cell).isPresent();
  }

  /** The first spelling of each unit among some cells. */
  static List<String> different(Collection<String> cells) {
    Map<String, String> first = new LinkedHashMap<>();
    for (String cell : cells) {
      if (!Numbers.isAbsent(cell) && !Numbers.isNumeric(cell)) {
        Stream<String> known = Arrays.stream(values()).flatMap(kind -> kind.find(cell).stream());
        first.putIfAbsent(known.findFirst().orElse(cell.toLowerCase(Locale.ROOT)), cell);
      }
    }
    return List.copyOf(first.values());
  }

  /** What a column's cells measure. Without a {@code titled} column, letters may mean anything. */
  static Units of(String title, List<String> cells, boolean titled) {
    boolean words = cells.stream().anyMatch(cell -> cell.length() > 1);
    // Times come first, since "m" may stand for minutes beside them.
    for (Units kind : List.of(TIME, LENGTH, MONEY)) {
      long known = cells.stream().filter(kind::has).count();
      if (known == cells.size() ? titled || words : titled && words && 2 * known >= cells.size()) {
        return kind;
      }
    }
    return Names.plain(title).matches(".*(currency|ccy)") ? MONEY : UNKNOWN;
  }

  /** Whether a title announces units that may be a cost's, as business_unit does not. */
  static boolean areOf(String title, String cost) {
    return name(title, cost)
        || quantity(title)
            .filter(name -> name.matches("|.*(measure|time|dur|dist|len|cost|zeit).*"))
            .isPresent();
  }

  /** Whether a title names the units of another column, as width_unit does. */
  static boolean name(String title, String other) {
    return quantity(title)
        .filter(name -> !name.isEmpty() && Names.plain(other).contains(name))
        .isPresent();
  }

  /** Whether a title announces units of anything. */
  static boolean areAnnounced(String title) {
    return quantity(title).isPresent();
  }

  private static Optional<String> quantity(String title) {
    Matcher parts = TITLE.matcher(Names.plain(title));
    return parts.matches() ? Optional.of(parts.group(1) + parts.group(2)) : Optional.empty();
  }

  /** Whether a title ends with its own unit, as cost_usd does. */
  static boolean isIn(String title) {
    String[] words = title.replaceAll("[_()\\[\\]]", " ").strip().split("\\s+", -1);
    return words.length > 1
        && Arrays.stream(values()).anyMatch(kind -> kind.has(words[words.length - 1]));
  }

  /** A title in which a unit such as km/h is one word, so that it is not taken for km. */
  static String withSpeedAsWord(String title) {
    return SPEED.matcher(title).replaceAll(" speed ");
  }
}

package dev.graphscout.graph.io.table;

import dev.graphscout.graph.io.read.Names;
import dev.graphscout.graph.text.Lines;
import dev.graphscout.graph.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What units measure, and how they and the columns that hold them are usually written. */
enum Units {
  LENGTH("mm cm m|mtrs?|met(er|re)s? kms?|kilomet(er|re)s? mi|miles? ft|feet yds?|yards? nmi"),
  TIME("ms|milliseconds? s|sec(ond)?s? min(ute)?s? h|h(ou)?rs? d|days?"),
  MONEY("eur(os?)?|€ usd|\\$ gbp|£"),
  /** A title announces units, but the cells are none that are known. */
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

  /** One spelling for each unit. */
  static String spelling(String cell) {
    return Arrays.stream(values())
        .flatMap(kind -> kind.find(cell).stream())
        .findFirst()
        .orElse(cell.toLowerCase(Locale.ROOT));
  }

  /**
   * What a column's units measure, if it holds any. Single letters need a title that says so.
   *
   * @param titles those of all columns, since width_unit holds units and business_unit does not
   */
  static Optional<Units> ofColumn(String title, List<String> cells, List<String> titles) {
    if (Names.plain(title).matches(".*(currency|ccy)")) {
      return Optional.of(MONEY);
    }
    boolean titled =
        cells.stream().noneMatch(Numbers::isNumeric)
            && quantity(title).filter(name -> isQuantity(name, title, titles)).isPresent();
    boolean words = cells.stream().anyMatch(cell -> cell.length() > 1);
    // Times come first, since "m" may stand for minutes beside them.
    for (Units kind : List.of(TIME, LENGTH, MONEY)) {
      long known = cells.stream().filter(cell -> kind.find(cell).isPresent()).count();
      boolean all = known > 0 && known == cells.size();
      if (all ? titled || words : titled && words && 2 * known >= cells.size()) {
        return Optional.of(kind);
      }
    }
    return titled ? Optional.of(UNKNOWN) : Optional.empty();
  }

  private static boolean isQuantity(String name, String own, List<String> titles) {
    return name.matches("|.*(time|dur|dist|len|cost|zeit).*")
        || titles.stream()
            .anyMatch(title -> !title.equals(own) && Names.plain(title).startsWith(name));
  }

  /** If a title announces units, the plain name of their quantity, which may be empty. */
  static Optional<String> quantity(String title) {
    Matcher parts = TITLE.matcher(Names.plain(title));
    return parts.matches() ? Optional.of(parts.group(1) + parts.group(2)) : Optional.empty();
  }

  /** Whether a title ends with its own unit, as cost_usd does. */
  static boolean isIn(String title) {
    String[] words = title.replaceAll("[_()\\[\\]]", " ").strip().split("\\s+", -1);
    return words.length > 1
        && Arrays.stream(values()).anyMatch(kind -> kind.find(words[words.length - 1]).isPresent());
  }

  /** A title in which a unit such as km/h is one word, so that it is not taken for km. */
  static String withSpeedAsWord(String title) {
    return SPEED.matcher(title).replaceAll(" speed ");
  }
}

package dev.graphscout.graph.text;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Limits;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads the numbers of one file, and holds it to one decimal mark. */
public final class Numbers {
  private static final double[] TENS = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };
  private static final Pattern PLAIN =
      Pattern.compile("[+-]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?\\d{1,4})?");
  private static final Pattern SPACED =
      Pattern.compile("(?<=\\d)[ '\\x{A0}\\x{202F}\\x{2019}](?=\\d{3}(\\D|$))");
  private static final Pattern EITHER = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern POINTED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}(,\\d{3}){1,9}(\\.\\d*)?");
  private static final Pattern COMMAED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}(\\.\\d{3}){1,9}(,\\d*)?");
  private static final Pattern LENGTH =
      Pattern.compile("(?i)\\d[\\d.,]*\\h?(k?m|mi|miles?|ft|feet|yd|(kilo)?met(er|re)s?)");
  private static final Set<String> ABSENT =
      Set.of("", "na", "n/a", "#n/a", "null", "none", "nan", "-");

  private final char delimiter;
  private final DurationCells durations = new DurationCells();
  private char mark;
  private long zeros;

  /**
   * Starts on a file.
   *
   * @param mark the decimal mark, or 0 to learn it from the file
   * @param delimiter what parts the file's fields
   */
  public Numbers(char mark, char delimiter) {
    this.mark = mark;
    this.delimiter = delimiter;
  }

  /** A number in the form that programs write, or NaN. */
  public static double plain(String text) {
    long digits = 0;
    int point = -1;
    int length = text.length();
    for (int i = 0; i < length; i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9' && length < TENS.length) {
        digits = digits * 10 + (c - '0');
      } else if (c == '.' && point < 0 && length > 1) {
        point = i;
      } else {
        // Most cells that are no number begin with a letter.
        return (i > 0 || c <= '9') && PLAIN.matcher(text).matches()
            ? Double.parseDouble(text)
            : Double.NaN;
      }
    }
    // Both operands are exact, so the quotient is correctly rounded.
    return length == 0 ? Double.NaN : digits / TENS[point < 0 ? 0 : length - 1 - point];
  }

  /** A whole number in a range; {@code what} names it in the refusal. */
  public static long whole(String text, long least, long most, String what) {
    double value = plain(text);
    if (!(value >= (double) least && value <= (double) most && value == Math.rint(value))) {
      throw new InputException(
          what
              + " must be a whole number from "
              + least
              + " to the limit of "
              + most
              + ", not "
              + InputException.quote(text));
    }
    return (long) value;
  }

  /** Whether a cell says "no value". */
  public static boolean isAbsent(String text) {
    return text.length() <= 4 && ABSENT.contains(text.toLowerCase(Locale.ROOT));
  }

  /** Whether a cell says "infinite". */
  private static boolean isInfinite(String text) {
    return text.equalsIgnoreCase("inf") || text.equalsIgnoreCase("infinity");
  }

  /** Whether a cell says that an edge is closed. */
  public static boolean isClosed(String text) {
    return isInfinite(text) || text.equalsIgnoreCase("closed");
  }

  /** Whether a cell is a number under either decimal mark, or an attempt at one. */
  public static boolean isNumeric(String text) {
    return !Double.isNaN(read(text, '.'))
        || !Double.isNaN(read(text, ','))
        || isClosed(text)
        || text.equals(Spreadsheet.UNCOMPUTED)
        || text.equalsIgnoreCase("nan");
  }

  /** Whether a cell is a number or a duration. */
  public static boolean isAmount(String text) {
    return isNumeric(text) || !Double.isNaN(Durations.seconds(text));
  }

  /** Says that the costs are times, so that 5m means minutes and not metres. */
  public void expectTimes() {
    durations.expect();
  }

  /** Says that a cost such as 1:30 is minutes and seconds. */
  public void expectMinutes() {
    durations.expectMinutes();
  }

  /** How durations were read, if there were any; it follows the name of their column. */
  public String unit() {
    return durations.describe();
  }

  /** Learns the decimal mark, and how durations are written, from an early cell. */
  void observe(String text) {
    observeMark(text);
    if (text.indexOf(':') >= 0) {
      durations.observe(text);
    }
  }

  /** Learns the decimal mark from a cell, if the cell can be read in one way only. */
  private void observeMark(String text) {
    if (mark == 0 && hasMark(text)) {
      boolean point = !Double.isNaN(read(text, '.'));
      boolean comma = !Double.isNaN(read(text, ','));
      mark = point == comma ? 0 : point ? '.' : ',';
    }
  }

  /**
   * The value of a cell, or NaN if it is no number.
   *
   * @throws InputException without a place, if the decimal mark is in doubt
   */
  public double parse(String text) {
    if (mark != ',') {
      double value = plain(text);
      if (!Double.isNaN(value) && (mark == '.' || text.indexOf('.') < 0)) {
        return value;
      }
    }
    observeMark(Spreadsheet.computed(text));
    if (mark == 0 && EITHER.matcher(text).matches()) {
      boolean comma = text.indexOf(',') >= 0;
      // A semicolon is the sign of a decimal comma, so there the point is what is in doubt.
      if (comma != (delimiter == ';')) {
        throw doubt(text, "may have a decimal mark or a thousands mark");
      }
      mark = comma ? ',' : '.';
    }
    double value = read(text, mark == 0 ? '.' : mark);
    if (Double.isNaN(value) && !Double.isNaN(read(text, mark == ',' ? '.' : ','))) {
      throw doubt(text, "does not use the decimal mark '" + mark + "' like the other numbers");
    }
    return value;
  }

  /**
   * The value of a cell that must be a cost.
   *
   * @throws InputException without a place, if it is not one
   */
  public double cost(String text) {
    double value = parse(text);
    if (Limits.isCost(value)) {
      zeros += value == 0 ? 1 : 0;
      durations.bare(value);
      return value + 0.0;
    }
    double seconds = durations.seconds(text);
    if (!Double.isNaN(seconds)) {
      zeros += seconds == 0 ? 1 : 0;
      return seconds;
    }
    if (value < 0) {
      throw new InputException(
          "the cost "
              + InputException.quote(text)
              + " is negative; correct it, or use --missing "
              + text
              + " if it means that there is no value; that option can be repeated");
    }
    if (text.isEmpty()) {
      throw new InputException("an edge has no cost; give it one, or use --unweighted");
    }
    if (LENGTH.matcher(text).matches()) {
      throw new InputException(
          "the cost "
              + InputException.quote(text)
              + " is not a number: it has a unit, and mixed units are not converted; write all"
              + " costs as plain numbers in one unit");
    }
    String problem = value > 0 || isInfinite(text) ? "is too large" : "is not a number";
    throw new InputException(
        "the cost "
            + InputException.quote(text)
            + " "
            + problem
            + "; correct it to a number from 0 to 1e100, or remove the edge");
  }

  /** How many of the costs so far were 0. */
  public long zeros() {
    return zeros;
  }

  private static InputException doubt(String text, String problem) {
    return new InputException(
        InputException.quote(text)
            + " "
            + problem
            + "; write all numbers alike, and name their mark with --decimal point or --decimal"
            + " comma");
  }

  private static boolean hasMark(String text) {
    return text.indexOf('.') >= 0 || text.indexOf(',') >= 0;
  }

  private static double read(String text, char mark) {
    char group = mark == '.' ? ',' : '.';
    if (text.isEmpty() || text.length() > 400 || Character.isLetter(text.charAt(0))) {
      return Double.NaN;
    }
    if (text.indexOf(group) < 0) {
      double value = plain(text.replace(mark, '.'));
      if (!Double.isNaN(value)) {
        return value;
      }
    }
    String bare = SPACED.matcher(text).replaceAll("").replace('−', '-');
    if (bare.indexOf(group) >= 0 && !(mark == '.' ? POINTED : COMMAED).matcher(bare).matches()) {
      return Double.NaN;
    }
    return plain(bare.replace(String.valueOf(group), "").replace(mark, '.'));
  }
}

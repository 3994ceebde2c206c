package dev.graphscout.graph.text;

import java.math.BigDecimal;
import java.util.Locale;

/** Writes numbers in ways that do not depend on the locale. */
public final class Figures {

  private Figures() {}

  /** The shortest form that reads back as the same double; whole numbers have no point. */
  public static String exact(double value) {
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? Long.toString((long) value)
        : Double.toString(value);
  }

  /** As {@link #exact}, but never with an exponent. */
  public static String plain(double value) {
    String text = exact(value);
    return text.contains("E") ? new BigDecimal(text).stripTrailingZeros().toPlainString() : text;
  }

  /** A cost for people: thousands apart, and as many decimals as its size calls for. */
  public static String cost(double value) {
    double size = Math.abs(value);
    if (size >= 1e15 || (size < 1e-2 && size > 0)) {
      return String.format(Locale.ROOT, "%.4g", value);
    }
    return fixed(value, value == Math.rint(value) ? 0 : size >= 100 ? 1 : 3);
  }

  /** A number with thousands apart and the given number of decimals. A zero has no sign. */
  public static String fixed(double value, int decimals) {
    String text = String.format(Locale.ROOT, "%,." + decimals + "f", value);
    return text.startsWith("-") && text.chars().allMatch(c -> "-0.".indexOf(c) >= 0)
        ? text.substring(1)
        : text;
  }

  /** A count with thousands apart. */
  public static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  /** A ratio as a signed change, such as {@code -14.2%}. */
  public static String change(double ratio) {
    return isTie(ratio) ? "0.0%" : String.format(Locale.ROOT, "%+.1f%%", 100 * (ratio - 1));
  }

  /** Whether a ratio is too near 1 to be printed as a change. */
  public static boolean isTie(double ratio) {
    return fixed(100 * (ratio - 1), 1).equals("0.0");
  }

  /** A share as a percentage. */
  public static String percent(double share) {
    return fixed(100 * share, 1) + "%";
  }

  /** A share above 0, which is never rounded down to nothing. */
  public static String share(double share) {
    return share < 0.001 ? "under 0.1%" : percent(share);
  }
}
